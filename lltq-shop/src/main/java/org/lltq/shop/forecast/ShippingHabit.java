package org.lltq.shop.forecast;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lltq.shop.floor.Job;

/** What a delivery on the promised day means in a shop. */
public enum ShippingHabit {
    /** Orders go out when they are ready, and that is sometimes the promised day. */
    WHEN_READY,
    /** Many wait for their promised day, so they may have been ready earlier. */
    ON_PROMISED_DAY,
    /**
     * Many go out on the promised day, and tight promises hold as well as loose ones. Whoever promised knew more than the log
     * tells, or the promise was overwritten. A shorter promise would not have brought the delivery forward.
     */
    FOLLOWS_PROMISE;

    private static final double LEAST_SHARE_ON_THE_DAY = 0.15;

    /** How many times more orders go out on the day than on each of its neighbours, where they wait for it. */
    private static final double SPIKE = 2.5;

    /** A promise is tight if like orders' deliveries, at face value, give it less than this chance. */
    private static final double TIGHT = 1.0 / 3;

    /** Where promises are only promises, the tight ones are missed at least this many times as often as the others. */
    private static final double MORE_MISSES = 2.5;

    /** Once this share of the promises are lltq's, which know no more than the log, {@link #FOLLOWS_PROMISE} is ruled out. */
    private static final double OWN_SHARE = 0.25;

    /** Tells whether deliveries pile up on the promised day. */
    static boolean pileUp(List<Observation> history) {
        double all = 0;
        double onTheDay = 0;
        double beside = 0;
        for (Observation seen : history) {
            Job job = seen.job();
            if (job.isDelivered() && job.hasPromise()) {
                double off = Math.abs(job.times().done() - job.times().due());
                all += seen.weight();
                onTheDay += off == 0 ? seen.weight() : 0;
                beside += off > 0 && off < 1.5 ? seen.weight() / 2 : 0;
            }
        }
        return onTheDay > LEAST_SHARE_ON_THE_DAY * all && onTheDay > SPIKE * (beside + 2);
    }

    /** Judges a history whose deliveries pile up, given a model of them at face value. */
    static ShippingHabit of(List<Observation> history, FlowTimeModel deliveries, double time) {
        DoubleSummaryStatistics tight = new DoubleSummaryStatistics();
        DoubleSummaryStatistics loose = new DoubleSummaryStatistics();
        double all = 0;
        double own = 0;
        for (int row = 0; row < history.size(); row++) {
            Observation seen = history.get(row);
            all += seen.weight();
            if (seen.job().source() == Job.Source.QUOTED_HERE) {
                own += seen.weight();
            } else if (seen.isJudgedAt(time)) {
                (deliveries.heldOutChance(row, seen.promisedDays()) < TIGHT ? tight : loose)
                        .accept(seen.keptPromise() ? 0 : 1);
            }
        }
        boolean varied = tight.getCount() > LEAST_SHARE_ON_THE_DAY * loose.getCount();
        return varied
                        && own < OWN_SHARE * all
                        && tight.getSum() <= MORE_MISSES * loose.getAverage() * tight.getCount() + 2
                ? FOLLOWS_PROMISE
                : ON_PROMISED_DAY;
    }
}
