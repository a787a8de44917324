package org.lltq.api;

import java.util.Optional;

/** A solution as plain data, to store and later restore. Immutable. */
public final class Snapshot {
    private final Scenario scenario;
    private final double value;
    private final Convergence convergence;
    private final double[] future;
    private final Optional<String> heuristic;
    private final short[] choices;

    /** Takes the parts, as their accessors describe them, and checks that they fit the scenario. */
    public Snapshot(
            Scenario scenario,
            double value,
            Convergence convergence,
            double[] future,
            Optional<String> heuristic,
            short[] choices) {
        long tables = scenario.dynamics() == Dynamics.PUBLISHED ? 2 : 1;
        long cells =
                tables * (scenario.backlog().max() + 1L) * scenario.reputation().levels();
        long states = heuristic.isPresent() ? scenario.states() : 0;
        Check.that(future.length == cells, "the length of future", future.length, "" + cells);
        Check.that(choices.length == states, "the length of choices", choices.length, "" + states);
        int leadTimes = scenario.leadTime().count();
        for (short choice : choices) {
            Check.between("a choice", choice, -1, leadTimes - 1);
        }
        this.scenario = scenario;
        this.value = value;
        this.convergence = convergence;
        this.future = future.clone();
        this.heuristic = heuristic;
        this.choices = choices.clone();
    }

    /** Returns what was solved. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the start value. */
    public double value() {
        return value;
    }

    /** Returns how the solve went. */
    public Convergence convergence() {
        return convergence;
    }

    /**
     * Returns a copy of W, the value before the second customer is seen, by reputation level and then backlog. Under
     * {@link Dynamics#PUBLISHED}, each level's values are followed by those after a won order.
     */
    public double[] future() {
        return future.clone();
    }

    /** Returns the name of the search heuristic, or nothing for the optimum. */
    public Optional<String> heuristic() {
        return heuristic;
    }

    /**
     * Returns a copy of a heuristic's choices, in the order of {@link Solution#forEachState}: indexes into the {@link
     * LeadTimeGrid}, −1 for a decline. Empty for the optimum, which follows from {@link #future()}.
     */
    public short[] choices() {
        return choices.clone();
    }
}
