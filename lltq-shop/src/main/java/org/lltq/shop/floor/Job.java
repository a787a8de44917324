package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * An order with its dates as numbers. Those ending in "On" are epoch days, which say what was known when; the others
 * are {@link Layout#time}s, which measure. What has not happened, or is not known, is {@link #NEVER}.
 *
 * @param key names it, and orders the jobs of one day
 * @param firstDue the promise on which it was won, which is {@code due} unless that was moved
 * @param tracked whether its delivery is recorded; if not, it leaves when the floor has made it
 * @param nextDue the earliest promise of its open lines, or else {@code due}
 * @param linesLate the most that any delivered line was late against its own promise; an order without lines is one
 */
public record Job(
        long key,
        Trail trail,
        Order order,
        Route route,
        boolean tracked,
        int requestedOn,
        int decidedOn,
        int deliveredOn,
        double start,
        double firstDue,
        double due,
        double done,
        double nextDue,
        double linesLate) {
    public static final int NEVER = Integer.MAX_VALUE;

    public static Job of(Layout layout, long key, Trail trail, Order order, boolean tracked) {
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
        double nextDue = due;
        double linesLate = 0;
        for (Line line : order.lines()) {
            if (line.promised().isPresent() && line.delivered().isPresent()) {
                linesLate = Math.max(
                        linesLate,
                        lateness(layout, line.promised().get(), line.delivered().get()));
            } else if (line.promised().isPresent()) {
                nextDue = Math.min(nextDue, layout.time(line.promised().get()));
            }
        }
        return new Job(
                key,
                trail,
                order,
                layout.route(order.route()),
                tracked && !order.isDeliveredUndated(),
                day(requested),
                order.outcome() == Outcome.OPEN ? NEVER : Math.min(day(decided), deliveredOn),
                deliveredOn,
                layout.time(requested),
                trail.firstPromise().map(layout::time).orElse(due),
                due,
                delivered == null ? NEVER : layout.time(delivered),
                nextDue,
                promise != null && delivered != null && order.lines().isEmpty()
                        ? lateness(layout, promise, delivered)
                        : linesLate);
    }

    /** A later date is late, even across a weekend alone. */
    private static double lateness(Layout layout, LocalDate promised, LocalDate delivered) {
        double days = layout.time(delivered) - layout.time(promised);
        return !delivered.isAfter(promised) ? 0 : days < 1e-9 ? 1 : days;
    }

    /** Returns the share of its hours that no line delivered by a day accounts for. */
    double shareLeft(int day) {
        double all = 0;
        double left = 0;
        boolean sized = order.lines().stream().anyMatch(line -> line.hours() > 0);
        for (Line line : order.lines()) {
            all += sized ? line.hours() : 1;
            left += line.delivered().map(Job::day).orElse(NEVER) <= day ? 0 : sized ? line.hours() : 1;
        }
        return all == 0 ? 1 : left / all;
    }

    /** Returns its moves, each on a day between the one before it and the delivery. */
    public List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        int last = requestedOn;
        for (Move move : trail.movesOf(order)) {
            last = Math.min(deliveredOn, Math.max(last, day(move.on())));
            moves.add(
                    last == day(move.on())
                            ? move
                            : new Move(LocalDate.ofEpochDay(last), move.turn(), move.kind(), move.work()));
        }
        return moves;
    }

    /** Returns the day on which it stopped being an open quote, which an order that was cancelled did on being won. */
    public int answeredOn() {
        return trail.moves().isEmpty() ? decidedOn : day(moves().get(0).on());
    }

    /** Returns the turn of that. */
    public long answerTurn() {
        return trail.moves().isEmpty() ? trail.decided() : trail.moves().get(0).turn();
    }

    /** Returns a log's orders in its own order, which is also that of their keys. */
    public static List<Job> of(Layout layout, OrderLog log) {
        return IntStream.range(0, log.orders().size())
                .mapToObj(row -> of(layout, row, Trail.ofRow(row), log.orders().get(row), log.hasDeliveries()))
                .toList();
    }

    private static LocalDate latest(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    public static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    /** Tells whether it was won in the end; {@link #wonBy} tells what was known on a day. */
    public boolean won() {
        return order.outcome() == Outcome.WON;
    }

    public boolean wonBy(int day) {
        return won() && decidedOn <= day;
    }

    public boolean deliveredBy(int day) {
        return deliveredOn <= day;
    }

    /** Returns the working days quoted: as the log gives them, or else between its dates; NaN if unknown. */
    public double leadDays() {
        return order.leadDays().orElse(firstDue == NEVER ? Double.NaN : firstDue - start);
    }

    /** Returns the working days by which it was delivered late; NaN without a promise or a delivery. */
    public double lateness() {
        return due == NEVER || done == NEVER ? Double.NaN : linesLate;
    }

    /** Returns its lateness as seen on a day: actual, or else projected from when the floor makes it. */
    public double daysLate(int day, double now, double made) {
        if (deliveredBy(day) || order.isDeliveredUndated()) {
            return lateness();
        }
        // The floor tells when the last line is made; an earlier one is late only once it is overdue.
        return Math.max(latenessAt(tracked ? now : Math.min(now, made)), made - due);
    }

    /** Returns the lateness of a delivery at this time; NaN without a promise. */
    public double latenessAt(double time) {
        return due == NEVER ? Double.NaN : Math.max(time < done && done != NEVER ? 0 : linesLate, time - nextDue);
    }
}
