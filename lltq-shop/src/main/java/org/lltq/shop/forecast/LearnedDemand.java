package org.lltq.shop.forecast;

import java.util.List;
import java.util.Optional;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.customer.LeavingEstimator;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.regression.Statistics;

/**
 * What a shop's orders had taught of its customers.
 *
 * @param showsPatience whether enough quotes were won and lost, at different lead times, to tell what a day costs in orders
 * @param namesCustomers false if they name only a few classes, such as OEMs and spares
 * @param leaving empty if they name nobody
 * @param inquiries a sample of the latest, earliest first
 * @param promisesDue how many of the promises that lltq gave have fallen due; {@code promisesKept} is how many of those held
 */
public record LearnedDemand(
        boolean showsPatience,
        boolean namesCustomers,
        Optional<Leaving> leaving,
        List<PastInquiry> inquiries,
        long promisesDue,
        long promisesKept) {
    static final LearnedDemand NONE = new LearnedDemand(false, false, Optional.empty(), List.of(), 0, 0);

    private static final int FEWEST_CUSTOMERS = 4;

    static LearnedDemand of(List<Job> jobs, double time, OutlierBounds bounds, List<PastInquiry> inquiries) {
        List<Job> due = jobs.stream()
                .filter(job -> job.source() == Job.Source.QUOTED_HERE
                        && job.won()
                        && job.tracked()
                        && job.times().firstDue() <= time
                        && !bounds.excludes(job, time))
                .toList();
        long customers = jobs.stream()
                .map(Job::customerName)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        return new LearnedDemand(
                WinEvidence.showsPatience(jobs),
                customers >= FEWEST_CUSTOMERS,
                LeavingEstimator.of(jobs, time, bounds),
                inquiries,
                due.size(),
                Statistics.count(due, Job::keptFirstPromise));
    }
}
