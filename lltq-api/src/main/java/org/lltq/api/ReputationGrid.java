package org.lltq.api;

/**
 * The tardiness index T (higher is worse): how it moves, and which values are states.
 *
 * @param smoothing α, the weight of the latest order's lateness
 * @param max the worst index, taken to the nearest whole number of steps
 * @param step the distance between levels
 * @param rounding how a new index meets the grid
 */
public record ReputationGrid(double smoothing, double max, double step, Rounding rounding) {
    /** Checks the ranges. */
    public ReputationGrid {
        Check.between("reputation.smoothing", smoothing, 0, 1);
        Check.given("reputation.rounding", rounding);
        Check.between("reputation.max", max, 0, 1e9);
        Check.positive("reputation.step", step, 1e9);
        Check.that(max / step < 2e9, "reputation.step", step, "coarserLevels");
    }

    /** Returns the number of levels, from 0 to the worst. */
    public int levels() {
        return (int) Math.rint(max / step) + 1;
    }

    /** Returns the tardiness index at {@code level}. */
    public double at(int level) {
        return level * step;
    }

    /** Returns the tardiness index at the last level. */
    public double worst() {
        return at(levels() - 1);
    }
}
