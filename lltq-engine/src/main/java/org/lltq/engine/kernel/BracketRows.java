package org.lltq.engine.kernel;

import java.util.Arrays;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/**
 * One thread's brackets along reputation. A bracket is the part of a gain that depends on the lead time only through the
 * shortfall u = s − L, and that all states with the same work therefore share:
 *
 * <pre>H(u) = E_D[ β·G(s,T′) − penalty(z) ],   z = max(0, u + D);   gain(L,m) = appeal(L,m) · (r(m)·a − β·G(B,T) + H(s − L))</pre>
 */
public final class BracketRows {
    private final GridModel model;

    /** The net value of each lateness z, and the bracket of each shortfall, both computed on demand. */
    private final Cache byLateness;

    private final Cache byShortfall;
    private double[] won = {};
    private double[] penalty = {};
    private int from;
    private int to;
    private long selection;

    private final class Cache {
        private final double[][] rows = new double[model.latenesses][];
        private final long[] filledFor = new long[model.latenesses];

        /** Returns true if the row is stale, and marks it as current, since the caller then fills it. */
        boolean claim(int index) {
            if (filledFor[index] == selection) {
                return false;
            }
            if (filledFor[index] == 0) {
                rows[index] = new double[model.levels];
            }
            filledFor[index] = selection;
            return true;
        }
    }

    public BracketRows(GridModel model) {
        this.model = model;
        byLateness = new Cache();
        byShortfall = new Cache();
    }

    /** Selects the continuation row that a won order leads to, on levels {@code firstLevel} up to {@code endLevel}. */
    public void select(double[] wonRow, int customer, int firstLevel, int endLevel) {
        won = wonRow;
        penalty = model.penalty[customer];
        from = firstLevel;
        to = endLevel;
        selection++;
    }

    /** Returns H(shortfall), which stays valid until the next selection. */
    public double[] get(int shortfall) {
        int index = Math.max(0, shortfall + model.slip.max);
        if (byShortfall.claim(index)) {
            fill(shortfall, byShortfall.rows[index], from, to);
        }
        return byShortfall.rows[index];
    }

    /** Writes H(shortfall) on some of the selected levels. */
    public void fill(int shortfall, double[] out, int first, int end) {
        int[] slips = model.slip.values;
        if (slips.length == 1) {
            gather(Math.max(0, shortfall + slips[0]), out, first, end);
            return;
        }
        Arrays.fill(out, first, end, 0);
        for (int d = 0; d < slips.length; d++) {
            int late = Math.max(0, shortfall + slips[d]);
            if (byLateness.claim(late)) {
                gather(late, byLateness.rows[late], from, to);
            }
            RowMath.addScaled(model.slip.probabilities[d], byLateness.rows[late], out, first, end);
        }
    }

    private void gather(int late, double[] out, int first, int end) {
        if (model.interpolates) {
            interpolate(won, model.nextBelow[late], model.nextWeight[late], penalty[late], out, first, end);
        } else {
            pick(won, model.nextBelow[late], penalty[late], out, first, end);
        }
    }

    private static void pick(double[] row, int[] level, double cost, double[] out, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] = row[level[t]] - cost;
        }
    }

    private static void interpolate(
            double[] row, int[] below, double[] weight, double cost, double[] out, int from, int to) {
        for (int t = from; t < to; t++) {
            double low = row[below[t]];
            out[t] = low + weight[t] * (row[below[t] + 1] - low) - cost;
        }
    }
}
