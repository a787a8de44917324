/** The built-in plugins, written against the API alone as anyone else's would be. */
@org.jspecify.annotations.NullMarked
module org.lltq.heuristics {
    requires org.lltq.api;
    requires static org.jspecify;

    provides org.lltq.api.spi.SearchHeuristic with
            org.lltq.heuristics.search.OrderSizeHeuristic,
            org.lltq.heuristics.search.BacklogHeuristic,
            org.lltq.heuristics.search.ReputationHeuristic,
            org.lltq.heuristics.search.LocalSearch;
    provides org.lltq.api.spi.QuotingRule with
            org.lltq.heuristics.rule.ConstantRule,
            org.lltq.heuristics.rule.SlackRule,
            org.lltq.heuristics.rule.TotalWorkRule,
            org.lltq.heuristics.rule.CapableToPromiseRule,
            org.lltq.heuristics.rule.RegressionRule;
    provides org.lltq.api.spi.ModelVariant with
            org.lltq.heuristics.model.QuadraticPenalty,
            org.lltq.heuristics.model.FixedPenalty,
            org.lltq.heuristics.model.SlowRecovery;
}
