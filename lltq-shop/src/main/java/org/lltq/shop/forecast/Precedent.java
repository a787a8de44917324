package org.lltq.shop.forecast;

import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Loads;

/**
 * A past order, with the floor as its request met it.
 *
 * @param ifDue its route timed behind only the work that was due no later; 0 unless dispatch is by due date
 * @param backlogHours queued at all centres
 */
public record Precedent(Job job, RouteTiming walk, double ifDue, double backlogHours) {
    public static Precedent of(Job job, Loads loads) {
        boolean ranked = loads.layout().byDueDate() && job.firstDue() != Job.NEVER;
        return new Precedent(
                job,
                RouteTiming.of(job.route(), loads),
                ranked ? RouteTiming.ifDueIn(job.route(), loads, job.firstDue() - job.start()) : 0,
                loads.hours(Loads.Kind.QUEUED));
    }

    /** Returns the working days that it took; if it is open at {@code time}, half a day more than have passed. */
    public double days(int day, double time) {
        return (job.deliveredBy(day) ? job.done() : time + 0.5) - job.start();
    }
}
