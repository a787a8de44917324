package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lltq.api.ModelEquations;
import org.lltq.api.Workflow;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.Outcome;

/** The decided quotes of a log as columns, in order of request, and the lateness that each customer could have seen. */
final class Sample {
    final int[] segment;
    final boolean[] won;
    /** In working days; NaN if unknown. */
    final double[] lead;
    /** The day of the request, counted from the first. */
    final int[] day;

    final Workflow.LatenessSeen timing;
    /** Of the won orders, in the order that it came to be seen. */
    final double[] lateness;
    /** By row: how many of those its customer had seen. */
    private final int[] seen;

    /** {@code daysLate} is NaN for an order that says nothing of lateness. */
    Sample(List<Job> jobs, Segments segments, ToDoubleFunction<Job> daysLate, Workflow.LatenessSeen timing) {
        this.timing = timing;
        List<Job> decided = jobs.stream()
                .filter(job -> job.won() || job.order().outcome() == Outcome.LOST)
                .toList();
        segment =
                decided.stream().mapToInt(job -> segments.indexOf(job.order())).toArray();
        lead = decided.stream().mapToDouble(Job::leadDays).toArray();
        day = decided.stream()
                .mapToInt(job -> (int) (job.start() - jobs.get(0).start()))
                .toArray();
        won = new boolean[decided.size()];
        double[] own = new double[won.length];
        boolean atOrder = timing == Workflow.LatenessSeen.AT_ORDER;
        LongStream.Builder events = LongStream.builder();
        for (int row = 0; row < won.length; row++) {
            Job job = decided.get(row);
            won[row] = job.won();
            own[row] = job.won() && (atOrder || job.done() != Job.NEVER) ? daysLate.applyAsDouble(job) : Double.NaN;
            if (!Double.isNaN(own[row])) {
                // A delivery comes before the answers of its day, unless it follows from one of them.
                long moment = atOrder ? 0 : 2L * job.deliveredOn() + (job.deliveredOn() == job.decidedOn() ? 1 : 0);
                events.add(moment << Integer.SIZE | row);
            }
        }
        long[] words = events.build().sorted().toArray();
        lateness = Arrays.stream(words).mapToDouble(word -> own[(int) word]).toArray();
        seen = new int[won.length];
        Arrays.setAll(seen, row -> {
            int at = Arrays.binarySearch(
                    words, atOrder ? row : 2L * decided.get(row).decidedOn() + 1 << Integer.SIZE);
            return at >= 0 ? at : -at - 1;
        });
    }

    int size() {
        return won.length;
    }

    /** Returns the tardiness index that each quote met, in working days. */
    double[] reputations(double smoothing) {
        double[] after = new double[lateness.length + 1];
        for (int i = 0; i < lateness.length; i++) {
            double next = ModelEquations.smoothed(smoothing, after[i], lateness[i]);
            // No customer feels a millionth of a day, and the fit would chase it with an endless sensitivity.
            after[i + 1] = next < 1e-6 ? 0 : next;
        }
        double[] met = new double[size()];
        Arrays.setAll(met, row -> after[seen[row]]);
        return met;
    }

    /** Returns the rows before {@code end} that have a lead time, of one segment or, for −1, of all. */
    int[] rows(int ofSegment, int end) {
        return IntStream.range(0, end)
                .filter(row -> (ofSegment < 0 || segment[row] == ofSegment) && !Double.isNaN(lead[row]))
                .toArray();
    }
}
