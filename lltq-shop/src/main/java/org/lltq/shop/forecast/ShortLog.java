package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lltq.shop.regression.Statistics;

/**
 * A log that is little older than its orders take. Only its quick orders have been delivered, so the open ones are the evidence
 * about the slow. In an older log, an order that is open for that long was abandoned or never booked out.
 *
 * @param days the working days that the log covers
 * @param open how many of its orders are still open
 * @param weight from 1 for a young log down to 0 for an old one, so that no date jumps as a log grows
 */
public record ShortLog(double days, int open, double weight) {
    /** A log is young until it is so many times as old as nine deliveries in ten took, and old from twice that. */
    private static final double YOUNG_FOR_MOST = 4;

    /** In its first half year it is also young until it is so many times as old as its slowest deliveries took. */
    private static final double YOUNG_FOR_SLOWEST = 2;

    private static final double HALF_YEAR = 130;

    /** The widening fades where less than this share of the orders outlast the {@link DeliveryCurve}. */
    private static final double NOTABLE_UNSEEN = 0.05;

    /** Takes the won orders whose delivery is recorded. Returns nothing for an old log. */
    static Optional<ShortLog> of(List<Observation> orders, double time) {
        // An export of the last few months also holds the few older orders that are still open.
        double days = Statistics.quantile(
                        orders.stream()
                                .mapToDouble(seen -> time - seen.job().times().start()),
                        0.9)
                / 0.9;
        double promised = Math.max(1, Statistics.median(orders.stream().mapToDouble(Observation::promisedDays)));
        double[] taken = Observation.daysTaken(orders);
        DoubleUnaryOperator age = share -> days / Math.max(promised, Statistics.quantile(Arrays.stream(taken), share));
        double youth = Math.min(
                1,
                Math.max(
                        2 - age.applyAsDouble(0.9) / YOUNG_FOR_MOST,
                        days < HALF_YEAR ? 1 + YOUNG_FOR_SLOWEST - age.applyAsDouble(0.99) : 0));
        double weight = youth <= 0 || orders.size() < DeliveryCurve.FEWEST_AT_RISK
                ? 0
                : youth * Math.min(1, DeliveryCurve.of(orders).unseen() / NOTABLE_UNSEEN);
        return weight > 0
                ? Optional.of(new ShortLog(days, orders.size() - Observation.countDelivered(orders), weight))
                : Optional.empty();
    }
}
