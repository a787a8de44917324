package org.lltq.shop.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.lltq.api.Estimate;
import org.lltq.shop.regression.Statistics;

/**
 * Fits the smoothing α, which all classes share, by the {@link WinModel}'s marginal likelihood at each α. The 95% interval is
 * where that is within 1.92, half the χ²₁ quantile, of its peak. The estimate also leans on a broad log-normal prior, since a
 * flat profile would otherwise put it at either end.
 */
final class SmoothingProfile {
    private static final double[] GRID = {0.01, 0.03, 0.06, 0.1, 0.17, 0.27, 0.4, 0.55, 0.75, 1};
    /** The smoothing that is assumed without a log, and the prior's median. */
    static final double USUAL = 0.2;

    private static final double PRIOR_LOG_SD = 1;
    private static final double DROP = 1.9207;
    private static final double GOLDEN_SHARE = 0.381966;
    private static final double PEAK_ACCURACY = 3e-3;
    private static final double ACCURACY = 2e-4;

    private final DoubleFunction<List<WinCase>> cases;
    private final NavigableMap<Double, WinModel> solved = new TreeMap<>();

    /** Takes the quotes with the reputations that each smoothing gives them. */
    SmoothingProfile(DoubleFunction<List<WinCase>> cases, int classes, double usualLead) {
        this.cases = cases;
        List<WinCase> usual = cases.apply(USUAL);
        solved.put(
                USUAL,
                WinModel.of(usual, classes, usualLead, WinModel.Shape.FADING).refitFinely(usual));
    }

    /** Returns the exponential model at this smoothing, fitted from the nearest that is known. */
    WinModel at(double smoothing) {
        double nearest =
                Collections.min(solved.keySet(), Comparator.comparingDouble(known -> Math.abs(known - smoothing)));
        WinModel start = Objects.requireNonNull(solved.get(nearest));
        return solved.computeIfAbsent(smoothing, key -> start.refitFinely(cases.apply(smoothing)));
    }

    double logLikelihood(double smoothing) {
        return at(smoothing).evidence();
    }

    private double logPosterior(double smoothing) {
        return logLikelihood(smoothing) - Math.pow(Math.log(smoothing / USUAL) / PRIOR_LOG_SD, 2) / 2;
    }

    /** Returns the best smoothing, or nothing if lateness costs none of these classes any orders. */
    OptionalDouble peak(int classes) {
        // The profile need not have one peak, so a grid picks the neighbourhood.
        int best = 0;
        for (int i = 1; i < GRID.length; i++) {
            best = logPosterior(GRID[best]) < logPosterior(GRID[i]) ? i : best;
        }
        WinModel model = at(GRID[best]);
        if (IntStream.range(0, classes)
                .allMatch(each -> model.sign(each, WinModel.REPUTATION) == WinModel.Sign.NEGATIVE)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                goldenSection(GRID[Math.max(0, best - 1)], GRID[best], GRID[Math.min(GRID.length - 1, best + 1)]));
    }

    /** Narrows a bracket around its best point, probing the wider side at the golden ratio. */
    private double goldenSection(double low, double best, double high) {
        if (high - low < PEAK_ACCURACY * high) {
            return best;
        }
        double probe = best + GOLDEN_SHARE * (high - best > best - low ? high - best : low - best);
        if (logPosterior(probe) > logPosterior(best)) {
            return probe > best ? goldenSection(best, probe, high) : goldenSection(low, probe, best);
        }
        return probe > best ? goldenSection(low, best, probe) : goldenSection(probe, best, high);
    }

    Estimate interval(double peak) {
        double atPeak = logLikelihood(peak);
        double level = Math.min(atPeak, Statistics.max(List.copyOf(solved.values()), WinModel::evidence) - DROP);
        List<Double> inside = List.copyOf(solved.keySet()).stream()
                .filter(smoothing -> logLikelihood(smoothing) >= level)
                .toList();
        double lowest = inside.get(0);
        double highest = inside.get(inside.size() - 1);
        Double below = solved.lowerKey(lowest);
        Double above = solved.higherKey(highest);
        return new Estimate(
                peak,
                below == null ? lowest : crossing(below, lowest, level),
                above == null ? highest : crossing(highest, above, level));
    }

    static boolean spansEverything(Estimate smoothing) {
        return smoothing.low() <= GRID[0] && smoothing.high() >= 1;
    }

    private double crossing(double from, double to, double level) {
        return new BrentSolver(1e-14, ACCURACY, 1e-15)
                .findRoot(smoothing -> logLikelihood(smoothing) - level, from, to);
    }
}
