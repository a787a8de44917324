package org.lltq.shop.regression;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Weighted least squares that leans on a prior: β minimises Σ w·(y − β·x)² + Σ λ·(β − prior)². The system is factored once,
 * and can then be solved for several y. Slopes that must not be negative are held at 0 one by one, the most negative first.
 */
public final class Ridge {
    private final double[][] x;
    private final double[] weights;
    private final double[] pulled;
    private final double[][] normal;
    private final Cholesky solver;

    /** Every {@code lambda} must be above 0, which makes the system positive definite. */
    public Ridge(double[][] x, double[] weights, double[] prior, double[] lambda) {
        this.x = x;
        this.weights = weights;
        int terms = prior.length;
        normal = new double[terms][terms];
        for (int row = 0; row < x.length; row++) {
            for (int i = 0; i < terms; i++) {
                double weighted = weights[row] * x[row][i];
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += weighted * x[row][j];
                }
            }
        }
        pulled = new double[terms];
        for (int i = 0; i < terms; i++) {
            // The share keeps rounding from making collinear terms look indefinite.
            double pull = lambda[i] + 1e-10 * normal[i][i];
            normal[i][i] += pull;
            pulled[i] = pull * prior[i];
        }
        solver = new Cholesky(normal);
    }

    public double[] solve(double[] y, IntPredicate neverNegative) {
        double[] right = pulled.clone();
        for (int row = 0; row < x.length; row++) {
            double weighted = weights[row] * y[row];
            for (int i = 0; i < right.length; i++) {
                right[i] += weighted * x[row][i];
            }
        }
        double[] slopes = solver.solve(right);
        int[] free = IntStream.range(0, slopes.length).toArray();
        for (int worst = mostNegative(slopes, neverNegative); worst >= 0; worst = mostNegative(slopes, neverNegative)) {
            int held = worst;
            slopes[held] = 0;
            free = Arrays.stream(free).filter(term -> term != held).toArray();
            double[] rest = Cholesky.of(normal, free, entry -> entry)
                    .solve(Arrays.stream(free).mapToDouble(term -> right[term]).toArray());
            for (int at = 0; at < free.length; at++) {
                slopes[free[at]] = rest[at];
            }
        }
        return slopes;
    }

    /** Returns −1 if no slope is negative that must not be. */
    private static int mostNegative(double[] slopes, IntPredicate neverNegative) {
        int worst = -1;
        for (int term = 0; term < slopes.length; term++) {
            worst = neverNegative.test(term) && slopes[term] < (worst < 0 ? 0 : slopes[worst]) ? term : worst;
        }
        return worst;
    }

    /** Returns how far each row pulls the fit toward itself, w·xᵀ(XᵀWX + Λ)⁻¹x. */
    double[] leverages() {
        double[][] inverse = solver.inverse();
        double[] leverages = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            for (int i = 0; i < inverse.length; i++) {
                leverages[row] += weights[row] * x[row][i] * dot(inverse[i], x[row]);
            }
        }
        return leverages;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
