package org.lltq.heuristics.rule;

import org.lltq.api.Scenario;
import org.lltq.api.State;

/** The capable-to-promise date of ERP systems: when the order would be finished, and a buffer. */
public final class CapableToPromiseRule extends AllowanceRule {
    @Override
    public String name() {
        return "ctp";
    }

    @Override
    public String description() {
        return "ctp:k quotes the backlog plus the size plus k";
    }

    @Override
    public String label(String parameter) {
        return "Finish plus " + parameter;
    }

    @Override
    public double leadTime(Scenario scenario, State state, double buffer) {
        return state.backlog() + state.orderSize() + buffer;
    }
}
