package org.lltq.api;

/**
 * What a policy achieves over a number of customers, in model units. A figure per won order is NaN if none is won.
 *
 * @param value the expected discounted profit
 * @param profitPerArrival the expected profit for each customer who asks, not discounted
 * @param winRate the share of customers who order
 * @param onTimeRate the share of won orders delivered by their promise
 * @param meanLeadTime per won order
 * @param meanTardiness per won order
 * @param meanPriceFactor per won order, as a multiple of the list price
 */
public record Performance(
        double value,
        double profitPerArrival,
        double winRate,
        double onTimeRate,
        double meanLeadTime,
        double meanTardiness,
        double meanPriceFactor) {
    /** Makes the figures of a shop that asks its list price. */
    public Performance(
            double value,
            double profitPerArrival,
            double winRate,
            double onTimeRate,
            double meanLeadTime,
            double meanTardiness) {
        this(value, profitPerArrival, winRate, onTimeRate, meanLeadTime, meanTardiness, 1);
    }
}
