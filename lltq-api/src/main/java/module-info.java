/** The immutable values of lltq and the interfaces that plugins implement. */
@org.jspecify.annotations.NullMarked
module org.lltq.api {
    requires static org.jspecify;

    exports org.lltq.api;
    exports org.lltq.api.erp;
    exports org.lltq.api.spi;
    exports org.lltq.api.study;
}
