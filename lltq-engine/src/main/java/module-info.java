/** Solves, evaluates and simulates lead-time quotation. Start at {@link org.lltq.engine.Engine}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules exported to are built later.
module org.lltq.engine {
    requires transitive org.lltq.api;
    requires static org.jspecify;

    exports org.lltq.engine;
    exports org.lltq.engine.model to
            org.lltq.shop;
    exports org.lltq.engine.check to
            org.lltq.cli;

    uses org.lltq.api.spi.SearchHeuristic;
    uses org.lltq.api.spi.QuotingRule;
    uses org.lltq.api.spi.ModelVariant;
}
