package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lltq.api.Estimate;
import org.lltq.shop.regression.Statistics;

/**
 * Compares the variations, stretch by stretch.
 *
 * @param today the tallies of today's way
 */
record Scoring(ShopLog log, Timetable timetable, List<Tally> today) {
    Check check() {
        return new Check(log.figures(), figures(today));
    }

    /** Returns today's row, and then those of the others in their order. */
    List<Worth.Row> rows(Map<Variation, List<Tally>> others, double presentTarget) {
        List<Tally> present =
                Objects.requireNonNull(others.get(new Variation(Variation.Kind.TARGET, presentTarget, "")));
        List<Worth.Row> rows =
                new ArrayList<>(List.of(row(new Variation(Variation.Kind.TODAY, presentTarget, ""), today, present)));
        others.forEach((variation, tallies) -> rows.add(row(variation, tallies, present)));
        return rows;
    }

    private Worth.Row row(Variation variation, List<Tally> tallies, List<Tally> present) {
        Figures figures = figures(tallies);
        // The log's orders are themselves a sample, whose sum errs as a compound Poisson one does.
        double sampling =
                Math.sqrt(Statistics.sum(log.orders(), order -> order.earnings() * order.earnings())) / log.years();
        Estimate gain = gain(tallies, today, sampling);
        double level = figures.profit() - gain.value();
        return new Worth.Row(
                variation,
                figures,
                new Estimate(figures.profit(), level + gain.low(), level + gain.high()),
                gain(tallies, today, 0),
                gain(tallies, present, 0));
    }

    private Estimate gain(List<Tally> one, List<Tally> other, double otherError) {
        return Ranges.of(
                IntStream.range(0, one.size())
                        .mapToDouble(at -> (one.get(at).profit() - other.get(at).profit()) * one.size() / years())
                        .toArray(),
                otherError);
    }

    private Figures figures(List<Tally> tallies) {
        return Tally.figures(tallies, years());
    }

    private double years() {
        return timetable.daysCounted() / log.daysAYear();
    }
}
