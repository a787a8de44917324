package org.lltq.io.log;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.io.text.ItemText;
import org.lltq.message.Message;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * Finds the columns that were filled in after the quote. They would hand a backtest its answer, and no inquiry has them.
 * An honest attribute may tell much about an order's fate, so each test asks for a nearly perfect match.
 */
final class LateFilledColumns {
    private static final int FEWEST_IN_GROUP = 3;
    private static final int FEWEST_TO_JUDGE = 10;
    /** A flag or a status has no more values than this. */
    private static final int MOST_STATES = 12;
    /** A column of fewer values may be a class of order, each with its own standard lead time. */
    private static final int FEWEST_OF_A_DURATION = 5;

    private static final double ALMOST_EXACT = 0.98;
    private static final double NO_ACCIDENT = 0.002;

    private final List<Order> orders;
    private final int[] delivered;
    private final int[] undelivered;
    private final int[] inWork;
    private final int[] won;
    private final int[] lost;
    private final int[] late;
    private final int[] onTime;
    /** The open orders whose promise has not yet passed. */
    private final int[] notYetDue;

    private final double[] daysTaken;
    private final List<Span> spans = new ArrayList<>();

    /** Days between two of an order's dates, NaN where it lacks one. */
    private record Span(Message name, double[] days) {}

    LateFilledColumns(List<Order> orders, Shop calendar) {
        this.orders = orders;
        Function<Order, Optional<LocalDate>> promise = order -> order.promise(calendar);
        Predicate<Order> done = order -> order.delivered().isPresent() || order.isDeliveredUndated();
        delivered = where(done);
        undelivered = where(done.negate());
        inWork = where(done.negate().and(order -> order.outcome() == Outcome.WON));
        won = where(order -> order.outcome() == Outcome.WON);
        lost = where(order -> order.outcome() == Outcome.LOST);
        LocalDate lastDay = orders.stream()
                .flatMap(order -> order.requested().stream())
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        notYetDue = where(done.negate()
                .and(order -> order.outcome() != Outcome.WON
                        || !promise.apply(order).orElse(lastDay).isBefore(lastDay)));
        daysTaken = days(Order::requested, Order::delivered, false);
        double[] daysLate = days(promise, Order::delivered, false);
        late = IntStream.range(0, orders.size()).filter(at -> daysLate[at] > 0).toArray();
        onTime = IntStream.range(0, orders.size())
                .filter(at -> daysLate[at] <= 0)
                .toArray();
        for (boolean weekdays : List.of(false, true)) {
            double[] lateness = days(promise, Order::delivered, weekdays);
            spans.add(new Span(Message.of("daysTakenSpan"), days(Order::requested, Order::delivered, weekdays)));
            spans.add(new Span(Message.of("daysLateSpan"), lateness));
            spans.add(new Span(
                    Message.of("daysLateSpan"),
                    Arrays.stream(lateness).map(days -> Math.max(0, days)).toArray()));
            spans.add(new Span(Message.of("daysPromisedSpan"), days(Order::requested, promise, weekdays)));
        }
    }

    private int[] where(Predicate<Order> test) {
        return IntStream.range(0, orders.size())
                .filter(at -> test.test(orders.get(at)))
                .toArray();
    }

