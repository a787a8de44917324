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
 */
public record SimulatedQuote(
        double time, State state, OptionalInt leadTime, boolean won, double deliveredAfter, double profit) {}
