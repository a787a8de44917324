package org.lltq.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solution as plain data, to store and later restore. Immutable. */
public final class Snapshot {
    private final Scenario scenario;
    private final double value;
    private final Convergence convergence;
    private final double[] future;
    private final Optional<String> heuristic;
    private final short[] choices;
    private final Optional<ModelOrigin> modelOrigin;

    /**
     * Where the scenario's variant came from.
     *
     * @param jar the file's name, to tell a user who lacks it
     * @param checksum of the variant's answers on the grid, to notice that it has changed
     */
    public record ModelOrigin(String jar, double checksum) {
        /** Checks that both are given. */
        public ModelOrigin {
            Check.given("jar", jar);
            Check.that(Double.isFinite(checksum), "checksum", checksum, "aNumber");
        }
    }

    /** Takes the parts, as their accessors describe them, and checks that they fit the scenario. */
    public Snapshot(
            Scenario scenario,
            double value,
            Convergence convergence,
            double[] future,
            Optional<String> heuristic,
            short[] choices) {
        this(scenario, value, convergence, future, heuristic, choices, Optional.empty());
    }

    /** Takes the origin of a model variant too. */
    public Snapshot(
            Scenario scenario,
            double value,
            Convergence convergence,
            double[] future,
            Optional<String> heuristic,
            short[] choices,
            Optional<ModelOrigin> modelOrigin) {
        Check.given("scenario", scenario);
        Check.given("heuristic", heuristic);
        Check.given("choices", choices);
        Check.that(Double.isFinite(value), "value", value, "aNumber");
        for (double entry : Check.given("future", future)) {
            Check.that(Double.isFinite(entry), "an entry of future", entry, "aNumber");
        }
        long tables = scenario.dynamics() == Dynamics.PUBLISHED ? 2 : 1;
        long cells =
                tables * (scenario.backlog().max() + 1L) * scenario.reputation().levels();
        long states = heuristic.isPresent() ? scenario.states() : 0;
        Check.that(future.length == cells, "the length of future", future.length, "exactly", cells);
        Check.that(choices.length == states, "the length of choices", choices.length, "exactly", states);
        int leadTimes = scenario.leadTime().count();
        for (short choice : choices) {
            Check.between("a choice", choice, -1, leadTimes - 1);
        }
        this.scenario = scenario;
        this.value = value;
        this.convergence = Check.given("convergence", convergence);
        this.modelOrigin = Check.given("modelOrigin", modelOrigin);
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

    /** Returns where the variant came from; nothing for the standard model. */
    public Optional<ModelOrigin> modelOrigin() {
        return modelOrigin;
    }

    private List<Object> parts() {
        return List.of(
                scenario,
                value,
                convergence,
                java.nio.DoubleBuffer.wrap(future),
                heuristic,
                java.nio.ShortBuffer.wrap(choices),
                modelOrigin);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Snapshot[" + scenario.name() + ", value " + value + ", " + convergence
                + heuristic.map(name -> ", by " + name).orElse("") + "]";
    }
}
