package org.lltq.shop.history;

import java.time.LocalDate;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** A quote stands through its last day. If nobody has answered by then, it is lost on the day after. */
public final class QuoteExpiry {
    private QuoteExpiry() {}

    public static boolean hasPassed(LocalDate lastDay, LocalDate today) {
        return lastDay.isBefore(today);
    }

    /** Returns the quote as it is once it has expired. */
    public static Order lost(Order quote, LocalDate lastDay) {
        return quote.toBuilder()
                .outcome(Outcome.LOST)
                .decided(lastDay.plusDays(1))
                .build();
    }
}
