package org.lltq.shop.regression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The distribution of errors, some of which are only bounds. Open orders are the slow ones, so leaving them out would
 * flatter the shop: Kaplan and Meier's estimate hands each one's weight to the larger errors, and what remains at the end
 * stays on the largest. With upper bounds too, Turnbull's iteration shares each of those among the smaller errors, in
 * proportion to their mass so far.
 */
public final class Residuals {
    private static final int TURNBULL_ROUNDS = 25;

    private final int[] rising;
    private final double[] values;
    private final Censoring[] censoring;

    /** By position in {@link #rising}. */
    private final double[] mass;

    public Residuals(double[] values, Censoring[] censoring, double[] weights) {
        this(values, censoring, weights, IntStream.range(0, values.length).toArray());
    }

    /** Estimates the distribution from some of the rows. */
    public Residuals(double[] values, Censoring[] censoring, double[] weights, int[] rows) {
        this.values = values;
        this.censoring = censoring;
        rising = rising(values, rows);
        double[] weight = Arrays.stream(rising).mapToDouble(row -> weights[row]).toArray();
        mass = new double[rows.length];
        kaplanMeier(weight);
        boolean boundedAbove = Arrays.stream(rows).anyMatch(row -> censoring[row] == Censoring.AT_MOST);
        for (int round = 0; boundedAbove && round < TURNBULL_ROUNDS; round++) {
            kaplanMeier(sharedDownwards(weight));
        }
    }

    /** Returns rows in the order of their values. */
    public static int[] rising(double[] values, int[] rows) {
        // A float is enough to sort by, and leaves room for the row in one word.
        long[] words = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int bits = Float.floatToIntBits((float) values[rows[i]]);
            words[i] = (long) (bits ^ bits >> 31 & Integer.MAX_VALUE) << Integer.SIZE | rows[i];
        }
        Arrays.sort(words);
        int[] sorted = new int[rows.length];
        Arrays.setAll(sorted, at -> (int) words[at]);
        return sorted;
    }

    private void kaplanMeier(double[] weight) {
        double[] atRisk = new double[mass.length + 1];
        for (int at = mass.length - 1; at >= 0; at--) {
            atRisk[at] = atRisk[at + 1] + weight[at];
        }
        double surviving = 1;
        for (int at = 0; at < mass.length; at++) {
            boolean none = censoring[rising[at]] == Censoring.AT_LEAST || atRisk[at] == 0;
            mass[at] = at == mass.length - 1 ? surviving : none ? 0 : surviving * weight[at] / atRisk[at];
            surviving -= mass[at];
        }
    }

    private double[] sharedDownwards(double[] weight) {
        double[] shared = new double[mass.length];
        double[] below = mass.clone();
        for (int at = 1; at < below.length; at++) {
            below[at] += below[at - 1];
        }
        double perMass = 0;
        for (int at = mass.length - 1; at >= 0; at--) {
            boolean bound = censoring[rising[at]] == Censoring.AT_MOST && below[at] > 0;
            perMass += bound ? weight[at] / below[at] : 0;
            shared[at] = (bound ? 0 : weight[at]) + perMass * mass[at];
        }
        return shared;
    }

    /** Returns a function of each row's error or, for a bound, its mean over the errors that the bound allows. */
    public double[] expected(DoubleUnaryOperator function) {
        double[] own = Arrays.stream(values).map(function).toArray();
        double[] expected = own.clone();
        complete(own, expected, Censoring.AT_MOST, 0, 1);
        complete(own, expected, Censoring.AT_LEAST, mass.length - 1, -1);
        return expected;
    }

    private void complete(double[] own, double[] expected, Censoring kind, int from, int step) {
        double allowed = 0;
        double moment = 0;
        for (int at = from; at >= 0 && at < mass.length; at += step) {
            int row = rising[at];
            allowed += mass[at];
            moment += mass[at] * own[row];
            if (censoring[row] == kind && allowed > 0) {
                expected[row] = moment / allowed;
            }
        }
    }

    /** Returns equally likely errors, rising: the quantiles at the middles of so many equal shares. */
    public double[] points(int count) {
        return points(at -> values[rising[at]], mass, count);
    }

    /** The same for any distribution, given its rising values by position and their masses. */
    public static double[] points(IntToDoubleFunction value, double[] mass, int count) {
        double[] points = new double[count];
        int at = 0;
        double sum = mass[0];
        for (int point = 0; point < count; point++) {
            while (sum < (point + 0.5) / count && at < mass.length - 1) {
                sum += mass[++at];
            }
            points[point] = value.applyAsDouble(at);
        }
        return points;
    }
}
