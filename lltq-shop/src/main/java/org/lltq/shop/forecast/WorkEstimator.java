package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.MixedModel;
import org.lltq.shop.regression.Statistics;

/**
 * Estimates the hours of an order that gives none. A quantity is never hours. Like orders tell how work grows with the
 * quantity and differs by part:
 *
 * <pre>log size = a + b·log quantity + u[part]</pre>
 *
 * The size is hours where most orders have them, and otherwise the price. An order's own price counts as far as its part is
 * new, or parts say little. Without hours the scale is set so that the mean order has the shop's usual hours, or fewer if the
 * shop could not have got through that many. Without deliveries to show that, it is taken to be able to do what it has promised.
 */
public final class WorkEstimator {
    /** Set-up makes work grow more slowly than the quantity. */
    private static final double USUAL_GROWTH = 0.7;

    /** Without prices: a part that is ordered in large lots is probably a small part. */
    private static final double LOT_DISCOUNT = 0.4;

    /** The variance of log size that a part and its quantity leave, if they are all that matters. */
    private static final double LITTLE_VARIANCE = 0.04;

    private static final int FEWEST_ORDERS = 10;
    private static final double[] PRIOR = {0, USUAL_GROWTH};

    private final Map<String, Integer> parts = new HashMap<>();
    private final boolean knowsHours;
    private final boolean hasSizes;
    private final double pricePerSize;
    private final double highestPrice;
    private final double usualLogQuantity;
    private final double largestLogQuantity;
    private final @Nullable MixedModel model;
    private final int[] ordersOfPart;
    private final double trustInParts;
    private final double scale;
    private final double pricePerHour;

    /** For a shop that has always been as it is, and without a price for an hour. */
    public WorkEstimator(List<Job> jobs, ShopLayout layout) {
        this(jobs, layout, layout.shop().hoursPerDay(), OptionalDouble.empty());
    }

    /**
     * Learns from some jobs.
     *
     * @param hoursPerDay what the shop could work while it had them
     * @param pricePerHour serves where the jobs tell nothing of prices
     */
    public WorkEstimator(List<Job> jobs, ShopLayout layout, double hoursPerDay, OptionalDouble pricePerHour) {
        this.pricePerHour = pricePerHour.orElse(0);
        List<Order> orders = jobs.stream().map(Job::order).toList();
        knowsHours = hasHours(orders);
        double rate = Statistics.median(orders.stream()
                .filter(order -> order.hours() > 0 && price(order) > 0)
                .mapToDouble(order -> price(order) / order.hours()));
        pricePerSize = !knowsHours ? 1 : rate == 0 ? this.pricePerHour : rate;
        highestPrice = OutlierBounds.of(orders.stream().mapToDouble(WorkEstimator::price));
        hasSizes = knowsHours || orders.stream().anyMatch(order -> price(order) > 0);
        DoubleSummaryStatistics quantities = orders.stream()
                .flatMapToDouble(order -> order.item().quantity().stream())
                .map(Math::log)
                .summaryStatistics();
        usualLogQuantity = quantities.getAverage();
        largestLogQuantity = quantities.getMax();
        List<Order> known = orders.stream().filter(order -> size(order) > 0).toList();
        known.forEach(order -> parts.putIfAbsent(key(order.item()), parts.size()));
        ordersOfPart = new int[parts.size()];
        known.forEach(order -> ordersOfPart[level(order.item())]++);
        model = known.isEmpty() ? null : fit(known);
        double variance = Statistics.mean(known, order -> Math.pow(Math.log(size(order)) - byPart(order.item()), 2));
        trustInParts = Math.min(1, LITTLE_VARIANCE / Math.max(1e-9, variance));
        scale = knowsHours
                ? 1
                : scale(jobs, layout, hoursPerDay / layout.shop().workflow().overrun());
    }

    /** Tells whether hours are the rule among some orders. */
    public static boolean hasHours(List<Order> orders) {
        return Statistics.share(orders, order -> order.hours() > 0) > 0.5;
    }

    private static double price(Order order) {
        return order.price().orElse(0);
    }

    private double size(Order order) {
        return knowsHours
                ? order.hours()
                : hasSizes
                        ? Math.min(highestPrice, price(order))
                        : order.item().quantity().orElse(0);
    }

    private static String key(Item item) {
        return Spelling.key(item.part());
    }

    private int level(Item item) {
        return parts.getOrDefault(key(item), MixedModel.UNKNOWN);
    }

    private double[] terms(Item item) {
        return new double[] {1, hasSizes ? logQuantity(item) - usualLogQuantity : 0};
    }

