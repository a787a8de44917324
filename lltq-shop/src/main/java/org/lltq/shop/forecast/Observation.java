package org.lltq.shop.forecast;

import java.util.List;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.regression.Censoring;

/** A past situation, and the working days from it to the order's delivery, or a bound on them. */
record Observation(Job job, ForecastInput situation, double days, Censoring censoring, double weight) {
    /** An order's weight halves with so many later deliveries, since a shop changes, not least through its new dates. */
    private static final double HALF_LIFE_DELIVERIES = 500;

    /** Observes an order at a time. One that is still open has taken at least half a day more than has passed. */
    static Observation of(Job job, ForecastInput situation, double time, ShopLayout layout, int laterDeliveries) {
        double weight = Math.pow(0.5, laterDeliveries / HALF_LIFE_DELIVERIES);
        if (!job.isDelivered()) {
            return new Observation(
                    job, situation, time + 0.5 - situation.floor().now(), Censoring.AT_LEAST, weight);
        }

        return new Observation(
                job,
                situation,
                job.times().start()
                        + job.daysToDeliver(layout)
                        - situation.floor().now(),
                Censoring.EXACT,
                weight);
    }

    /** Returns it as evidence of when the order was ready, in a shop that holds orders for their promised day. */
    Observation untilReady() {
        return job.times().done() == job.times().due() && job.isDelivered()
                ? new Observation(job, situation, days, Censoring.AT_MOST, weight)
                : this;
    }

    static int countDelivered(List<Observation> history) {
        return (int) history.stream().filter(seen -> seen.job().isDelivered()).count();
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
        return situation.due().days() >= 0
                && situation.floor().now() + situation.due().days() <= time;
    }

    boolean keptPromise() {
        return job.times().done() <= situation.floor().now() + situation.due().days() + 1e-9;
    }
}
