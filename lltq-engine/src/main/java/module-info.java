/** Solves, evaluates and simulates lead-time quotation. Start at {@link org.lltq.engine.Engine}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"
}) // The modules exported to are built later; Hipparchus has no descriptor.
module org.lltq.engine {
    requires transitive org.lltq.api;
    // Studies alone use it, and an embedder does not reach them.
    requires static hipparchus.core;
    requires static org.jspecify;

    exports org.lltq.engine;
    exports org.lltq.engine.model to
            org.lltq.shop;
    exports org.lltq.engine.study to
            org.lltq.cli;

    uses org.lltq.api.spi.SearchHeuristic;
    uses org.lltq.api.spi.QuotingRule;
}
