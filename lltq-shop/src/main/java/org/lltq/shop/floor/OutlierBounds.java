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
    /** About two years. */
    private static final double UNJUDGED_DAYS = 520;

    /** Judges by the orders delivered through {@code day}. */
    public static OutlierBounds of(List<Job> jobs, int day) {
        List<Job> delivered = jobs.stream().filter(job -> job.deliveredBy(day)).toList();
        if (delivered.size() < FEWEST_TO_JUDGE) {
            return new OutlierBounds(UNJUDGED_DAYS, UNJUDGED_DAYS);
        }
        return new OutlierBounds(
                Math.max(LEAST_FLOW_DAYS, beyond(delivered.stream().mapToDouble(job -> job.done() - job.start()))),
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

    /** Tells whether an order, delivered or still open at this time, is both late and far slower than the rest. */
    public boolean excludes(Job job, double time) {
        return time - job.start() > flowDays && !(job.latenessAt(time) <= lateDays);
    }
}
