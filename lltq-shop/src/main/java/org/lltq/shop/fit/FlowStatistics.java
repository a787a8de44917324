package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.lltq.message.Message;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.FloorOutlook;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.Residuals;
import org.lltq.shop.regression.Statistics;

/** How the latest orders of a log went through the shop, by a replay of them. */
final class FlowStatistics {
    private static final int MOST_JOBS = 30_000;
    private static final int FEWEST_DELIVERIES = 10;
    private static final int SLIP_POINTS = 1000;

    /** Equally likely slips in whole days, rising. They include {@link #explainedDays}, and are empty if the log cannot tell. */
    final double[] slipDays;
    /** How much longer routes and answers make an order than the model's one machine would, in whole days. */
    final double explainedDays;

    final double longestQueueDays;

    private final double now;
    private final LongDoubleMap finishes;

    /** A past order, timed against the floor on the day of its request. */
    private record Precedent(Job job, RouteTiming timing, double backlogHours) {}

    FlowStatistics(WorkloadFit work, OutlierScreening screening, double winRate, List<Message> caveats) {
        ShopSetup setup = ShopSetup.of(work.shop, 0);
        ShopLayout layout = setup.layout();
        now = layout.time(screening.lastDay);
        List<Job> jobs = Statistics.latest(screening.jobs, MOST_JOBS).stream()
                .filter(job -> job.order().requested().isPresent())
                .toList();
        List<Precedent> precedents = new ArrayList<>();
        HistoryReplay replay = new HistoryReplay(setup, job -> winRate, screening.bounds);
        replay.play(KnownOrders.on(screening.lastDay, jobs, layout), (job, loads) -> {
            if (job.won() && !work.overloaded) {
                precedents.add(new Precedent(
                        job,
                        RouteTiming.of(job.route(), loads.get()),
                        loads.get().hours(CentreLoads.Kind.QUEUED)));
            }
        });
        finishes = new FloorOutlook(replay.floor()).finishDays();
        longestQueueDays = Statistics.max(precedents, precedent -> precedent.timing.queued());

        precedents.removeIf(precedent -> precedent.job().order().hours() == 0
                || !precedent.job().tracked()
                || screening.isSuspect(precedent.job()));
        long delivered = precedents.stream()
                .filter(precedent -> precedent.job.isDelivered())
                .count();
        if (delivered < FEWEST_DELIVERIES) {
            if (delivered > 0) {
                caveats.add(Message.of("tooFewDeliveries", delivered, FEWEST_DELIVERIES));
            }
            slipDays = new double[0];
            explainedDays = 0;
            return;
        }
        double[] slips = new double[precedents.size()];
        Censoring[] open = new Censoring[slips.length];
        double[] weights = new double[slips.length];
        double explained = 0;
        for (int i = 0; i < slips.length; i++) {
            Precedent precedent = precedents.get(i);
            RouteTiming timing = precedent.timing;
            Job job = precedent.job;
            // Overdue work is left out, as it is from a backlog that a planner counts.
            double expected = timing.queued() + timing.quoted() - timing.overdue() + work.daysToAnswer.value();
            slips[i] = (job.isDelivered() ? job.times().done() : now + 0.5)
                    - layout.timeline().dayEnd(job.times().start() + expected);
            open[i] = job.isDelivered() ? Censoring.EXACT : Censoring.AT_LEAST;
            weights[i] = 1;
            explained += (timing.queued()
                            - (precedent.backlogHours()
                                            + precedent.job().route().hours())
                                    * work.overrun.value()
                                    / work.shop.hoursPerDay())
                    / slips.length;
        }
        explainedDays = Math.rint(explained + work.daysToAnswer.value()) + 0.0;
        slipDays = Arrays.stream(new Residuals(slips, open, weights).points(SLIP_POINTS))
                .map(days -> Math.floor(days + 0.5) + explainedDays)
                .toArray();
    }

    /** Returns a won order's lateness at the end of the log: actual, or projected if it is open. */
    double daysLate(Job job) {
        return job.daysLate(now, finishes.getIfAbsent(job.key(), now));
    }
}
