package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.lltq.api.Shop;
import org.lltq.shop.floor.FloorOutlook;
import org.lltq.shop.floor.FloorSimulation;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.regression.Statistics;

/**
 * Finds how many hours an estimated hour takes: the factor under which the won orders, played through the centres with
 * no help from their deliveries, finish most like they did. Likeness is the mean absolute deviation about the median, so
 * a constant delay such as shipping is not taken for slow work.
 */
public final class OverrunEstimator {
    private static final int MOST_ORDERS = 4000;
    private static final double LEAST = 0.1;
    private static final double MOST = 4;

    /** The least share of its capacity that a shop is taken to fill. */
    private static final double LEAST_LOAD = 0.4;

    /** Fewer deliveries fit any load about as well. */
    private static final int DELIVERIES_THAT_TELL_LOAD = 100;

    /** The load that is assumed with fewer deliveries. It errs low, since a shop that is taken for full turns away the orders that would show otherwise. */
    private static final double UNTOLD_LOAD = 0.5;

    private static final double COARSE_STEP = 1.06;
    private static final double FINE_STEP = 1.005;
    /** A factor other than the present one must cut the deviation by this share over the root of the deliveries. */
    private static final double CONVINCING = 1;

    private final ShopLayout layout;
    private final List<Job> won;
    private final List<Job> delivered;
    private final double[] joins;

    private OverrunEstimator(ShopLayout layout, List<Job> jobs, boolean estimated) {
        this.layout = layout;
        List<Job> all = jobs.stream()
                .filter(Job::won)
                .sorted(Comparator.comparingInt((Job job) -> job.days().decided()))
                .toList();
        won = Statistics.latest(all, MOST_ORDERS);
        OutlierBounds bounds = OutlierBounds.of(won);
        delivered = won.stream()
                .filter(job -> job.isDelivered()
                        && (estimated || job.order().hours() > 0)
                        && !bounds.excludes(job, job.times().done()))
                .toList();
        joins = won.stream().mapToDouble(job -> job.decidedAt(layout)).toArray();
    }

    /** Returns the factor, or nothing if too few orders with hours have been delivered. */
    public static OptionalDouble of(ShopLayout layout, KnownOrders known) {
        OverrunEstimator search = new OverrunEstimator(layout, known.jobs(), false);
        if (search.delivered.size() < ForecastTrainer.FEWEST_DELIVERIES) {
            return OptionalDouble.empty();
        }
        double rough = search.best(LEAST, MOST, COARSE_STEP);
        double best = search.best(rough / COARSE_STEP, rough * COARSE_STEP, FINE_STEP);
        double present = layout.shop().workflow().overrun();

        return OptionalDouble.of(search.convinces(best, present) ? Math.rint(best * 1000) / 1000 : present);
    }

    /**
     * Returns the hours of the mean order in a history without hours. They are those at which the won orders fill a share of
     * the capacity, and that share is the one under which they would have queued most as they did.
     */
    public static double usualHours(Shop shop, KnownOrders known) {
        return usualHours(shop, known, OptionalDouble.empty());
    }

    /** Returns the hours of the mean order too, but keeps those {@code believed} unless others are clearly likelier. */
    public static double usualHours(Shop shop, KnownOrders known, OptionalDouble believed) {
        ShopLayout unit = new ShopLayout(shop, 1e-6);
        WorkEstimator work = new WorkEstimator(known.jobs(), unit);
        List<Job> won = known.jobs().stream()
                .filter(Job::won)
                .map(job -> work.applyTo(job, unit))
                .toList();
        DoubleSummaryStatistics starts =
                won.stream().mapToDouble(job -> job.times().start()).summaryStatistics();
        double hours = won.stream()
                .filter(job -> job.order().hours() == 0)
                .mapToDouble(job -> job.route().hours())
                .sum();
        if (hours == 0 || starts.getMax() == starts.getMin()) {
            return believed.orElse(shop.hoursPerDay());
        }
        double full = shop.hoursPerDay()
                * (starts.getMax() - starts.getMin() + 1)
                / hours
                / shop.workflow().overrun();
        ShopLayout layout = new ShopLayout(shop, unit.usualHours() * full);
        List<Job> scaled = won.stream()
                .map(job -> job.order().hours() > 0
                        ? job
                        : job.withEstimate(layout, (item, price) -> job.route().hours() * full))
                .toList();
        OverrunEstimator search = new OverrunEstimator(layout, scaled, true);
        double overrun = shop.workflow().overrun();
        if (search.delivered.size() < DELIVERIES_THAT_TELL_LOAD) {
            return believed.orElse(layout.usualHours() * UNTOLD_LOAD);
        }
        double best = search.best(LEAST_LOAD * overrun, overrun, COARSE_STEP / 1.03);
        return believed.isEmpty() || search.convinces(best, believed.getAsDouble() / layout.usualHours() * overrun)
                ? layout.usualHours() * (best / overrun)
                : believed.getAsDouble();
    }

    private boolean convinces(double factor, double present) {
        return deviation(factor) < deviation(present) * (1 - CONVINCING / Math.sqrt(delivered.size()));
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
        FloorSimulation floor = new FloorSimulation(layout.withOverrun(factor));
        for (int i = 0; i < joins.length; i++) {
            floor.advanceTo(joins[i]);
            floor.join(won.get(i));
        }
        LongDoubleMap finishes = new FloorOutlook(floor).finishDays();
        double[] errors = delivered.stream()
                .mapToDouble(job -> job.times().done() - finishes.getOrThrow(job.key()))
                .sorted()
                .toArray();
        return Statistics.meanDeviation(errors, Statistics.median(Arrays.stream(errors)));
    }
}
