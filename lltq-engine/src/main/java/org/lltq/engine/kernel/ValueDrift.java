package org.lltq.engine.kernel;

import java.util.Arrays;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/**
 * Lets a comparison made in one stage stand for later ones.
 *
 * <p>If W moves by Δ, the difference between two gains of a state moves by at most span(Δ) = max Δ − min Δ times the
 * greater patience. So a lead time that leads by some amount, in those units, keeps its lead until the spans since then add
 * up to it. Nothing is approximated: the values are those of plain value iteration.
 */
public final class ValueDrift {
    private final double[][] last;
    /** The bound on rounding error, as a share of the largest amount of money. */
    private static final double NOISE = 1e-13;

    private double noise;
    private double span;
    private double total;

    public ValueDrift(GridModel model) {
        last = new double[model.backlogs + model.transition.ownRows()][model.levels];
        double largest = 0;
        for (int k = 0; k < model.classes; k++) {
            double revenue = model.maxSize * RowMath.magnitude(model.revenue[k]);
            largest = Math.max(largest, revenue + RowMath.magnitude(model.penalty[k]));
        }
        noise = NOISE * largest;
    }

    /** Begins a stage that starts from these values. */
    public void moveTo(ValueTable values) {
        double[] rises = new double[values.model.levels];
        Arrays.fill(rises, Double.NEGATIVE_INFINITY);
        double[] falls = rises.clone();
        for (int row = 0; row < last.length; row++) {
            RowMath.raiseDifference(values.table[row], last[row], rises);
            RowMath.raiseDifference(last[row], values.table[row], falls);
            System.arraycopy(values.table[row], 0, last[row], 0, rises.length);
        }
        double rise = rises[0];
        double fall = falls[0];
        for (int level = 1; level < rises.length; level++) {
            rise = rises[level] > rise ? rises[level] : rise;
            fall = falls[level] > fall ? falls[level] : fall;
        }
        span = rise + fall;
        noise += NOISE * Math.max(rise, fall);
        total = Math.nextUp(total + span);
    }

    /** Returns a bound on the rounding error of a lead. It grows with the moves, whose sum bounds every value. */
    public double noise() {
        return noise;
    }

    /** Returns the span of the latest move. */
    public double span() {
        return span;
    }

    /** Returns the sum of all spans: a lead taken now lasts while this stays below its present value plus that lead. */
    public double total() {
        return total;
    }
}
