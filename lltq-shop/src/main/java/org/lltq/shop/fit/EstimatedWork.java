package org.lltq.shop.fit;

import java.util.List;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.Routing;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.OverrunEstimator;
import org.lltq.shop.forecast.WorkEstimator;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.regression.Statistics;

/** Estimates each order's hours from its part, quantity and price, so that a log without hours can be fitted. */
final class EstimatedWork {
    private static final int LATEST_ORDERS = 10_000;

    private EstimatedWork() {}

    /** Returns nothing if the log has hours, or no dates, or nothing by which to tell its orders apart. */
    static Optional<OrderLog> of(OrderLog log, Shop shop) {
        List<Order> orders = log.orders();
        Order last = orders.get(orders.size() - 1);
        if (WorkEstimator.hasHours(orders) || last.requested().isEmpty()) {
            return Optional.empty();
        }
        ShopLayout calendar = new ShopLayout(shop);
        OrderLog latest =
                new OrderLog(Statistics.latest(orders, LATEST_ORDERS), log.hasOutcomes(), log.hasDeliveries());
        KnownOrders known = KnownOrders.on(last.requested().orElseThrow(), Job.of(calendar, latest), calendar);
        ShopLayout layout = new ShopLayout(shop, OverrunEstimator.usualHours(shop, known));
        WorkEstimator work = new WorkEstimator(known.jobs(), layout);
        if (!work.tellsOrdersApart()) {
            return Optional.empty();
        }
        List<Order> sized =
                orders.stream().map(order -> sized(order, work, layout)).toList();
        return Optional.of(new OrderLog(sized, log.hasOutcomes(), log.hasDeliveries()));
    }

    private static Order sized(Order order, WorkEstimator work, ShopLayout layout) {
        if (order.hours() > 0) {
            return order;
        }
        double hours = work.hours(order.item(), order.price());
        boolean routed = layout.listsCentres()
                && order.route().stream().anyMatch(step -> !step.workCentre().isEmpty());
        Routing routing = new Routing(layout);
        List<Operation> route = routed
                ? routing.operations(routing.route(order.route(), order.item(), hours))
                : List.of(Operation.of(hours));
        return order.toBuilder().route(route).build();
    }

    static Message caveat(FitInputs givens) {
        boolean told = !givens.calendar().workflow().workCentres().isEmpty()
                || givens.figures().containsKey(FitInputs.Key.HOURS_PER_DAY);
        return Message.of(
                "workEstimated",
                told
                        ? ""
                        : Message.of(
                                "capacityAssumed", Math.round(givens.calendar().hoursPerDay()), Setting.HOURS_PER_DAY));
    }
}
