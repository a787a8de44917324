package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.lltq.api.InvalidInputException;

/**
 * A part of an {@link Order} that has its own promise, or is delivered by itself.
 *
 * @param hours its share of the order's estimate; 0 if unknown
 * @param promised its own date
 * @param delivered empty while it is open
 * @param pieces its share of the order's quantity; 0 if unknown
 */
public record Line(double hours, Optional<LocalDate> promised, Optional<LocalDate> delivered, double pieces) {
    /** Checks the ranges. */
    public Line {
        hours = Operation.of(hours).hours();
        Objects.requireNonNull(promised);
        Objects.requireNonNull(delivered);
        if (!(pieces >= 0 && Double.isFinite(pieces))) {
            throw new InvalidInputException("pieces", "pieces is " + pieces + "; it must be 0 or more");
        }
    }

    /** Makes a line whose pieces are not known. */
    public Line(double hours, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
        this(hours, promised, delivered, 0);
    }
}
