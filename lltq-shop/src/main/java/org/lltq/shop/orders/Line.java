package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * A part of an {@link Order} that has its own promise, or is delivered by itself.
 *
 * @param hours its share of the order's estimate; 0 if unknown
 * @param promised its own date
 * @param delivered empty while it is open
 * @param pieces its share of the order's quantity; 0 if unknown
 * @param lineItem the position of the {@link LineItem} whose pieces these are, if that is known
 */
public record Line(
        double hours,
        Optional<LocalDate> promised,
        Optional<LocalDate> delivered,
        double pieces,
        OptionalInt lineItem) {
    /** Checks the ranges. */
    public Line {
        hours = Operation.of(hours).hours();
        Objects.requireNonNull(promised);
        Objects.requireNonNull(delivered);
        Objects.requireNonNull(lineItem);
        if (!(pieces >= 0 && Double.isFinite(pieces))) {
            throw Refusal.of("pieces", Message.of("linePiecesRange", Setting.of("pieces"), pieces));
        }
    }

    /** Makes a line that is a share of the whole order. */
    public Line(double hours, Optional<LocalDate> promised, Optional<LocalDate> delivered, double pieces) {
        this(hours, promised, delivered, pieces, OptionalInt.empty());
    }

    /** Makes a line whose pieces are not known. */
    public Line(double hours, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
        this(hours, promised, delivered, 0);
    }
}
