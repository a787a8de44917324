package org.lltq.shop.customer;

import java.util.List;
import java.util.OptionalDouble;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;

/**
 * Where one customer stands on a day, by their latest orders. Times are working days.
 *
 * @param lateShare the broken share of their recent promises; see {@link LateShare}
 * @param daysBetweenOrders their usual rhythm; empty with fewer than three days of orders
 * @param daysSilent since they last ordered
 */
public record CustomerStanding(double lateShare, OptionalDouble daysBetweenOrders, double daysSilent) {
    public static final CustomerStanding STRANGER = new CustomerStanding(0, OptionalDouble.empty(), 0);

    /** So many of a customer's latest orders tell all that they still remember. */
    public static final int ORDERS_REMEMBERED = 30;

    /** A customer whose rhythm is not known is taken to order about once a quarter. */
    private static final double STRANGERS_RHYTHM = 60;

    /** It takes two broken promises among the last three to reach this share, and one among the last two to reach half of it. */
    private static final double LET_DOWN = 0.34;

    /** A customer has gone quiet after so many times their usual gap. */
    private static final double QUIET = 2;

    public static CustomerStanding of(List<Job> orders, double time, OutlierBounds bounds) {
        LateShare late = LateShare.NONE;
        for (LateShare.Verdict verdict : LateShare.verdicts(orders, time, bounds)) {
            late = late.after(verdict);
        }
        double[] days = orders.stream()
                .filter(Job::won)
                .mapToDouble(job -> job.times().start())
                .distinct()
                .sorted()
                .toArray();
        return days.length == 0
                ? STRANGER
                : new CustomerStanding(
                        late.at(time),
                        days.length < 3
                                ? OptionalDouble.empty()
                                : OptionalDouble.of((days[days.length - 1] - days[0]) / (days.length - 1)),
                        time - days[days.length - 1]);
    }

    /** Tells whether they were let down again and again, or once and have since gone quiet. */
    public boolean isAtRisk() {
        return lateShare >= LET_DOWN || lateShare >= LET_DOWN / 2 && isQuiet();
    }

    public boolean isQuiet() {
        return daysSilent > QUIET * rhythm();
    }

    public double rhythm() {
        return daysBetweenOrders.orElse(STRANGERS_RHYTHM);
    }
}
