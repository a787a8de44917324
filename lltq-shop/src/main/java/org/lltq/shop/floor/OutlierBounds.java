package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far a shop's own orders go, beyond which a date is more likely mistyped or forgotten than true. Each bound is
 * three times the 98th percentile, and the two largest values never set it.
 *
 * @param flowDays from request to delivery
 * @param lateDays among the late
 */
public record OutlierBounds(double flowDays, double lateDays) {
    private static final int FEWEST_TO_JUDGE = 20;
    private static final double PERCENTILE = 0.98;
    private static final double FACTOR = 3;
    private static final double LEAST_FLOW_DAYS = 30;
    private static final double LEAST_LATE_DAYS = 10;
    /** About half a year. */
    private static final double UNJUDGED_DAYS = 130;

    /** Judges by the orders delivered or, where those are few, by the shop's promises. */
    public static OutlierBounds of(List<Job> jobs) {
        List<Job> delivered = jobs.stream().filter(Job::isDelivered).toList();
        if (delivered.size() < FEWEST_TO_JUDGE) {
            double promised = of(jobs.stream().filter(Job::won).mapToDouble(Job::leadDays));
            return promised == Double.POSITIVE_INFINITY
                    ? new OutlierBounds(UNJUDGED_DAYS, UNJUDGED_DAYS)
                    : new OutlierBounds(Math.max(LEAST_FLOW_DAYS, promised), LEAST_FLOW_DAYS);
        }
        return new OutlierBounds(
                Math.max(
                        LEAST_FLOW_DAYS,
                        beyond(delivered.stream().mapToDouble(job -> job.times().taken()))),
                Math.max(
                        LEAST_LATE_DAYS,
                        beyond(delivered.stream().mapToDouble(Job::lateness).filter(days -> days > 0))));
    }

    /** Returns the bound for any other figure of a log, or infinity if there are too few to judge. */
    public static double of(DoubleStream values) {
        double[] known = values.filter(value -> value > 0).toArray();
        return known.length < FEWEST_TO_JUDGE ? Double.POSITIVE_INFINITY : beyond(Arrays.stream(known));
    }

    private static double beyond(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length < 3 ? 0 : FACTOR * sorted[Math.min(sorted.length - 3, (int) (PERCENTILE * sorted.length))];
    }

    /** Tells whether an order is both late and far slower than the rest, by its delivery or by this time if that is earlier. */
    public boolean excludes(Job job, double time) {
        double end = Math.min(time, job.times().done());
        return end - job.times().start() > flowDays && !(job.latenessAt(end) <= lateDays);
    }

    /**
     * Returns the time after which an order that is still open counts as never booked out. The clock starts again with each
     * move and with the material, and allows for the order's own work.
     */
    public double forgottenAfter(Job job, ShopLayout layout) {
        double from = job.times().start();
        for (Route line : job.route().lines()) {
            from = Math.max(from, line.orderedAt(job.times().start()).materialTime());
        }
        for (FloorEvent move : job.trail().moves()) {
            from = Math.max(from, layout.time(move.on()));
        }
        for (int step = 0; step < job.route().steps(); step++) {
            from += Math.max(layout.usualDays(job.route(), step), job.route().outsideDays(step));
        }
        return Math.max(from + flowDays, !job.hasPromise() ? from : job.times().due() + lateDays);
    }
}
