package org.lltq.shop.forecast;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Weighted least squares that leans on a prior: β minimises Σ w·(y − β·x)² + Σ λ·(β − prior)². */
final class Ridge {
    private Ridge() {}

    /** Every {@code lambda} must be above 0, which makes the system positive definite. */
    static double[] solve(double[][] x, double[] y, double[] weights, double[] prior, double[] lambda) {
        int terms = prior.length;
        double[][] normal = new double[terms][terms];
        double[] right = new double[terms];
        for (int row = 0; row < y.length; row++) {
            for (int i = 0; i < terms; i++) {
                double weighted = weights[row] * x[row][i];
                right[i] += weighted * y[row];
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += weighted * x[row][j];
                }
            }
        }
        for (int i = 0; i < terms; i++) {
            // The share keeps rounding from making collinear terms look indefinite.
            double pull = lambda[i] + 1e-10 * normal[i][i];
            normal[i][i] += pull;
            right[i] += pull * prior[i];
            for (int j = 0; j < i; j++) {
                normal[j][i] = normal[i][j];
            }
        }
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
