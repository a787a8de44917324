package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.lltq.api.Workflow;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ReputationRule;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.regression.Statistics;

/** The quotes that are evidence of winning, in order of request, and the lateness that each customer could have seen. */
final class QuoteSample {
    /** A quote counts once it is as old as this share of the wins, and of the losses, took to be answered. */
    private static final double SETTLED = 0.9;

    final List<Quote> quotes = new ArrayList<>();
    final Workflow.LatenessSeen timing;

    /** The time of the log's first request. */
    final double start;

    /** The won orders' days late, in the order in which customers saw them. */
    final double[] lateness;

    /** When each lateness was seen, in the high 32 bits, and its job's position in the low 32. */
    private final long[] moments;

    /**
     * One quote.
     *
     * @param lead in the customer's working days; NaN if unknown
     * @param seen how many entries of the sample's lateness its customer had seen, which is its index in a trace
     */
    record Quote(Job job, int segment, double lead, int seen) {
        boolean won() {
            return job.won();
        }

        boolean hasLead() {
            return !Double.isNaN(lead);
        }

        int requestedOn() {
            return job.days().requested();
        }

        WinCase winCase(double[] trace) {
            return new WinCase(segment, Math.max(0, lead), trace[seen], won() ? 1 : 0, 1, false);
        }
    }

    /** Every won job adds its lateness, whether or not it {@code counts}; {@code daysLate} is NaN where that is unknown. */
    QuoteSample(
            List<Job> jobs,
            ShopLayout layout,
            Predicate<Job> counts,
            ToIntFunction<Order> classOf,
            ToDoubleFunction<Job> daysLate,
            Workflow.LatenessSeen timing) {
        this.timing = timing;
        start = jobs.isEmpty() ? 0 : jobs.get(0).times().start();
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
        for (int at = 0; at < own.length; at++) {
            Job job = jobs.get(at);
            if (counts.test(job)) {
                int seen = seenBefore(atOrder ? at : 2L * job.days().decided() + 1 << Integer.SIZE);
                quotes.add(new Quote(job, classOf.applyAsInt(job.order()), job.daysWaited(layout), seen));
            }
        }
    }

    private int seenBefore(long word) {
        int at = Arrays.binarySearch(moments, word);
        return at >= 0 ? at : -at - 1;
    }

    /** Limits each quote's reputation to the deliveries before its request, which is all that a forecast could know. */
    void seeAtRequest() {
        quotes.replaceAll(quote ->
                new Quote(quote.job, quote.segment, quote.lead, seenBefore(2L * quote.requestedOn() << Integer.SIZE)));
    }

    /**
     * Returns the working days that a quote must be old to count. Wins come sooner than losses, which often only expire, and a
     * quote that is still open is neither; so the latest quotes would look better than they are.
     */
    static double daysToSettle(List<Job> jobs, ShopLayout layout) {
        return Math.max(daysToSettle(jobs, layout, Outcome.WON), daysToSettle(jobs, layout, Outcome.LOST));
    }

    private static double daysToSettle(List<Job> jobs, ShopLayout layout, Outcome outcome) {
        DoubleStream days = jobs.stream()
                .filter(job -> job.order().outcome() == outcome
                        && job.order().decided().isPresent())
                .mapToDouble(job -> job.decidedAt(layout) - job.times().start());
        return Statistics.nearestRank(days.sorted().toArray(), SETTLED);
    }

    /** Returns the tardiness index, in working days, before the first lateness and after each. */
    double[] trace(double smoothing) {
        return ReputationRule.smoothedBy(smoothing).trace(lateness);
    }

    static List<Quote> withLead(List<Quote> quotes) {
        return quotes.stream().filter(Quote::hasLead).toList();
    }

    static List<Quote> ofSegment(List<Quote> quotes, int segment) {
        return quotes.stream().filter(quote -> quote.segment == segment).toList();
    }

    static List<WinCase> cases(List<Quote> quotes, double[] trace) {
        return quotes.stream().map(quote -> quote.winCase(trace)).toList();
    }

    /** Returns the median lead time, and at least a day. */
    static double usualLead(List<Quote> quotes) {
        double[] leads = quotes.stream().mapToDouble(Quote::lead).sorted().toArray();
        return Math.max(1, Statistics.nearestRank(leads, 0.5));
    }
}
