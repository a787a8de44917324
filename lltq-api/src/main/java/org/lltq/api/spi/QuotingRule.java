package org.lltq.api.spi;

import java.util.List;
import java.util.Optional;
import org.lltq.api.Scenario;
import org.lltq.api.State;

/**
 * A plugin that gives a lead time without solving, such as "three weeks for everyone". It is selected as {@code name}
 * or {@code name:parameter}. Anything added later will be a default method.
 */
public interface QuotingRule {
    /** Returns the name that selects it: lower-case letters, digits, '-' and '_', starting with a letter. */
    String name();

    /**
     * Returns the lead time wanted, in model units. The engine rounds it up to the next one on the grid, or the
     * longest, and declines overflowing orders where the scenario says so. Called from many threads.
     *
     * @param parameter the number after the colon; 0 for a rule without {@link #parameters}
     */
    double leadTime(Scenario scenario, State state, double parameter);

    /** Tells whether to turn this order away, even where the scenario has no {@code mayDecline}. It is asked first. */
    default boolean declines(Scenario scenario, State state, double parameter) {
        return false;
    }

    /** Returns the parameters worth trying when the rule is tuned, in rising order; empty if it takes none. */
    default List<Double> parameters(Scenario scenario) {
        return List.of();
    }

    /** Tells whether the parameter is a length of time, which a user with a shop calendar writes as {@code 3w}. */
    default boolean parameterIsDuration() {
        return false;
    }

    /** Returns a reason to distrust the rule in this scenario, if there is one. */
    default Optional<String> warning(Scenario scenario) {
        return Optional.empty();
    }

    /**
     * Returns what a report calls the rule, in a planner's words, such as "Always 15d".
     *
     * @param parameter as it is shown; empty for a rule without one
     */
    default String label(String parameter) {
        return name() + (parameter.isEmpty() ? "" : ":" + parameter);
    }

    /** Returns one line for the list of plugins. */
    default String description() {
        return "";
    }
}
