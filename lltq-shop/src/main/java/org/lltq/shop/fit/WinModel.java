package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lltq.api.Estimate;
import org.lltq.shop.regression.Cholesky;
import org.lltq.shop.regression.Ridge;
import org.lltq.shop.regression.Statistics;

/**
 * The chance of winning for all classes at once: the shop has a curve, and each class differs from it as far as its own
 * quotes show.
 *
 * <pre>p = c · exp(−γT) · g(L / U),   g(x) = exp(−ξx)  or  1 / (1 + exp((x − m) / s))</pre>
 *
 * U is the shop's usual lead time. The parameters logit c, log ξ or m, log s and log γ are the shop's plus the class's, all
 * with normal priors, so that with no quotes at all this is the assumed curve. Quotes from before a change of the market have
 * a level and an impatience of their own. Fisher scoring, damped as Levenberg does, finds the posterior mode. The shape and
 * the scale of the classes' priors are those with the highest marginal likelihood, by Laplace's approximation.
 */
final class WinModel {
    static final int BASE = 0;
    static final int PATIENCE = 1;
    static final int REPUTATION = 3;
    private static final int SPREAD = 2;
    private static final int TERMS = 4;

    /** The shop's terms come first, then the earlier market's level and impatience, and then each class's terms. */
    private static final int EARLIER = TERMS;

    private static final int FIRST_CLASS = TERMS + 2;

    /** The assumed curve wins 70% at best, and 42% at the usual lead time. */
    private static final double[] CURVE_PRIOR_MEAN = {0.85, 1.1, Math.log(0.25)};

    private static final double[] FADING_PRIOR_MEAN = {1.2, Math.log(0.6), 0};
    private static final double[] CURVE_PRIOR_SD = {0.9, 0.5, 0.7, 0.8};
    private static final double[] FADING_PRIOR_SD = {1.2, 1, 1, 0.8};
    private static final double[] CURVE_CLASS_PRIOR_SD = {0.5, 0.3, 0.2, 0.5};

    /** The prior of log ξ is twice as wide as that of m, for a class as for the shop. */
    private static final double[] FADING_CLASS_PRIOR_SD = {0.5, 0.6, 0.2, 0.5};

    private static final double[] CLASS_SCALES = {1, 0.4, 0.1};
    private static final double CHANGE_PRIOR_SD = 0.5;
    private static final int MOST_STEPS = 40;

    /** Scoring stops once its next step promises less than half this gain in log posterior. */
    private static final double TOLERANCE = 0.01;

    private static final double FINE_TOLERANCE = 1e-4;
    private static final double Z_95 = 1.96;

    /** The two shapes of g. */
    enum Shape {
        CURVE,
        FADING
    }

    final Shape shape;
    private final int classes;
    private final double usualLead;
    private final double classScale;
    private final double[] means;
    private final double[] precisions;
    private Point mode;
    boolean converged;

    private record Point(double[] theta, double logPosterior, double[] score, double[][] information) {}

    /**
     * One class's parameters on their natural scale, in the present market or the earlier one.
     *
     * @param patience ξ or m, by the shape
     * @param leadFactor how many times as long a lead time feels as in the present market
     */
    private record Terms(double base, double patience, double spread, double lossPerLateDay, double leadFactor) {}

    /** The sign that the quotes alone, without the prior, give a sensitivity. */
    enum Sign {
        POSITIVE,
        UNCERTAIN,
        NEGATIVE
    }

    private WinModel(int classes, double usualLead, Shape shape, double classScale) {
        this.shape = shape;
        this.classes = classes;
        this.usualLead = usualLead;
        this.classScale = classScale;
        int size = FIRST_CLASS + (classes > 1 ? TERMS * classes : 0);
        means = Arrays.copyOf(shape == Shape.CURVE ? CURVE_PRIOR_MEAN : FADING_PRIOR_MEAN, size);
        means[REPUTATION] = Math.log(assumedLossPerLateDay(usualLead));
        double[] classSd = shape == Shape.CURVE ? CURVE_CLASS_PRIOR_SD : FADING_CLASS_PRIOR_SD;
        precisions = new double[size];
        Arrays.setAll(
                precisions,
                at -> Math.pow(
                        at < TERMS
                                ? (shape == Shape.CURVE ? CURVE_PRIOR_SD : FADING_PRIOR_SD)[at]
                                : at < FIRST_CLASS ? CHANGE_PRIOR_SD : classScale * classSd[(at - FIRST_CLASS) % TERMS],
                        -2));
        mode = at(means, List.of());
    }

