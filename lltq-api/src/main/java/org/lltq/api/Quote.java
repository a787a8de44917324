package org.lltq.api;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The answer for one state.
 *
 * @param state as asked, with its customer class named
 * @param value the expected discounted profit from this state on
 * @param offer the lead time to quote, or nothing to decline
 * @param alternatives the neighbouring lead times, each at its best price, and the neighbouring prices; shortest and
 *     then cheapest first. On a decline, those around the best offer
 * @param notes what the asker should know: why it declines, or that the state is off the grid
 * @param noteCodes the {@link Note#code()} of each note, in the same order
 */
public record Quote(
        State state,
        double value,
        Optional<Offer> offer,
        List<Offer> alternatives,
        List<String> notes,
        List<String> noteCodes) {
    /** Copies the lists. */
    public Quote {
        alternatives = List.copyOf(alternatives);
        notes = List.copyOf(notes);
        noteCodes = List.copyOf(noteCodes);
        Check.that(
                noteCodes.size() == notes.size(), "the number of noteCodes", noteCodes.size(), "exactly", notes.size());
    }

    /** Makes a quote whose notes all have the code {@code other}. */
    public Quote(State state, double value, Optional<Offer> offer, List<Offer> alternatives, List<String> notes) {
        this(state, value, offer, alternatives, notes, Collections.nCopies(notes.size(), "other"));
    }

    /** Returns the notes with their codes. */
    public List<Note> codedNotes() {
        return IntStream.range(0, notes.size())
                .mapToObj(at -> new Note(noteCodes.get(at), notes.get(at)))
                .toList();
    }

    /** Returns the lead time to quote, in model units, or nothing to decline. */
    public OptionalInt leadTime() {
        return offer.isPresent() ? OptionalInt.of(offer.get().leadTime()) : OptionalInt.empty();
    }
}
