package org.lltq.engine.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lltq.api.Estimate;
import org.lltq.api.log.Figure;
import org.lltq.api.log.Givens;

/** How customers answer to lead time and reputation: what the log tells of it, and what stands in where it cannot. */
final class Market {
    private static final double ASSUMED_SMOOTHING = 0.2;
    private static final double ASSUMED_LEAD_TIME_SENSITIVITY = 0.01;
    private static final double Z_95 = 1.959964;

    final Figure smoothing;
    final double[] reputations;

    private final Sample sample;
    private final Givens givens;
    private final List<String> caveats;
    private final List<WinModel> models;
    private final List<WinModel> fitted;
    private final SmoothingProfile profile;

    /** One class's base win rate and sensitivities per working day. */
    record Response(Figure baseWinRate, Figure leadTime, Figure reputation) {}

    /** Fits the rows before {@code end}. */
    Market(Sample sample, int segments, int end, Givens givens, List<String> caveats) {
        this.sample = sample;
        this.givens = givens;
        this.caveats = caveats;
        double[] any = sample.reputations(ASSUMED_SMOOTHING);
        models = IntStream.range(0, segments)
                .mapToObj(segment -> new WinModel(sample, sample.rows(segment, end), any))
                .toList();
        fitted = models.stream().filter(WinModel::hasEnough).toList();
        profile = new SmoothingProfile(sample, fitted);
        OptionalDouble peak = profile.peak();
        smoothing = peak.isPresent()
                ? Figure.fitted(profile.interval(peak.getAsDouble()))
                : givens.or(Givens.Key.SMOOTHING, ASSUMED_SMOOTHING);
        reputations = sample.reputations(smoothing.value());
        if (SmoothingProfile.spansEverything(smoothing.estimate())) {
            caveats.add(
                    "Any smoothing fits about as well as the best, so the log cannot tell how long customers remember.");
        }
    }

    WinModel model(int segment) {
        return models.get(segment);
    }

    Optional<WinModel.Solved> solved(int segment) {
        int index = fitted.indexOf(models.get(segment));
        return index < 0
                ? Optional.empty()
                : Optional.of(profile.at(smoothing.value()).get(index));
    }

    Response response(int segment, String name) {
        WinModel model = models.get(segment);
        String whom = models.size() == 1 ? "" : " for '" + name + "'";
        Figure leadTime = givens.or(name, Givens.Key.LEAD_TIME_SENSITIVITY, ASSUMED_LEAD_TIME_SENSITIVITY);
        Figure reputation = givens.or(name, Givens.Key.REPUTATION_SENSITIVITY, 0);
        WinModel.Solved solved = solved(segment).orElse(null);
        if (solved == null) {
            if (IntStream.range(0, sample.size()).anyMatch(row -> !sample.won[row])
                    && sample.rows(-1, sample.size()).length > 0) {
                caveats.add("There are too few rows" + whom + " to fit the chance of winning: " + model.wins
                        + " won and " + (model.rows.length - model.wins) + " lost with a lead time, where it takes "
                        + WinModel.FEWEST_QUOTES + " quotes and " + WinModel.FEWEST_OF_EACH_OUTCOME + " of each kind.");
            }
            return new Response(assumedBase(segment, name, leadTime), leadTime, reputation);
        }
        double[] errors = model.standardErrors(solved, reputations);
        if (!solved.converged()) {
            caveats.add("The fit" + whom + " did not converge; treat its figures as rough.");
        }
        if (model.varies(WinModel.REPUTATION)) {
            reputation = sensitivity(
                    model, WinModel.REPUTATION, errors, "The reputation sensitivity" + whom, "after late deliveries");
        }
        if (!model.varies(WinModel.LEAD)) {
            caveats.add("The lead time never varies" + whom
                    + ", so the log cannot tell what a longer or shorter one would win.");
            return new Response(assumedBase(segment, name, leadTime), leadTime, reputation);
        }
        Estimate base = coefficient(model, WinModel.BASE, errors);
        return new Response(
                Figure.fitted(new Estimate(Math.exp(-base.value()), Math.exp(-base.high()), Math.exp(-base.low()))),
                sensitivity(model, WinModel.LEAD, errors, "The lead-time sensitivity" + whom, "with longer lead times"),
                reputation);
    }

    private Figure sensitivity(WinModel model, int term, double[] errors, String subject, String when) {
        Estimate estimate = coefficient(model, term, errors);
        if (profile.at(smoothing.value()).get(fitted.indexOf(model)).wrongSign()[term]) {
            caveats.add(subject + " has the wrong sign: more quotes were won " + when + ". It is held at 0.");
        } else if (estimate.low() == 0) {
            caveats.add(subject + " cannot be told from 0; see its interval.");
        }
        return Figure.fitted(estimate);
    }

    /** Wald's interval, widened by how far the coefficient moves across the smoothing's own interval. */
    private Estimate coefficient(WinModel model, int term, double[] errors) {
        DoubleUnaryOperator at =
                alpha -> profile.at(alpha).get(fitted.indexOf(model)).theta()[term];
        double value = at.applyAsDouble(smoothing.value());
        double[] moves = smoothing.origin() != Figure.Origin.FITTED
                ? new double[2]
                : new double[] {
                    at.applyAsDouble(smoothing.estimate().low()) - value,
                    at.applyAsDouble(smoothing.estimate().high()) - value
                };
        double down = Math.hypot(Z_95 * errors[term], Math.min(0, Math.min(moves[0], moves[1])));
        double up = Math.hypot(Z_95 * errors[term], Math.max(0, Math.max(moves[0], moves[1])));
        return new Estimate(value, Math.max(0, value - down), value + up);
    }

    /** The base rate at which the usual lead time wins as often as it did. */
    private Figure assumedBase(int segment, String name, Figure leadTimeSensitivity) {
        int[] own = IntStream.range(0, sample.size())
                .filter(row -> sample.segment[row] == segment)
                .toArray();
        int[] rows = own.length >= WinModel.FEWEST_QUOTES
                ? own
                : IntStream.range(0, sample.size()).toArray();
        double winRate =
                (1.0 + Arrays.stream(rows).filter(row -> sample.won[row]).count()) / (1 + rows.length);
        double lead = Arrays.stream(rows)
                .mapToDouble(row -> sample.lead[row])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return givens.or(
                name, Givens.Key.BASE_WIN_RATE, Math.min(1, winRate * Math.exp(leadTimeSensitivity.value() * lead)));
    }
}
