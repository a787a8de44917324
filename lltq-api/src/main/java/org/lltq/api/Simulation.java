package org.lltq.api;

/**
 * The figures of a {@link Performance}, estimated from simulated runs.
 *
 * @param value the discounted profit of a run
 * @param profitPerArrival not discounted
 * @param winRate the share of customers who ordered
 * @param onTimeRate per won order
 * @param meanLeadTime per won order
 * @param meanTardiness per won order
 * @param spread how the profit per arrival varies between runs
 * @param meanPriceFactor per won order
 */
public record Simulation(
        Estimate value,
        Estimate profitPerArrival,
        Estimate winRate,
        Estimate onTimeRate,
        Estimate meanLeadTime,
        Estimate meanTardiness,
        Spread spread,
        Estimate meanPriceFactor) {
    /** Makes the figures of a shop that asks its list price. */
    public Simulation(
            Estimate value,
            Estimate profitPerArrival,
            Estimate winRate,
            Estimate onTimeRate,
            Estimate meanLeadTime,
            Estimate meanTardiness,
            Spread spread) {
        this(value, profitPerArrival, winRate, onTimeRate, meanLeadTime, meanTardiness, spread, new Estimate(1, 1, 1));
    }

    /**
     * The spread of a figure between runs.
     *
     * @param standardDeviation NaN for a single run
     * @param low the 5th percentile
     * @param median the 50th
     * @param high the 95th
     */
    public record Spread(double standardDeviation, double low, double median, double high) {}
}
