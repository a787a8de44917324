package org.lltq.shop.history;

import java.time.LocalDate;
import org.lltq.shop.orders.Order;

/** Whether an order kept the promise on which it was won. */
public final class FirstPromise {
    private FirstPromise() {}

    /** Tells whether the order was delivered by that date, and none of its lines after its own. A later date is late, even across a weekend. */
    public static boolean isKept(Order order, LocalDate promised) {
        return order.delivered().filter(day -> !day.isAfter(promised)).isPresent()
                && order.lines().stream()
                        .noneMatch(line -> line.delivered()
                                .orElse(LocalDate.MIN)
                                .isAfter(line.promised().orElse(LocalDate.MAX)));
    }
}
