package org.lltq.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The answer for one state.
 *
 * @param state as asked, with its customer class named
 * @param value the expected discounted profit from this state on
 * @param offer the lead time to quote, or nothing to decline
 * @param alternatives the neighbouring lead times, shortest first; on a decline, those around the best one
 * @param notes what the asker should know: why it declines, or that the state is off the grid
 */
public record Quote(State state, double value, Optional<Offer> offer, List<Offer> alternatives, List<String> notes) {
    /** Copies the lists. */
    public Quote {
        alternatives = List.copyOf(alternatives);
        notes = List.copyOf(notes);
    }

    /** Returns the lead time to quote, in model units, or nothing to decline. */
    public OptionalInt leadTime() {
        return offer.isPresent() ? OptionalInt.of(offer.get().leadTime()) : OptionalInt.empty();
    }
}
