/** Fits a real shop from its log, and promises dates. Start at {@link org.lltq.shop.Planner}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules exported to are built later.
module org.lltq.shop {
    requires transitive org.lltq.api;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.lltq.engine;
    requires static org.jspecify;

    exports org.lltq.shop;
    exports org.lltq.shop.orders;
    exports org.lltq.shop.backtest to
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.customer to
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.fit to
            org.lltq.cli,
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.floor to
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.forecast to
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.history to
            org.lltq.io,
            org.lltq.server;
    exports org.lltq.shop.promise to
            org.lltq.cli,
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.shop.replay to
            org.lltq.cli,
            org.lltq.io,
            org.lltq.report,
            org.lltq.server;
}
