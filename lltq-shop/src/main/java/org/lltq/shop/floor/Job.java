package org.lltq.shop.floor;

import static org.lltq.shop.floor.OrderDays.NEVER;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.history.FirstPromise;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * An order as the floor sees it: its route placed on the centres, and its dates as numbers. A job holds all that its order does;
 * {@link KnownOrders} gives it as of an earlier day.
 *
 * @param key names it, and orders the jobs of one day
 */
public record Job(
        long key,
        OrderTrail trail,
        Order order,
        Route route,
        Source source,
        OrderDays days,
        OrderTimes times,
        Releases releases) {

    public static final Comparator<Job> BY_REQUEST = Comparator.comparingInt(job -> job.days.requested());

    /** Where an order comes from, which decides what it is evidence of. */
    public enum Source {
        /** A log without deliveries, whose orders leave once the replay has made them. */
        UNTRACKED,
        /** A log or an ERP that records deliveries. */
        TRACKED,
        /** A quote that lltq gave, whose promise says nothing that lltq did not know. */
        QUOTED_HERE
    }

    public static Job of(ShopLayout layout, long key, OrderTrail trail, Order order, Source source) {
        LocalDate requested = order.requested().orElse(LocalDate.EPOCH);
        Optional<LocalDate> delivered =
                order.outcome() == Outcome.WON && order.requested().isPresent()
                        ? order.delivered().map(date -> latest(date, requested))
                        : Optional.empty();
        Optional<LocalDate> promise = order.requested().isPresent() ? order.promise(layout.shop()) : Optional.empty();
        Optional<LocalDate> first = trail.firstPromise().or(() -> promise);
        int decided = order.outcome() == Outcome.OPEN
                ? NEVER
                : Math.min(OrderDays.of(latest(order.decided().orElse(requested), requested)), OrderDays.of(delivered));
        return new Job(
                key,
                trail,
                order,
                new Routing(layout).route(order, (item, price) -> layout.usualHours()),
                source,
                new OrderDays(OrderDays.of(requested), decided, OrderDays.of(first), OrderDays.of(delivered)),
                new OrderTimes(
                        layout.time(requested),
                        OrderTimes.of(first, layout),
                        OrderTimes.of(promise, layout),
                        OrderTimes.of(delivered, layout)),
                Releases.of(layout, order.lines(), promise, delivered));
    }

    /** Returns a log's orders in its own order, which is also that of their keys. */
    public static List<Job> of(ShopLayout layout, OrderLog log) {
        Source source = log.hasDeliveries() ? Source.TRACKED : Source.UNTRACKED;
        return IntStream.range(0, log.orders().size())
                .mapToObj(row -> of(
                        layout,
                        row,
                        OrderTrail.ofRow(row, log.orders().get(row)),
                        log.orders().get(row),
                        source))
                .toList();
    }

    private static LocalDate latest(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    /** Returns the job with an estimate for whatever its order gives no hours for. */
    public Job withEstimate(ShopLayout layout, ToDoubleBiFunction<Item, OptionalDouble> hours) {
        return withRoute(new Routing(layout).route(order, hours));
    }

    public Job withRoute(Route other) {
        return new Job(key, trail, order, other, source, days, times, releases);
    }

    /** Returns who ordered; empty where only a class that stands for anybody is known. */
    public String customerName() {
        return CustomerNames.of(order.customerName(), order.customer());
    }

    public boolean won() {
        return order.outcome() == Outcome.WON;
    }

    public boolean isDecided() {
        return won() || order.outcome() == Outcome.LOST;
    }

    public boolean isDelivered() {
        return days.delivered() != NEVER;
    }

    public boolean hasPromise() {
        return Double.isFinite(times.due());
    }

    public boolean hasFirstPromise() {
        return days.firstPromised() != NEVER;
    }

    public boolean wentOutOnItsDay() {
        return isDelivered() && times.done() == times.due();
    }

    public boolean keptFirstPromise() {
        return isDelivered() && FirstPromise.isKept(order, LocalDate.ofEpochDay(days.firstPromised()));
    }

    /** Returns the time of the customer's answer, of a job that has one. */
    public double decidedAt(ShopLayout layout) {
        return layout.time(LocalDate.ofEpochDay(days.decided()));
    }

    /** Tells whether it was delivered by an epoch day. A delivery without a date counts from the request. */
    boolean wasDeliveredBy(int day) {
        return days.delivered() <= day || order.isDeliveredUndated() && days.requested() <= day;
    }

    /** Tells whether its delivery is recorded, so that without one it is really still open. */
    public boolean tracked() {
        return source != Source.UNTRACKED && !order.isDeliveredUndated();
    }

    /** Returns the earliest promise among the lines that were still open after a day, or else the order's own. */
    double nextDueAfter(int day) {
        double next = times.due();
        for (Releases.Release line : releases.lines()) {
            next = line.deliveredOn() > day ? Math.min(next, line.due()) : next;
        }
        return next;
    }

    /** Tells whether it has a promise for this time or later. */
    public boolean isDueFrom(double time) {
        return hasPromise() && times.due() >= time;
    }

    public double nextDue() {
        return nextDueAfter(NEVER - 1);
    }

    /** Returns its moves, each on a day between the one before it and the delivery. */
    public List<FloorEvent> moves() {
        List<FloorEvent> moves = new ArrayList<>();
        int last = days.requested();
        for (FloorEvent move : trail.movesOf(order)) {
            last = Math.min(days.delivered(), Math.max(last, OrderDays.of(move.on())));
            moves.add(
                    last == OrderDays.of(move.on())
                            ? move
                            : new FloorEvent(LocalDate.ofEpochDay(last), move.turn(), move.kind(), move.work()));
        }
        return moves;
    }

    /** Returns the day on which it stopped being an open quote, which an order that was cancelled did on being won. */
    public int answeredOn() {
        return trail.moves().isEmpty()
                ? days.decided()
                : OrderDays.of(moves().get(0).on());
    }

    /** Returns the turn at which it stopped being an open quote. */
    long answerTurn() {
        return trail.moves().isEmpty() ? trail.decided() : trail.moves().get(0).turn();
    }

    /** Returns the day from which it was neither an open quote nor in work. */
    public int closedOn() {
        return won() && !order.isDeliveredUndated() ? days.delivered() : days.decided();
    }

    /** Returns the last day on which anything happened to it. */
    int lastEventOn() {
        int last = isDelivered() ? days.delivered() : days.decided() == NEVER ? days.requested() : days.decided();
        for (Releases.Release line : releases.lines()) {
            last = line.deliveredOn() == NEVER ? last : Math.max(last, line.deliveredOn());
        }
        for (FloorEvent move : trail.moves()) {
            last = Math.max(last, OrderDays.of(move.on()));
        }
        return last;
    }

    /** Returns the working days until its delivery. One on a closed day counts as on the next open day. */
    public double daysToDeliver(ShopLayout layout) {
        return layout.time(layout.shop().plusWorkingDays(LocalDate.ofEpochDay(days.delivered()), 0)) - times.start();
    }

    /** Returns the working days quoted: as the log gives them, or else between its dates; NaN if unknown. */
    public double leadDays() {
        return order.leadDays().orElse(hasFirstPromise() ? times.firstDue() - times.start() : Double.NaN);
    }

    /** Returns the days quoted as the customer counted them, which is through any closure of the shop. */
    public double daysWaited(ShopLayout layout) {
        return leadDays()
                + trail.firstPromise()
                        .or(order::promised)
                        .filter(any -> order.requested().isPresent())
                        .map(date -> layout.customersDays(order.requested().orElseThrow(), date)
                                - (times.firstDue() - times.start()))
                        .orElse(0.0);
    }

    /** Returns the working days by which it was delivered late; NaN without a promise or a delivery. */
    public double lateness() {
        return hasPromise() && isDelivered() ? releases.daysLate() : Double.NaN;
    }

    /** Returns its lateness: actual, or else projected from when the floor makes it. */
    public double daysLate(double now, double made) {
        if (isDelivered() || order.isDeliveredUndated()) {
            return lateness();
        }
        // The floor tells when the last line is made; an earlier one is late only once it is overdue.
        return Math.max(latenessAt(tracked() ? now : Math.min(now, made)), made - times.due());
    }

    /** Returns the lateness of a delivery at this time; NaN without a promise. */
    public double latenessAt(double time) {
        return !hasPromise()
                ? Double.NaN
                : Math.max(time < times.done() && isDelivered() ? 0 : releases.daysLate(), time - nextDue());
    }
}
