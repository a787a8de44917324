package org.lltq.engine.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.lltq.engine.model.RowMath;

/**
 * Restarted GMRES (Saad and Schultz, 1986) for A·x = b. Each step minimises the residual's 2-norm over the Krylov space
 * so far, so the residual never grows. Hipparchus has Krylov solvers for symmetric systems only.
 */
final class Gmres {
    static final int FIRST_RESTART = 60;
    static final int MOST_BASIS_ENTRIES = 12_000_000;
    private static final int LAST_RESTART = 1000;
    /** A cycle that gains less than this has stalled, as happens when the backlog moves in tiny steps; the basis grows. */
    private static final double STALLED = 1e-3;

    private final int length;
    private final List<double[]> basis = new ArrayList<>();

    private int restart = FIRST_RESTART;

    Gmres(int length) {
        this.length = length;
    }

    /**
     * Runs one cycle from x = 0, until the residual has shrunk by {@code reduction} or the basis is full.
     *
     * @param operator writes A·(first argument) to the second
     * @return the reduction reached
     */
    double cycle(BiConsumer<double[], double[]> operator, double[] b, double reduction, double[] x) {
        Arrays.fill(x, 0);
        double largest = RowMath.magnitude(b);
        if (largest < Double.MIN_NORMAL) {
            return 0;
        }
        // Scaled first, since the squares of very small values underflow.
        RowMath.scale(1 / largest, b, vector(0), 0, length);
        double norm = largest * Math.sqrt(dot(vector(0), vector(0)));
        double[][] triangle = new double[restart][];
        double[] cosine = new double[restart];
        double[] sine = new double[restart];
        double[] residual = new double[restart + 1];
        residual[0] = norm;
        RowMath.scale(1 / norm, b, vector(0), 0, length);
        int steps = 0;
        while (steps < restart && Math.abs(residual[steps]) > reduction * norm) {
            double[] column = extendBasis(operator, steps);
            for (int i = 0; i < steps; i++) {
                double rotated = cosine[i] * column[i] + sine[i] * column[i + 1];
                column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
                column[i] = rotated;
            }
            double radius = StrictMath.hypot(column[steps], column[steps + 1]);
            cosine[steps] = column[steps] / radius;
            sine[steps] = column[steps + 1] / radius;
            column[steps] = radius;
            triangle[steps] = column;
            residual[steps + 1] = -sine[steps] * residual[steps];
            residual[steps] *= cosine[steps];
            steps++;
        }
        for (int j = steps - 1; j >= 0; j--) {
            double weight = residual[j] / triangle[j][j];
            for (int i = 0; i < j; i++) {
                residual[i] -= weight * triangle[j][i];
            }
            RowMath.add(weight, basis.get(j), x);
        }
        if (Math.abs(residual[steps]) > STALLED * norm && steps == restart) {
            restart = Math.max(restart, Math.min(4 * restart, Math.min(LAST_RESTART, MOST_BASIS_ENTRIES / length)));
        }
        return Math.abs(residual[steps]) / norm;
    }

    /** Adds the next vector by modified Gram–Schmidt, and returns its column of the Hessenberg matrix. */
    private double[] extendBasis(BiConsumer<double[], double[]> operator, int step) {
        double[] next = vector(step + 1);
        operator.accept(basis.get(step), next);
        double[] column = new double[step + 2];
        for (int i = 0; i <= step; i++) {
            column[i] = dot(basis.get(i), next);
            RowMath.add(-column[i], basis.get(i), next);
        }
        column[step + 1] = Math.sqrt(dot(next, next));
        RowMath.scale(column[step + 1] == 0 ? 0 : 1 / column[step + 1], next, next, 0, length);
        return column;
    }

    private double[] vector(int index) {
        if (index == basis.size()) {
            basis.add(new double[length]);
        }
        return basis.get(index);
    }

    private static double dot(double[] a, double[] b) {
        // Two sums, because one would wait for each addition in turn.
        double even = 0;
        double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        for (int i = 0; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }
}
