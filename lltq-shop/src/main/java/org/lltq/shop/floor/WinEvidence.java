package org.lltq.shop.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.lltq.shop.regression.Statistics;

/**
 * Picks the quotes that say something about winning. A log of won orders does not: its losses were never written down. So a
 * long run of wins is passed over, and so are all imported quotes if hardly any of them was lost.
 */
public final class WinEvidence {
    /** So many wins in a row mean unrecorded losses. A shop that wins three quotes in four has such a run once in some 20,000 quotes. */
    private static final int LONG_RUN = 30;

    private static final double FEWEST_LOSSES = 0.04;

    /** Weekends and holidays alone make one standard lead time vary by about this share. */
    private static final double LEAST_VARIATION = 0.06;

    private WinEvidence() {}

    /** Tells whether some lead times are more than one standard one. */
    public static boolean leadVaries(double[] leads) {
        return Math.sqrt(Statistics.variance(leads)) > LEAST_VARIATION * Statistics.mean(leads);
    }

    /** Picks the won and lost jobs that count. The jobs are in order of request. */
    public static Predicate<Job> among(List<Job> jobs) {
        List<Job> counted = counted(jobs);
        LongHashSet keys = new LongHashSet(counted.size());
        counted.forEach(job -> keys.add(job.key()));
        return job -> keys.contains(job.key());
    }

    private static List<Job> counted(List<Job> jobs) {
        List<Job> counted = new ArrayList<>();
        List<Job> imported = new ArrayList<>();
        for (Job job : jobs) {
            if (job.isDecided() && job.source() == Job.Source.QUOTED_HERE) {
                counted.add(job);
            } else if (job.isDecided()) {
                imported.add(job);
            }
        }
        // A log without dates may be sorted by outcome, so its runs mean nothing.
        boolean dated = !imported.isEmpty()
                && imported.get(0).days().requested()
                        != imported.get(imported.size() - 1).days().requested();
        List<Job> kept = new ArrayList<>();
        for (int from = 0, to = 0; from < imported.size(); from = to) {
            boolean won = imported.get(from).won();
            while (to < imported.size() && imported.get(to).won() == won) {
                to++;
            }
            if (!won || !dated || to - from < LONG_RUN) {
                kept.addAll(imported.subList(from, to));
            }
        }
        // A log of won orders may list the quotes that were still open, and a few losses then follow its last run.
        boolean enough = kept.size() == imported.size() || kept.size() >= LONG_RUN;
        if (enough && Statistics.count(kept, job -> !job.won()) > FEWEST_LOSSES * kept.size()) {
            counted.addAll(kept);
        }
        return counted;
    }

    /** Tells whether enough of some jobs were won and lost, at different lead times, to show how patient customers are. */
    public static boolean showsPatience(List<Job> jobs) {
        double[] leads = counted(jobs).stream()
                .mapToDouble(Job::leadDays)
                .filter(Double::isFinite)
                .toArray();
        return leads.length >= LONG_RUN && Arrays.stream(leads).distinct().count() > 2;
    }

    /** Tells whether some jobs are nearly all orders of which the losses were not recorded. */
    public static boolean isWonOnly(List<Job> jobs) {
        int evidence = counted(jobs).size();
        return evidence < LONG_RUN && Statistics.count(jobs, Job::won) >= LONG_RUN + evidence;
    }
}
