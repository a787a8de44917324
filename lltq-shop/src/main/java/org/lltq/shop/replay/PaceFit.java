package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.FloorOutlook;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.Ridge;
import org.lltq.shop.regression.Statistics;

/**
 * Finds how fast the real floor works. The log's orders are played through the centres at many paces, with no help from their
 * deliveries, and the likeliest pace is the one at which they finish most as they did. A pace multiplies the hours that the scenario
 * expects. Without hours in the log, it says how full the shop was, on which all that more capacity earns depends.
 */
final class PaceFit {
    private static final double COARSE_STEP = 1.04;
    private static final double FINE_STEP = 1.005;

    /** The busiest centre's load is sought up to the first of these. It is sought from the second where the log has no hours. */
    private static final double MOST_LOAD = 1.1;

    private static final double LEAST_LOAD = 0.4;

    /** Where it has hours, the pace is sought within this factor of the scenario's. */
    private static final double MOST_CORRECTION = 2;

    /** Neighbouring orders err alike, so the log is resampled in so many runs of them. */
    private static final int BLOCKS = 10;

    private static final OutlierBounds NO_BOUNDS =
            new OutlierBounds(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    final Deliveries deliveries;
    final double busiestLoad;

    private final ShopLog log;
    private final List<Job> undelivered;
    private final List<Trial> trials = new ArrayList<>();

    /**
     * The log's orders at one pace.
     *
     * @param made when the floor makes each of the {@link Deliveries#telling} orders
     * @param misfit by block, the absolute deviations of their delays from the median
     */
    record Trial(double pace, double[] made, double[] misfit) {}

    PaceFit(ShopLog log, Runnable pulse) {
        this.log = log;
        deliveries = Deliveries.of(log);
        ShopLayout layout = log.setup.layout();
        undelivered = log.jobs.stream()
                .filter(Job::won)
                .map(job -> withoutDelivery(job, layout))
                .toList();
        busiestLoad = Math.max(
                1e-3,
                IntStream.range(0, layout.size()).mapToDouble(log::load).max().orElseThrow());
        double slowest = Math.min(MOST_LOAD / busiestLoad, log.hasHours() ? MOST_CORRECTION : Double.POSITIVE_INFINITY);
        double fastest = log.hasHours() ? Math.min(1, slowest) / MOST_CORRECTION : LEAST_LOAD / busiestLoad;
        tryPaces(fastest, slowest, COARSE_STEP, pulse);
        double rough = likeliest().pace;
        tryPaces(rough / COARSE_STEP, rough * COARSE_STEP, FINE_STEP, pulse);
    }

    private static Job withoutDelivery(Job job, ShopLayout layout) {
        Order order = job.order().toBuilder()
                .delivered(null)
                .deliveredUndated(false)
                .lines(List.of())
                .build();
        return Job.of(layout, job.key(), OrderTrail.ofRow(job.key()), order, Job.Source.UNTRACKED)
                .withRoute(job.route());
    }

    private void tryPaces(double from, double to, double step, Runnable pulse) {
        for (double pace = from; pace <= to; pace *= step) {
            pulse.run();
            trials.add(trial(pace));
        }
    }

    private Trial trial(double pace) {
        ShopLayout layout = log.setup.layout();
        // The layout has the machines of each past day. A planner's counts of the backlog are left out, as the
        // deliveries are.
        HistoryReplay replay = new HistoryReplay(
                new ShopSetup(log.setup.present(), CapacityHistory.NONE, layout), job -> 0, NO_BOUNDS);
        List<Job> paced = undelivered.stream()
                .map(job -> job.withRoute(job.route().times(pace)))
                .toList();
        replay.play(
                new KnownOrders(layout.timeline().date(log.period.now() + 1), paced, Integer.MIN_VALUE),
                HistoryReplay.Observer.NONE);
        LongDoubleMap finishes = new FloorOutlook(replay.floor()).finishDays();

        List<Job> telling = deliveries.telling();
        double[] made = telling.stream()
                .mapToDouble(job -> finishes.getOrThrow(job.key()))
                .toArray();
        IntToDoubleFunction delay = at -> telling.get(at).times().done() - made[at];
        double usual = Statistics.median(IntStream.range(0, made.length).mapToDouble(delay));
        double[] misfit = new double[BLOCKS];
        for (int at = 0; at < made.length; at++) {
            misfit[at * BLOCKS / made.length] +=
                    deliveries.weight(telling.get(at)) * Math.abs(delay.applyAsDouble(at) - usual);
        }
        return new Trial(pace, made, misfit);
    }

    Trial likeliest() {
        return best(DoubleStream.generate(() -> 1).limit(BLOCKS).toArray());
    }

    /** Returns a pace that may be the true one, by Rubin's Bayesian bootstrap of the blocks. */
    Trial drawn(RandomGenerator random) {
        return best(DoubleStream.generate(random::nextExponential).limit(BLOCKS).toArray());
    }

    private Trial best(double[] weights) {
        return Collections.min(trials, Comparator.comparingDouble(trial -> Ridge.dot(trial.misfit, weights)));
    }
}
