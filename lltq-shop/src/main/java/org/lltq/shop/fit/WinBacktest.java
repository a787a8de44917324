package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.fit.QuoteSample.Quote;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.regression.Statistics;

/**
 * How the chances of winning that lltq would have stated turned out, against one constant rate. The Brier score is the mean
 * squared error of a chance, so lower is better.
 *
 * @param crossValidated true for a log without dates, where each tenth is forecast from the other nine; otherwise each quote
 *     of the last three quarters is forecast from those that were decided before it
 */
public record WinBacktest(
        int quotes, boolean crossValidated, double statedWinRate, double winRate, double brier, double constantBrier) {
    private static final int FOLDS = 10;

    /** A dated log is learned from anew in so many stages. */
    private static final int STAGES = 30;

    private record Split(List<Quote> known, List<Quote> tried) {}

    /** Returns nothing unless the log has enough won and lost quotes with lead times. */
    public static Optional<WinBacktest> of(OrderLog log, Shop shop) {
        ShopLayout layout = new ShopLayout(shop);
        List<Job> jobs = Job.of(layout, log);
        CustomerSegments segments = new CustomerSegments(jobs);
        QuoteSample sample = new QuoteSample(
                jobs,
                layout,
                WinEvidence.among(jobs),
                segments::indexOf,
                Job::lateness,
                Workflow.LatenessSeen.AT_DELIVERY);
        sample.seeAtRequest();
        List<Quote> quotes = QuoteSample.withLead(sample.quotes);
        if (quotes.size() < 2 * MarketLearner.FEWEST_QUOTES) {
            return Optional.empty();
        }
        double[] trace = sample.trace(SmoothingProfile.USUAL);
        boolean dated =
                quotes.get(0).requestedOn() < quotes.get(quotes.size() - 1).requestedOn();
        double[] sums = new double[5];
        for (int part = 0; part < (dated ? STAGES : FOLDS); part++) {
            Split split = dated ? stage(quotes, part, jobs, layout) : fold(quotes, part);
            if (split.known.size() >= MarketLearner.FEWEST_QUOTES) {
                List<WinCase> past = QuoteSample.cases(split.known, trace);
                double usualLead = QuoteSample.usualLead(split.known);
                WinModel model = dated
                        ? RecentWins.of(past, List.of(), segments.names.size(), usualLead, 0, 0)
                                .model()
                        : WinModel.of(past, segments.names.size(), usualLead);
                double constant = Statistics.mean(past, WinCase::won);
                QuoteSample.cases(split.tried, trace)
                        .forEach(quote -> add(sums, model.chance(quote), constant, quote.won()));
            }
        }
        return sums[0] == 0
                ? Optional.empty()
                : Optional.of(new WinBacktest(
                        (int) sums[0],
                        !dated,
                        sums[1] / sums[0],
                        sums[2] / sums[0],
                        sums[3] / sums[0],
                        sums[4] / sums[0]));
    }

    private static Split stage(List<Quote> quotes, int part, List<Job> jobs, ShopLayout layout) {
        int from = (int) (quotes.size() * (0.25 + 0.75 * part / STAGES));
        int to = (int) (quotes.size() * (0.25 + 0.75 * (part + 1) / STAGES));
        Job first = quotes.get(from).job();
        Predicate<Job> answered = job -> job.days().decided() < first.days().requested();
        double settled = first.times().start()
                - QuoteSample.daysToSettle(jobs.stream().filter(answered).toList(), layout);
        List<Quote> known = quotes.subList(0, from).stream()
                .filter(quote ->
                        answered.test(quote.job()) && quote.job().times().start() < settled)
                .toList();
        return new Split(known, quotes.subList(from, to));
    }

    private static Split fold(List<Quote> quotes, int part) {
        Split split = new Split(new ArrayList<>(), new ArrayList<>());
        for (int at = 0; at < quotes.size(); at++) {
            (at % FOLDS == part ? split.tried : split.known).add(quotes.get(at));
        }
        return split;
    }

    private static void add(double[] sums, double chance, double constant, double won) {
        double[] figures = {1, chance, won, Math.pow(won - chance, 2), Math.pow(won - constant, 2)};
        Arrays.setAll(sums, at -> sums[at] + figures[at]);
    }
}
