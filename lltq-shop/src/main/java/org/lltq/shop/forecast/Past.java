package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Replay;

/**
 * A shop's recent history, replayed through the end of a day.
 *
 * @param jobs those that were played, or can still matter
 * @param precedents in order of request
 */
public record Past(List<Job> jobs, Replay replay, List<Precedent> precedents) {
    /** Starts so many deliveries back, which bounds the work however long the history is. */
    public static Past of(Collection<Job> all, Replay replay, LocalDate through, int deliveries) {
        int day = Job.day(through);
        int[] requests = all.stream()
                .filter(job -> job.deliveredBy(day) || job.order().isDeliveredUndated())
                .mapToInt(Job::requestedOn)
                .sorted()
                .toArray();
        int first = requests.length > deliveries ? requests[requests.length - deliveries] : Integer.MIN_VALUE;
        List<Job> jobs = all.stream()
                .filter(job ->
                        (job.won() && !job.order().isDeliveredUndated() ? job.deliveredOn() : job.decidedOn()) >= first)
                .toList();
        List<Precedent> precedents = new ArrayList<>();
        replay.playThrough(
                through,
                jobs,
                requests.length == 0
                        ? null
                        : (job, loads) -> {
                            if (job.requestedOn() >= first) {
                                precedents.add(Precedent.of(job, loads));
                            }
                        });
        return new Past(jobs, replay, precedents);
    }
}
