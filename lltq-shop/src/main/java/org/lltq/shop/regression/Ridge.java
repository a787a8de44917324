package org.lltq.shop.regression;

/**
 * Weighted least squares that leans on a prior: β minimises Σ w·(y − β·x)² + Σ λ·(β − prior)². The system is factored once,
 * and can then be solved for several y.
 */
public final class Ridge {
    private final double[][] x;
    private final double[] weights;
    private final double[] pulled;
    private final Cholesky solver;

    /** Every {@code lambda} must be above 0, which makes the system positive definite. */
    public Ridge(double[][] x, double[] weights, double[] prior, double[] lambda) {
        this.x = x;
        this.weights = weights;
        int terms = prior.length;
        double[][] normal = new double[terms][terms];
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

    public double[] solve(double[] y) {
        double[] right = pulled.clone();
        for (int row = 0; row < x.length; row++) {
            double weighted = weights[row] * y[row];
            for (int i = 0; i < right.length; i++) {
                right[i] += weighted * x[row][i];
            }
        }
        return solver.solve(right);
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
