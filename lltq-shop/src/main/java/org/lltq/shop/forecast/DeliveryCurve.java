package org.lltq.shop.forecast;

import java.util.Comparator;
import java.util.List;
import org.lltq.shop.regression.Statistics;

/**
 * How long a log's orders take, whatever they are: Kaplan and Meier's curve, in which an open order has taken at least its age.
 * The curve stops at the age that fewer than ten orders have reached. Past that, orders go out at the rate that the older half of the
 * ages showed, as far as the log gives any ground for it.
 *
 * @param days equally likely working days, rising
 * @param unseen the share of orders that are still open at the age where the curve stops
 */
record DeliveryCurve(double[] days, double unseen) {
    static final int FEWEST_AT_RISK = 10;

    /** The slowest order takes at most so many times the age that was seen, or the usual promise. */
    private static final double REACH = 3;

    /** Times that differ by more than this factor show a long tail. */
    private static final double WIDE_SPREAD = 4;

    static DeliveryCurve of(List<Observation> history) {
        List<Observation> rising = history.stream()
                .sorted(Comparator.comparingDouble(Observation::netDays))
                .toList();
        int seen = Math.max(0, rising.size() - FEWEST_AT_RISK);
        double seenDays = Math.max(1, rising.get(seen).netDays());
        double[] days = new double[FlowTimeModel.POINTS];
        int point = 0;
        double surviving = 1;
        for (int at = 0; at <= seen; at++) {
            surviving *= rising.get(at).isDelivered() ? 1 - 1.0 / (rising.size() - at) : 1;
            while (point < days.length && beyond(point) >= surviving) {
                days[point++] = rising.get(at).netDays();
            }
        }
        List<Observation> older =
                rising.stream().filter(order -> order.netDays() > seenDays / 2).toList();
        double daysPerDelivery = Statistics.sum(older, order -> order.netDays() - seenDays / 2)
                / Math.max(0.5, Observation.countDelivered(older));
        double longest = longest(rising, seenDays);
        for (; point < days.length; point++) {
            days[point] = Math.min(longest, seenDays + daysPerDelivery * Math.log(surviving / beyond(point)));
        }
        List<Observation> oldest = rising.subList(seen, rising.size());
        return new DeliveryCurve(days, surviving * (1 - (double) Observation.countDelivered(oldest) / oldest.size()));
    }

    /** Returns the most days that an order may take. Long promises, or times that already differ widely, raise it past the age seen. */
    private static double longest(List<Observation> rising, double seenDays) {
        double promised = rising.stream()
                .mapToDouble(Observation::promisedDays)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double spread = seenDays / Math.max(1, rising.get(rising.size() / 2).netDays());
        return Math.min(REACH * seenDays, Math.max(REACH * promised, Math.max(1, spread / WIDE_SPREAD) * seenDays));
    }

    /** Returns the share of the outcomes that lie beyond one of them. */
    private static double beyond(int point) {
        return 1 - (point + 0.5) / FlowTimeModel.POINTS;
    }
}
