/** The immutable values of lltq and the interfaces that plugins implement. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules exported to are built later.
module org.lltq.api {
    requires static org.jspecify;

    exports org.lltq.api;
    exports org.lltq.api.erp;
    exports org.lltq.api.spi;
    exports org.lltq.api.study;
    exports org.lltq.message to
            org.lltq.cli,
            org.lltq.engine,
            org.lltq.io,
            org.lltq.report,
            org.lltq.server,
            org.lltq.shop;
    exports org.lltq.message.refusal to
            org.lltq.cli,
            org.lltq.engine,
            org.lltq.io,
            org.lltq.report,
            org.lltq.server,
            org.lltq.shop;
}
