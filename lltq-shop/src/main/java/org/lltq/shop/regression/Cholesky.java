package org.lltq.shop.regression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves A·x = b for a symmetric positive definite A, as A = L·Lᵀ. The linear algebra libraries have no module descriptor, so
 * a program that depended on one could not be linked with jlink.
 */
public final class Cholesky {
    /** A pivot that rounding has taken to 0 or below is held at this share of its entry, as a slight ridge would. */
    private static final double LEAST_PIVOT = 1e-14;

    private final double[][] lower;

    /** Reads the lower triangle alone. */
    public Cholesky(double[][] matrix) {
        lower = new double[matrix.length][matrix.length];
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j
                        ? Math.sqrt(Math.max(rest, LEAST_PIVOT * Math.abs(matrix[i][i]) + Double.MIN_NORMAL))
                        : rest / lower[j][j];
            }
        }
    }

    /** Takes some rows and the same columns, with each entry of the diagonal changed. */
    public static Cholesky of(double[][] matrix, int[] terms, DoubleUnaryOperator diagonal) {
        return new Cholesky(Arrays.stream(terms)
                .mapToObj(i -> Arrays.stream(terms)
                        .mapToDouble(j -> i == j ? diagonal.applyAsDouble(matrix[i][j]) : matrix[i][j])
                        .toArray())
                .toArray(double[][]::new));
    }

    public double[] solve(double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return solveTransposed(x);
    }

    /** Solves Lᵀ·x = b. Independent standard normals thus become normals whose precision is A. */
    public double[] solveTransposed(double[] right) {
        double[] x = right.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    public double[][] inverse() {
        return IntStream.range(0, lower.length)
                .mapToObj(i -> solve(IntStream.range(0, lower.length)
                        .mapToDouble(j -> i == j ? 1 : 0)
                        .toArray()))
                .toArray(double[][]::new);
    }

    public double logDeterminant() {
        return IntStream.range(0, lower.length)
                .mapToDouble(i -> 2 * Math.log(lower[i][i]))
                .sum();
    }
}
