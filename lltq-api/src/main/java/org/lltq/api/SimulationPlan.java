package org.lltq.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to simulate. Immutable; each {@code with} method returns a copy. */
public final class SimulationPlan {
    private final int arrivals;
    private final int runs;
    private final long seed;
    private final boolean continuous;
    private final double backlog;
    private final double reputation;

    private SimulationPlan(int arrivals, int runs, long seed, boolean continuous, double backlog, double reputation) {
        Check.between("arrivals", arrivals, 1, 1e9);
        Check.between("runs", runs, 1, 1e6);
        Check.that(!Double.isNaN(backlog), "backlog", backlog, "aNumber");
        Check.that(!Double.isNaN(reputation), "reputation", reputation, "aNumber");
        this.arrivals = arrivals;
        this.runs = runs;
        this.seed = seed;
        this.continuous = continuous;
        this.backlog = backlog;
        this.reputation = reputation;
    }

    /** Plans independent runs of this many customers each, on the grid, from an empty shop with a clean record. */
    public static SimulationPlan of(int arrivals, int runs, long seed) {
        return new SimulationPlan(arrivals, runs, seed, false, 0, 0);
    }

    /** Returns a copy in which backlog and reputation are, or are not, kept off the grid. Their caps still hold. */
    public SimulationPlan withContinuous(boolean offGrid) {
        return new SimulationPlan(arrivals, runs, seed, offGrid, backlog, reputation);
    }

    /** Returns a copy whose first customer finds this backlog and tardiness index. */
    public SimulationPlan withStart(double startBacklog, double startReputation) {
        return new SimulationPlan(arrivals, runs, seed, continuous, startBacklog, startReputation);
    }

    /** Returns the number of customers in a run. */
    public int arrivals() {
        return arrivals;
    }

    /** Returns the number of runs. */
    public int runs() {
        return runs;
    }

    /** Returns the seed. It alone decides the customers, so every policy meets the same ones. */
    public long seed() {
        return seed;
    }

    /** Tells whether backlog and reputation stay off the grid. */
    public boolean continuous() {
        return continuous;
    }

    /** Returns the backlog that the first customer finds. */
    public double backlog() {
        return backlog;
    }

    /** Returns the tardiness index that the first customer finds. */
    public double reputation() {
        return reputation;
    }

    private List<Object> parts() {
        return List.of(arrivals, runs, seed, continuous, backlog, reputation);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulationPlan that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "SimulationPlan[" + runs + " runs of " + arrivals + ", seed " + seed + (continuous ? ", continuous" : "")
                + ", from backlog " + backlog + " and reputation " + reputation + "]";
    }
}
