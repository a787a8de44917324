package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Optional;

/**
 * An order's dates as epoch days, which say what was known when. A day that has not come is later than any other.
 *
 * @param firstPromised the date on which it was won, even if that was moved since
 */
public record OrderDays(int requested, int decided, int firstPromised, int delivered) {
    static final int NEVER = Integer.MAX_VALUE;

    public static int of(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    static int of(Optional<LocalDate> date) {
        return date.isPresent() ? of(date.get()) : NEVER;
    }
}
