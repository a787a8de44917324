package org.lltq.shop.regression;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A linear model with an effect for each level of some labels, such as each material and each part:
 *
 * <pre>y = β·x + Σ_g u_g[level_g] + ε,   u_g ~ N(0, τ_g²),   Var ε = 1 / weight</pre>
 *
 * Backfitting solves for β and for each label in turn, so thousands of levels cost no more than a few. Each τ_g is
 * estimated from its own effects (MacKay's update), so a label that explains nothing fades out, and a rare level is drawn
 * toward the rest. The first term of x must be 1.
 */
public final class MixedModel {
    /** A level that the fit has not seen, and whose effect is 0. */
    public static final int UNKNOWN = -1;

    private static final int SWEEPS = 6;

    /** The first guess of a label's variance counts as so many levels. */
    private static final double GUESS_LEVELS = 2;

    private final double[][] x;
    private final int[][] levels;
    private final double[] prior;
    private final IntPredicate neverNegative;
    private final double[][] effects;
    private final double[][] levelWeights;
    private final double[] variances;
    private double[] slopes;
    private double[] weights = new double[0];
    private @Nullable Ridge ridge;

    /**
     * Starts at the prior.
     *
     * @param levels by row, then label; each from 0 to below that label's {@code sizes}
     */
    public MixedModel(double[][] x, int[][] levels, int[] sizes, double[] prior, IntPredicate neverNegative) {
        this.neverNegative = neverNegative;
        this.x = x;
        this.levels = levels;
        this.prior = prior;
        slopes = prior;
        effects = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
        levelWeights = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
        variances = new double[sizes.length];
    }

    /** Fits, going on from the last fit. {@code guess} is the variance of a label's effects before any evidence. */
    public void fit(double[] y, double[] rowWeights, double[] lambda, double guess) {
        weights = rowWeights;
        Ridge dense = new Ridge(x, weights, prior, lambda);
        ridge = dense;
        double[] rest = y.clone();
        for (int label = 0; label < effects.length; label++) {
            variances[label] = variances[label] == 0 ? guess : variances[label];
            Arrays.fill(levelWeights[label], 0);
            for (int row = 0; row < y.length; row++) {
                levelWeights[label][levels[row][label]] += weights[row];
                rest[row] -= effects[label][levels[row][label]];
            }
        }
        for (int sweep = 0; sweep < SWEEPS && effects.length > 0; sweep++) {
            slopes = dense.solve(rest, neverNegative);
            double[] linear = Arrays.stream(x)
                    .mapToDouble(terms -> Ridge.dot(slopes, terms))
                    .toArray();
            for (int label = 0; label < effects.length; label++) {
                refit(label, rest, linear, guess);
            }
        }
        slopes = dense.solve(rest, neverNegative);
    }

    /** Refits one label's effects, and keeps {@code rest} equal to y less all labels' effects. */
    private void refit(int label, double[] rest, double[] linear, double guess) {
        double[] old = effects[label];
        double[] next = new double[old.length];
        for (int row = 0; row < rest.length; row++) {
            next[levels[row][label]] += weights[row] * (rest[row] - linear[row] + old[levels[row][label]]);
        }
        // What all levels share goes to the intercept in this same step. Fitting the two in turns converges slowly.
        double lambda = 1 / variances[label];
        double shared = 0;
        double determined = 0;
        for (int level = 0; level < next.length; level++) {
            shared += next[level] / (levelWeights[label][level] + lambda);
            determined += levelWeights[label][level] / (levelWeights[label][level] + lambda);
        }
        shared /= determined;
        double squares = 0;
        for (int level = 0; level < next.length; level++) {
            next[level] = (next[level] - shared * levelWeights[label][level]) / (levelWeights[label][level] + lambda);
            squares += next[level] * next[level];
        }
        for (int row = 0; row < rest.length; row++) {
            rest[row] += old[levels[row][label]] - next[levels[row][label]];
            linear[row] += shared;
        }
        effects[label] = next;
        variances[label] = (squares + GUESS_LEVELS * guess) / (determined + GUESS_LEVELS);
    }

    public double predict(double[] terms, int[] level) {
        double sum = Ridge.dot(slopes, terms);
        for (int label = 0; label < effects.length; label++) {
            sum += effect(label, level[label]);
        }
        return sum;
    }

    public double slope(int term) {
        return slopes[term];
    }

    public double effect(int label, int level) {
        return level == UNKNOWN ? 0 : effects[label][level];
    }

    /**
     * Returns what the model would have predicted for each row without the rows of its batch. Rows of one batch err alike, so
     * leaving out only one of them would flatter any label that they share. Without batch b, a level's effect is less by
     *
     * <pre>Σ_b weight · error / (the level's weight outside b + 1 / τ²)</pre>
     *
     * The labels' parts are added as if they were independent, which overstates them a little.
     *
     * @param batches by row; the rows of one batch stand together
     */
    public double[] heldOut(double[] y, double[] batches) {
        double[] heldOut = Objects.requireNonNull(ridge).leverages();
        double[] errors = new double[y.length];
        for (int row = 0; row < y.length; row++) {
            errors[row] = y[row] - predict(x[row], levels[row]);
            heldOut[row] = y[row] - errors[row] / Math.max(0.5, 1 - heldOut[row]);
        }
        for (int label = 0; label < effects.length; label++) {
            double[] pull = new double[effects[label].length];
            double[] weight = new double[pull.length];
            for (int from = 0, to = 0; from < y.length; from = to) {
                for (; to < y.length && batches[to] == batches[from]; to++) {
                    pull[levels[to][label]] += weights[to] * errors[to];
                    weight[levels[to][label]] += weights[to];
                }
                for (int row = from; row < to; row++) {
                    int level = levels[row][label];
                    heldOut[row] -= pull[level] / (levelWeights[label][level] - weight[level] + 1 / variances[label]);
                }
                for (int row = from; row < to; row++) {
                    pull[levels[row][label]] = 0;
                    weight[levels[row][label]] = 0;
                }
            }
        }
        return heldOut;
    }
}
