package org.lltq.io.log;

import java.util.Arrays;

/** Spearman's correlation, which a single huge order cannot carry and a change of unit does not move. */
final class RankCorrelation {
    private RankCorrelation() {}

    /** Returns 0 if either side is constant. */
    static double correlation(double[] one, double[] other) {
        double[] left = centred(one);
        double[] right = centred(other);
        double spread = Math.sqrt(dot(left, left) * dot(right, right));
        return spread == 0 ? 0 : dot(left, right) / spread;
    }

    /** Returns each value's rank less the mean rank; ties share theirs. */
    private static double[] centred(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .map(value -> (below(sorted, value) + below(sorted, Math.nextUp(value)) - sorted.length) / 2.0)
                .toArray();
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }
}
