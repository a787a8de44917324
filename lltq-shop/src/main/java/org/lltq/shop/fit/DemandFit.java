package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.message.Message;
import org.lltq.shop.fit.FitInputs.Key;
import org.lltq.shop.fit.FittedNumber.Origin;

/** How customers answer to lead time and reputation: what the log tells of it, and what stands in where it cannot. */
final class DemandFit {

    private static final double ASSUMED_LEAD_TIME_SENSITIVITY = 0.01;
    /** With fewer classes, how far they differ cannot be estimated, and each that has quotes enough is fitted alone. */
    private static final int FEWEST_TO_SHARE = 3;

    /** The latest quotes from which classes share their evidence. */
    private static final int MOST_SHARED = 30_000;

    private static final double ASSUMED_WIN_RATE = 0.5;
    private static final double Z_95 = 1.959964;

    final double[] reputations;

    final QuoteSample sample;
    private final FitInputs givens;

    final UsualLead usual;

    private final WinModel pooled;
    private final Map<Optional<SharedWinModel.Shape>, SharedWinModel> shared = new HashMap<>();
    /** Grows as responses are asked for. */
    final List<Message> caveats = new ArrayList<>();

    private final List<WinModel> models;
    private final List<WinModel> fitted;
    private final SmoothingProfile profile;
    private final boolean peak;
    private final double best;
    private @Nullable FittedNumber smoothing;
    private final Map<Integer, Optional<CurveModel.Point>> curves = new HashMap<>();

    /** One class's base win rate and sensitivities per working day under an exponential, and any curve that replaces it. */
    record Response(
            FittedNumber baseWinRate, FittedNumber leadTime, FittedNumber reputation, Optional<Fit.Curve> curve) {}

    /** Fits the rows before {@code end}. */
    DemandFit(QuoteSample sample, int segments, int end, UsualLead usual, FitInputs givens) {
        this.usual = usual;
        this.sample = sample;
        this.givens = givens;

        double[] any = sample.reputations(SmoothingProfile.USUAL);
        models = IntStream.range(0, segments)
                .mapToObj(segment -> new WinModel(sample, sample.rows(segment, end), any))
                .toList();
        pooled = new WinModel(sample, sample.rows(-1, end), any);
        fitted = models.stream().filter(WinModel::hasEnough).toList();
        profile = new SmoothingProfile(sample, fitted);
        OptionalDouble peak = profile.peak();
        this.peak = peak.isPresent();
        best = peak.orElse(givens.or(Key.SMOOTHING, SmoothingProfile.USUAL).value());
        reputations = sample.reputations(best);
    }

    /** Its interval takes many fits, so it is worked out only for the market that is kept. */
    FittedNumber smoothing() {
        if (smoothing == null) {
            smoothing = peak
                    ? FittedNumber.fitted(profile.interval(best))
                    : givens.or(Key.SMOOTHING, SmoothingProfile.USUAL);
            if (SmoothingProfile.spansEverything(smoothing.estimate())) {
                caveats.add(Message.of("smoothingUnknown"));
            }
        }
        return smoothing;
    }

    double logLikelihood() {
        return profile.logLikelihood(best);
    }

    /** Returns a class's chance of winning by lead time and reputation, if it has rows enough. */
    Optional<DoubleBinaryOperator> chance(int segment) {
        if (shares(segment)) {
            return Optional.of((lead, reputation) ->
                    shared(Optional.empty()).chance(new WinCase(segment, lead, reputation, 0, 1, false)));
        }
        return curve(segment)
                .<DoubleBinaryOperator>map(curve -> curve::chance)
                .or(() -> solved(segment).map(solved -> solved::chance));
    }

    private boolean shares(int segment) {
        return pooled.hasEnough()
                && pooled.varies(WinModel.LEAD)
                && (models.size() >= FEWEST_TO_SHARE
                        || !model(segment).hasEnough()
                        || !model(segment).varies(WinModel.LEAD));
    }

