package org.lltq.api;

import org.jspecify.annotations.Nullable;

/** How to simulate. Immutable; each {@code with} method returns a copy. */
public final class SimulationPlan {
    private final Parts parts;

    private record Parts(int arrivals, int runs, long seed, boolean continuous, double backlog, double reputation) {}

    private SimulationPlan(int arrivals, int runs, long seed, boolean continuous, double backlog, double reputation) {
        Check.between("arrivals", arrivals, 1, 1e9);
        Check.between("runs", runs, 1, 1e6);
        Check.that(!Double.isNaN(backlog), "backlog", backlog, "aNumber");
        Check.that(!Double.isNaN(reputation), "reputation", reputation, "aNumber");
        parts = new Parts(arrivals, runs, seed, continuous, backlog, reputation);
    }

    /** Plans independent runs of this many customers each, on the grid, from an empty shop with a clean record. */
    public static SimulationPlan of(int arrivals, int runs, long seed) {
        return new SimulationPlan(arrivals, runs, seed, false, 0, 0);
    }

    /** Returns a copy in which backlog and reputation are, or are not, kept off the grid. Their caps still hold. */
    public SimulationPlan withContinuous(boolean offGrid) {
        return new SimulationPlan(arrivals(), runs(), seed(), offGrid, backlog(), reputation());
    }

    /** Returns a copy whose first customer finds this backlog and tardiness index. */
    public SimulationPlan withStart(double startBacklog, double startReputation) {
        return new SimulationPlan(arrivals(), runs(), seed(), continuous(), startBacklog, startReputation);
    }

    /** Returns the number of customers in a run. */
    public int arrivals() {
        return parts.arrivals;
    }

    /** Returns the number of runs. */
    public int runs() {
        return parts.runs;
    }

    /** Returns the seed. It alone decides the customers, so every policy meets the same ones. */
    public long seed() {
        return parts.seed;
    }

    /** Tells whether backlog and reputation stay off the grid. */
    public boolean continuous() {
        return parts.continuous;
    }

    /** Returns the backlog that the first customer finds. */
    public double backlog() {
        return parts.backlog;
    }

    /** Returns the tardiness index that the first customer finds. */
    public double reputation() {
        return parts.reputation;
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulationPlan that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "SimulationPlan[" + runs() + " runs of " + arrivals() + ", seed " + seed()
                + (continuous() ? ", continuous" : "") + ", from backlog " + backlog() + " and reputation "
                + reputation() + "]";
    }
}
