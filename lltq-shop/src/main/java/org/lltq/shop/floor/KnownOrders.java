package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * A shop's orders as they were known at the end of a day. Later requests, answers, deliveries and moves are taken out, so
 * nothing that reads this view can see past its day. Make one with {@link #on}, which does that.
 *
 * @param jobs in order of their keys
 * @param firstDay the epoch day from which every order is in this view; of earlier ones, only those still open then are
 */
public record KnownOrders(LocalDate day, List<Job> jobs, int firstDay) {

    /** Returns all jobs as of a day. They must be in order of their keys. */
    public static KnownOrders on(LocalDate day, Collection<Job> all, ShopLayout layout) {
        return since(Integer.MIN_VALUE, day, all, layout);
    }

    /** Reaches only so many deliveries back, which bounds the work however long the history is. */
    public static KnownOrders on(LocalDate day, Collection<Job> all, ShopLayout layout, int deliveries) {
        return since(firstDay(day, all, deliveries), day, all, layout);
    }

    /** Returns the epoch day from which so many delivered orders were asked for. */
    public static int firstDay(LocalDate day, Collection<Job> all, int deliveries) {
        int last = OrderDays.of(day);
        int[] requests = all.stream()
                .filter(job -> job.wasDeliveredBy(last))
                .mapToInt(job -> job.days().requested())
                .sorted()
                .toArray();
        return requests.length > deliveries ? requests[requests.length - deliveries] : Integer.MIN_VALUE;
    }

    private static KnownOrders since(int first, LocalDate day, Collection<Job> all, ShopLayout layout) {
        int last = OrderDays.of(day);
        List<Job> jobs = new ArrayList<>();
        for (Job job : all) {
            if (job.days().requested() <= last && job.closedOn() >= first) {
                jobs.add(asOf(job, day, layout));
            }
        }
        return new KnownOrders(day, Collections.unmodifiableList(jobs), first);
    }

    /** Tells whether two versions of a job, of which the first may be missing, looked the same at the end of a day. */
    public static boolean lookAlike(@Nullable Job one, Job other, LocalDate day, ShopLayout layout) {
        int last = OrderDays.of(day);
        if (one == null || one.days().requested() > last || other.days().requested() > last) {
            return other.days().requested() > last && (one == null || one.days().requested() > last);
        }
        return facts(asOf(one, day, layout)).equals(facts(asOf(other, day, layout)));
    }

    private static List<Object> facts(Job job) {
        return List.of(
                job.order().toBuilder().id("").build(),
                job.times().firstDue(),
                job.trail().asked(),
                job.isDelivered() ? job.trail().delivered() : 0,
                job.answeredOn() == OrderDays.NEVER ? 0 : job.answerTurn(),
                job.moves(),
                job.source());
    }

    private static Job asOf(Job job, LocalDate day, ShopLayout layout) {
        int last = OrderDays.of(day);
        if (job.lastEventOn() <= last) {
            return job;
        }
        Order order = job.order();
        Order.Builder known = order.toBuilder()
                .lines(order.lines().stream()
                        .map(line -> new Line(
                                line.hours(),
                                line.promised(),
                                line.delivered().filter(on -> !on.isAfter(day)),
                                line.pieces(),
                                line.lineItem()))
                        .toList());
        if (job.days().delivered() > last) {
            known.delivered(null);
        }
        List<FloorEvent> all = job.trail().moves().isEmpty() ? List.of() : job.moves();
        List<FloorEvent> made =
                all.stream().filter(move -> !move.on().isAfter(day)).toList();
        if (job.answeredOn() > last) {
            known.outcome(Outcome.OPEN)
                    .decided(null)
                    .route(all.isEmpty() ? order.route() : all.get(0).work());
        } else if (made.size() < all.size() || job.days().decided() > last) {
            rewind(known, made, all);
        }
        return Job.of(layout, job.key(), job.trail().withMoves(made), known.build(), job.source());
    }

    /** Gives an order the outcome and the estimate that its moves so far left it with. */
    private static void rewind(Order.Builder order, List<FloorEvent> made, List<FloorEvent> all) {
        boolean amendedLater = all.stream().skip(made.size()).anyMatch(move -> move.kind() == FloorEvent.Kind.AMEND);
        for (FloorEvent move : made) {
            if (move.kind() == FloorEvent.Kind.JOIN) {
                order.outcome(Outcome.WON).decided(move.on());
            } else if (move.kind() == FloorEvent.Kind.LEAVE) {
                order.outcome(Outcome.VOID).decided(move.on());
            }
            if (amendedLater && (move.kind() == FloorEvent.Kind.JOIN || move.kind() == FloorEvent.Kind.AMEND)) {
                order.route(move.work());
            }
        }
    }

    /** Returns the same orders, each changed in what follows from it, such as its estimated work. */
    public KnownOrders map(UnaryOperator<Job> change) {
        return new KnownOrders(day, jobs.stream().map(change).toList(), firstDay);
    }

    /** Leaves out the orders that were closed before this day. */
    public KnownOrders eventfulToday() {
        int today = OrderDays.of(day);
        return new KnownOrders(
                day,
                jobs.stream()
                        .filter(job -> job.closedOn() >= today || job.lastEventOn() >= today)
                        .toList(),
                today);
    }
}
