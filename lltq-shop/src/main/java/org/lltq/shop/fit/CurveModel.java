package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lltq.shop.regression.Cholesky;

/**
 * Maximum likelihood for an S-shaped chance of winning, p = exp(−b − γ·T) / (1 + exp(k·L − a)), with b, γ ≥ 0 and k > 0.
 *
 * <p>The likelihood is not concave, so Fisher scoring, damped as Levenberg does, runs from two starts. The curve has one
 * parameter more than the exponential, and is preferred only if it passes the likelihood-ratio test at 1%.
 */
final class CurveModel {
    private static final int BASE = 0;
    private static final int REPUTATION = 1;
    private static final int SLOPE = 2;
    private static final int SHIFT = 3;
    private static final int TERMS = 4;
    private static final double[] LEAST = {0, 0, 1e-4, Double.NEGATIVE_INFINITY};
    /** The spread is at least a quarter of a day, since dates can tell no less. */
    private static final double[] MOST = {
        Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 4, Double.POSITIVE_INFINITY
    };
    /** Half the 99th percentile of χ²₁. */
    private static final double CLEARLY_BETTER = 3.317;

    private static final int FEWEST_LEAD_TIMES = 4;
    private static final int MOST_STEPS = 60;
    /** Of a longer log, a regular sample of about this many rows finds the neighbourhood. */
    private static final int ROWS_TO_EXPLORE = 20_000;

    private final QuoteSample sample;
    private final int[] rows;
    private final double[] reputations;

    /** A point of the likelihood, with its score and Fisher information. */
    record Point(double[] theta, double logLikelihood, double[] score, double[][] information) {
        double chance(double lead, double reputation) {
            return Math.exp(-theta[BASE] - theta[REPUTATION] * reputation)
                    / (1 + Math.exp(theta[SLOPE] * lead - theta[SHIFT]));
        }

        Fit.Curve curve() {
            return new Fit.Curve(
                    Math.exp(-theta[BASE]), theta[SHIFT] / theta[SLOPE], 1 / theta[SLOPE], FittedNumber.Origin.FITTED);
        }

        double reputationSensitivity() {
            return theta[REPUTATION];
        }
    }

    private CurveModel(QuoteSample sample, int[] rows, double[] reputations) {
        this.sample = sample;
        this.rows = rows;
        this.reputations = reputations;
    }

    /** Returns the best curve, if the rows clearly favour it over the exponential. */
    static Optional<Point> ifClearlyBetter(
            QuoteSample sample, int[] rows, double[] reputations, WinModel.Solved exponential) {
        int every = rows.length / ROWS_TO_EXPLORE + 1;
        int[] some = IntStream.range(0, rows.length / every)
                .map(at -> rows[at * every])
                .toArray();
        double[] leads = Arrays.stream(some)
                .mapToDouble(row -> sample.lead[row])
                .sorted()
                .toArray();
        if (Arrays.stream(leads).distinct().count() < FEWEST_LEAD_TIMES) {
            return Optional.empty();
        }
        CurveModel rough = new CurveModel(sample, some, reputations);
        double slope = Math.min(
                MOST[SLOPE], 6 / Math.max(1, WorkloadFit.quantile(leads, 0.9) - WorkloadFit.quantile(leads, 0.1)));
        Point best = DoubleStream.of(0.4, 0.85)
                .mapToObj(at -> rough.climb(new double[] {
                    0.3, exponential.theta()[WinModel.REPUTATION], slope, slope * WorkloadFit.quantile(leads, at)
                }))
                .max(Comparator.comparingDouble(Point::logLikelihood))
                .orElseThrow();
        double rival = Arrays.stream(some)
                .mapToDouble(row -> logChance(sample.won[row], exponential.chance(sample.lead[row], reputations[row])))
                .sum();
        if (every > 1 && best.logLikelihood > rival) {
            best = new CurveModel(sample, rows, reputations).climb(best.theta);
            rival = exponential.logLikelihood();
        }
        return best.logLikelihood > rival + CLEARLY_BETTER ? Optional.of(best) : Optional.empty();
    }

    private static double logChance(boolean won, double chance) {
        return Math.log(Math.max(Double.MIN_NORMAL, won ? chance : 1 - chance));
    }

    private Point climb(double[] start) {
        Point point = at(start);
        double damping = 1e-3;
        for (int step = 0; step < MOST_STEPS && damping < 1e6; step++) {
            Point next = at(step(point, damping));
            double gain = next.logLikelihood - point.logLikelihood;
            damping *= gain > 0 ? 0.2 : 10;
            point = gain > 0 ? next : point;
            if (gain > 0 && gain < 1e-5) {
                break;
            }
        }
        return point;
    }

    /** A parameter that is pressed against its bound stays there. */
    private static double[] step(Point from, double damping) {
        int[] free = IntStream.range(0, TERMS)
                .filter(term -> (from.theta[term] > LEAST[term] || from.score[term] > 0)
                        && (from.theta[term] < MOST[term] || from.score[term] < 0))
                .toArray();
        double[] move = Cholesky.of(from.information, free, entry -> (1 + damping + 1e-9) * entry + 1e-9)
                .solve(Arrays.stream(free).mapToDouble(term -> from.score[term]).toArray());
        double[] theta = from.theta.clone();
        for (int i = 0; i < free.length; i++) {
            theta[free[i]] = Math.max(LEAST[free[i]], Math.min(MOST[free[i]], theta[free[i]] + move[i]));
        }
        return theta;
    }

    private Point at(double[] theta) {
        double value = 0;
        double[] score = new double[TERMS];
        double[][] information = new double[TERMS][TERMS];
        for (int row : rows) {
            double stays = 1 / (1 + Math.exp(theta[SLOPE] * sample.lead[row] - theta[SHIFT]));
            double chance = Math.min(1 - 1e-9, Math.exp(-theta[BASE] - theta[REPUTATION] * reputations[row]) * stays);
            double odds = chance / (1 - chance);
            double[] ofLogChance = {-1, -reputations[row], -(1 - stays) * sample.lead[row], 1 - stays};
            value += logChance(sample.won[row], chance);
            for (int i = 0; i < TERMS; i++) {
                score[i] += (sample.won[row] ? 1 : -odds) * ofLogChance[i];
                for (int j = 0; j < TERMS; j++) {
                    information[i][j] += Math.min(1e3, odds) * ofLogChance[i] * ofLogChance[j];
                }
            }
        }
        return new Point(theta, value, score, information);
    }
}
