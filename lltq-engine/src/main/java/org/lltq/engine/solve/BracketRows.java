package org.lltq.engine.solve;

import java.util.Arrays;
import org.lltq.engine.model.Model;

/** One thread's {@link Brackets} for many levels at once: H(u) along reputation, for one row of the continuation. */
final class BracketRows {
    private final Model model;
    private final NextLevels next;
    /** What follows a certain lateness z, and the brackets by shortfall; each is computed when first asked for. */
    private final Cache byLateness;

    private final Cache byShortfall;
    private double[] won = {};
    private double penalty;
    private int from;
    private int to;
    private long selection;

    /** The model's next-level tables, by lateness and then level. */
    record NextLevels(int[][] below, double[][] weight) {
        static NextLevels of(Model model) {
            int[][] below = new int[model.latenesses][model.levels];
            double[][] weight = new double[model.latenesses][model.interpolates ? model.levels : 0];
            for (int late = 0; late < model.latenesses; late++) {
                for (int level = 0; level < model.levels; level++) {
                    double next = model.nextLevel(level, late);
                    below[late][level] = (int) next;
                    if (model.interpolates) {
                        weight[late][level] = next - (int) next;
                    }
                }
            }
            return new NextLevels(below, weight);
        }
    }

    private final class Cache {
        private final double[][] rows = new double[model.latenesses][];
        private final long[] filledFor = new long[model.latenesses];

        /** Tells whether the row must be filled, and counts it as filled from now on. */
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

    BracketRows(Model model, NextLevels next) {
        this.model = model;
        this.next = next;
        byLateness = new Cache();
        byShortfall = new Cache();
    }

    /** Turns to the continuation row that a won order leads to, on levels {@code firstLevel} up to {@code endLevel}. */
    void select(double[] wonRow, int customer, int firstLevel, int endLevel) {
        won = wonRow;
        penalty = model.penalty[customer];
        from = firstLevel;
        to = endLevel;
        selection++;
    }

    /** Returns H(shortfall), which stays valid until the next selection. */
    double[] get(int shortfall) {
        int index = Math.max(0, shortfall + model.slip.max);
        if (byShortfall.claim(index)) {
            fill(shortfall, byShortfall.rows[index], from, to);
        }
        return byShortfall.rows[index];
    }

    /** Writes H(shortfall) on some of the selected levels. */
    void fill(int shortfall, double[] out, int first, int end) {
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
            interpolate(won, next.below[late], next.weight[late], penalty * late, out, first, end);
        } else {
            pick(won, next.below[late], penalty * late, out, first, end);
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
