package org.lltq.shop.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Plain summaries of a sample. A mean, a maximum or a quantile of nothing is 0. */
public final class Statistics {
    private Statistics() {}

    public static <T> List<T> latest(List<T> items, int most) {
        return items.subList(Math.max(0, items.size() - most), items.size());
    }

    public static <T> int count(List<T> items, Predicate<T> test) {
        return (int) items.stream().filter(test).count();
    }

    /** Returns the share that pass a test; NaN if there are no items. */
    public static <T> double share(List<T> items, Predicate<T> test) {
        return (double) count(items, test) / items.size();
    }

    public static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    public static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElse(0);
    }

    public static <T> double max(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).max().orElse(0);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        return mean(
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).toArray());
    }

    public static double meanDeviation(double[] values, double centre) {
        return mean(Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray());
    }

    /** Returns the finite value that has this share of them before it. The share is below 1. */
    public static double quantile(DoubleStream values, double share) {
        double[] rising = values.filter(Double::isFinite).sorted().toArray();
        return rising.length == 0 ? 0 : rising[(int) (share * rising.length)];
    }

    public static double median(DoubleStream values) {
        return quantile(values, 0.5);
    }

    /** Returns the value nearest to this share of the way from the first to the last. A fit's quantiles follow this rule. */
    public static double nearestRank(double[] rising, double share) {
        return rising.length == 0 ? 0 : rising[(int) Math.round(share * (rising.length - 1))];
    }

    public static double logistic(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
