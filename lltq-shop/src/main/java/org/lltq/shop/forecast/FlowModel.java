package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The days that an order takes, as y = μ(x) + σ(x)·ε, with μ linear in the terms x, log σ linear in log μ and the log of
 * the order's own time, and ε as it was observed.
 *
 * <p>It is Buckley and James's regression for censored data: an open order's error is completed from the {@link
 * Residuals}, and the fit repeated. Huber's weights bound what any one order can do.
 */
final class FlowModel {
    private static final int ROUNDS = 3;
    private static final int POINTS = 200;

    /** Errors are measured on the orders that were fitted, and those of new orders run larger. */
    private static final double WIDENING = 1.07;
    /** In mean absolute errors. */
    private static final double HUBER = 3;
    /** How hard the priors pull. Neighbouring orders err alike, so there is less evidence than there are orders. */
    private static final double PRIOR_PULL = 20;

    private static final double LEAST_SPREAD = 0.1;
    private static final double[] SPREAD_PRIOR = {0, 0.5, 0};

    private final double[] prior;
    private final double[] most;
    private double[] slopes;
    private double[] spreadSlopes = SPREAD_PRIOR;
    private final double[] errors;
    private final double errorVariance;

    /**
     * Fits.
     *
     * @param x each order's terms: 1, its own time, and others of at least 0
     * @param days each order's; for an open one, the least that they can be
     * @param prior the slopes without evidence, which also hold past the largest terms seen
     */
    FlowModel(double[][] x, double[] days, boolean[] open, double[] weights, double[] prior) {
        this.prior = prior;
        slopes = prior;
        most = new double[prior.length];
        for (double[] terms : x) {
            Arrays.setAll(most, term -> Math.max(most[term], terms[term]));
        }
        int count = days.length;
        double[] mean = new double[count];
        double[] spread = new double[count];
        double[] standard = new double[count];
        double[][] spreadTerms = new double[count][];
        double[] target = new double[count];
        double[] weight = new double[count];
        double[] lambda = new double[prior.length];
        Arrays.fill(lambda, PRIOR_PULL);
        lambda[0] = 1e-9;
        for (int round = 0; ; round++) {
            for (int i = 0; i < count; i++) {
                mean[i] = Ridge.dot(slopes, x[i]);
                spreadTerms[i] = spreadTerms(mean[i], x[i]);
                spread[i] = spread(spreadTerms[i]);
                standard[i] = (days[i] - mean[i]) / spread[i];
            }
            Residuals residuals = new Residuals(standard, open, weights);
            double[] points = residuals.points(POINTS);
            double middle = Arrays.stream(points).average().orElseThrow();
            if (round == ROUNDS) {
                errors = points;
                errorVariance = Arrays.stream(points)
                        .map(error -> (error - middle) * (error - middle))
                        .average()
                        .orElseThrow();
                return;
            }
            double usual = Math.max(
                    1e-3,
                    Arrays.stream(points)
                            .map(error -> Math.abs(error - middle))
                            .average()
                            .orElseThrow());
            for (int i = 0; i < count; i++) {
                double size = Math.abs(residuals.completed(i) - middle) / usual;
                // One scoring step of a gamma regression of the absolute error, with a log link.
                target[i] = Math.log(spread[i] * usual) + Math.min(2 * HUBER, size) - 1;
            }
            spreadSlopes = Ridge.solve(
                    spreadTerms, target, weights, SPREAD_PRIOR, new double[] {1e-9, PRIOR_PULL, PRIOR_PULL});
            for (int i = 0; i < count; i++) {
                double size = Math.abs(residuals.completed(i) - middle) / usual;
                target[i] = mean[i] + spread[i] * residuals.completed(i);
                weight[i] = weights[i] * Math.min(1, HUBER / size) / Math.pow(spread[i] * usual, 2);
            }
            slopes = Ridge.solve(x, target, weight, prior, lambda);
        }
    }

    private static double[] spreadTerms(double mean, double[] x) {
        return new double[] {1, Math.log1p(Math.max(0, mean)), Math.log1p(x[1])};
    }

    private double spread(double[] spreadTerms) {
        return Math.max(LEAST_SPREAD, Math.exp(Ridge.dot(spreadSlopes, spreadTerms)));
    }

    /** The mean and the spread for one order. */
    private record Scale(double mean, double spread) {}

    private Scale scale(double[] x) {
        double[] seen = new double[x.length];
        double beyond = 0;
        for (int term = 0; term < x.length; term++) {
            seen[term] = Math.min(most[term], x[term]);
            beyond += prior[term] * (x[term] - seen[term]);
        }
        double within = Ridge.dot(slopes, seen);
        double spread = spread(spreadTerms(within, seen)) * Math.sqrt(1 + beyond / (1 + Math.max(0, within)));

        // Sheppard's correction: the errors already hold the rounding to whole days that follows.
        spread *= Math.sqrt(Math.max(0.1, 1 - 1 / (12 * spread * spread * errorVariance)));

        return new Scale(within + beyond, spread);
    }

    /** Returns the chance of one date for an order that was fitted, and so needs no widening. */
    double onTime(double[] x, double days) {
        Scale scale = scale(x);
        int at = Arrays.binarySearch(errors, (days + 0.5 - scale.mean) / scale.spread);
        return (at >= 0 ? at : -at - 1.0) / POINTS;
    }

    /** {@code toDayEnd} rounds a number of days to the nearest on which a delivery can be dated. */
    Forecast forecast(double[] x, DoubleUnaryOperator toDayEnd) {
        Scale scale = scale(x);
        double[] days = new double[POINTS];
        double[] chances = new double[POINTS];
        int last = -1;
        for (double error : errors) {
            double day = Math.max(0, toDayEnd.applyAsDouble(scale.mean + WIDENING * scale.spread * error));
            if (last < 0 || day > days[last]) {
                days[++last] = day;
            }
            chances[last] += 1.0 / POINTS;
        }
        return new Forecast(Arrays.copyOf(days, last + 1), Arrays.copyOf(chances, last + 1));
    }
}
