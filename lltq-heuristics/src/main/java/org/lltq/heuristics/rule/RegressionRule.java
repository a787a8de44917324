package org.lltq.heuristics.rule;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.api.spi.QuotingRule;

/** The regression in Table 2 of Slotnick (2013), which the paper suggests using as a rule. */
public final class RegressionRule implements QuotingRule {
    /** The regression counts reputation in tenths, and centres its interactions on the means of the paper's design. */
    private static final double LEVELS_PER_UNIT = 10;

    private static final double MEAN_LEVEL = 100;
    private static final double MEAN_ALPHA_AND_GAMMA = (0.3 + 0.5 + 0.8) / 3;
    private static final double MEAN_XI = (0.005 + 0.05 + 0.5) / 3;
    private static final int LARGEST_FITTED = 20;

    @Override
    public String name() {
        return "regression";
    }

    @Override
    public String description() {
        return "The regression of Slotnick (2013), Table 2";
    }

    @Override
    public String label(String parameter) {
        return "The paper's formula";
    }

    @Override
    public double leadTime(Scenario scenario, State state, double unused) {
        CustomerClass customer = scenario.customers().get(scenario.customerIndex(state));
        double alpha = scenario.reputation().smoothing();
        double gamma = customer.reputationSensitivity();
        double xi = customer.leadTimeSensitivity();
        double level = LEVELS_PER_UNIT * state.reputation();
        double interaction = 0.0032045 * (alpha - MEAN_ALPHA_AND_GAMMA)
                + 0.0058725 * (gamma - MEAN_ALPHA_AND_GAMMA)
                - 0.047702 * (xi - MEAN_XI);
        return 12.556811
                + 0.1139498 * state.orderSize()
                + 0.540971 * state.backlog()
                - 0.014589 * level
                + 0.5995489 * alpha
                - 1.463842 * gamma
                - 22.46366 * xi
                + (level - MEAN_LEVEL) * interaction;
    }

    @Override
    public Optional<String> warning(Scenario scenario) {
        Set<String> outside = new LinkedHashSet<>();
        check(outside, "orderSize", scenario.orderSize().max(), 1, LARGEST_FITTED);
        check(outside, "backlog.max", scenario.backlog().max(), 0, LARGEST_FITTED);
        check(outside, "reputation.max", scenario.reputation().max(), 0, LARGEST_FITTED);
        check(outside, "reputation.smoothing", scenario.reputation().smoothing(), 0.3, 0.8);
        for (CustomerClass customer : scenario.customers()) {
            check(outside, "reputationSensitivity", customer.reputationSensitivity(), 0.3, 0.8);
            check(outside, "leadTimeSensitivity", customer.leadTimeSensitivity(), 0.005, 0.5);
            if (customer.revenue() != 2 * customer.penalty()) {
                outside.add("revenue (twice the penalty)");
            }
        }
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of("the scenario is outside the range that the regression was fitted on: "
                        + String.join(", ", outside));
    }

    private static void check(Set<String> outside, String key, double value, double least, double most) {
        if (value < least || value > most) {
            outside.add((key + " (" + least + " to " + most + ")").replaceAll("\\.0\\b", ""));
        }
    }
}
