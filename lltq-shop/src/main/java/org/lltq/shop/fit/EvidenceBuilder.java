package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Gathers what a fit's report draws. */
record EvidenceBuilder(QuoteSample sample, List<String> names, DemandFit market, FitInputs givens) {
    private static final int MOST_GROUPS = 10;
    private static final int CURVE_POINTS = 40;
    private static final int TIMELINE_POINTS = 600;
    private static final double EARLIER_SHARE = 0.75;

    FitEvidence build() {
        List<FitEvidence.Curve> curves = IntStream.range(0, names.size())
                .filter(segment -> market.model().isPresent() && sample.rows(segment, sample.size()).length > 0)
                .mapToObj(this::curve)
                .toList();
        int every = sample.size() / TIMELINE_POINTS + 1;
        boolean known = sample.lateness.length > 0;
        List<List<Double>> reputation = IntStream.range(0, known ? sample.size() : 0)
                .filter(row -> row % every == 0)
                .mapToObj(row -> List.of((double) sample.day[row], market.reputations[row]))
                .toList();
        return new FitEvidence(curves, reputation, check());
    }

    /** The curve averages over the reputations that the class met, as the observed rates do. */
    private FitEvidence.Curve curve(int segment) {
        int[] rows = sample.rows(segment, sample.size());
        WinModel model = market.model().orElseThrow();
        int[] some = IntStream.range(0, rows.length)
                .filter(at -> at % (rows.length / TIMELINE_POINTS + 1) == 0)
                .map(at -> rows[at])
                .toArray();
        double[] leads = Arrays.stream(rows)
                .mapToDouble(row -> sample.lead[row])
                .sorted()
                .toArray();
        double span = WorkloadFit.quantile(leads, 0.99) - leads[0];
        List<List<Double>> fitted = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> leads[0] + span * i / CURVE_POINTS)
                .mapToObj(lead -> List.of(
                        lead,
                        mean(
                                some,
                                row -> model.chance(new WinCase(segment, lead, market.reputations[row], 0, 1, false)))))
                .toList();
        return new FitEvidence.Curve(names.get(segment), winRates(rows, row -> sample.lead[row]), fitted);
    }

    private Optional<FitEvidence.Check> check() {
        int earlier = (int) (EARLIER_SHARE * sample.size());
        DemandFit past = new DemandFit(sample, names.size(), earlier, market.usual, givens);
        WinModel model = past.model().orElse(null);
        int[] later = Arrays.stream(sample.rows(-1, sample.size()))
                .filter(row -> row >= earlier)
                .toArray();
        if (model == null || later.length < DemandFit.FEWEST_QUOTES) {
            return Optional.empty();
        }
        IntToDoubleFunction predicted = row -> model.chance(sample.winCase(row, past.reputations));
        double flat = mean(sample.rows(-1, earlier), this::outcome);
        return Optional.of(new FitEvidence.Check(
                earlier,
                later.length,
                mean(later, predicted),
                mean(later, this::outcome),
                mean(later, row -> Math.pow(outcome(row) - predicted.applyAsDouble(row), 2)),
                mean(later, row -> Math.pow(outcome(row) - flat, 2)),
                winRates(later, predicted)));
    }

    /** Cuts the rows into groups of about equal count along x, and returns each group's mean x and win rate. */
    private List<List<Double>> winRates(int[] rows, IntToDoubleFunction x) {
        double[] sorted = Arrays.stream(rows).mapToDouble(x).sorted().toArray();
        int groups = Math.max(1, Math.min(MOST_GROUPS, rows.length / DemandFit.FEWEST_QUOTES));
        List<List<Double>> points = new ArrayList<>();
        double below = Double.NEGATIVE_INFINITY;
        for (double upTo : IntStream.rangeClosed(1, groups)
                .mapToDouble(group -> WorkloadFit.quantile(sorted, (double) group / groups))
                .distinct()
                .toArray()) {
            double from = below;
            int[] members = Arrays.stream(rows)
                    .filter(row -> x.applyAsDouble(row) > from && x.applyAsDouble(row) <= upTo)
                    .toArray();
            points.add(List.of(mean(members, x), mean(members, this::outcome)));
            below = upTo;
        }
        return points;
    }

    private double outcome(int row) {
        return sample.won[row] ? 1 : 0;
    }

    private static double mean(int[] rows, IntToDoubleFunction figure) {
        return Arrays.stream(rows).mapToDouble(figure).average().orElseThrow();
    }
}
