package org.lltq.io.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * A log in the few figures by which a planner can tell whether it was read right. What the log does not tell is empty.
 *
 * @param promisedDays the median, in working days, as is {@code deliveredDays}
 */
public record LogSummary(
        int orders,
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        OptionalInt inWork,
        OptionalInt promisedDays,
        OptionalInt deliveredDays) {
    private static final int LATEST_ORDERS = 20_000;
    private static final int LONGEST_USUAL_DAYS = 500;

    /** About a year of one machine. */
    private static final int MOST_USUAL_HOURS = 2000;

    static LogSummary of(OrderLog log, Shop shop) {
        List<Order> all = log.orders();
        return new LogSummary(
                all.size(),
                all.stream().findFirst().flatMap(Order::requested),
                latest(all, 1).findAny().flatMap(Order::requested),
                log.hasDeliveries()
                        ? OptionalInt.of(
                                (int) all.stream().filter(LogSummary::isInWork).count())
                        : OptionalInt.empty(),
                usualDays(all, order -> order.promise(shop), shop),
                usualDays(all, Order::delivered, shop));
    }

    private static Stream<Order> latest(List<Order> all, int most) {
        return all.subList(Math.max(0, all.size() - most), all.size()).stream();
    }

    private static boolean isInWork(Order order) {
        return order.outcome() == Outcome.WON && order.delivered().isEmpty() && !order.isDeliveredUndated();
    }

    private static OptionalInt usualDays(List<Order> all, Function<Order, Optional<LocalDate>> until, Shop shop) {
        int[] days = latest(all, LATEST_ORDERS)
                .flatMap(order ->
                        order
                                .requested()
                                .flatMap(from -> until.apply(order).map(to -> shop.workingDaysBetween(from, to)))
                                .stream())
                .mapToInt(count -> count)
                .sorted()
                .toArray();
        return days.length == 0 ? OptionalInt.empty() : OptionalInt.of(days[days.length / 2]);
    }

    public List<Message> lines() {
        List<Message> times = new ArrayList<>();
        promisedDays.ifPresent(days -> times.add(Message.of("usuallyPromised", days)));
        deliveredDays.ifPresent(days -> times.add(Message.of("usuallyDelivered", days)));
        Message count = Message.of(
                "orderCount",
                Numbers.grouped(orders),
                from.<Object>map(day -> Message.of("orderSpan", day, to.orElse(day)))
                        .orElse(""),
                inWork.isPresent()
                        ? Message.of("ordersInWork", Numbers.grouped(inWork.getAsInt()))
                        : Message.of("ordersInWorkUnknown"));
        return times.isEmpty() ? List.of(count) : List.of(count, Message.of("usualTimes", times));
    }

    /** Warns of figures so unlikely that a column was probably misread. */
    List<Message> doubts(OrderLog log) {
        List<Message> doubts = new ArrayList<>();
        new EnumMap<>(Map.of(ColumnRole.PROMISED, promisedDays, ColumnRole.DELIVERED, deliveredDays))
                .forEach((role, usual) -> {
                    if (usual.orElse(1) == 0 || usual.orElse(1) > LONGEST_USUAL_DAYS) {
                        doubts.add(Message.of(
                                "oddTimes",
                                role.term(),
                                usual.getAsInt(),
                                ColumnRole.REQUESTED.anyColumn(),
                                role.anyColumn()));
                    }
                });

        LocalDate longAgo = to.orElse(LocalDate.EPOCH).minusDays(Math.max(90, 4L * promisedDays.orElse(0)));
        long stale = log.orders().stream()
                .filter(order ->
                        isInWork(order) && order.requested().orElse(longAgo).isBefore(longAgo))
                .count();
        if (inWork.isPresent() && 10 * stale > orders && 2 * stale > inWork.getAsInt()) {
            doubts.add(Message.of(
                    "mostlyInWork",
                    Numbers.grouped(stale),
                    ColumnRole.DELIVERED.anyColumn(),
                    Setting.of("log.delivered").to("WORD")));
        }
        if (2
                        * latest(log.orders(), LATEST_ORDERS)
                                .filter(order -> order.hours() > MOST_USUAL_HOURS)
                                .count()
                > Math.min(orders, LATEST_ORDERS)) {
            doubts.add(Message.of(
                    "oddHours", MOST_USUAL_HOURS, Setting.HOURS_PER_PIECE.to("0.016667"), ColumnRole.SIZE.column("")));
        }
        return orders < 2 * Sample.FEWEST_ROWS ? List.of() : doubts;
    }
}
