package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.message.Message;
import org.lltq.shop.fit.Fit.Response;
import org.lltq.shop.fit.FitInputs.Key;
import org.lltq.shop.fit.FittedNumber.Origin;
import org.lltq.shop.fit.QuoteSample.Quote;
import org.lltq.shop.fit.WinModel.Shape;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.regression.Statistics;

/** Fits the {@link WinModel} to a log, and falls back on given or assumed numbers for what the log cannot tell. */
final class DemandFit {
    static final int FEWEST_QUOTES = 20;
    private static final int FEWEST_OF_EACH_OUTCOME = 3;
    private static final double ASSUMED_LEAD_TIME_SENSITIVITY = 0.01;
    private static final double ASSUMED_WIN_RATE = 0.5;

    /** Only the latest so many quotes are fitted. */
    private static final int MOST_QUOTES = 30_000;

    /** The sample's trace under the smoothing that was chosen. */
    final double[] trace;

    final QuoteSample sample;
    final UsualLead usual;

    /** Grows as responses are asked for. */
    final List<Message> caveats = new ArrayList<>();

    private final FitInputs givens;
    private final int segments;
    private final List<Quote> quotes;
    private final int wins;
    private final boolean leadVaries;
    private final boolean reputationVaries;

    /** Empty unless there are quotes enough. */
    private final Optional<SmoothingProfile> profile;

    private final OptionalDouble peak;
    private final double smoothingUsed;
    private final Map<Shape, WinModel> models = new EnumMap<>(Shape.class);
    private @Nullable FittedNumber smoothing;

    /** Fits the quotes before {@code end}. */
    DemandFit(QuoteSample sample, int segments, int end, UsualLead usual, FitInputs givens) {
        this.usual = usual;
        this.sample = sample;
        this.givens = givens;
        this.segments = segments;
        List<Quote> all = QuoteSample.withLead(sample.quotes.subList(0, end));
        quotes = Statistics.latest(all, MOST_QUOTES);
        wins = Statistics.count(quotes, Quote::won);
        double[] leads = quotes.stream().mapToDouble(Quote::lead).toArray();
        leadVaries = WinEvidence.leadVaries(leads);
        double[] any = sample.trace(SmoothingProfile.USUAL);
        reputationVaries = quotes.stream()
                .anyMatch(quote -> any[quote.seen()] != any[quotes.get(0).seen()]);
        profile = quotes.size() < FEWEST_QUOTES || Math.min(wins, quotes.size() - wins) < FEWEST_OF_EACH_OUTCOME
                ? Optional.empty()
                : Optional.of(new SmoothingProfile(
                        alpha -> QuoteSample.cases(quotes, sample.trace(alpha)), segments, usual.days()));
        peak = profile.isPresent() && reputationVaries ? profile.get().peak(segments) : OptionalDouble.empty();
        smoothingUsed =
                peak.orElse(givens.or(Key.SMOOTHING, SmoothingProfile.USUAL).value());
        trace = sample.trace(smoothingUsed);
    }

    /** Returns the smoothing. Its interval takes many fits, so it is worked out on first use. */
    FittedNumber smoothing() {
        if (smoothing == null) {
            smoothing = peak.isPresent()
                    ? FittedNumber.fitted(profile.orElseThrow().interval(smoothingUsed))
                    : givens.or(Key.SMOOTHING, SmoothingProfile.USUAL);
            if (SmoothingProfile.spansEverything(smoothing.estimate())) {
                caveats.add(Message.of("smoothingUnknown"));
            }
        }
        return smoothing;
    }

    double logLikelihood() {
        return profile.map(known -> known.logLikelihood(smoothingUsed)).orElse(0.0);
    }

    /** Returns the model of the better shape, if there are quotes enough. */
    Optional<WinModel> model() {
        return profile.map(any -> WinModel.better(model(Shape.CURVE), model(Shape.FADING)));
    }

    private WinModel model(Shape shape) {
        return models.computeIfAbsent(
                shape, key -> WinModel.of(QuoteSample.cases(quotes, trace), segments, usual.days(), shape));
    }

