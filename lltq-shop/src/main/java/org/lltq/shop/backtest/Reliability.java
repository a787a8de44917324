package org.lltq.shop.backtest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.history.FirstPromise;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.regression.Statistics;

/** How promises were kept, beside the chances that they were given. Only those whose day has come are judged: of the others, the early deliveries alone are known. */
public record Reliability(List<Judged> judged) {
    private static final double[] BANDS = {0.5, 0.7, 0.8, 0.9, 0.95};

    /**
     * One promise.
     *
     * @param stated the chance that it was given; NaN if it came from elsewhere
     * @param latestKept whether the promise as it last stood was kept; nothing while that is still ahead
     */
    public record Judged(LocalDate due, double stated, boolean firstKept, Optional<Boolean> latestKept) {
        /** Judges an order with its dates, if it was won and its first promise has fallen due. */
        public static Optional<Judged> of(
                Order order, Optional<LocalDate> firstPromise, double stated, LocalDate today) {
            LocalDate done =
                    order.delivered().filter(day -> !day.isAfter(today)).orElse(null);
            return firstPromise
                    .or(order::promised)
                    .filter(due -> order.outcome() == Outcome.WON
                            && !order.isDeliveredUndated()
                            && (due.isBefore(today) || done != null && due.equals(today)))
                    .map(due -> new Judged(
                            due,
                            stated,
                            done != null && FirstPromise.isKept(order, due),
                            isKept(order.promised().orElse(due), done, today)));
        }

        private static Optional<Boolean> isKept(LocalDate promised, @Nullable LocalDate done, LocalDate today) {
            return done == null && !promised.isBefore(today)
                    ? Optional.empty()
                    : Optional.of(done != null && !done.isAfter(promised));
        }
    }

    /** The share of first promises kept. */
    public double firstKept() {
        return Statistics.share(judged, Judged::firstKept);
    }

    public double latestKept() {
        return Statistics.share(
                judged.stream().flatMap(promise -> promise.latestKept.stream()).toList(), kept -> kept);
    }

    /** Returns the promises that were given a chance. */
    public Reliability stated() {
        return new Reliability(
                judged.stream().filter(promise -> !Double.isNaN(promise.stated)).toList());
    }

    public double meanChance() {
        return judged.stream().mapToDouble(Judged::stated).average().orElse(Double.NaN);
    }

    public SortedMap<YearMonth, Reliability> byMonth() {
        return groups(promise -> YearMonth.from(promise.due));
    }

    /** Groups the promises that were given a chance, under the least chance of their band. */
    public SortedMap<Double, Reliability> byChance() {
        return stated().groups(promise -> Arrays.stream(BANDS)
                .filter(least -> least <= promise.stated + 1e-9)
                .max()
                .orElse(0));
    }

    private <K extends Comparable<K>> SortedMap<K, Reliability> groups(Function<Judged, K> key) {
        return judged.stream()
                .collect(Collectors.groupingBy(
                        key, TreeMap::new, Collectors.collectingAndThen(Collectors.toList(), Reliability::new)));
    }
}
