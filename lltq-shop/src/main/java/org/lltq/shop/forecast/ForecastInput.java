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
 *
 * @param hoursGiven false if the order's work is lltq's own estimate
 * @param recentDays about how long the latest deliveries took; NaN before the first
 * @param promised NaN until a date is tried or given
 * @param ifDue its route timed behind only the work that is due no later
 * @param history what has become of it so far
 * @param atOnce the same request with its material at hand, if it waits for any
 */
public record ForecastInput(
        Item item,
        String customer,
        boolean hoursGiven,
        WorkTimeline timeline,
        double now,
        RouteTiming timing,
        int ordersInWork,
        double recentDays,
        double promised,
        double ifDue,
        History history,
        Optional<ForecastInput> atOnce) {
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
    }

    /** Returns an order as it is asked for. */
    public static ForecastInput ofRequest(
            Item item, String customer, boolean hoursGiven, Route route, CentreLoads loads) {
        return new ForecastInput(
                item,
                customer,
                hoursGiven,
                loads.layout().timeline(),
                loads.now(),
                RouteTiming.of(route, loads),
                loads.orders(),
                loads.recentDays(),
                Double.NaN,
                0,
                History.NONE,
                route.awaitsMaterial()
                        ? Optional.of(ofRequest(item.withMaterialDays(0), customer, hoursGiven, route.atOnce(), loads))
                        : Optional.empty());
    }

    /** Returns a past order as it was asked for, with the promise that it got. */
    public static ForecastInput ofRequest(Job job, CentreLoads loads) {
        Order order = job.order();
        ForecastInput asked = ofRequest(order.item(), order.customer(), order.hours() > 0, job.route(), loads);
        return !job.hasFirstPromise() ? asked : asked.promisedIn(job.times().firstDue() - job.times().start(), job.route(), loads);
    }

    /** Returns an order on the floor, which the replay makes at the time {@code made}. */
    public static ForecastInput inWork(Job job, JobProgress progress, double made, CentreLoads loads) {
        ShopLayout layout = loads.layout();
        double now = loads.now();
        RouteTiming timing = RouteTiming.underWay(job.route(), progress.remaining(), loads, Math.max(0, made - now));
        double whole = RouteTiming.usual(job.route(), layout);
        return new ForecastInput(
                progress.ticked() ? Item.NONE : job.order().item(),
                job.order().customer(),
                job.order().hours() > 0,
                layout.timeline(),
                now,
                timing,
                loads.orders(),
                loads.recentDays(),
                !job.hasPromise() ? Double.NaN : job.times().due() - now,
                0,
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
                item,
                customer,
                hoursGiven,
                timeline,
                now,
                timing,
                ordersInWork,
                recentDays,
                days,
                behind,
                history,
                atOnce.map(other -> other.promisedIn(days, route.atOnce(), loads)));
    }

    ForecastInput withoutQueue() {
        double own = timing.own();
        return new ForecastInput(
                item,
                customer,
                hoursGiven,
                timeline,
                now,
                new RouteTiming(timing.usual(), own, own, own, own, own, 0),
                0,
                recentDays,
                promised,
                own,
                history,
                Optional.empty());
    }

    ForecastInput withAttributeDays(double days) {
        History known = new History(history.age, history.madeAgo, history.wholeRoute, days);
        return new ForecastInput(
                item,
                customer,
                hoursGiven,
                timeline,
                now,
                timing,
                ordersInWork,
                recentDays,
                promised,
                ifDue,
                known,
                atOnce);
    }

    boolean isRequest() {
        return history.equals(History.NONE);
    }

    /** Returns the days to the end of the day on which the replay makes an order in work; negative if that has passed. */
    double daysUntilMade() {
        return timeline.dayEnd(now + timing.queued() - history.madeAgo) - now;
    }

    /** Rounds to the nearest number of days on which a delivery can be dated. */
    double toDayEnd(double days) {
        return timeline.nearestDayEnd(now + days) - now;
    }
}
