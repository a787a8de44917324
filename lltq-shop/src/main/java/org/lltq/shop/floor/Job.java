package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * An order with its dates as numbers. Those ending in "On" are epoch days, which say what was known when; the others
 * are {@link ShopLayout#time}s, which measure. What has not happened, or is not known, is {@link #NEVER}. A job holds all that
 * its order does; {@link KnownOrders} gives it as of an earlier day.
 *
 * @param key names it, and orders the jobs of one day
 * @param firstDue the promise on which it was won, which is {@code due} unless that was moved
 * @param releases its lines, where they have their own promises or deliveries
 * @param linesLate the most that any delivered line was late against its own promise; an order without lines is one
 */
public record Job(
        long key,
        OrderTrail trail,
        Order order,
        Route route,
        Source source,
        int requestedOn,
        int decidedOn,
        int deliveredOn,
        double start,
        double firstDue,
        double due,
        double done,
        List<Release> releases,
        double linesLate) {
    public static final int NEVER = Integer.MAX_VALUE;

    /** Where an order comes from, which decides what it is evidence of. */
    public enum Source {
        /** A log without deliveries: it leaves when the floor has made it. */
        UNTRACKED,
        /** A log or an ERP that records deliveries. */
        TRACKED,
        /** A quote that lltq gave, whose promise says nothing that lltq did not know. */
        QUOTED_HERE
    }

    /** One line, with its share of the order's hours. */
    public record Release(double share, double due, int deliveredOn) {}

    public static Job of(ShopLayout layout, long key, OrderTrail trail, Order order, Source source) {
        LocalDate requested = order.requested().orElse(LocalDate.EPOCH);
        LocalDate delivered =
                order.outcome() == Outcome.WON && order.requested().isPresent()
                        ? order.delivered().map(date -> latest(date, requested)).orElse(null)
                        : null;
        LocalDate decided = latest(order.decided().orElse(requested), requested);
        int deliveredOn = delivered == null ? NEVER : day(delivered);
        LocalDate promise =
                order.requested().isPresent() ? order.promise(layout.shop()).orElse(null) : null;
        double due = promise == null ? NEVER : layout.time(promise);
        double linesLate = 0;
        for (Line line : order.lines()) {
            if (line.promised().isPresent() && line.delivered().isPresent()) {
                linesLate = Math.max(
                        linesLate,
                        lateness(layout, line.promised().get(), line.delivered().get()));
            }
        }
        return new Job(
                key,
                trail,
                order,
                layout.route(order, (item, price) -> layout.usualHours()),
                source,
                day(requested),
                order.outcome() == Outcome.OPEN ? NEVER : Math.min(day(decided), deliveredOn),
                deliveredOn,
                layout.time(requested),
                trail.firstPromise().map(layout::time).orElse(due),
                due,
                delivered == null ? NEVER : layout.time(delivered),
                order.lines().isEmpty() ? List.of() : releases(layout, order.lines(), due),
                promise != null && delivered != null && order.lines().isEmpty()
                        ? lateness(layout, promise, delivered)
                        : linesLate);
    }

    /** Returns a log's orders in its own order, which is also that of their keys. */
    public static List<Job> of(ShopLayout layout, OrderLog log) {
        Source source = log.hasDeliveries() ? Source.TRACKED : Source.UNTRACKED;
        return IntStream.range(0, log.orders().size())
                .mapToObj(row ->
                        of(layout, row, OrderTrail.ofRow(row), log.orders().get(row), source))
                .toList();
    }

    private static List<Release> releases(ShopLayout layout, List<Line> lines, double due) {
        double hours = lines.stream().mapToDouble(Line::hours).sum();
        double pieces = lines.stream().mapToDouble(Line::pieces).sum();
        return lines.stream()
                .map(line -> new Release(
                        hours > 0 ? line.hours() / hours : pieces > 0 ? line.pieces() / pieces : 1.0 / lines.size(),
                        line.promised().map(layout::time).orElse(due),
                        line.delivered().map(Job::day).orElse(NEVER)))
                .toList();
    }

    /** A later date is late, even across a weekend alone. */
    private static double lateness(ShopLayout layout, LocalDate promised, LocalDate delivered) {
        double days = layout.time(delivered) - layout.time(promised);
        return !delivered.isAfter(promised) ? 0 : days < 1e-9 ? 1 : days;
    }

    private static LocalDate latest(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    public static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    /** Returns the job with an estimate for whatever its order gives no hours for. */
    public Job withEstimate(ShopLayout layout, ToDoubleBiFunction<Item, OptionalDouble> hours) {
        return new Job(
                key,
                trail,
                order,
                layout.route(order, hours),
                source,
                requestedOn,
                decidedOn,
                deliveredOn,
                start,
                firstDue,
                due,
                done,
                releases,
                linesLate);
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
        return deliveredOn != NEVER;
    }

    /** An order that was delivered on a day unknown counts from its request. */
    boolean wasDeliveredBy(int day) {
        return deliveredOn <= day || order.isDeliveredUndated() && requestedOn <= day;
    }

    /** Tells whether its delivery is recorded, so that without one it is really still open. */
    public boolean tracked() {
        return source != Source.UNTRACKED && !order.isDeliveredUndated();
    }

    /** Returns the share of its hours that no line delivered by a day accounts for. */
    double shareLeft(int day) {
        return 1
                - releases.stream()
                        .filter(line -> line.deliveredOn <= day)
                        .mapToDouble(Release::share)
                        .sum();
    }

    /** Returns the earliest promise among the lines that were still open after a day, or else {@code due}. */
    double nextDueAfter(int day) {
        double next = due;
        for (Release line : releases) {
            next = line.deliveredOn > day ? Math.min(next, line.due) : next;
        }
        return next;
    }

    /** Tells whether it has a promise for this time or later. */
    public boolean isDueFrom(double time) {
        return due != NEVER && due >= time;
    }

    public double nextDue() {
        return nextDueAfter(NEVER - 1);
    }

    /** Returns its moves, each on a day between the one before it and the delivery. */
    public List<FloorEvent> moves() {
        List<FloorEvent> moves = new ArrayList<>();
        int last = requestedOn;
        for (FloorEvent move : trail.movesOf(order)) {
            last = Math.min(deliveredOn, Math.max(last, day(move.on())));
            moves.add(
                    last == day(move.on())
                            ? move
                            : new FloorEvent(LocalDate.ofEpochDay(last), move.turn(), move.kind(), move.work()));
        }
        return moves;
    }

    /** Returns the day on which it stopped being an open quote, which an order that was cancelled did on being won. */
    public int answeredOn() {
        return trail.moves().isEmpty() ? decidedOn : day(moves().get(0).on());
    }

    /** Returns the turn of that. */
    long answerTurn() {
        return trail.moves().isEmpty() ? trail.decided() : trail.moves().get(0).turn();
    }

    /** Returns the day from which it was neither an open quote nor in work. */
    public int closedOn() {
        return won() && !order.isDeliveredUndated() ? deliveredOn : decidedOn;
    }

    /** Returns the last day on which anything happened to it. */
    int lastEventOn() {
        int last = isDelivered() ? deliveredOn : decidedOn == NEVER ? requestedOn : decidedOn;
        for (Release line : releases) {
            last = line.deliveredOn == NEVER ? last : Math.max(last, line.deliveredOn);
        }
        for (FloorEvent move : trail.moves()) {
            last = Math.max(last, day(move.on()));
        }
        return last;
    }

    /** Returns the working days to the first open day that would have covered its delivery. */
    public double daysToDeliver(ShopLayout layout) {
        return layout.time(layout.shop().plusWorkingDays(LocalDate.ofEpochDay(deliveredOn), 0)) - start;
    }

    /** Returns the working days quoted: as the log gives them, or else between its dates; NaN if unknown. */
    public double leadDays() {
        return order.leadDays().orElse(firstDue == NEVER ? Double.NaN : firstDue - start);
    }

    /** Returns the days quoted as the customer counted them, which is through any closure of the shop. */
    public double daysWaited(ShopLayout layout) {
        return leadDays()
                + trail.firstPromise()
                        .or(order::promised)
                        .filter(any -> order.requested().isPresent())
                        .map(due -> layout.customersDays(order.requested().orElseThrow(), due) - (firstDue - start))
                        .orElse(0.0);
    }

    /** Returns the working days by which it was delivered late; NaN without a promise or a delivery. */
    public double lateness() {
        return due == NEVER || done == NEVER ? Double.NaN : linesLate;
    }

    /** Returns its lateness: actual, or else projected from when the floor makes it. */
    public double daysLate(double now, double made) {
        if (isDelivered() || order.isDeliveredUndated()) {
            return lateness();
        }
        // The floor tells when the last line is made; an earlier one is late only once it is overdue.
        return Math.max(latenessAt(tracked() ? now : Math.min(now, made)), made - due);
    }

    /** Returns the lateness of a delivery at this time; NaN without a promise. */
    public double latenessAt(double time) {
        return due == NEVER ? Double.NaN : Math.max(time < done && done != NEVER ? 0 : linesLate, time - nextDue());
    }
}