    private double[] days(
            Function<Order, Optional<LocalDate>> from, Function<Order, Optional<LocalDate>> to, boolean weekdays) {
        return orders.stream()
                .mapToDouble(order -> from.apply(order)
                        .flatMap(start -> to.apply(order).map(end -> (double)
                                (weekdays ? weekday(end) - weekday(start) : ChronoUnit.DAYS.between(start, end))))
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Numbers the days from Monday to Friday, which is how a spreadsheet counts working days. */
    private static long weekday(LocalDate date) {
        long sinceMonday = date.toEpochDay() + 3;
        return 5 * Math.floorDiv(sinceMonday, 7) + Math.min(4, Math.floorMod(sinceMonday, 7));
    }

    /** Takes one value for each of the orders, and returns why the column seems to have been filled in later, if it does. */
    Optional<Message> reason(Heading heading, List<String> values) {
        return byFilling(values)
                .or(() -> byDays(values))
                .or(() -> byFate(heading, values))
                .or(() -> byHeading(heading))
                .or(() -> byRemarks(values))
                .map(sign -> Message.of("filledInLater", sign));
    }

    private static Optional<Message> byHeading(Heading heading) {
        return speaksOfLater(heading) ? Optional.of(Message.of("laterByHeading")) : Optional.empty();
    }

    /** A freight cost that is often "Invoiced separately" or "See ASN-93" was copied from the shipment. */
    private static Optional<Message> byRemarks(List<String> values) {
        List<String> remarks = values.stream()
                .filter(value -> !value.isEmpty() && !ItemText.isNumber(value))
                .toList();
        long numbers = values.stream().filter(ItemText::isNumber).count();
        return numbers > remarks.size()
                        && remarks.stream()
                                        .map(Heading::of)
                                        .filter(LateFilledColumns::speaksOfLater)
                                        .count()
                                > 0.05 * numbers
                ? Optional.of(Message.of("laterByRemarks"))
                : Optional.empty();
    }

    private static boolean speaksOfLater(Heading words) {
        return words.hasWordOf("laterWords")
                || Vocabulary.mentions(words.text(), "laterStems")
                || words.whole().startsWith("ontime")
                || Collections.indexOfSubList(words.words(), List.of("on", "time")) >= 0;
    }

    private Optional<Message> byFilling(List<String> values) {
        if (isOnlyIn(values, delivered, undelivered, true)) {
            return Optional.of(Message.of("onlyDeliveredHaveIt"));
        }
        if (isOnlyIn(values, won, lost, false)) {
            return Optional.of(Message.of("onlyWonHaveIt"));
        }
        if (isOnlyIn(values, lost, won, false)) {
            return Optional.of(Message.of("onlyLostHaveIt"));
        }
        return isOnlyIn(values, inWork, delivered, false) && share(values, inWork, false) >= ALMOST_EXACT
                ? Optional.of(Message.of("onlyInWorkHaveIt"))
                : Optional.empty();
    }

    /** With {@code byDays}, a flag on quick orders is not expected among the open ones, since those are mostly slow. */
    private boolean isOnlyIn(List<String> values, int[] group, int[] others, boolean byDays) {
        double share = Math.min(share(values, group, false), share(values, group, byDays));
        double overall = share * group.length / (group.length + others.length);
        return group.length >= FEWEST_IN_GROUP
                && share(values, others, false) <= (1 - ALMOST_EXACT) * share
                && Math.pow(1 - overall, others.length) < NO_ACCIDENT;
    }

    private double share(List<String> values, int[] group, boolean byDays) {
        double filled = 0;
        double all = 0;
        for (int at : group) {
            double weight = byDays && daysTaken[at] >= 0 ? 0.5 + daysTaken[at] : 1;
            all += weight;
            filled += Cells.isPlaceholder(values.get(at)) || values.get(at).equals("0") ? 0 : weight;
        }
        return all == 0 ? 0 : filled / all;
    }

    private Optional<Message> byDays(List<String> values) {
        double[] numbers = values.stream()
                .mapToDouble(value -> ItemText.isNumber(value) ? Double.parseDouble(value) : Double.NaN)
                .toArray();
        return spans.stream()
                .filter(span -> tracks(numbers, span.days))
                .findFirst()
                .map(span -> Message.of("followsSpan", span.name));
    }

    private static boolean tracks(double[] numbers, double[] days) {
        int[] both = IntStream.range(0, numbers.length)
                .filter(at -> !Double.isNaN(numbers[at] + days[at]))
                .toArray();
        double[] own = Arrays.stream(both).mapToDouble(at -> numbers[at]).toArray();
        return both.length >= FEWEST_TO_JUDGE
                && Arrays.stream(own).distinct().limit(FEWEST_OF_A_DURATION).count() == FEWEST_OF_A_DURATION
                && Math.abs(RankCorrelation.correlation(
                                own,
                                Arrays.stream(both).mapToDouble(at -> days[at]).toArray()))
                        >= ALMOST_EXACT;
    }

    private Optional<Message> byFate(Heading heading, List<String> values) {
        List<String> states = values.stream().distinct().limit(MOST_STATES + 1).count() > MOST_STATES
                ? values.stream().map(LateFilledColumns::sign).toList()
                : values;
        if (separates(states, delivered, inWork) || separates(states, delivered, undelivered)) {
            return Optional.of(Message.of("tellsDelivered"));
        }
        if (separates(states, won, lost)) {
            return Optional.of(Message.of("tellsWon"));
        }
        return separates(states, late, onTime) && !heading.hasWordOf("earlyWords") && !isKnownBeforehand(states)
                ? Optional.of(Message.of("tellsLate"))
                : Optional.empty();
    }

    private static String sign(String value) {
        return value.isEmpty() || value.equals("0")
                ? value
                : ItemText.isNumber(value) && value.startsWith("-") ? "-" : "+";
    }

    /** Tells whether both the late and the punctual orders' usual values occur among orders not yet due, as a material's would. */
    private boolean isKnownBeforehand(List<String> states) {
        Map<String, Long> early = counts(states, notYetDue);
        Predicate<int[]> seen = group -> counts(states, group).entrySet().stream()
                .anyMatch(state -> !state.getKey().isEmpty()
                        && state.getValue() > (1 - ALMOST_EXACT) * group.length
                        && early.containsKey(state.getKey()));
        return seen.test(late) && seen.test(onTime);
    }

    private static boolean separates(List<String> states, int[] one, int[] other) {
        return Math.min(one.length, other.length) >= FEWEST_IN_GROUP
                && one.length + other.length >= FEWEST_TO_JUDGE
                && isToldFrom(states, one, other)
                && isToldFrom(states, other, one);
    }

    /** Tells whether nearly all of the group have a value that is far rarer among the others. Values that occur once are ignored. */
    private static boolean isToldFrom(List<String> states, int[] group, int[] others) {
        Map<String, Long> elsewhere = counts(states, others);
        long told = counts(states, group).entrySet().stream()
                .filter(state -> state.getValue() > 1
                        && elsewhere.getOrDefault(state.getKey(), 0L) * group.length * 20.0
                                < state.getValue() * others.length)
                .mapToLong(Map.Entry::getValue)
                .sum();
        return told >= ALMOST_EXACT * group.length;
    }

    private static Map<String, Long> counts(List<String> states, int[] group) {
        return Arrays.stream(group)
                .mapToObj(states::get)
                .collect(Collectors.groupingBy(state -> state, Collectors.counting()));
    }
}
