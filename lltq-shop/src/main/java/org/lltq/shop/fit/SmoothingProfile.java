package org.lltq.shop.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.lltq.api.Estimate;

/**
 * Fits the smoothing α, which all classes share, by profile likelihood: for each α, every class gets its best
 * coefficients. The 95% interval is where the profile is within 1.92, half the χ²₁ quantile, of its peak. The
 * estimate also leans on a broad log-normal prior, since a flat profile would otherwise put it at either end.
 */
final class SmoothingProfile {
    private static final double[] GRID = {0.01, 0.03, 0.06, 0.1, 0.17, 0.27, 0.4, 0.55, 0.75, 1};
    /** What is assumed without a log, and the middle of the prior. */
    static final double USUAL = 0.2;

    private static final double PRIOR_LOG_SPREAD = 1;
    private static final double DROP = 1.9207;
    private static final double GOLDEN_SHARE = 0.381966;
    private static final double PEAK_ACCURACY = 3e-3;
    private static final double ACCURACY = 2e-4;

    private final QuoteSample sample;
    private final List<WinModel> models;
    private final NavigableMap<Double, List<WinModel.Solved>> solved = new TreeMap<>();

    SmoothingProfile(QuoteSample sample, List<WinModel> models) {
        this.sample = sample;
        this.models = models;
    }

    /** Returns each model's maximum at this smoothing. */
    List<WinModel.Solved> at(double smoothing) {
        List<WinModel.Solved> known = solved.get(smoothing);
        if (known == null) {
            List<WinModel.Solved> near = solved.entrySet().stream()
                    .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - smoothing)))
                    .map(Map.Entry::getValue)
                    .orElse(null);
            double[] reputations = sample.reputations(smoothing);
            known = IntStream.range(0, models.size())
                    .mapToObj(i -> models.get(i).solve(reputations, near == null ? null : near.get(i)))
                    .toList();
            solved.put(smoothing, known);
        }
        return known;
    }

    double logLikelihood(double smoothing) {
        return at(smoothing).stream()
                .mapToDouble(WinModel.Solved::logLikelihood)
                .sum();
    }

    private double logPosterior(double smoothing) {
        return logLikelihood(smoothing) - Math.pow(Math.log(smoothing / USUAL) / PRIOR_LOG_SPREAD, 2) / 2;
    }

    /** Returns the best smoothing, or nothing if reputation shows no effect under any. */
    OptionalDouble peak() {
        if (models.stream().noneMatch(model -> model.varies(WinModel.REPUTATION))) {
            return OptionalDouble.empty();
        }
        // The profile need not have one peak, so a grid picks the neighbourhood.
        int best = 0;
        for (int i = 1; i < GRID.length; i++) {
            best = logPosterior(GRID[best]) < logPosterior(GRID[i]) ? i : best;
        }
        if (at(GRID[best]).stream().allMatch(each -> each.theta()[WinModel.REPUTATION] == 0)) {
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
        double level = Math.min(
                logLikelihood(peak),
                List.copyOf(solved.keySet()).stream()
                                .mapToDouble(this::logLikelihood)
                                .max()
                                .orElseThrow()
                        - DROP);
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
