package org.lltq.engine.kernel;

import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;

/**
 * Lets a comparison made in one stage stand for later ones.
 *
 * <p>If W moves by Δ, the difference between two gains of a state moves by at most span(Δ) = max Δ − min Δ times the
 * greater patience. So a lead time that leads by some amount, in those units, keeps its lead until the spans since then add
 * up to it. Nothing is approximated: the values are those of plain value iteration.
 */
public final class ValueDrift {
    private final double[][] last;
    private double span;
    private double total;

    public ValueDrift(GridModel model) {
        last = new double[model.backlogs + model.transition.ownRows()][model.levels];
    }

    /** Begins a stage that starts from these values. */
    public void moveTo(ValueTable values) {
        double most = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < last.length; row++) {
            double[] now = values.table[row];
            double[] then = last[row];
            for (int t = 0; t < now.length; t++) {
                double change = now[t] - then[t];
                if (change > most) {
                    most = change;
                }
                if (change < least) {
                    least = change;
                }
            }
            System.arraycopy(now, 0, then, 0, now.length);
        }
        span = most - least;
        total = Math.nextUp(total + span);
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
