package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Optional;

/**
 * An order's dates on the {@link WorkTimeline}, whose differences are working days. A time that has not come is infinite.
 *
 * @param firstDue the promise on which it was won, which is {@code due} unless that was moved
 */
public record OrderTimes(double start, double firstDue, double due, double done) {
    static double of(Optional<LocalDate> date, ShopLayout layout) {
        return date.isPresent() ? layout.time(date.get()) : Double.POSITIVE_INFINITY;
    }

    /** Returns the working days from the request to the delivery. */
    public double taken() {
        return done - start;
    }
}
