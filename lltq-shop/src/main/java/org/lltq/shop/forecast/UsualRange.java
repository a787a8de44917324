package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lltq.shop.floor.Job;
import org.lltq.shop.regression.Statistics;

/**
 * The range of a shop's past orders, leaving out the outer 1% on each side. All are working days.
 *
 * @param shortest with {@code longest}, the range of the times that orders took, or that the shop itself promised
 * @param largestOwn an order's own time
 * @param longestQueue the work that was ahead of an order
 */
public record UsualRange(double shortest, double longest, double largestOwn, double longestQueue) {
    private static final double OUTER = 0.01;
    private static final double FAR_FACTOR = 1.5;
    private static final double FAR_DAYS = 3;

    /** Takes orders that are delivered, or have a promise that lltq did not give. */
    static UsualRange of(List<Observation> history) {
        double[] days = history.stream()
                .flatMapToDouble(seen -> DoubleStream.of(
                        seen.isDelivered() ? seen.days() : Double.NaN,
                        seen.job().source() == Job.Source.QUOTED_HERE ? Double.NaN : seen.promisedDays()))
                .filter(Double::isFinite)
                .toArray();
        return new UsualRange(
                Statistics.quantile(Arrays.stream(days), OUTER),
                top(Arrays.stream(days)),
                top(history.stream().mapToDouble(seen -> seen.timing().usual())),
                top(history.stream().map(Observation::timing).mapToDouble(timing -> timing.quoted() - timing.own())));
    }

    private static double top(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length - 1 - (int) (OUTER * sorted.length)];
    }

    public boolean isFarAbove(double days) {
        return days > FAR_FACTOR * longest + FAR_DAYS;
    }

    public boolean isFarBelow(double days) {
        return FAR_FACTOR * days + FAR_DAYS < shortest;
    }
}
