package org.lltq.shop.replay;

import java.util.Arrays;
import org.lltq.api.Estimate;
import org.lltq.shop.regression.Statistics;

/**
 * Ranges for a sum that was measured in several worlds, and in a few stretches of each. It is a one-way analysis of variance: the
 * stretches of one world differ by chance, and the worlds also by what is unknown. More playing would average the chance away, but
 * not the unknown, so that part counts in full.
 */
final class Ranges {
    static final int WORLDS = 8;

    /** Student's t for 95% and one degree of freedom fewer than the worlds. */
    private static final double T = 2.365;

    private Ranges() {}

    /** Takes the values in order of their worlds. {@code otherError} is a further standard error, independent of theirs. */
    static Estimate of(double[] values, double otherError) {
        int each = values.length / WORLDS;
        double[] means = new double[WORLDS];
        double byChance = 0;
        for (int world = 0; world < WORLDS; world++) {
            double[] own = Arrays.copyOfRange(values, world * each, (world + 1) * each);
            means[world] = Statistics.mean(own);
            byChance += Statistics.variance(own) / (each - 1) / WORLDS;
        }
        double between = Statistics.variance(means) * WORLDS / (WORLDS - 1);
        double unknown = Math.max(0, between - byChance);
        double ofTheMean = Math.max(between, byChance) / WORLDS + otherError * otherError;
        double mean = Statistics.mean(means);
        double below = shareBelow(means, mean);
        return new Estimate(
                mean,
                mean - T * Math.sqrt(2 * below * unknown + ofTheMean),
                mean + T * Math.sqrt(2 * (1 - below) * unknown + ofTheMean));
    }

    /** Returns the share of the variance that lies below the mean. A gain is often lopsided: small in most worlds, and large in a few. */
    private static double shareBelow(double[] values, double mean) {
        double variance = Statistics.variance(values);
        return variance > 0
                ? Statistics.mean(Arrays.stream(values)
                                .map(value -> Math.pow(Math.min(0, value - mean), 2))
                                .toArray())
                        / variance
                : 0.5;
    }
}