    Response response(int segment, String name) {
        Message.Names whom = new Message.Names(List.of(name));
        FittedNumber leadTime = givens.or(name, Key.LEAD_TIME_SENSITIVITY, ASSUMED_LEAD_TIME_SENSITIVITY);
        FittedNumber reputation = givens.or(
                name, Key.REPUTATION_SENSITIVITY, usual.days() > 0 ? WinModel.assumedLossPerLateDay(usual.days()) : 0);
        WinModel best = model().orElse(null);
        if (best == null) {
            if (wins < quotes.size()) {
                caveats.add(
                        Message.of("tooFewQuotes", wins, quotes.size() - wins, FEWEST_QUOTES, FEWEST_OF_EACH_OUTCOME));
            }
            return assumed(segment, name, leadTime, reputation);
        }
        if (!best.converged) {
            caveats.add(Message.of("notConverged", whom));
        }
        if (reputationVaries) {
            reputation = sensitivity(best, segment, WinModel.REPUTATION, whom);
        }
        if (!leadVaries) {
            caveats.add(Message.of("leadTimeNeverVaries", whom));
            return assumed(segment, name, leadTime, reputation);
        }
        return new Response(
                FittedNumber.fitted(widened(model(Shape.FADING), segment, WinModel.BASE)),
                sensitivity(model(Shape.FADING), segment, WinModel.PATIENCE, whom),
                reputation,
                best.curve(segment, Origin.FITTED));
    }

    private Response assumed(int segment, String name, FittedNumber leadTime, FittedNumber reputation) {
        FittedNumber spread = givens.or(name, Key.CURVE_SPREAD_DAYS, 0);
        if (usual.days() > 0 && leadTime.origin() == Origin.ASSUMED) {
            Fit.Curve curve = usual.noSteeperThanSeen(
                    model(Shape.CURVE).curve(segment, Origin.ASSUMED).orElseThrow());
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

    /** The interval reaches down to 0 where only the prior keeps it from there. */
    private FittedNumber sensitivity(WinModel model, int segment, int term, Message.Names whom) {
        Estimate estimate = widened(model, segment, term);
        WinModel.Sign sign = model.sign(segment, term);
        if (sign == WinModel.Sign.POSITIVE) {
            return FittedNumber.fitted(estimate);
        }
        boolean ofLead = term == WinModel.PATIENCE;
        Message subject = Message.of(ofLead ? "leadTimeEffect" : "reputationEffect");
        caveats.add(
                sign == WinModel.Sign.UNCERTAIN
                        ? Message.of("effectUncertain", subject, whom)
                        : Message.of(
                                "wrongSign",
                                subject,
                                whom,
                                Message.of(ofLead ? "wonWithLongerLeads" : "wonAfterLateness")));
        return FittedNumber.fitted(new Estimate(estimate.value(), 0, estimate.high()));
    }

    /** Widens a term's interval by how far the term moves across the smoothing's own interval. */
    private Estimate widened(WinModel model, int segment, int term) {
        Estimate own = model.estimate(segment, term);
        if (peak.isEmpty()) {
            return own;
        }
        DoubleUnaryOperator at =
                alpha -> profile.orElseThrow().at(alpha).estimate(segment, term).value();
        Estimate range = smoothing().estimate();
        DoubleSummaryStatistics moves = DoubleStream.of(range.low(), smoothingUsed, range.high())
                .map(alpha -> at.applyAsDouble(alpha) - at.applyAsDouble(smoothingUsed))
                .summaryStatistics();
        double high = own.value() + Math.hypot(own.high() - own.value(), moves.getMax());
        return new Estimate(
                own.value(),
                Math.max(0, own.value() - Math.hypot(own.value() - own.low(), moves.getMin())),
                term == WinModel.BASE ? Math.min(1, high) : high);
    }

    /** The base rate at which the usual lead time wins as often as it did. */
    private FittedNumber assumedBase(int segment, String name, FittedNumber leadTimeSensitivity) {
        List<Quote> own = QuoteSample.ofSegment(sample.quotes, segment);
        List<Quote> basis = own.size() >= FEWEST_QUOTES ? own : sample.quotes;
        double winRate = (ASSUMED_WIN_RATE + Statistics.count(basis, Quote::won)) / (1 + basis.size());
        double lead = Statistics.mean(QuoteSample.withLead(basis), Quote::lead);
        return givens.or(name, Key.BASE_WIN_RATE, Math.min(1, winRate * Math.exp(leadTimeSensitivity.value() * lead)));
    }
}
