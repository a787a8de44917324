package org.lltq.api;

/**
 * An estimate with its 95% confidence interval. An end that the data cannot give is NaN.
 *
 * @param value the estimate
 * @param low the lower end
 * @param high the upper end
 */
public record Estimate(double value, double low, double high) {
    /** Tells whether the interval holds {@code truth}. */
    public boolean covers(double truth) {
        return low <= truth && truth <= high;
    }
}
