package org.lltq.engine.kernel.envelope;

import org.lltq.engine.model.GridModel;

/** The brackets of {@link BracketRows}, on one level and along the lead times. */
final class LevelBrackets {
    private final GridModel model;
    private final double[] byLateness;
    private double[] penalty = {};
    private int level;

    LevelBrackets(GridModel model) {
        this.model = model;
        byLateness = new double[model.latenesses];
    }

    void select(int atLevel, int customer) {
        level = atLevel;
        penalty = model.penalty[customer];
    }

    /** Writes H(shortfall), H(shortfall − step) and so on to {@code out}, from index {@code from} through {@code to}. */
    void fill(double[] row, int shortfall, int step, double[] out, int from, int to) {
        int[] slips = model.slip.values;
        if (slips.length == 1) {
            fillCertain(row, shortfall + slips[0], step, out, from, to);
            return;
        }
        int latest = Math.max(0, shortfall + model.slip.max);
        int earliest = Math.max(0, shortfall - (to - from) * step + slips[0]);
        for (int late = earliest; late <= latest; late++) {
            byLateness[late] = after(row, late);
        }
        double[] probabilities = model.slip.probabilities;
        for (int i = from, u = shortfall; i <= to; i++, u -= step) {
            double sum = 0;
            for (int d = 0; d < slips.length; d++) {
                sum += probabilities[d] * byLateness[Math.max(0, u + slips[d])];
            }
            out[i] = sum;
        }
    }

    private void fillCertain(double[] row, int lateness, int step, double[] out, int from, int to) {
        int i = from;
        for (int late = lateness; i <= to && late > 0; i++, late -= step) {
            out[i] = after(row, late);
        }
        if (i <= to) {
            double onTime = after(row, 0);
            for (; i <= to; i++) {
                out[i] = onTime;
            }
        }
    }

    private double after(double[] row, int late) {
        int below = model.nextBelow[late][level];
        double future = row[below];
        if (model.interpolates) {
            future += model.nextWeight[late][level] * (row[below + 1] - future);
        }
        return future - penalty[late];
    }
}
