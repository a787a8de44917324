package org.lltq.engine.history;

import java.time.LocalDate;
import java.util.Objects;
import org.lltq.api.Shop;
import org.lltq.api.log.LoggedQuote;

/**
 * A won order, with its dates as numbers of working days.
 *
 * @param joined when it entered the queue
 * @param promised NaN if unknown
 * @param delivered NaN while it is open
 * @param lateness in working days if it has both a promise and a delivery, and otherwise NaN
 */
public record WonOrder(int requested, int joined, double promised, double delivered, double days, double lateness) {
    private static final LocalDate ORIGIN = LocalDate.ofEpochDay(0);

    public static int dayNumber(Shop shop, LocalDate date) {
        return shop.workingDaysBetween(ORIGIN, date);
    }

    /** Sees the quote as it stood on {@code on}, when a later delivery had not happened. A missing size counts as 0. */
    public static WonOrder of(Shop shop, LoggedQuote quote, LocalDate joined, LocalDate on) {
        LocalDate promise = quote.promise(shop);
        LocalDate delivered = quote.delivered() != null && !quote.delivered().isAfter(on) ? quote.delivered() : null;
        // A later date is late, even across a weekend alone.
        double lateness = promise == null || delivered == null
                ? Double.NaN
                : delivered.isAfter(promise) ? Math.max(1, shop.workingDaysBetween(promise, delivered)) : 0;
        return new WonOrder(
                dayNumber(shop, Objects.requireNonNullElse(quote.requested(), joined)),
                dayNumber(shop, joined),
                promise == null ? Double.NaN : dayNumber(shop, promise),
                delivered == null ? Double.NaN : dayNumber(shop, delivered),
                Double.isNaN(quote.hours()) ? 0 : quote.hours() / shop.hoursPerDay(),
                lateness);
    }

    public boolean isOpen() {
        return Double.isNaN(delivered);
    }
}
