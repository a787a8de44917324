package org.lltq.shop.replay;

import java.util.List;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.Job;
import org.lltq.shop.regression.Statistics;

/**
 * The part of a log that is replayed: its latest two years, without the ends at which the floor is not known. Times are those of the
 * shop's own timeline.
 *
 * @param now the time of the log's last request or delivery
 * @param usualLead the median working days promised
 */
record ReplayPeriod(double start, int days, double now, double usualLead) {
    /** Fewer deliveries leave the share of late ones uncertain by more than the targets differ. */
    private static final int FEWEST_DELIVERIES = 100;

    private static final int USUAL_DAYS = 520;

    /** A small shop's period reaches back to the first of these numbers of deliveries, and a busy shop's ends at the second. */
    private static final int ENOUGH_DELIVERIES = 300;

    private static final int MOST_DELIVERIES = 2500;

    /** A shorter period, in usual lead times, shows one state of the queues and no more. */
    private static final int FEWEST_LEAD_TIMES = 3;

    /** The period ends where this share of the orders have had the time to go out. */
    private static final double SETTLED = 0.95;

    /** An export may hold a few orders from long before the rest. */
    private static final double STRAGGLERS = 0.02;

    /** Finds the period of some jobs in order of request, or says what they lack. */
    static ReplayPeriod of(List<Job> jobs, int firstDay) {
        List<Job> delivered = jobs.stream()
                .filter(job ->
                        job.isDelivered() && job.hasFirstPromise() && job.days().requested() >= firstDay)
                .toList();
        if (delivered.size() < FEWEST_DELIVERIES) {
            throw Refusal.of(Message.of("replayFewDeliveries", delivered.size(), FEWEST_DELIVERIES));
        }
        double now = Statistics.max(
                jobs,
                job -> job.isDelivered() ? job.times().done() : job.times().start());
        double usualLead = Math.max(1, Statistics.median(delivered.stream().mapToDouble(Job::leadDays)));
        double usualDays = Statistics.median(
                delivered.stream().mapToDouble(job -> job.times().taken()));
        double slowDays = Statistics.quantile(
                delivered.stream().mapToDouble(job -> job.times().taken()), SETTLED);
        double end = Math.min(
                now - slowDays, delivered.get(delivered.size() - 1).times().start());
        double filled =
                delivered.get((int) (STRAGGLERS * delivered.size())).times().start() + usualDays;
        double enough =
                Statistics.latest(delivered, ENOUGH_DELIVERIES).get(0).times().start();
        double most =
                Statistics.latest(delivered, MOST_DELIVERIES).get(0).times().start();
        double busy = Math.min(most, end - 2 * FEWEST_LEAD_TIMES * usualLead);
        double start = Math.max(Math.max(filled, busy), Math.min(end - USUAL_DAYS, enough));
        ReplayPeriod period = new ReplayPeriod(start, (int) Math.max(0, end - start), now, usualLead);
        if (period.days < FEWEST_LEAD_TIMES * usualLead
                || Statistics.count(delivered, period::holds) < FEWEST_DELIVERIES / 2) {
            throw Refusal.of(Message.of("replayShortLog", period.days, Math.round(usualLead), FEWEST_LEAD_TIMES));
        }
        return period;
    }

    boolean holds(Job job) {
        return job.times().start() >= start && dayOf(job) < days;
    }

    int dayOf(Job job) {
        return (int) (job.times().start() - start);
    }
}