    /** Returns the model of all classes, of one shape or of the better. */
    private SharedWinModel shared(Optional<SharedWinModel.Shape> shape) {
        return shared.computeIfAbsent(shape, key -> {
            List<WinCase> cases = sample.cases(
                    Arrays.copyOfRange(pooled.rows, Math.max(0, pooled.rows.length - MOST_SHARED), pooled.rows.length),
                    reputations);
            return shape.map(one -> SharedWinModel.of(cases, models.size(), usual.days(), one))
                    .orElseGet(() -> SharedWinModel.of(cases, models.size(), usual.days()));
        });
    }

    private Response sharedResponse(int segment, FittedNumber assumedReputation) {
        SharedWinModel fading = shared(Optional.of(SharedWinModel.Shape.FADING));
        SharedWinModel best = shared(Optional.empty());
        return new Response(
                FittedNumber.fitted(fading.estimate(segment, SharedWinModel.BASE)),
                FittedNumber.fitted(fading.estimate(segment, SharedWinModel.PATIENCE)),
                pooled.varies(WinModel.REPUTATION)
                        ? FittedNumber.fitted(best.estimate(segment, SharedWinModel.REPUTATION))
                        : assumedReputation,
                best.curve(segment, Origin.FITTED));
    }

    private Optional<CurveModel.Point> curve(int segment) {
        return curves.computeIfAbsent(
                segment,
                key -> solved(segment)
                        .flatMap(solved ->
                                CurveModel.ifClearlyBetter(sample, model(segment).rows, reputations, solved)));
    }

    WinModel model(int segment) {
        return models.get(segment);
    }

    private Optional<WinModel.Solved> solved(int segment) {
        int index = fitted.indexOf(models.get(segment));
        return index < 0 ? Optional.empty() : Optional.of(profile.at(best).get(index));
    }

    Response response(int segment, String name) {
        WinModel model = models.get(segment);
        Message.Names whom = new Message.Names(List.of(name));
        FittedNumber leadTime = givens.or(name, Key.LEAD_TIME_SENSITIVITY, ASSUMED_LEAD_TIME_SENSITIVITY);
        FittedNumber reputation = givens.or(
                name,
                Key.REPUTATION_SENSITIVITY,
                usual.days() > 0 ? SharedWinModel.assumedLossPerLateDay(usual.days()) : 0);
        if (shares(segment)) {
            return sharedResponse(segment, reputation);
        }
        WinModel.Solved solved = solved(segment).orElse(null);
        if (models.size() >= FEWEST_TO_SHARE && pooled.hasEnough()) {
            caveats.add(leadNeverVaries(whom));
            return assumed(segment, name, leadTime, reputation);
        }
        if (solved == null) {
            if (pooled.wins < pooled.rows.length && !pooled.hasEnough()) {
                caveats.add(Message.of(
                        "tooFewQuotes",
                        pooled.wins,
                        pooled.rows.length - pooled.wins,
                        WinModel.FEWEST_QUOTES,
                        WinModel.FEWEST_OF_EACH_OUTCOME));
            }
            return assumed(segment, name, leadTime, reputation);
        }
        double[] errors = model.standardErrors(solved, reputations);
        if (!solved.converged()) {
            caveats.add(Message.of("notConverged", whom));
        }
        if (model.varies(WinModel.REPUTATION)) {
            reputation = sensitivity(model, WinModel.REPUTATION, errors, whom);
        }
        if (!model.varies(WinModel.LEAD)) {
            caveats.add(leadNeverVaries(whom));
            return assumed(segment, name, leadTime, reputation);
        }
        Estimate base = coefficient(model, WinModel.BASE, errors);
        Optional<CurveModel.Point> curve = curve(segment);
        return new Response(
                FittedNumber.fitted(
                        new Estimate(Math.exp(-base.value()), Math.exp(-base.high()), Math.exp(-base.low()))),
                sensitivity(model, WinModel.LEAD, errors, whom),
                curve.isPresent() && reputation.origin() == Origin.FITTED
                        ? reputation.movedTo(curve.get().reputationSensitivity())
                        : reputation,
                curve.map(CurveModel.Point::curve));
    }

