package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.shop.fit.QuoteSample.Quote;
import org.lltq.shop.regression.Statistics;

/** Gathers what a fit's report draws. */
record EvidenceBuilder(QuoteSample sample, List<String> names, DemandFit market, FitInputs givens) {
    private static final int MOST_GROUPS = 10;
    private static final int CURVE_POINTS = 40;
    private static final int TIMELINE_POINTS = 600;
    private static final double EARLIER_SHARE = 0.75;

    FitEvidence build() {
        List<Quote> quotes = QuoteSample.withLead(sample.quotes);
        List<FitEvidence.Curve> curves = IntStream.range(0, names.size())
                .mapToObj(segment -> QuoteSample.ofSegment(quotes, segment))
                .filter(own -> market.model().isPresent() && !own.isEmpty())
                .map(this::curve)
                .toList();
        List<List<Double>> reputation = thinned(sample.lateness.length > 0 ? sample.quotes : List.of()).stream()
                .map(quote ->
                        List.of(Math.floor(quote.job().times().start() - sample.start), market.trace[quote.seen()]))
                .toList();
        return new FitEvidence(curves, reputation, check());
    }

    private static List<Quote> thinned(List<Quote> quotes) {
        int every = quotes.size() / TIMELINE_POINTS + 1;
        return IntStream.iterate(0, at -> at < quotes.size(), at -> at + every)
                .mapToObj(quotes::get)
                .toList();
    }

    /** The curve averages over the reputations that the class met, as the observed rates do. */
    private FitEvidence.Curve curve(List<Quote> quotes) {
        int segment = quotes.get(0).segment();
        WinModel model = market.model().orElseThrow();
        List<Quote> some = thinned(quotes);
        double[] leads = quotes.stream().mapToDouble(Quote::lead).sorted().toArray();
        double span = Statistics.nearestRank(leads, 0.99) - leads[0];
        List<List<Double>> fitted = new ArrayList<>();
        for (int point = 0; point <= CURVE_POINTS; point++) {
            double lead = leads[0] + span * point / CURVE_POINTS;
            ToDoubleFunction<Quote> chance =
                    quote -> model.chance(new WinCase(segment, lead, market.trace[quote.seen()], 0, 1, false));
            fitted.add(List.of(lead, Statistics.mean(some, chance)));
        }
        return new FitEvidence.Curve(names.get(segment), winRates(quotes, Quote::lead), fitted);
    }

    private Optional<FitEvidence.Check> check() {
        int earlier = (int) (EARLIER_SHARE * sample.quotes.size());
        DemandFit past = new DemandFit(sample, names.size(), earlier, market.usual, givens);
        WinModel model = past.model().orElse(null);
        List<Quote> later = QuoteSample.withLead(sample.quotes.subList(earlier, sample.quotes.size()));
        if (model == null || later.size() < DemandFit.FEWEST_QUOTES) {
            return Optional.empty();
        }
        ToDoubleFunction<Quote> predicted = quote -> model.chance(quote.winCase(past.trace));
        double flat = Statistics.mean(QuoteSample.withLead(sample.quotes.subList(0, earlier)), this::outcome);
        return Optional.of(new FitEvidence.Check(
                earlier,
                later.size(),
                Statistics.mean(later, predicted),
                Statistics.mean(later, this::outcome),
                Statistics.mean(later, quote -> Math.pow(outcome(quote) - predicted.applyAsDouble(quote), 2)),
                Statistics.mean(later, quote -> Math.pow(outcome(quote) - flat, 2)),
                winRates(later, predicted)));
    }

    /** Cuts the quotes into groups of about equal count along x, and returns each group's mean x and win rate. */
    private List<List<Double>> winRates(List<Quote> quotes, ToDoubleFunction<Quote> x) {
        double[] sorted = quotes.stream().mapToDouble(x).sorted().toArray();
        int groups = Math.max(1, Math.min(MOST_GROUPS, quotes.size() / DemandFit.FEWEST_QUOTES));
        List<List<Double>> points = new ArrayList<>();
        double below = Double.NEGATIVE_INFINITY;
        for (double upTo : IntStream.rangeClosed(1, groups)
                .mapToDouble(group -> Statistics.nearestRank(sorted, (double) group / groups))
                .distinct()
                .toArray()) {
            double from = below;
            List<Quote> members = quotes.stream()
                    .filter(quote -> x.applyAsDouble(quote) > from && x.applyAsDouble(quote) <= upTo)
                    .toList();
            points.add(List.of(Statistics.mean(members, x), Statistics.mean(members, this::outcome)));
            below = upTo;
        }
        return points;
    }

    private double outcome(Quote quote) {
        return quote.won() ? 1 : 0;
    }
}
