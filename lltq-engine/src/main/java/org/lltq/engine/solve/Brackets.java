package org.lltq.engine.solve;

import org.lltq.engine.model.Model;

/**
 * The part of a gain that depends on the lead time only through the shortfall u = s − L:
 *
 * <pre>H(u) = E_D[ β·G(s,T') − w·z ],  z = max(0, u + D)</pre>
 *
 * so that gain(L) = exp(−γT) · c·exp(−ξL) · (r·a − β·G(B,T) + H(s − L)).
 */
final class Brackets {
    private final Model model;
    private final double[] byLateness;
    private double[] continuation = {};
    private int firstNext;
    private double penalty;

    Brackets(Model model) {
        this.model = model;
        byLateness = new double[model.latenesses];
    }

    void select(double[] from, int level, int customer) {
        continuation = from;
        firstNext = level * model.latenesses;
        penalty = model.penalty[customer];
    }

    /** Writes H(shortfall), H(shortfall − step) and so on to {@code out}, from index {@code from} through {@code to}. */
    void fill(int row, int shortfall, int step, double[] out, int from, int to) {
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

    private void fillCertain(int row, int lateness, int step, double[] out, int from, int to) {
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

    private double after(int row, int late) {
        int at = model.nextOffset[firstNext + late] + row;
        double future = continuation[at];
        if (model.interpolates) {
            future += model.nextWeight[firstNext + late] * (continuation[at + model.stride] - future);
        }
        return future - penalty * late;
    }
}
