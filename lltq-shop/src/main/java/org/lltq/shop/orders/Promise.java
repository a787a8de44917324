package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Note;

/**
 * The answer to an inquiry.
 *
 * @param offer the date to promise; empty only where the scenario may decline, and that is best
 * @param readyBy the first date that the order would probably meet, and that the service level allows
 * @param turnAway whether the shop is better off without the order; any date offered is then long on purpose
 * @param bottleneck the work centre that holds the order up most, in a shop that lists centres
 * @param reason why this date, in plain words
 * @param notes what the asker should know besides
 * @param alternatives the neighbouring dates, earliest first
 * @param earliestSafe the first date that holds nine times in ten, and that the service level allows
 * @param orderBy the last day on which the order can come in and the date still be offered; empty without a date
 */
public record Promise(
        Optional<DatedOffer> offer,
        LocalDate readyBy,
        boolean turnAway,
        Optional<String> bottleneck,
        String reason,
        List<Note> notes,
        List<DatedOffer> alternatives,
        LocalDate earliestSafe,
        Optional<LocalDate> orderBy) {
    /** Copies the lists. */
    public Promise {
        notes = List.copyOf(notes);
        alternatives = List.copyOf(alternatives);
    }

    /** Makes a promise that is taken to be safe once it is ready, and has no day by which to order. */
    public Promise(
            Optional<DatedOffer> offer,
            LocalDate readyBy,
            boolean turnAway,
            Optional<String> bottleneck,
            String reason,
            List<Note> notes,
            List<DatedOffer> alternatives) {
        this(offer, readyBy, turnAway, bottleneck, reason, notes, alternatives, readyBy, Optional.empty());
    }

    /** Returns the date to promise, or nothing to decline. */
    public Optional<LocalDate> date() {
        return offer.map(DatedOffer::date);
    }
}
