/** Solves, evaluates and simulates lead-time quotation. Start at {@link org.lltq.engine.Engine}. */
@org.jspecify.annotations.NullMarked
module org.lltq.engine {
    requires transitive org.lltq.api;
    requires static org.jspecify;

    exports org.lltq.engine;

    uses org.lltq.api.spi.SearchHeuristic;
    uses org.lltq.api.spi.QuotingRule;
}
