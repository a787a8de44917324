package org.lltq.api;

import java.util.OptionalInt;

/**
 * One simulated customer, in model units.
 *
 * @param time since the first customer
 * @param state what the shop knew
 * @param leadTime the quote, or nothing if declined
 * @param won whether the customer ordered
 * @param deliveredAfter for a won order, the time until delivery: its size, the backlog and the slip
 * @param profit revenue less penalty; 0 unless won
 * @param priceFactor the multiple of the list price that was asked; 1 if declined
 */
public record SimulatedQuote(
        double time,
        State state,
        OptionalInt leadTime,
        boolean won,
        double deliveredAfter,
        double profit,
        double priceFactor) {
    /** Makes one who was asked the list price. */
    public SimulatedQuote(
            double time, State state, OptionalInt leadTime, boolean won, double deliveredAfter, double profit) {
        this(time, state, leadTime, won, deliveredAfter, profit, 1);
    }
}
