package org.lltq.heuristics.rule;

import java.util.ArrayList;
import java.util.List;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.api.spi.QuotingRule;

/** TWK: a multiple of the order's size. */
public final class TotalWorkRule implements QuotingRule {
    private static final int STEPS_PER_SIZE = 15;

    @Override
    public String name() {
        return "twk";
    }

    @Override
    public String description() {
        return "twk:k quotes k times the size";
    }

    @Override
    public String label(String parameter) {
        return parameter + " times own work";
    }

    @Override
    public double leadTime(Scenario scenario, State state, double multiple) {
        return multiple * state.orderSize();
    }

    /** Tenths at first, then steps of about 7%, until the smallest order gets the longest lead time. */
    @Override
    public List<Double> parameters(Scenario scenario) {
        List<Double> multiples = new ArrayList<>();
        double enough =
                (double) scenario.leadTime().longest() / scenario.orderSize().min();
        for (int tenths = 0;
                multiples.isEmpty() || multiples.get(multiples.size() - 1) < enough;
                tenths += Math.max(1, tenths / STEPS_PER_SIZE)) {
            multiples.add(tenths / 10.0);
        }
        return multiples;
    }
}
