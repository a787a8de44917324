package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.shop.regression.Cholesky;
import org.lltq.shop.regression.Ridge;

/**
 * The chance of winning for all classes at once: the shop has a curve, and each class differs from it as far as its own
 * quotes show.
 *
 * <pre>p = c · exp(−γT) · g(L / U),   g(x) = exp(−ξx)  or  1 / (1 + exp((x − m) / s))</pre>
 *
 * U is the shop's usual lead time. The parameters logit c, log ξ or m, log s and log γ are the shop's plus the class's, all
 * with normal priors, so that with no quotes at all this is the assumed curve. Quotes from before a change of the market have
 * a level and an impatience of their own. Fisher scoring, damped as Levenberg does, finds the posterior mode. The shape and
 * the room for classes to differ are those with the highest marginal likelihood, by Laplace's approximation.
 */
final class SharedWinModel {
    static final int BASE = 0;
    static final int PATIENCE = 1;
    static final int REPUTATION = 3;
    private static final int SPREAD = 2;
    private static final int TERMS = 4;

    /** The shop's terms come first, then the earlier market's level and impatience, and then each class's terms. */
    private static final int EARLIER = TERMS;

    private static final int FIRST_CLASS = TERMS + 2;

    /** The assumed curve wins 70% at best, and 42% at the usual lead time. */
    private static final double[] CURVE_PRIOR = {0.85, 1.1, Math.log(0.25)};

    private static final double[] FADING_PRIOR = {1.2, Math.log(0.6), 0};
    private static final double[] CURVE_DOUBT = {0.9, 0.5, 0.7, 0.8};
    private static final double[] FADING_DOUBT = {1.2, 1, 1, 0.8};
    private static final double[] CLASS_DOUBT = {0.5, 0.3, 0.2, 0.5};
    private static final double[] ROOMS = {1, 0.4, 0.1};
    private static final double CHANGE_DOUBT = 0.5;
    private static final int MOST_STEPS = 40;

    /** The two shapes of g. */
    enum Shape {
        CURVE,
        FADING
    }

    final Shape shape;
    private final int classes;
    private final double usualLead;
    private final double room;
    private final double[] means;
    private final double[] precisions;
    private Point mode;

    private record Point(double[] theta, double logPosterior, double[] score, double[][] information) {}

    private SharedWinModel(
            List<WinCase> cases, int classes, double usualLead, Shape shape, double room, double @Nullable [] start) {
        this.shape = shape;
        this.classes = classes;
        this.usualLead = usualLead;
        this.room = room;
        int size = FIRST_CLASS + (classes > 1 ? TERMS * classes : 0);
        means = Arrays.copyOf(shape == Shape.CURVE ? CURVE_PRIOR : FADING_PRIOR, size);
        means[REPUTATION] = Math.log(assumedLossPerLateDay(usualLead));
        precisions = new double[size];
        Arrays.setAll(
                precisions,
                at -> Math.pow(
                        at < TERMS
                                ? (shape == Shape.CURVE ? CURVE_DOUBT : FADING_DOUBT)[at]
                                : at < FIRST_CLASS ? CHANGE_DOUBT : room * CLASS_DOUBT[(at - FIRST_CLASS) % TERMS],
                        -2));
        mode = at(start == null ? means : start, cases);
        double damping = 1e-3;
        for (int step = 0; step < MOST_STEPS && damping < 1e4; step++) {
            double[] move = factored(mode, damping).solve(mode.score);
            if (Ridge.dot(move, mode.score) < 0.01) {
                break;
            }
            Arrays.setAll(move, term -> move[term] + mode.theta[term]);
            Point next = at(move, cases);
            damping *= next.logPosterior > mode.logPosterior ? 0.2 : 10;
            mode = next.logPosterior > mode.logPosterior ? next : mode;
        }
    }

    /** A day late weighs less where orders take long. */
    static double assumedLossPerLateDay(double usualLead) {
        return Math.min(0.3, 3 / usualLead);
    }

    /** Fits one shape. */
    static SharedWinModel of(List<WinCase> cases, int classes, double usualLead, Shape shape) {
        SharedWinModel best = new SharedWinModel(cases, classes, usualLead, shape, ROOMS[0], null);
        for (int at = 1; at < ROOMS.length && classes > 1; at++) {
            SharedWinModel tighter = new SharedWinModel(cases, classes, usualLead, shape, ROOMS[at], best.mode.theta);
            if (tighter.evidence() <= best.evidence()) {
                break;
            }
            best = tighter;
        }
        return best;
    }

    /** Fits the shape that suits the cases better. */
    static SharedWinModel of(List<WinCase> cases, int classes, double usualLead) {
        SharedWinModel curve = of(cases, classes, usualLead, Shape.CURVE);
        SharedWinModel fading = of(cases, classes, usualLead, Shape.FADING);
        return fading.evidence() > curve.evidence() + 1 ? fading : curve;
    }

    /** Fits other cases, starting from this fit. */
    SharedWinModel refit(List<WinCase> cases) {
        return new SharedWinModel(cases, classes, usualLead, shape, room, mode.theta);
    }

    private static Cholesky factored(Point point, double damping) {
        return Cholesky.of(
                point.information, IntStream.range(0, point.score.length).toArray(), entry -> (1 + damping) * entry);
    }

    /** Returns the log of the marginal likelihood. */
    double evidence() {
        return mode.logPosterior
                + (Arrays.stream(precisions).map(Math::log).sum()
                                - factored(mode, 0).logDeterminant())
                        / 2;
    }

