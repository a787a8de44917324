package org.lltq.api;

/**
 * What quoting one lead time in one state would bring. The four money figures are expected amounts relative to
 * declining, so costs are negative, and they add up to {@link #gain()}.
 *
 * @param leadTime in model units
 * @param allowed whether the scenario's grid, service level and overflow rule permit it
 * @param winProbability the chance that the customer orders
 * @param onTimeProbability the chance of keeping the promise, if the order is won
 * @param expectedLateness in model units, if the order is won
 * @param revenue from this order
 * @param penalty for delivering this order late
 * @param congestion the change in future profit from the longer queue
 * @param reputation the change in future profit from the new tardiness index
 * @param priceFactor the multiple of the list price that is asked
 */
public record Offer(
        int leadTime,
        boolean allowed,
        double winProbability,
        double onTimeProbability,
        double expectedLateness,
        double revenue,
        double penalty,
        double congestion,
        double reputation,
        double priceFactor) {
    /** Makes an offer at the list price. */
    public Offer(
            int leadTime,
            boolean allowed,
            double winProbability,
            double onTimeProbability,
            double expectedLateness,
            double revenue,
            double penalty,
            double congestion,
            double reputation) {
        this(
                leadTime,
                allowed,
                winProbability,
                onTimeProbability,
                expectedLateness,
                revenue,
                penalty,
                congestion,
                reputation,
                1);
    }

    /** Returns what quoting this lead time adds to the shop's value, against declining. */
    public double gain() {
        return revenue + penalty + congestion + reputation;
    }
}
