package org.lltq.io.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** An order while its rows are gathered. */
final class Draft {
    /** When it was asked for, in seconds. */
    final long moment;
    /** Counts the quotes that have had its id. */
    final int number;

    private Order order;
    private @Nullable LocalDate lastDelivery;
    private boolean partlyOpen;

    Draft(long moment, int number, Order order) {
        this.moment = moment;
        this.number = number;
        this.order = order;
        lastDelivery = order.delivered().orElse(null);
    }

    Order order() {
        return order;
    }

    /** Returns a row's work as a route: nothing if it has neither a centre nor hours. */
    static List<Operation> work(String workCentre, double hours) {
        return workCentre.isEmpty() && Double.isNaN(hours)
                ? List.of()
                : List.of(new Operation(workCentre, Double.isNaN(hours) ? 0 : hours));
    }

    /**
     * Adds a line or an operation. An order is delivered when all its lines are, or its last operation is.
     *
     * @param standsAlone whether the row repeats the order's cells, so that an empty delivery says something
     */
    void add(List<Operation> work, double price, @Nullable LocalDate delivered, boolean standsAlone) {
        List<Operation> route = new ArrayList<>(order.route());
        boolean operation = !work.isEmpty() && !work.get(0).workCentre().isEmpty();
        if (!operation
                && route.size() == 1
                && work.size() == 1
                && route.get(0).workCentre().isEmpty()) {
            route.set(0, Operation.of(route.get(0).hours() + work.get(0).hours()));
        } else {
            route.addAll(work);
        }
        if (standsAlone) {
            partlyOpen = operation ? delivered == null : partlyOpen || delivered == null != (lastDelivery == null);
        }
        lastDelivery =
                lastDelivery == null || delivered != null && delivered.isAfter(lastDelivery) ? delivered : lastDelivery;
        order = order.toBuilder()
                .route(route)
                .delivered(partlyOpen ? null : lastDelivery)
                .price(
                        Double.isNaN(price)
                                ? order.price().orElse(price)
                                : order.price().orElse(0) + price)
                .build();
    }
}