    /** Climbs from a start to the posterior mode. */
    private WinModel fitted(List<WinCase> cases, double[] start, double tolerance) {
        mode = at(start, cases);
        double damping = 1e-3;
        for (int step = 0; step < MOST_STEPS && damping < 1e4; step++) {
            double[] move = factored(mode, damping).solve(mode.score);
            converged = Ridge.dot(move, mode.score) < tolerance;
            if (converged) {
                break;
            }
            Arrays.setAll(move, term -> move[term] + mode.theta[term]);
            Point next = at(move, cases);
            damping *= next.logPosterior > mode.logPosterior ? 0.2 : 10;
            mode = next.logPosterior > mode.logPosterior ? next : mode;
        }
        return this;
    }

    /** Returns the prior's median γ. A day late weighs less where orders take long. */
    static double assumedLossPerLateDay(double usualLead) {
        return Math.min(0.3, 3 / usualLead);
    }

    /** Fits one shape. */
    static WinModel of(List<WinCase> cases, int classes, double usualLead, Shape shape) {
        WinModel best = new WinModel(classes, usualLead, shape, CLASS_SCALES[0]);
        best.fitted(cases, best.means, TOLERANCE);
        for (int at = 1; at < CLASS_SCALES.length && classes > 1; at++) {
            WinModel tighter =
                    new WinModel(classes, usualLead, shape, CLASS_SCALES[at]).fitted(cases, best.mode.theta, TOLERANCE);
            if (tighter.evidence() <= best.evidence()) {
                break;
            }
            best = tighter;
        }
        return best;
    }

    /** Fits the shape that suits the cases better. */
    static WinModel of(List<WinCase> cases, int classes, double usualLead) {
        return better(of(cases, classes, usualLead, Shape.CURVE), of(cases, classes, usualLead, Shape.FADING));
    }

    /** The assumed shape is the curve, so the exponential must be clearly likelier. */
    static WinModel better(WinModel curve, WinModel fading) {
        return fading.evidence() > curve.evidence() + 1 ? fading : curve;
    }

    /** Fits other cases, starting from this fit. */
    WinModel refit(List<WinCase> cases) {
        return new WinModel(classes, usualLead, shape, classScale).fitted(cases, mode.theta, TOLERANCE);
    }

    /** Refits closely enough that the evidence of nearly equal cases can be compared. */
    WinModel refitFinely(List<WinCase> cases) {
        return new WinModel(classes, usualLead, shape, classScale).fitted(cases, mode.theta, FINE_TOLERANCE);
    }

    /**
     * Returns a model that is drawn around this one, given a standard normal for each term. It strays as far as the prior and some
     * cases allow, by Laplace's approximation.
     */
    WinModel drawn(List<WinCase> evidence, DoubleSupplier normals) {
        double[] theta = factored(at(mode.theta, evidence), 0)
                .solveTransposed(
                        DoubleStream.generate(normals).limit(means.length).toArray());
        Arrays.setAll(theta, term -> theta[term] + mode.theta[term]);
        WinModel drawn = new WinModel(classes, usualLead, shape, classScale);
        drawn.mode = at(theta, List.of());
        return drawn;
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
        return theta[term] + (classes > 1 ? theta[FIRST_CLASS + TERMS * customer + term] : 0);
    }

    private Terms terms(double[] theta, int customer, boolean earlier) {
        double patience = term(theta, customer, PATIENCE);
        return new Terms(
                Statistics.logistic(term(theta, customer, BASE) + (earlier ? theta[EARLIER] : 0)),
                shape == Shape.CURVE ? patience : Math.exp(patience),
                Math.exp(term(theta, customer, SPREAD)),
                Math.exp(term(theta, customer, REPUTATION)),
                earlier ? Math.exp(theta[EARLIER + 1]) : 1);
    }

    /** Returns p, and writes the derivatives of log p by the shop's terms and the earlier market's. */
    private double chance(Terms terms, WinCase quote, double[] slopes) {
        double lead = quote.lead() / usualLead * terms.leadFactor;
        slopes[BASE] = 1 - terms.base;
        slopes[REPUTATION] = -terms.lossPerLateDay * quote.reputation();
        double stays;
        if (shape == Shape.CURVE) {
            double z = (terms.patience - lead) / terms.spread;
            stays = Statistics.logistic(z);
            slopes[PATIENCE] = (1 - stays) / terms.spread;
            slopes[SPREAD] = -(1 - stays) * z;
            slopes[EARLIER + 1] = -slopes[PATIENCE] * lead;
        } else {
            slopes[PATIENCE] = -terms.patience * lead;
            stays = Math.exp(slopes[PATIENCE]);
            slopes[EARLIER + 1] = slopes[PATIENCE];
        }
        slopes[EARLIER] = quote.earlier() ? slopes[BASE] : 0;
        slopes[EARLIER + 1] *= quote.earlier() ? 1 : 0;
        return Math.min(1 - 1e-9, terms.base * stays * Math.exp(slopes[REPUTATION]));
    }

