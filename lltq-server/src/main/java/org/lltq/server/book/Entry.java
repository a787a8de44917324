package org.lltq.server.book;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * One quote in the book.
 *
 * @param id 0 until it is stored
 * @param order its facts; the id there is the reference, or empty
 * @param turn rises with each order won, and tells whether a correction of the same day counted it
 * @param request what was asked, by which a repeat is told from a conflict
 * @param answer the JSON that was answered; empty for an imported quote
 */
public record Entry(long id, Status status, Order order, long turn, String request, String answer) {
    public Entry withId(long stored) {
        return new Entry(stored, status, order, turn, request, answer);
    }

    /** Returns the day it joined the floor. An imported order that was done on a day unknown has none. */
    public Optional<LocalDate> wonOn() {
        return order.decided().filter(day -> status.outcome() == Outcome.WON);
    }

    public Entry moved(Status to, @Nullable LocalDate decided, long wonTurn, @Nullable LocalDate delivered) {
        return new Entry(
                id,
                to,
                order.toBuilder()
                        .outcome(to.outcome())
                        .decided(decided)
                        .delivered(delivered)
                        .deliveredUndated(false)
                        .lines(order.lines().stream()
                                .map(line ->
                                        delivered == null || line.delivered().isPresent()
                                                ? line
                                                : new Line(line.hours(), line.promised(), Optional.of(delivered)))
                                .toList())
                        .build(),
                wonTurn,
                request,
                answer);
    }
}
