package org.lltq.heuristics.rule;

import org.lltq.api.Scenario;
import org.lltq.api.State;

/** SLK: the order's size and a fixed slack. */
public final class SlackRule extends AllowanceRule {
    @Override
    public String name() {
        return "slk";
    }

    @Override
    public String description() {
        return "slk:k quotes the size plus k";
    }

    @Override
    public String label(String parameter) {
        return "Own work plus " + parameter;
    }

    @Override
    public double leadTime(Scenario scenario, State state, double slack) {
        return state.orderSize() + slack;
    }
}
