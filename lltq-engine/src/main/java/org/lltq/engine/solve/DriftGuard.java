package org.lltq.engine.solve;

import org.lltq.engine.model.Model;

/**
 * Lets a comparison made in one stage stand for later ones.
 *
 * <p>If the continuation moves by Δ, the difference between two gains moves by at most span(Δ) times the larger slope.
 * So a lead time that trails by more than a guard, in those units, cannot win until the spans since then add up to
 * that guard. Nothing is approximated: the values are those of plain value iteration.
 */
final class DriftGuard {
    /** A guard is set only if it should last the first many stages, and aims to last the second. */
    private static final int FEWEST_STAGES = 4;

    private static final int STAGES = 25;
    /** Below this share of the widest guard, a narrower one saves nothing. */
    private static final double NARROWEST_SHARE = 1e-3;

    private final double widest;
    private double lastSpan = Double.POSITIVE_INFINITY;
    private double left;

    /** The guard is at most {@code widestShare} of the greatest revenue; a wide one lets many lead times through. */
    DriftGuard(Model model, double widestShare) {
        double revenue = 0;
        for (double each : model.revenue) {
            revenue = Math.max(revenue, Math.abs(each));
        }
        widest = widestShare * revenue * model.maxSize;
    }

    /** Begins a stage, and tells whether the comparisons made so far have expired. */
    boolean beginStage() {
        left -= lastSpan;
        if (left > 0) {
            return false;
        }
        double guard = Math.min(widest, Math.max(NARROWEST_SHARE * widest, STAGES * lastSpan));
        left = guard > FEWEST_STAGES * lastSpan ? guard : 0;
        return true;
    }

    /** Returns the lead that a comparison needs in this stage to last; 0 while none can. */
    double width() {
        return left;
    }

    /** Ends a stage. The next must start from {@code to}. */
    void endStage(Rows from, Rows to) {
        lastSpan = to.spanOfChangeFrom(from);
    }
}
