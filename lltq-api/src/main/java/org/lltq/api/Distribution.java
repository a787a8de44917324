package org.lltq.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;

/** A probability distribution over the integers from {@link #min()} to {@link #max()}. */
public final class Distribution {
    private static final int LARGEST_VALUE = 1_000_000;
    private static final int LARGEST_MEAN = 20_000;
    /** Beyond this many means, an exponential has less mass than a double resolves. */
    private static final int TAIL_IN_MEANS = 42;

    private final int min;
    private final double[] weights;
    private final double total;
    private final OptionalDouble exponentialMean;

    private Distribution(int min, double[] weights, OptionalDouble exponentialMean) {
        this.min = min;
        this.weights = weights;
        this.exponentialMean = exponentialMean;
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        Check.that(sum > 0 && Double.isFinite(sum), "weights", sum, "positiveSum");
        this.total = sum;
    }

    /** Returns the distribution that always gives {@code value}. */
    public static Distribution constant(int value) {
        return weights(Map.of(value, 1));
    }

    /** Returns the distribution with these relative weights; values between the keys have weight 0. */
    public static Distribution weights(Map<Integer, ? extends Number> weights) {
        if (weights.isEmpty()) {
            throw Check.refusal("weights", Message.of("noWeights"));
        }
        int min = Collections.min(weights.keySet());
        int max = Collections.max(weights.keySet());
        Check.between("weights", min, -LARGEST_VALUE, LARGEST_VALUE);
        Check.between("weights", max, -LARGEST_VALUE, LARGEST_VALUE);
        double[] dense = new double[max - min + 1];
        for (Map.Entry<Integer, ? extends Number> entry : weights.entrySet()) {
            double weight = entry.getValue().doubleValue();
            Check.that(weight >= 0 && Double.isFinite(weight), "weights." + entry.getKey(), weight, "atLeast", 0);
            dense[entry.getKey() - min] = weight;
        }
        return new Distribution(min, dense, OptionalDouble.empty());
    }

    /** Returns the distribution with weights (1 − p)<sup>i</sup> for i from {@code min} to {@code max}. */
    public static Distribution geometric(double p, int min, int max) {
        Check.that(p >= 0 && p < 1, "geometric", p, "belowOne");
        Check.between("min", min, -LARGEST_VALUE, LARGEST_VALUE);
        Check.between("max", max, min, LARGEST_VALUE);
        double[] dense = new double[max - min + 1];
        for (int i = 0; i < dense.length; i++) {
            dense[i] = StrictMath.pow(1 - p, i);
        }
        return new Distribution(min, dense, OptionalDouble.empty());
    }

    /** Returns the gaps of Poisson arrivals, each split between its two neighbouring integers to keep the mean. */
    public static Distribution exponential(double mean) {
        Check.positive("exponentialMean", mean, LARGEST_MEAN);
        // With q = 1 − e^(−1/m): P(0) = 1 − m·q, and P(i) = m·q²·e^(−(i − 1)/m).
        double q = -StrictMath.expm1(-1 / mean);
        double[] dense = new double[2 + (int) Math.ceil(TAIL_IN_MEANS * mean)];
        dense[0] = 1 - mean * q;
        for (int i = 1; i < dense.length; i++) {
            dense[i] = mean * q * q * StrictMath.exp(-(i - 1) / mean);
        }
        return new Distribution(0, dense, OptionalDouble.of(mean));
    }

    /** Returns the least value. */
    public int min() {
        return min;
    }

    /** Returns the greatest value. */
    public int max() {
        return min + weights.length - 1;
    }

    /** Returns the weight of {@code value} before scaling, from which {@link #weights(Map)} rebuilds it exactly. */
    public double weight(int value) {
        return value < min || value > max() ? 0 : weights[value - min];
    }

    /** Returns the probability of {@code value}. */
    public double probability(int value) {
        return weight(value) / total;
    }

    /** Returns the mean. */
    public double mean() {
        if (exponentialMean.isPresent()) {
            return exponentialMean.getAsDouble();
        }
        double sum = 0;
        for (int value = min; value <= max(); value++) {
            sum += value * probability(value);
        }
        return sum;
    }

    /** Tells whether this came from {@link #exponential(double)}. */
    public boolean isExponential() {
        return exponentialMean.isPresent();
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Distribution that
                && min == that.min
                && Arrays.equals(weights, that.weights)
                && exponentialMean.equals(that.exponentialMean);
    }

    @Override
    public int hashCode() {
        return 31 * min + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return "Distribution[" + min + ".." + max() + ", mean " + mean() + "]";
    }
}
