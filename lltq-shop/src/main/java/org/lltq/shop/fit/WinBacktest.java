package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.collections.api.set.primitive.LongSet;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.orders.OrderLog;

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

    /** Returns nothing unless the log has enough won and lost quotes with lead times. */
    public static Optional<WinBacktest> of(OrderLog log, Shop shop) {
        ShopLayout layout = new ShopLayout(shop);
        List<Job> jobs = Job.of(layout, log);
        CustomerSegments segments = new CustomerSegments(jobs);
        LongSet evidence = WinEvidence.among(jobs);
        QuoteSample sample = new QuoteSample(
                jobs,
                layout,
                job -> evidence.contains(job.key()),
                segments::indexOf,
                Job::lateness,
                Workflow.LatenessSeen.AT_DELIVERY);
        sample.seeAtRequest();
        int[] rows = sample.rows(-1, sample.size());
        List<WinCase> cases = sample.cases(rows, sample.reputations(SmoothingProfile.USUAL));
        boolean dated = rows.length > 0 && sample.requestedOn[rows[0]] < sample.requestedOn[rows[rows.length - 1]];
        double[] sums = new double[5];
        for (int part = 0; part < (dated ? STAGES : FOLDS) && rows.length >= 2 * MarketLearner.FEWEST_QUOTES; part++) {
            int fold = part;
            int from = (int) (rows.length * (0.25 + 0.75 * part / STAGES));
            int to = (int) (rows.length * (0.25 + 0.75 * (part + 1) / STAGES));
            int day = sample.requestedOn[rows[from]];
            double settled = layout.time(LocalDate.ofEpochDay(day))
                    - (dated
                            ? QuoteSample.daysToSettle(
                                    jobs.stream()
                                            .filter(job -> job.days().decided() < day)
                                            .toList(),
                                    layout)
                            : 0);
            int[] known = IntStream.range(0, dated ? from : rows.length)
                    .filter(at -> dated
                            ? sample.decidedOn[rows[at]] < day
                                    && layout.time(LocalDate.ofEpochDay(sample.requestedOn[rows[at]])) < settled
                            : at % FOLDS != fold)
                    .toArray();
            IntStream tried = dated
                    ? IntStream.range(from, to)
                    : IntStream.range(0, rows.length).filter(at -> at % FOLDS == fold);
            if (known.length >= MarketLearner.FEWEST_QUOTES) {
                List<WinCase> past = Arrays.stream(known).mapToObj(cases::get).toList();
                double usualLead = Math.max(
                        1,
                        sample.usualLead(
                                Arrays.stream(known).map(at -> rows[at]).toArray()));
                WinModel model = dated
                        ? RecentWins.of(past, List.of(), segments.names.size(), usualLead, 0, 0)
                                .model()
                        : WinModel.of(past, segments.names.size(), usualLead);
                double constant =
                        past.stream().mapToDouble(WinCase::won).average().orElseThrow();
                tried.mapToObj(cases::get).forEach(quote -> add(sums, model.chance(quote), constant, quote.won()));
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

    private static void add(double[] sums, double chance, double constant, double won) {
        double[] figures = {1, chance, won, Math.pow(won - chance, 2), Math.pow(won - constant, 2)};
        Arrays.setAll(sums, at -> sums[at] + figures[at]);
    }
}