    double chance(WinCase quote) {
        return chance(terms(mode.theta, quote.customer(), quote.earlier()), quote, new double[FIRST_CLASS]);
    }

    /** A class's terms have the same derivatives as the shop's, so the sums are taken by class and spread out after. */
    private Point at(double[] theta, List<WinCase> cases) {
        double[][] scores = new double[classes][FIRST_CLASS];
        double[][][] moments = new double[classes][FIRST_CLASS][FIRST_CLASS];
        double[] slopes = new double[FIRST_CLASS];
        Terms[] terms = new Terms[2 * classes];
        Arrays.setAll(terms, at -> terms(theta, at / 2, at % 2 == 1));
        double value = 0;
        for (WinCase quote : cases) {
            double chance = chance(terms[2 * quote.customer() + (quote.earlier() ? 1 : 0)], quote, slopes);
            value += quote.logLikelihood(chance);
            double surprise = quote.weight() * (quote.won() - chance) / (1 - chance);
            double odds = quote.weight() * Math.min(1e3, chance / (1 - chance));
            for (int i = 0; i < (quote.earlier() ? FIRST_CLASS : TERMS); i++) {
                scores[quote.customer()][i] += surprise * slopes[i];
                for (int j = 0; j <= i; j++) {
                    moments[quote.customer()][i][j] += odds * slopes[i] * slopes[j];
                }
            }
        }
        double[] score = new double[theta.length];
        double[][] information = new double[theta.length][theta.length];
        for (int customer = 0; customer < classes; customer++) {
            int own = FIRST_CLASS + TERMS * customer;
            int count = classes > 1 ? FIRST_CLASS + TERMS : FIRST_CLASS;
            IntUnaryOperator place = at -> at < FIRST_CLASS ? at : own + at - FIRST_CLASS;
            for (int a = 0; a < count; a++) {
                int i = a % FIRST_CLASS;
                score[place.applyAsInt(a)] += scores[customer][i];
                for (int b = 0; b < count; b++) {
                    int j = b % FIRST_CLASS;
                    information[place.applyAsInt(a)][place.applyAsInt(b)] +=
                            moments[customer][Math.max(i, j)][Math.min(i, j)];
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

    /** Returns the variance of one class's term: the shop's part and the class's own together. */
    private double variance(int customer, int term, UnaryOperator<double[]> timesCovariance) {
        double[] pick = new double[means.length];
        pick[term] = 1;
        if (classes > 1) {
            pick[FIRST_CLASS + TERMS * customer + term] = 1;
        }
        return Ridge.dot(pick, timesCovariance.apply(pick));
    }

    /**
     * Returns the sign of γ, or under {@link Shape#FADING} of ξ. The prior keeps both above 0, so the sign is judged without it,
     * by one scoring step on the natural scale. That step multiplies the sensitivity by 1 + score / information.
     */
    Sign sign(int customer, int term) {
        double prior = variance(
                customer,
                term,
                pick -> IntStream.range(0, pick.length)
                        .mapToDouble(at -> pick[at] / precisions[at])
                        .toArray());
        double information = Math.max(1e-9, 1 / variance(customer, term, factored(mode, 0)::solve) - 1 / prior);
        double score = (term(mode.theta, customer, term) - means[term]) / prior;
        double z = (information + score) / Math.sqrt(information);
        return z > Z_95 ? Sign.POSITIVE : z > 0 ? Sign.UNCERTAIN : Sign.NEGATIVE;
    }

    /** Returns c, γ, or under {@link Shape#FADING} ξ, each per working day and with its 95% interval. */
    Estimate estimate(int customer, int term) {
        double reach = Z_95 * Math.sqrt(variance(customer, term, factored(mode, 0)::solve));
        double value = term(mode.theta, customer, term);
        DoubleUnaryOperator plain =
                at -> term == BASE ? Statistics.logistic(at) : Math.exp(at) / (term == PATIENCE ? usualLead : 1);
        return new Estimate(
                plain.applyAsDouble(value), plain.applyAsDouble(value - reach), plain.applyAsDouble(value + reach));
    }

    /** Returns a class's S-shaped curve, if that is the shape. */
    Optional<Fit.Curve> curve(int customer, FittedNumber.Origin origin) {
        return shape == Shape.FADING
                ? Optional.empty()
                : Optional.of(new Fit.Curve(
                        Statistics.logistic(term(mode.theta, customer, BASE)),
                        usualLead * term(mode.theta, customer, PATIENCE),
                        Math.max(0.25, usualLead * Math.exp(term(mode.theta, customer, SPREAD))),
                        origin));
    }
}
