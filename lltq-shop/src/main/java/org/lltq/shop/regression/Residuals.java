package org.lltq.shop.forecast;

import java.util.Arrays;

/**
 * The distribution of errors, some of which are only known to exceed a value because their orders are still open. Those
 * are the slow ones, so leaving them out would flatter the shop. Kaplan and Meier's estimate hands each one's weight to
 * the larger errors; what remains at the end stays on the largest.
 */
public final class Residuals {
    private final int[] rising;
    private final double[] values;
    /** By position in {@link #rising}. */
    private final double[] mass;

    private final double[] completed;

    public Residuals(double[] values, boolean[] open, double[] weights) {
        this.values = values;
        int count = values.length;
        // A float is enough to sort by, and leaves room for the index in one word.
        long[] words = new long[count];
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToIntBits((float) values[i]);
            words[i] = (long) (bits ^ bits >> 31 & Integer.MAX_VALUE) << Integer.SIZE | i;
        }
        Arrays.sort(words);
        rising = new int[count];
        Arrays.setAll(rising, at -> (int) words[at]);

        double[] atRisk = new double[count + 1];
        for (int at = count - 1; at >= 0; at--) {
            atRisk[at] = atRisk[at + 1] + weights[rising[at]];
        }
        mass = new double[count];
        double surviving = 1;
        for (int at = 0; at < count; at++) {
            int i = rising[at];
            mass[at] = at == count - 1 ? surviving : open[i] ? 0 : surviving * weights[i] / atRisk[at];
            surviving -= mass[at];
        }

        completed = values.clone();
        double above = 0;
        double moment = 0;
        for (int at = count - 1; at >= 0; at--) {
            int i = rising[at];
            above += mass[at];
            moment += mass[at] * values[i];
            if (open[i] && above > 0) {
                completed[i] = moment / above;
            }
        }
    }

    /** Returns an error, or for an open order the mean of those that exceed it. */
    double completed(int index) {
        return completed[index];
    }

    /** Returns equally likely errors, rising: the quantiles at the middles of so many equal shares. */
    public double[] points(int count) {
        double[] points = new double[count];
        int at = 0;
        double sum = mass[0];
        for (int point = 0; point < count; point++) {
            while (sum < (point + 0.5) / count && at < mass.length - 1) {
                sum += mass[++at];
            }
            points[point] = values[rising[at]];
        }
        return points;
    }
}
