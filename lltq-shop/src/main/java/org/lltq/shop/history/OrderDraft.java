package org.lltq.shop.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** An order while its rows are gathered. */
public final class OrderDraft {
    /** How many quotes have had this id so far. */
    public final int number;
    /** When it was asked for, in seconds. */
    long moment;

    /** The last day on which it stands. */
    public @Nullable LocalDate expires;
    /** The id of the quote that it revises; empty for none. */
    public String replaces = "";
    /** Whether a delivery status says that some of it is still to come. */
    public boolean unfinished;

    private Order order;
    private long lastEvent = Long.MIN_VALUE;
    /** The order's lines; null while it has one row, as most have. */
    private @Nullable List<Line> lines;
    /** The item of all its rows; null while it has one row. */
    private @Nullable ItemOfRows items;

    public OrderDraft(long moment, int number, Order order) {
        this.moment = moment;
        this.number = number;
        this.order = order;
    }

    /** Returns the order as its first row has it, with the work and the price of all. */
    public Order order() {
        return order;
    }

    void change(UnaryOperator<Order.Builder> change) {
        order = change.apply(order.toBuilder()).build();
    }

    /** Returns a row's work as a route: nothing if it has neither a centre nor hours. */
    public static List<Operation> work(String workCentre, double hours) {
        return workCentre.isEmpty() && Double.isNaN(hours)
                ? List.of()
                : List.of(new Operation(workCentre, Double.isNaN(hours) ? 0 : hours));
    }

    /**
     * Adds a line or an operation, given as an order of its own.
     *
     * @param standsAlone whether the row repeats the order's cells, so that an empty delivery says something
     * @param repeatsQuantity whether its quantity is the whole order's
     */
    public void add(Order row, boolean standsAlone, boolean repeatsQuantity) {
        boolean isOperation = row.route().stream()
                .anyMatch(operation -> !operation.workCentre().isEmpty());
        ItemOfRows earlier = items == null ? itemOf(order) : items;
        ItemOfRows all =
                isOperation ? earlier.plusOperation(itemOf(row)) : earlier.plusLine(itemOf(row), repeatsQuantity);
        items = all;
        if (!all.item().equals(order.item())) {
            change(draft -> draft.item(all.item()));
        }
        if (order.isOnHold()
                && standsAlone
                && !row.isOnHold()
                && line(row).delivered().isEmpty()) {
            change(draft -> draft.onHold(false));
        }
        if (isOperation) {
            addOperation(row, standsAlone);
        } else {
            if (lines == null) {
                lines = new ArrayList<>(List.of(line(order)));
            }
            Line first = lines.get(0);
            Line own = line(row);
            lines.add(new Line(
                    own.hours(),
                    own.promised().or(first::promised),
                    standsAlone ? own.delivered() : own.delivered().or(first::delivered)));
            boolean sums = order.route().size() == 1
                    && order.route().get(0).workCentre().isEmpty();
            change(draft -> draft.route(sums ? List.of(Operation.of(order.hours() + row.hours())) : joined(row))
                    .deliveredUndated(order.isDeliveredUndated() && (row.isDeliveredUndated() || !standsAlone)));
        }
        row.price().ifPresent(price -> change(draft -> draft.price(order.price().orElse(0) + price)));
    }

    /**
     * Adds one step of the order's history. The order was asked for with its first step, and the latest says how it stands.
     *
     * @param stepsEnd whether each step has an end of its own, so that one without is still being worked on
     */
    public void addEvent(Order row, long at, boolean stepsEnd) {
        items = (items == null ? itemOf(order) : items).plusOperation(itemOf(row));
        Item item = items.item();
        boolean ended =
                !stepsEnd || order.delivered().isPresent() && row.delivered().isPresent();
        addOperation(row, false);
        lastEvent = Math.max(lastEvent, moment);
        change(draft -> draft.item(item)
                .delivered(ended ? order.delivered().orElse(null) : null)
                .requested(
                        at < moment
                                ? row.requested().orElse(null)
                                : order.requested().orElse(null))
                .outcome(at >= lastEvent ? row.outcome() : order.outcome())
                .onHold((at >= lastEvent ? row : order).isOnHold())
                .price(Math.max(
                        order.price().orElse(Double.NaN),
                        row.price().orElse(order.price().orElse(Double.NaN)))));
        lastEvent = Math.max(lastEvent, at);
        moment = Math.min(moment, at);
    }

    private static ItemOfRows itemOf(Order row) {
        return ItemOfRows.of(row.item(), row.line(), row.hours(), row.price().orElse(0));
    }

    /** Returns the file's line that says most about what is ordered. */
    public int largestLine() {
        return items == null ? order.line() : items.line();
    }

    /** A line that is delivered on a day unknown leaves the backlog at once, and is not late. */
    private static Line line(Order row) {
        return new Line(row.hours(), row.promised(), row.isDeliveredUndated() ? row.requested() : row.delivered());
    }

    private List<Operation> joined(Order row) {
        return Stream.concat(order.route().stream(), row.route().stream()).toList();
    }

    /** An order is promised for, and delivered with, its last operation. */
    private void addOperation(Order row, boolean standsAlone) {
        LocalDate delivered =
                standsAlone && row.delivered().isEmpty() ? null : latest(Stream.of(order.delivered(), row.delivered()));
        change(draft -> draft.route(joined(row))
                .promised(latest(Stream.of(order.promised(), row.promised())))
                .delivered(delivered)
                .deliveredUndated(delivered == null && (standsAlone ? row : order).isDeliveredUndated()));
    }

    private static @Nullable LocalDate latest(Stream<Optional<LocalDate>> dates) {
        return dates.flatMap(Optional::stream).max(Comparator.naturalOrder()).orElse(null);
    }

    /** Returns the whole order, which is delivered when all its lines are. The lines are kept only if their promises differ, or some are still open. */
    Order whole() {
        List<Line> all = lines;
        if (all == null || order.isDeliveredUndated()) {
            return order;
        }
        long delivered =
                all.stream().filter(line -> line.delivered().isPresent()).count();
        boolean differ = delivered > 0 && delivered < all.size()
                || all.stream().map(Line::promised).distinct().count() > 1;
        return order.toBuilder()
                .promised(latest(all.stream().map(Line::promised)))
                .delivered(delivered == all.size() ? latest(all.stream().map(Line::delivered)) : null)
                .lines(differ ? all : List.of())
                .build();
    }
}
