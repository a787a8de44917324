package org.lltq.shop.fit;

import org.lltq.shop.regression.Statistics;

/**
 * The lead times that a shop is used to, in working days; both are 0 if its log tells neither promises nor deliveries.
 *
 * @param days the median promise or, without any, the time that four deliveries in five took at most
 * @param spread their standard deviation, judged by the middle 80%
 */
record UsualLead(double days, double spread) {
    private static final double DEVIATIONS_IN_80_PERCENT = 2.56;

    /** Takes the days promised and the days taken, each in rising order. */
    static UsualLead of(double[] promised, double[] taken) {
        double[] known = promised.length > 0 ? promised : taken;
        return known.length == 0
                ? new UsualLead(0, 0)
                : new UsualLead(
                        Math.max(1, Statistics.nearestRank(known, promised.length > 0 ? 0.5 : 0.8)),
                        (Statistics.nearestRank(known, 0.9) - Statistics.nearestRank(known, 0.1))
                                / DEVIATIONS_IN_80_PERCENT);
    }

    /** Orders were won at all of these lead times, so a curve that is only assumed must not fall faster than they vary. */
    Fit.Curve noSteeperThanSeen(Fit.Curve curve) {
        return new Fit.Curve(
                curve.baseWinRate(), curve.midpointDays(), Math.max(curve.spreadDays(), 0.75 * spread), curve.origin());
    }
}
