package org.lltq.shop.forecast;

import java.util.Arrays;

/**
 * Corrects a forecast where it matters most, at the dates really promised. Under due-date dispatch a loose promise and a
 * tight one give deliveries of different shapes, which one {@link FlowModel} cannot hold. So whether each promise held is
 * regressed on what the model said: logit P = a + b·logit F + c·log(1 + own time), leaning on a = c = 0 and b = 1.
 */
final class Calibration {
    private static final int NEWTON_STEPS = 5;
    private static final double[] PRIOR = {0, 1, 0};
    private static final double[] PULL = {4, 20, 4};
    /** The model's own chances have no finer resolution than this. */
    private static final double LEAST_CHANCE = 0.003;
    /** Keeps a later date more likely to hold than an earlier one. */
    private static final double LEAST_SLOPE = 0.3;

    private final double usualOwn;
    private final double[] slopes;

    /** Takes, for each promise that has fallen due, the chance that the model gives it and the order's own time. */
    Calibration(double[] chances, double[] ownDays, boolean[] held, double[] weights) {
        usualOwn = Arrays.stream(ownDays).map(Math::log1p).average().orElse(0);
        double[][] x = new double[held.length][];
        Arrays.setAll(x, i -> terms(chances[i], ownDays[i]));
        double[] beta = PRIOR;
        double[] target = new double[held.length];
        double[] weight = new double[held.length];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            for (int i = 0; i < held.length; i++) {
                double logit = Ridge.dot(beta, x[i]);
                double chance = 1 / (1 + Math.exp(-logit));
                // A floor on the variance shortens the step, which keeps Newton's method from overshooting.
                double variance = Math.max(0.02, chance * (1 - chance));
                target[i] = logit + ((held[i] ? 1 : 0) - chance) / variance;
                weight[i] = weights[i] * variance;
            }
            beta = Ridge.solve(x, target, weight, PRIOR, PULL);
        }
        slopes = new double[] {beta[0], Math.max(LEAST_SLOPE, beta[1]), beta[2]};
    }

    private double[] terms(double chance, double ownDays) {
        double within = Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, chance));
        return new double[] {
            1, Math.log(within / (1 - within)), Math.max(-2, Math.min(2, Math.log1p(ownDays) - usualOwn))
        };
    }

    double corrected(double chance, double ownDays) {
        return 1 / (1 + Math.exp(-Ridge.dot(slopes, terms(chance, ownDays))));
    }
}
