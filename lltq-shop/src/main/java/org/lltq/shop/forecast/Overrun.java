package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.lltq.shop.floor.Floor;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.OutlierBounds;

/**
 * Finds how many hours an estimated hour takes: the factor under which the won orders, played through the centres with
 * no help from their deliveries, finish most like they did. Likeness is the mean absolute deviation about the median, so
 * a constant delay such as shipping is not taken for slow work.
 */
public final class Overrun {
    private static final int MOST_ORDERS = 4000;
    private static final double LEAST = 0.1;
    private static final double MOST = 4;
    private static final double COARSE_STEP = 1.06;
    private static final double FINE_STEP = 1.005;
    /** A factor other than the present one must cut the deviation by this share over the root of the deliveries. */
    private static final double CONVINCING = 1;

    private final Layout layout;
    private final List<Job> won;
    private final List<Job> delivered;
    private final double[] joins;

    private Overrun(Layout layout, List<Job> jobs, int day) {
        this.layout = layout;
        List<Job> all = jobs.stream()
                .filter(job -> job.wonBy(day))
                .sorted(Comparator.comparingInt(Job::decidedOn))
                .toList();
        won = all.subList(Math.max(0, all.size() - MOST_ORDERS), all.size());
        OutlierBounds bounds = OutlierBounds.of(won, day);
        delivered = won.stream()
                .filter(job -> job.deliveredBy(day) && job.order().hours() > 0 && !bounds.excludes(job, job.done()))
                .toList();
        joins = won.stream()
                .mapToDouble(job -> layout.time(LocalDate.ofEpochDay(job.decidedOn())))
                .toArray();
    }

    /** Returns the factor by what was known at the end of a day, or nothing if too few orders had been delivered. */
    public static OptionalDouble of(Layout layout, List<Job> jobs, LocalDate through) {
        Overrun search = new Overrun(layout, jobs, Job.day(through));
        int count = search.delivered.size();
        if (count < Experience.FEWEST_DELIVERIES) {
            return OptionalDouble.empty();
        }
        double rough = search.best(LEAST, MOST, COARSE_STEP);
        double best = search.best(rough / COARSE_STEP, rough * COARSE_STEP, FINE_STEP);
        double present = layout.shop().workflow().overrun();
        boolean convincing = search.deviation(best) < search.deviation(present) * (1 - CONVINCING / Math.sqrt(count));
        return OptionalDouble.of(convincing ? Math.rint(best * 1000) / 1000 : present);
    }

    private double best(double from, double to, double step) {
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        for (double factor = from; factor <= to; factor *= step) {
            double deviation = deviation(factor);
            if (deviation < least) {
                least = deviation;
                best = factor;
            }
        }
        return best;
    }

    private double deviation(double factor) {
        Floor floor = new Floor(layout.withOverrun(factor));
        for (int i = 0; i < joins.length; i++) {
            floor.advanceTo(joins[i]);
            floor.join(won.get(i));
        }
        Map<Long, Double> finishes = floor.finishes();
        double[] errors = delivered.stream()
                .mapToDouble(job -> job.done() - Objects.requireNonNull(finishes.get(job.key())))
                .sorted()
                .toArray();
        return Arrays.stream(errors)
                .map(error -> Math.abs(error - errors[errors.length / 2]))
                .average()
                .orElseThrow();
    }
}
