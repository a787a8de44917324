package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.orders.Item;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.MixedModel;
import org.lltq.shop.regression.Residuals;
import org.lltq.shop.regression.Statistics;

/**
 * The working days from when the floor makes an order to its delivery: all that its hours do not explain, such as material, a wrong
 * estimate, or packing. They may be below 0. An order gets what its part and attributes added in the log, and the rest of the delay of
 * a logged order that queued about as long, since a long queue makes a delivery less certain.
 */
final class Delays {
    private static final int MOST_BANDS = 5;
    private static final int ORDERS_IN_A_BAND = 80;
    private static final int POINTS = 200;

    private final List<Function<Item, String>> labels = new ArrayList<>();
    private final List<Map<String, Integer>> levels = new ArrayList<>();
    private final MixedModel model;

    /** By the most days queued in each band: its equally likely errors, rising. */
    private final NavigableMap<Double, double[]> errorsByWait = new TreeMap<>();

    Delays(Deliveries deliveries, PaceFit.Trial floor, ShopLayout layout) {
        List<Job> jobs = deliveries.telling();
        labels.add(Item::part);
        jobs.stream()
                .flatMap(job -> job.order().item().attributes().keySet().stream())
                .distinct()
                .limit(Item.MOST_ATTRIBUTES)
                .forEach(name -> labels.add(item -> item.attributes().getOrDefault(name, "")));
        for (Function<Item, String> label : labels) {
            Map<String, Integer> seen = new HashMap<>();
            jobs.forEach(
                    job -> seen.putIfAbsent(Spelling.key(label.apply(job.order().item())), seen.size()));
            levels.add(seen);
        }
        double[] delays = new double[jobs.size()];
        double[] waits = new double[jobs.size()];
        for (int at = 0; at < delays.length; at++) {
            Job job = jobs.get(at);
            delays[at] = job.times().done() - floor.made()[at];
            waits[at] = floor.made()[at]
                    - job.decidedAt(layout)
                    - ownDays(job.route().times(floor.pace()), layout);
        }
        double variance = Math.max(1e-3, Statistics.variance(delays));
        double[] weights = jobs.stream()
                .mapToDouble(job -> deliveries.weight(job) / variance)
                .toArray();
        model = new MixedModel(
                jobs.stream().map(Delays::terms).toArray(double[][]::new),
                jobs.stream().map(this::levelsOf).toArray(int[][]::new),
                levels.stream().mapToInt(Map::size).toArray(),
                new double[2],
                term -> false);
        model.fit(delays, weights, new double[] {1e-9, 1}, variance / 4);
        double[] errors = model.heldOut(
                delays, jobs.stream().mapToDouble(job -> job.times().start()).toArray());
        Arrays.setAll(errors, at -> delays[at] - errors[at]);
        band(errors, weights, waits);
    }

    private void band(double[] errors, double[] weights, double[] waits) {
        int[] rising = Residuals.rising(waits, IntStream.range(0, waits.length).toArray());
        Censoring[] exact = Collections.nCopies(errors.length, Censoring.EXACT).toArray(Censoring[]::new);
        int bands = Math.max(1, Math.min(MOST_BANDS, errors.length / ORDERS_IN_A_BAND));
        for (int band = 0; band < bands; band++) {
            int[] rows = Arrays.copyOfRange(rising, band * rising.length / bands, (band + 1) * rising.length / bands);
            errorsByWait.put(
                    band == bands - 1 ? Double.POSITIVE_INFINITY : waits[rows[rows.length - 1]],
                    new Residuals(errors, exact, weights, rows).points(POINTS));
        }
    }

    private static double[] terms(Job job) {
        return new double[] {1, Math.log1p(job.route().hours())};
    }

    private int[] levelsOf(Job job) {
        return IntStream.range(0, labels.size())
                .map(label -> levels.get(label)
                        .getOrDefault(
                                Spelling.key(labels.get(label).apply(job.order().item())), MixedModel.UNKNOWN))
                .toArray();
    }

    /** Returns the days that a route takes without any queue. */
    static double ownDays(Route route, ShopLayout layout) {
        return Statistics.max(
                route.lines(),
                line -> IntStream.range(0, line.steps())
                        .mapToDouble(step -> layout.usualDays(line, step))
                        .sum());
    }

    /** Returns the mean delay of orders like this one. */
    double usual(Job job) {
        return model.predict(terms(job), levelsOf(job));
    }

    /** Returns how much more than usual an order is delayed that queued so long, given its luck from 0 to below 1. */
    double beyondUsual(double daysQueued, double luck) {
        return errorsByWait.ceilingEntry(daysQueued).getValue()[(int) (luck * POINTS)];
    }
}
