package org.lltq.shop.floor;

import java.util.Arrays;
import java.util.List;
import org.lltq.shop.regression.Statistics;

/**
 * How far an order on the floor has got.
 *
 * @param remaining what the replay has yet to make of it
 * @param ticked whether somebody has ticked operations off
 * @param done whether all are ticked off, so that it waits only to be shipped
 * @param hoursToDo the estimated hours that it adds to the backlog. An overdue order that only the replay has made counts
 *     in full, since it evidently is not done
 */
public record JobProgress(Route remaining, boolean ticked, boolean done, double hoursToDo) {
    static final JobProgress GONE = new JobProgress(Route.NONE, false, false, 0);

    /** Sums up the lines of an order. */
    static JobProgress of(List<JobProgress> lines) {
        return new JobProgress(
                Route.sideBySide(lines.stream().map(JobProgress::remaining).toList()),
                lines.stream().anyMatch(JobProgress::ticked),
                lines.stream().allMatch(JobProgress::done),
                Statistics.sum(lines, JobProgress::hoursToDo));
    }

    static JobProgress of(FloorTask task, ShopLayout layout, double now, int day) {
        int[] centres = Arrays.copyOfRange(task.plan.centres, task.step, task.plan.steps());
        double[] hours = new double[centres.length];
        double[] outsideDays = new double[centres.length];
        for (int at = 0; at < centres.length; at++) {
            double days = task.plan.outsideDays(task.step + at);
            hours[at] = task.hoursLeft(task.step + at, layout, now);
            outsideDays[at] = at == 0 && task.running ? Math.min(days, task.ends - now) : days;
        }
        Route remaining = new Route(centres, hours, outsideDays, task.awaitsMaterial ? task.ends : Route.AT_ONCE, 0);
        boolean overdue = task.isUnconfirmed() && task.job != null && task.job.nextDueAfter(day) < now;
        return new JobProgress(
                remaining,
                task.ticked,
                task.ticked && task.plan.steps() == 0,
                overdue ? Arrays.stream(task.hours).sum() : remaining.hours());
    }
}
