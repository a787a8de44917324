package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;

/**
 * A part of an {@link Order} that has its own promise, or is delivered by itself.
 *
 * @param hours its share of the order's estimate; 0 if unknown
 * @param promised its own date
 * @param delivered empty while it is open
 */
public record Line(double hours, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
    /** Checks the ranges. */
    public Line {
        hours = Operation.of(hours).hours();
        Objects.requireNonNull(promised);
        Objects.requireNonNull(delivered);
    }
}
