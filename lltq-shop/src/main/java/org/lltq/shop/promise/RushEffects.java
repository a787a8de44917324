package org.lltq.shop.promise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lltq.message.Message;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobProgress;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.Forecast;

/**
 * What putting a route first does to the orders in work. At a centre whose machines are all taken, everything behind it moves back by
 * its hours over that centre's capacity. An order is delayed by the largest such time among the centres that it has yet to pass.
 */
final class RushEffects {
    /** Overtime counts as possible up to this share of the usual hours, which is two hours on a day of eight. */
    private static final double MOST_OVERTIME = 0.25;

    /** An order in work, with the working days until its promise. */
    record Exposed(Job job, Route remaining, Forecast forecast, double daysLeft) {
        /** Returns the mean of a function of its days late after a delay. Part of a day costs that share of a whole one. */
        double expect(double delay, DoubleUnaryOperator ofDaysLate) {
            double whole = Math.floor(delay);
            double sooner = forecast.expect(daysLeft - whole, ofDaysLate);
            return delay == whole
                    ? sooner
                    : sooner + (delay - whole) * (forecast.expect(daysLeft - whole - 1, ofDaysLate) - sooner);
        }

        double onTime(double delay) {
            return expect(delay, late -> late > 0 ? 0 : 1);
        }
    }

    /** An order that would be so many working days later. */
    record Delayed(Exposed order, double days) {
        double fall() {
            return order.onTime(0) - order.onTime(days);
        }

        boolean isPutAtRisk() {
            return FloorProjection.Risk.of(order.onTime(0)) != FloorProjection.Risk.AT_RISK
                    && FloorProjection.Risk.of(order.onTime(days)) == FloorProjection.Risk.AT_RISK
                    && fall() >= FloorProjection.NOTABLE;
        }
    }

    private final ShopLayout layout;

    /** By centre: the hours of the route that others have to wait for. */
    private final double[] hours;

    /** Those whose chance falls most come first. */
    final List<Delayed> delayed;

    RushEffects(ShopState state, Route route) {
        layout = state.layout();
        hours = new double[layout.size()];
        for (int step = 0; step < route.steps(); step++) {
            if (state.loads().wait(route.centre(step), CentreLoads.Kind.QUEUED) > 0) {
                hours[route.centre(step)] +=
                        route.hours(step) * layout.shop().workflow().overrun();
            }
        }
        delayed = Arrays.stream(hours).sum() == 0
                ? List.of()
                : state.exposed().stream()
                        .map(order -> new Delayed(
                                order,
                                IntStream.range(0, order.remaining.steps())
                                        .mapToDouble(step -> days(order.remaining.centre(step)))
                                        .max()
                                        .orElse(0)))
                        .filter(each -> each.days > 0)
                        .sorted(Comparator.comparingDouble(each -> -each.fall()))
                        .toList();
    }

    /** Picks the unfinished orders that the floor makes closest to their promise. One that was put first stays ahead. */
    static List<Exposed> exposedAmong(List<Job> open, ShopState state) {
        double now = state.loads().now();
        return open.stream()
                .filter(job -> job.hasPromise()
                        && !job.trail().isOnHold()
                        && !job.trail().isRushed()
                        && state.madeAt(job) > now)
                .sorted(Comparator.comparingDouble(job -> Math.abs(job.times().due() - state.madeAt(job))))
                .limit(FloorProjection.MOST_CHECKED)
                .map(job -> state.learned().work().applyTo(job, state.layout()))
                .map(job -> {
                    JobProgress progress = state.floor().progress(job.key());
                    return new Exposed(
                            job,
                            progress.remaining(),
                            state.remaining(job, progress),
                            job.times().due() - now);
                })
                .toList();
    }

    private double days(int centre) {
        return hours[centre] == 0 ? 0 : hours[centre] / layout.capacity(centre);
    }

    /** Says what overtime would make up for the rush, and whether that fits in before the first of these promises. */
    Message overtime(List<Delayed> affected) {
        double daysLeft =
                affected.stream().mapToDouble(each -> each.order.daysLeft).min().orElse(0);
        List<Message> needed = IntStream.range(0, hours.length)
                .filter(centre -> hours[centre] > 0)
                .mapToObj(centre -> layout.listsCentres()
                        ? Message.of(
                                "overtimeAt",
                                Math.ceil(hours[centre]),
                                layout.centre(centre).name())
                        : Message.of("overtimeHours", Math.ceil(hours[centre])))
                .toList();
        boolean fits = IntStream.range(0, hours.length).allMatch(centre -> days(centre) <= MOST_OVERTIME * daysLeft);
        return Message.of(fits ? "overtimeMends" : "overtimeTooMuch", needed);
    }
}