    private double term(double[] theta, int customer, int term) {
        return theta[term] + (classes > 1 && customer >= 0 ? theta[FIRST_CLASS + TERMS * customer + term] : 0);
    }

    /** Returns p, and writes the derivatives of log p by the shop's terms and the earlier market's. */
    private double chance(double[] theta, WinCase quote, double[] slopes) {
        double base = logistic(term(theta, quote.customer(), BASE) + (quote.earlier() ? theta[EARLIER] : 0));
        double lead = quote.lead() / usualLead * (quote.earlier() ? Math.exp(theta[EARLIER + 1]) : 1);
        slopes[BASE] = 1 - base;
        slopes[REPUTATION] = -Math.exp(term(theta, quote.customer(), REPUTATION)) * quote.reputation();
        double stays;
        if (shape == Shape.CURVE) {
            double spread = Math.exp(term(theta, quote.customer(), SPREAD));
            double z = (term(theta, quote.customer(), PATIENCE) - lead) / spread;
            stays = logistic(z);
            slopes[PATIENCE] = (1 - stays) / spread;
            slopes[SPREAD] = -(1 - stays) * z;
            slopes[EARLIER + 1] = -slopes[PATIENCE] * lead;
        } else {
            slopes[PATIENCE] = -Math.exp(term(theta, quote.customer(), PATIENCE)) * lead;
            stays = Math.exp(slopes[PATIENCE]);
            slopes[EARLIER + 1] = slopes[PATIENCE];
        }
        slopes[EARLIER] = quote.earlier() ? slopes[BASE] : 0;
        slopes[EARLIER + 1] *= quote.earlier() ? 1 : 0;
        return Math.min(1 - 1e-9, base * stays * Math.exp(slopes[REPUTATION]));
    }

    private static double logistic(double value) {
        return 1 / (1 + Math.exp(-value));
    }

    double chance(WinCase quote) {
        return chance(mode.theta, quote, new double[FIRST_CLASS]);
    }

    /** A class's terms have the same derivatives as the shop's, so the sums are taken by class and spread out after. */
    private Point at(double[] theta, List<WinCase> cases) {
        double[][] scores = new double[classes + 1][FIRST_CLASS];
        double[][][] moments = new double[classes + 1][FIRST_CLASS][FIRST_CLASS];
        double[] slopes = new double[FIRST_CLASS];
        double value = 0;
        for (WinCase quote : cases) {
            double chance = chance(theta, quote, slopes);
            value += quote.logLikelihood(chance);
            double surprise = quote.weight() * (quote.won() - chance) / (1 - chance);
            double odds = quote.weight() * Math.min(1e3, chance / (1 - chance));
            for (int i = 0; i < (quote.earlier() ? FIRST_CLASS : TERMS); i++) {
                scores[quote.customer() + 1][i] += surprise * slopes[i];
                for (int j = 0; j <= i; j++) {
                    moments[quote.customer() + 1][i][j] += odds * slopes[i] * slopes[j];
                }
            }
        }
        double[] score = new double[theta.length];
        double[][] information = new double[theta.length][theta.length];
        for (int customer = -1; customer < classes; customer++) {
            int own = FIRST_CLASS + TERMS * customer;
            int count = classes > 1 && customer >= 0 ? FIRST_CLASS + TERMS : FIRST_CLASS;
            IntUnaryOperator place = at -> at < FIRST_CLASS ? at : own + at - FIRST_CLASS;
            for (int a = 0; a < count; a++) {
                int i = a % FIRST_CLASS;
                score[place.applyAsInt(a)] += scores[customer + 1][i];
                for (int b = 0; b < count; b++) {
                    int j = b % FIRST_CLASS;
                    information[place.applyAsInt(a)][place.applyAsInt(b)] +=
                            moments[customer + 1][Math.max(i, j)][Math.min(i, j)];
                }
            }
        }
        for (int at = 0; at < theta.length; at++) {
            value -= precisions[at] * Math.pow(theta[at] - means[at], 2) / 2;
            score[at] -= precisions[at] * (theta[at] - means[at]);
            information[at][at] += precisions[at];
        }
        return new Point(theta, value, score, information);
    }

    /** Returns c, γ, or under {@link Shape#FADING} ξ, each per working day and with its 95% interval. */
    Estimate estimate(int customer, int term) {
        double[] pick = new double[means.length];
        pick[term] = 1;
        if (classes > 1) {
            pick[FIRST_CLASS + TERMS * customer + term] = 1;
        }
        double reach = 1.96 * Math.sqrt(Ridge.dot(pick, factored(mode, 0).solve(pick)));
        double value = term(mode.theta, customer, term);
        DoubleUnaryOperator plain =
                at -> term == BASE ? logistic(at) : Math.exp(at) / (term == PATIENCE ? usualLead : 1);
        return new Estimate(
                plain.applyAsDouble(value), plain.applyAsDouble(value - reach), plain.applyAsDouble(value + reach));
    }

    /** Returns a class's S-shaped curve, if that is the shape. */
    Optional<Fit.Curve> curve(int customer, FittedNumber.Origin origin) {
        return shape == Shape.FADING
                ? Optional.empty()
                : Optional.of(new Fit.Curve(
                        logistic(term(mode.theta, customer, BASE)),
                        usualLead * term(mode.theta, customer, PATIENCE),
                        Math.max(0.25, usualLead * Math.exp(term(mode.theta, customer, SPREAD))),
                        origin));
    }
}