    private double logQuantity(Item item) {
        return item.quantity().isPresent() && Double.isFinite(largestLogQuantity)
                ? Math.min(largestLogQuantity, Math.log(item.quantity().getAsDouble()))
                : usualLogQuantity;
    }

    private MixedModel fit(List<Order> known) {
        MixedModel fitted = new MixedModel(
                known.stream().map(order -> terms(order.item())).toArray(double[][]::new),
                known.stream().map(order -> new int[] {level(order.item())}).toArray(int[][]::new),
                new int[] {parts.size()},
                PRIOR,
                term -> term > 0);
        double[] weights = new double[known.size()];
        Arrays.fill(weights, 1 / LITTLE_VARIANCE);
        fitted.fit(
                known.stream().mapToDouble(order -> Math.log(size(order))).toArray(),
                weights,
                new double[] {1e-9, 100},
                1);
        return fitted;
    }

    private double byPart(Item item) {
        return model == null ? 0 : model.predict(terms(item), new int[] {level(item)});
    }

    /** Past the largest lot seen, work grows in step with the quantity. */
    private double relativeSize(Item item, double price) {
        double beyond = Double.isFinite(largestLogQuantity)
                ? Math.max(0, Math.log(item.quantity().orElse(1)) - largestLogQuantity)
                : 0;
        if (!hasSizes) {
            return Math.exp(USUAL_GROWTH * logQuantity(item) - LOT_DISCOUNT * byPart(item) + beyond);
        }
        double log = byPart(item) + beyond;
        if (!(price > 0 && pricePerSize > 0)) {
            return Math.exp(log);
        }
        int seen = item.part().isEmpty() || level(item) == MixedModel.UNKNOWN ? 0 : ordersOfPart[level(item)];
        double trust = item.quantity().isEmpty() && Double.isFinite(largestLogQuantity)
                ? 0
                : trustInParts * seen / (seen + 0.5);
        double credible = Math.min(price, Math.max(highestPrice, Math.exp(log) * pricePerSize));
        return Math.exp(trust * log + (1 - trust) * Math.log(credible / pricePerSize));
    }

    private double scale(List<Job> jobs, ShopLayout layout, double hoursPerDay) {
        double now = Statistics.max(jobs, job -> job.times().start());
        double promisedPerDay = 0;
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics delivered = new DoubleSummaryStatistics();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (Job job : jobs) {
            if (job.order().hours() == 0) {
                double size = relativeSize(job.order().item(), price(job.order()));
                all.accept(size);
                if (job.won()
                        && job.source() != Job.Source.QUOTED_HERE
                        && job.hasPromise()
                        && job.times().due() > now) {
                    promisedPerDay += size / (job.times().due() - job.times().start());
                }
                if (job.isDelivered()) {
                    delivered.accept(size);
                    times.accept(job.times().done());
                }
            }
        }
        double days = times.getMax() - times.getMin();
        double fitting = delivered.getCount() < ForecastTrainer.FEWEST_DELIVERIES || days < FEWEST_ORDERS
                ? hoursPerDay / promisedPerDay
                : hoursPerDay * days / delivered.getSum();
        return Math.min(fitting, layout.usualHours() / (all.getCount() == 0 ? 1 : all.getAverage()));
    }

    /** Returns the estimated hours of an order. */
    public double hours(Item item, OptionalDouble price) {
        return model == null && price.orElse(0) > 0 && pricePerHour > 0
                ? price.getAsDouble() / pricePerHour
                : scale * relativeSize(item, price.orElse(0));
    }

    /** Returns the hours that these pieces would take as part of the largest lot that was seen, at the same price each. */
    public double hoursInLargeLot(Item item, double price) {
        double lots = item.quantity().isPresent()
                ? Math.max(1, largestLot().orElse(0) / item.quantity().getAsDouble())
                : 1;
        return lots == 1
                ? hours(item, OptionalDouble.of(price))
                : hours(item.withQuantity(largestLot().orElseThrow()), OptionalDouble.of(lots * price)) / lots;
    }

    /** Returns the largest quantity that was asked for, if any was. */
    public OptionalDouble largestLot() {
        return Double.isFinite(largestLogQuantity)
                ? OptionalDouble.of(Math.exp(largestLogQuantity) * (1 - 1e-12))
                : OptionalDouble.empty();
    }

    /** Returns a job with its work estimated, unless its order has hours. */
    public Job applyTo(Job job, ShopLayout layout) {
        return job.order().hours() > 0 && job.order().lineItems().isEmpty()
                ? job
                : job.withEstimate(layout, this::hours);
    }

    /** Tells whether anything is known by which one order differs from another. */
    public boolean tellsOrdersApart() {
        return model != null;
    }
}
