package org.lltq.shop.forecast;

import java.util.List;
import org.lltq.shop.regression.Ridge;
import org.lltq.shop.regression.Statistics;

/**
 * Corrects a forecast where it matters most, at the dates really promised. Under due-date dispatch a loose promise and a
 * tight one give deliveries of different shapes, which one {@link FlowTimeModel} cannot hold. So whether each promise held is
 * regressed on what the model said: logit P = a + b·logit F − c·log(1 + own time), leaning on a = c = 0 and b = 1.
 * A larger order is never made surer, so c ≥ 0.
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

    /** A promise that has fallen due, with the chance that the model gives it and the order's own time. */
    record Case(double chance, double ownDays, boolean held, double weight) {}

    Calibration(List<Case> cases) {
        usualOwn = Statistics.mean(cases, each -> Math.log1p(each.ownDays));
        double[][] x =
                cases.stream().map(each -> terms(each.chance, each.ownDays)).toArray(double[][]::new);
        double[] beta = PRIOR;
        double[] target = new double[x.length];
        double[] weight = new double[x.length];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            for (int i = 0; i < x.length; i++) {
                double logit = Ridge.dot(beta, x[i]);
                double chance = Statistics.logistic(logit);
                // A floor on the variance shortens the step, which keeps Newton's method from overshooting.
                double variance = Math.max(0.02, chance * (1 - chance));
                target[i] = logit + ((cases.get(i).held ? 1 : 0) - chance) / variance;
                weight[i] = cases.get(i).weight * variance;
            }
            beta = new Ridge(x, weight, PRIOR, PULL).solve(target, term -> term == 2);
        }
        slopes = new double[] {beta[0], Math.max(LEAST_SLOPE, beta[1]), beta[2]};
    }

    private double[] terms(double chance, double ownDays) {
        double within = Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, chance));
        return new double[] {
            1, Math.log(within / (1 - within)), Math.max(-2, Math.min(2, usualOwn - Math.log1p(ownDays)))
        };
    }

    double corrected(double chance, double ownDays) {
        return Statistics.logistic(Ridge.dot(slopes, terms(chance, ownDays)));
    }
}
