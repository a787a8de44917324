package org.lltq.shop.forecast;

import java.util.List;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.Statistics;

/** A past situation, and the working days from it to the order's delivery, or a bound on them. */
record Observation(Job job, ForecastInput situation, double days, Censoring censoring, double weight) {
    /** An order's weight halves with so many later deliveries, since a shop changes, not least through its new dates. */
    private static final double HALF_LIFE_DELIVERIES = 500;

    /** Observes an order at a time. One that is still open has taken at least half a day more than has passed. */
    static Observation of(Job job, ForecastInput situation, double time, ShopLayout layout, int laterDeliveries) {
        double weight = Math.pow(0.5, laterDeliveries / HALF_LIFE_DELIVERIES);
        double end = job.isDelivered() ? job.times().start() + job.daysToDeliver(layout) : time + 0.5;
        Censoring censoring = job.isDelivered() ? Censoring.EXACT : Censoring.AT_LEAST;
        return new Observation(job, situation, end - situation.floor().now(), censoring, weight);
    }

    boolean isDelivered() {
        return job.isDelivered();
    }

    RouteTiming timing() {
        return situation.timing();
    }

    /** Returns the working days until its promise; NaN if it has none. */
    double promisedDays() {
        return situation.due().days();
    }

    static double[] daysTaken(List<Observation> history) {
        return history.stream()
                .filter(Observation::isDelivered)
                .mapToDouble(Observation::days)
                .toArray();
    }

    /** Returns it as evidence of when the order was ready, in a shop that holds orders for their promised day. */
    Observation untilReady() {
        return job.wentOutOnItsDay() ? new Observation(job, situation, days, Censoring.AT_MOST, weight) : this;
    }

    static int countDelivered(List<Observation> history) {
        return Statistics.count(history, Observation::isDelivered);
    }

    /** Returns the days less the known delay, which no history need teach. */
    double netDays() {
        return Math.max(0, days - situation.timing().knownDelay());
    }

    Observation with(ForecastInput other) {
        return new Observation(job, other, days, censoring, weight);
    }

    /** Tells whether its promise had fallen due by a time. Of later ones, only the early deliveries are known. */
    boolean isJudgedAt(double time) {
        return promisedDays() >= 0 && situation.floor().now() + promisedDays() <= time;
    }

    boolean keptPromise() {
        return job.times().done() <= situation.floor().now() + promisedDays() + 1e-9;
    }
}
