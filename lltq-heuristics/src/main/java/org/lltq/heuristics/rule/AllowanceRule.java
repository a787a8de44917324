package org.lltq.heuristics.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;
import org.lltq.api.spi.QuotingRule;

/** A rule that adds a fixed length of time to some measure of the work. */
abstract class AllowanceRule implements QuotingRule {
    @Override
    public final boolean parameterIsDuration() {
        return true;
    }

    /** From the allowance that promises the largest order the shortest lead time, to one that gives all the longest. */
    @Override
    public List<Double> parameters(Scenario scenario) {
        int least = Math.min(0, scenario.leadTime().min() - scenario.orderSize().max());
        int most =
                Math.max(0, scenario.leadTime().longest() - scenario.orderSize().min());
        return IntStream.rangeClosed(least, most).asDoubleStream().boxed().toList();
    }
}
