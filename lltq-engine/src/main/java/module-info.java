/** Solves, evaluates and simulates lead-time quotation. Start at {@link org.lltq.engine.Engine}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"
}) // The modules exported to are built later; Hipparchus has no descriptor.
module org.lltq.engine {
    requires transitive org.lltq.api;
    // Studies and fits alone use these, and an embedder reaches neither.
    requires static hipparchus.core;
    requires static org.eclipse.collections.api;
    requires static org.eclipse.collections.impl;
    requires static org.jspecify;

    exports org.lltq.engine;
    exports org.lltq.engine.fit to
            org.lltq.cli;
    exports org.lltq.engine.history to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.engine.study to
            org.lltq.cli;

    uses org.lltq.api.spi.SearchHeuristic;
    uses org.lltq.api.spi.QuotingRule;
}
