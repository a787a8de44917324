package org.lltq.heuristics.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;
import org.lltq.api.State;

/** CON: the same lead time for everyone. */
public final class ConstantRule extends AllowanceRule {
    @Override
    public String name() {
        return "con";
    }

    @Override
    public String description() {
        return "con:k always quotes k";
    }

    @Override
    public String label(String parameter) {
        return "Always " + parameter;
    }

    @Override
    public double leadTime(Scenario scenario, State state, double constant) {
        return constant;
    }

    @Override
    public List<Double> parameters(Scenario scenario) {
        return IntStream.range(0, scenario.leadTime().count())
                .mapToObj(index -> (double) scenario.leadTime().at(index))
                .toList();
    }
}