    private Response assumed(int segment, String name, FittedNumber leadTime, FittedNumber reputation) {
        FittedNumber spread = givens.or(name, Key.CURVE_SPREAD_DAYS, 0);
        if (usual.days() > 0 && leadTime.origin() == Origin.ASSUMED) {
            Fit.Curve curve = usual.noSteeperThanSeen(shared(Optional.of(SharedWinModel.Shape.CURVE))
                    .curve(segment, Origin.ASSUMED)
                    .orElseThrow());
            caveats.add(Message.of("winCurveAssumed", Math.round(usual.days())));
            return new Response(
                    givens.or(name, Key.BASE_WIN_RATE, curve.baseWinRate()),
                    FittedNumber.of(0, Origin.ASSUMED),
                    reputation,
                    Optional.of(curve));
        }
        FittedNumber base = assumedBase(segment, name, leadTime);
        return new Response(
                base,
                leadTime,
                reputation,
                spread.value() == 0
                        ? Optional.empty()
                        : Optional.of(new Fit.Curve(
                                base.value(),
                                givens.or(name, Key.CURVE_MIDPOINT_DAYS, 0).value(),
                                spread.value(),
                                Origin.GIVEN)));
    }

    private static Message leadNeverVaries(Message.Names whom) {
        return Message.of("leadTimeNeverVaries", whom);
    }

    private FittedNumber sensitivity(WinModel model, int term, double[] errors, Message.Names whom) {
        String subject = term == WinModel.LEAD ? "lead-time" : "reputation";
        Estimate estimate = coefficient(model, term, errors);
        if (profile.at(best).get(fitted.indexOf(model)).wrongSign()[term]) {
            caveats.add(Message.of(
                    "wrongSign",
                    subject,
                    whom,
                    term == WinModel.LEAD ? "with longer lead times" : "after late deliveries"));
        } else if (estimate.low() == 0) {
            caveats.add(Message.of("effectUncertain", subject, whom));
        }
        return FittedNumber.fitted(estimate);
    }

    /** Wald's interval, widened by how far the coefficient moves across the smoothing's own interval. */
    private Estimate coefficient(WinModel model, int term, double[] errors) {
        DoubleUnaryOperator at =
                alpha -> profile.at(alpha).get(fitted.indexOf(model)).theta()[term];
        double value = at.applyAsDouble(best);
        double[] moves = !peak
                ? new double[2]
                : new double[] {
                    at.applyAsDouble(smoothing().estimate().low()) - value,
                    at.applyAsDouble(smoothing().estimate().high()) - value
                };
        double down = Math.hypot(Z_95 * errors[term], Math.min(0, Math.min(moves[0], moves[1])));
        double up = Math.hypot(Z_95 * errors[term], Math.max(0, Math.max(moves[0], moves[1])));
        return new Estimate(value, Math.max(0, value - down), value + up);
    }

    /** The base rate at which the usual lead time wins as often as it did. */
    private FittedNumber assumedBase(int segment, String name, FittedNumber leadTimeSensitivity) {
        int[] own = IntStream.range(0, sample.size())
                .filter(row -> sample.segment[row] == segment)
                .toArray();
        int[] rows = own.length >= WinModel.FEWEST_QUOTES
                ? own
                : IntStream.range(0, sample.size()).toArray();
        double winRate = (ASSUMED_WIN_RATE
                        + Arrays.stream(rows).filter(row -> sample.won[row]).count())
                / (1 + rows.length);
        double lead = Arrays.stream(rows)
                .mapToDouble(row -> sample.lead[row])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return givens.or(name, Key.BASE_WIN_RATE, Math.min(1, winRate * Math.exp(leadTimeSensitivity.value() * lead)));
    }
}
