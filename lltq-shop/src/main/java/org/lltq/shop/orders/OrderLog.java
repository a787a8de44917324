package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * A shop's past quotes.
 *
 * @param orders in order of request
 * @param hasOutcomes false if the log lists orders alone, which then all count as won
 * @param hasDeliveries whether it records them, so that an order without one is really still open
 */
public record OrderLog(List<Order> orders, boolean hasOutcomes, boolean hasDeliveries) {
    /** Copies the list, and puts it in order; orders of one day keep theirs. */
    public OrderLog {
        orders = orders.stream()
                .sorted(Comparator.comparing(order -> order.requested().orElse(LocalDate.MIN)))
                .toList();
    }
}
