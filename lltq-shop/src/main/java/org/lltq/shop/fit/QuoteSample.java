package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lltq.api.Workflow;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ReputationRule;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Order;

/** The quotes that are evidence of winning, as columns in order of request, and the lateness that each customer could have seen. */
final class QuoteSample {
    /** A quote counts once it is as old as this share of the wins, and of the losses, took to be answered. */
    private static final double SETTLED = 0.9;

    final int[] segment;
    final boolean[] won;

    /** In the customer's working days; NaN if unknown. */
    final double[] lead;

    /** The working day of the request, counted from the first. */
    final int[] day;

    /** Epoch days. */
    final int[] requestedOn;

    final int[] decidedOn;
    final Workflow.LatenessSeen timing;

    /** The won orders' days late, in the order in which customers saw them. */
    final double[] lateness;

    /** When each lateness was seen, in the high 32 bits, and its job's position in the low 32. */
    private final long[] moments;

    /** By row: how many entries of {@link #lateness} its customer had seen. */
    private final int[] seen;

    private final Quotes quotes;

    /** Every won job adds its lateness, whether or not it {@code counts}; {@code daysLate} is NaN where that is unknown. */
    QuoteSample(
            List<Job> jobs,
            ShopLayout layout,
            Predicate<Job> counts,
            ToIntFunction<Order> classOf,
            ToDoubleFunction<Job> daysLate,
            Workflow.LatenessSeen timing) {
        this(new Quotes(jobs, layout, counts, classOf), jobs, daysLate, timing);
    }

    /** The columns that do not depend on when lateness is seen. */
    private static final class Quotes {
        final int[] positions;
        final int[] segment;
        final boolean[] won;
        final double[] lead;
        final int[] day;
        final int[] requestedOn;
        final int[] decidedOn;

        Quotes(List<Job> jobs, ShopLayout layout, Predicate<Job> counts, ToIntFunction<Order> classOf) {
            positions = IntStream.range(0, jobs.size())
                    .filter(at -> counts.test(jobs.get(at)))
                    .toArray();
            segment = new int[positions.length];
            won = new boolean[positions.length];
            lead = new double[positions.length];
            day = new int[positions.length];
            requestedOn = new int[positions.length];
            decidedOn = new int[positions.length];
            for (int row = 0; row < positions.length; row++) {
                Job job = jobs.get(positions[row]);
                segment[row] = classOf.applyAsInt(job.order());
                won[row] = job.won();
                lead[row] = job.daysWaited(layout);
                day[row] = (int) (job.times().start() - jobs.get(0).times().start());
                requestedOn[row] = job.days().requested();
                decidedOn[row] = job.days().decided();
            }
        }
    }

    /** Returns the same quotes, with lateness seen at another time. */
    QuoteSample seen(Workflow.LatenessSeen other, List<Job> jobs, ToDoubleFunction<Job> daysLate) {
        return new QuoteSample(quotes, jobs, daysLate, other);
    }

    private QuoteSample(Quotes quotes, List<Job> jobs, ToDoubleFunction<Job> daysLate, Workflow.LatenessSeen timing) {
        this.quotes = quotes;
        this.timing = timing;
        segment = quotes.segment;
        won = quotes.won;
        lead = quotes.lead;
        day = quotes.day;
        requestedOn = quotes.requestedOn;
        decidedOn = quotes.decidedOn;
        double[] own = new double[jobs.size()];
        boolean atOrder = timing == Workflow.LatenessSeen.AT_ORDER;
        LongStream.Builder events = LongStream.builder();
        for (int at = 0; at < own.length; at++) {
            Job job = jobs.get(at);
            own[at] = job.won() && (atOrder || job.isDelivered()) ? daysLate.applyAsDouble(job) : Double.NaN;
            if (!Double.isNaN(own[at])) {
                // A delivery comes before the answers of its day, unless it follows from one of them.
                long moment = atOrder
                        ? 0
                        : 2L * job.days().delivered()
                                + (job.days().delivered() == job.days().decided() ? 1 : 0);
                events.add(moment << Integer.SIZE | at);
            }
        }
        moments = events.build().sorted().toArray();
        lateness = Arrays.stream(moments).mapToDouble(word -> own[(int) word]).toArray();
        seen = new int[won.length];
        Arrays.setAll(
                seen, row -> seenBefore(atOrder ? quotes.positions[row] : 2L * decidedOn[row] + 1 << Integer.SIZE));
    }

    private int seenBefore(long word) {
        int at = Arrays.binarySearch(moments, word);
        return at >= 0 ? at : -at - 1;
    }

    /** Limits each quote's reputation to the deliveries before its request, which is all that a forecast could know. */
    void seeAtRequest() {
        Arrays.setAll(seen, row -> seenBefore(2L * requestedOn[row] << Integer.SIZE));
    }

    /**
     * Returns the working days that a quote must be old to count. Wins come sooner than losses, which often only expire, and a
     * quote that is still open is neither; so the latest quotes would look better than they are.
     */
    static double daysToSettle(List<Job> jobs, ShopLayout layout) {
        return Stream.of(true, false)
                .mapToDouble(won -> WorkloadFit.quantile(
                        jobs.stream()
                                .filter(job -> job.isDecided()
                                        && job.won() == won
                                        && job.order().decided().isPresent())
                                .mapToDouble(job ->
                                        job.decidedAt(layout) - job.times().start())
                                .sorted()
                                .toArray(),
                        SETTLED))
                .max()
                .orElseThrow();
    }

    int size() {
        return won.length;
    }

    /** Returns the tardiness index that each quote met, in working days. */
    double[] reputations(double smoothing) {
        return reputations(ReputationRule.smoothedBy(smoothing));
    }

    double[] reputations(ReputationRule rule) {
        double[] after = rule.trace(lateness);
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

    List<WinCase> cases(int[] rows, double[] reputations) {
        return Arrays.stream(rows).mapToObj(row -> winCase(row, reputations)).toList();
    }

    WinCase winCase(int row, double[] reputations) {
        return new WinCase(segment[row], Math.max(0, lead[row]), reputations[row], won[row] ? 1 : 0, 1, false);
    }

    double usualLead(int[] rows) {
        return WorkloadFit.quantile(
                Arrays.stream(rows).mapToDouble(row -> lead[row]).sorted().toArray(), 0.5);
    }
}
