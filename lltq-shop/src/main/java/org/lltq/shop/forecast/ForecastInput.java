package org.lltq.shop.forecast;

import java.util.Optional;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobProgress;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.WorkTimeline;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/**
 * All that a forecast may know: an order, and the floor at one moment. Times are working days from that moment.
 * @param history what has become of it so far
 * @param atOnce the same request with its material at hand, if it waits for any
 */
public record ForecastInput(
        Subject order, Moment floor, RouteTiming timing, Due due, History history, Optional<ForecastInput> atOnce) {

    /** What is ordered, and by whom. Without {@code hoursGiven}, the work is lltq's own estimate. */
    public record Subject(Item item, String customer, boolean hoursGiven) {
        static Subject of(Order order, Item item) {
            return new Subject(item, order.customer(), order.hours() > 0);
        }

        public Subject withItem(Item other) {
            return new Subject(other, customer, hoursGiven);
        }
    }

    /** The floor at one time. {@code recentDays} is about how long the latest deliveries took, and NaN before the first. */
    public record Moment(WorkTimeline timeline, double now, int ordersInWork, double recentDays) {
        static Moment of(CentreLoads loads) {
            return new Moment(loads.layout().timeline(), loads.now(), loads.orders(), loads.recentDays());
        }
    }

    /**
     * A promise.
     *
     * @param days NaN until a date is tried or given, which a regression takes as the mean
     * @param routeDays the route, timed behind only the work that is due no later
     */
    public record Due(double days, double routeDays) {
        static final Due NONE = new Due(Double.NaN, 0);
    }
    /**
     * The past of an order in work.
     *
     * @param age since it was won
     * @param madeAgo since the replay made it; 0 if that is yet to come
     * @param wholeRoute its usual time from start to end, or what remains of it once progress is known
     * @param attributeDays how much longer than the quickest kind its attributes make it
     */
    public record History(double age, double madeAgo, double wholeRoute, double attributeDays) {
        static final History NONE = new History(0, 0, 0, 0);

        /** Returns how much of the attributes' days, and of so many more, is still ahead. */
        double daysToCome(double more) {
            return Math.max(0, attributeDays + more - age);
        }
    }

    /** Returns an order as it is asked for. */
    public static ForecastInput ofRequest(Subject order, Route route, CentreLoads loads) {
        return new ForecastInput(
                order,
                Moment.of(loads),
                RouteTiming.of(route, loads),
                Due.NONE,
                History.NONE,
                route.awaitsMaterial()
                        ? Optional.of(ofRequest(order.withItem(order.item.withMaterialDays(0)), route.atOnce(), loads))
                        : Optional.empty());
    }

    /** Returns a past order as it was asked for, with the promise that it got. */
    public static ForecastInput ofRequest(Job job, CentreLoads loads) {

        ForecastInput asked = ofRequest(Subject.of(job.order(), job.order().item()), job.route(), loads);
        return !job.hasFirstPromise()
                ? asked
                : asked.promisedIn(job.times().firstDue() - job.times().start(), job.route(), loads);
    }

    /** Returns an order on the floor, which the replay makes at the time {@code made}. */
    public static ForecastInput inWork(Job job, JobProgress progress, double made, CentreLoads loads) {
        ShopLayout layout = loads.layout();
        double now = loads.now();
        RouteTiming timing = RouteTiming.underWay(job.route(), progress.remaining(), loads, Math.max(0, made - now));
        double whole = RouteTiming.usual(job.route(), layout);
        return new ForecastInput(
                Subject.of(
                        job.order(), progress.ticked() ? Item.NONE : job.order().item()),
                Moment.of(loads),
                timing,
                job.hasPromise() ? new Due(job.times().due() - now, 0) : Due.NONE,
                new History(
                        now - job.decidedAt(layout),
                        Math.max(0, now - made),
                        progress.ticked() ? timing.usual() : whole,
                        0),
                Optional.empty());
    }

    /** Returns the same request with a promise, which under due-date dispatch decides its place in the queues. */
    public ForecastInput promisedIn(double days, Route route, CentreLoads loads) {
        double behind = loads.layout().byDueDate() ? RouteTiming.ifDueIn(route, loads, days) : timing.quoted();
        return new ForecastInput(
                order,
                floor,
                timing,
                new Due(days, behind),
                history,
                atOnce.map(other -> other.promisedIn(days, route.atOnce(), loads)));
    }

    /** Returns the same request as an express order. */
    public ForecastInput putFirst(Route route, CentreLoads loads) {
        return new ForecastInput(
                order,
                floor,
                timing.putFirst(route, loads),
                due,
                history,
                atOnce.map(other -> other.putFirst(route.atOnce(), loads)));
    }

    /** Returns an express request as the order in work that it is once it has been won. */
    ForecastInput justWon() {
        double made = timing.queued();
        return new ForecastInput(
                order,
                floor,
                new RouteTiming(timing.usual(), timing.own(), made, made, made, made, made - timing.own()),
                Due.NONE,
                new History(0, 0, timing.usual(), 0),
                Optional.empty());
    }

    ForecastInput withoutQueue() {
        double own = timing.own();
        return new ForecastInput(
                order,
                new Moment(floor.timeline, floor.now, 0, floor.recentDays),
                new RouteTiming(timing.usual(), own, own, own, own, own, 0),
                new Due(due.days, own),
                history,
                Optional.empty());
    }

    ForecastInput withAttributeDays(double days) {
        History known = new History(history.age, history.madeAgo, history.wholeRoute, days);
        return new ForecastInput(order, floor, timing, due, known, atOnce);
    }

    boolean isRequest() {
        return history.equals(History.NONE);
    }

    /** Returns the days to the end of the day on which the replay makes an order in work; negative if that has passed. */
    double daysUntilMade() {
        return floor.timeline.dayEnd(floor.now + timing.queued() - history.madeAgo) - floor.now;
    }

    /** Rounds to the nearest number of days on which a delivery can be dated. */
    double toDayEnd(double days) {
        return floor.timeline.nearestDayEnd(floor.now + days) - floor.now;
    }
}
