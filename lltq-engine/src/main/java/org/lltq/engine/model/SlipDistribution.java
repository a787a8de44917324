package org.lltq.engine.model;

import java.util.Arrays;
import org.lltq.api.Distribution;

/** The delay D outside the queue, and what it does to a promise that falls short of the work by s − L. */
public final class SlipDistribution {
    /** The values that have a positive probability, rising. */
    public final int[] values;

    public final double[] probabilities;
    public final int max;

    SlipDistribution(Distribution slip) {
        int[] support = new int[slip.max() - slip.min() + 1];
        int count = 0;
        for (int value = slip.min(); value <= slip.max(); value++) {
            if (slip.probability(value) > 0) {
                support[count++] = value;
            }
        }
        values = Arrays.copyOf(support, count);
        probabilities = new double[count];
        for (int i = 0; i < count; i++) {
            probabilities[i] = slip.probability(values[i]);
        }
        max = values[count - 1];
    }

    /** Returns P(s + D ≤ L). */
    public double onTime(double shortfall) {
        if (shortfall + max <= 0) {
            return 1;
        }
        double sum = 0;
        for (int i = 0; shortfall + values[i] <= 0; i++) {
            sum += probabilities[i];
        }
        return sum;
    }

    /** Returns E max(0, s + D − L). */
    public double lateness(double shortfall) {
        double sum = 0;
        for (int i = values.length - 1; i >= 0 && shortfall + values[i] > 0; i--) {
            sum += probabilities[i] * (shortfall + values[i]);
        }
        return sum;
    }
}
