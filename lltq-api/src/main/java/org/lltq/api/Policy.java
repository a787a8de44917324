package org.lltq.api;

import java.util.OptionalInt;

/** Gives a lead time for any state. The engine calls it from many threads. */
@FunctionalInterface
public interface Policy {
    /** Returns the lead time to quote, in model units, or nothing to decline. */
    OptionalInt leadTime(State state);

    /** Returns the multiple of the list price to ask with it. A scenario takes the nearest of its {@link Scenario#prices()}. */
    default double priceFactor(State state) {
        return 1;
    }
}
