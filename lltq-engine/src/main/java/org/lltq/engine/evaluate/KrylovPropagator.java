package org.lltq.engine.evaluate;

import java.util.Arrays;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.model.RowSum;

/**
 * Follows a Markov chain, μₖ = Pᵏ·μ₀, for many steps while applying P only a few times.
 *
 * <p>Arnoldi's process gives a basis V of μ₀, P·μ₀, …, Pᵐ⁻¹·μ₀, with P·V = V·H + w·eₘᵀ. The small matrix H then takes the
 * steps: μₖ ≈ V·yₖ, where yₖ = Hᵏ·y₀. Since P never raises the 1-norm, the error is measured and not assumed:
 *
 * <pre>‖μₖ − V·yₖ‖₁ ≤ ‖w‖₁ · Σ_{j&lt;k} |eₘᵀ·yⱼ|</pre>
 *
 * It is 0 for the first m − 1 steps. Before it passes the tolerance, a new basis is begun from where the chain has got to.
 */
final class KrylovPropagator {
    static final int MOST_VECTORS = 48;

    /** A large grid gets fewer vectors, so that they hold at most this many numbers, but enough for one trial. */
    private static final double MOST_ENTRIES = 6e6;

    /** A basis is tried for the remaining steps whenever it has grown by this many vectors. */
    private static final int VECTORS_PER_TRIAL = 8;

    /** Far below anything that shows in a result; dropping it keeps the arithmetic out of slow subnormal numbers. */
    private static final double NO_MASS = 1e-150;

    /** The sum of μₖ over the steps taken, and that of βᵏ·μₖ. */
    final double[][] visits;

    final double[][] discountedVisits;

    private final Chain chain;
    private final double discount;
    private final double tolerance;
    private final double[][][] basis = new double[MOST_VECTORS + 1][][];
    private final double[][] readings = new double[MOST_VECTORS][];

    /** The columns of H, each with the entry below the diagonal last. */
    private final double[][] columns = new double[MOST_VECTORS][];

    private final int mostVectors;
    private int size;
    private double startLength;
    private double residual;
    private int taken;
    private double weight = 1;

    /** One step of a chain. It is also given vectors that are no distributions, so it must be linear in everything. */
    interface Chain {
        /** Writes P·{@code from} to {@code to}, and returns some figures that are linear in {@code from}. */
        double[] step(double[][] from, double[][] to);

        /** Tells whether the figures are wanted at this step, which is counted from 0. */
        boolean watches(int step);

        void observe(int step, double[] figures);
    }

    /** @param tolerance the most by which each basis may move a distribution from the true one, in the 1-norm */
    KrylovPropagator(Chain chain, int rows, int levels, double discount, double tolerance) {
        this.chain = chain;
        this.discount = discount;
        this.tolerance = tolerance;
        mostVectors = vectorsFor((double) rows * levels);
        visits = new double[rows][levels];
        discountedVisits = new double[rows][levels];
    }

    static int vectorsFor(double states) {
        return (int) Math.max(VECTORS_PER_TRIAL, Math.min(MOST_VECTORS, MOST_ENTRIES / states));
    }

    /** Takes the steps, and leaves {@code distribution} as it is after them. */
    void run(double[][] distribution, int steps) {
        while (taken < steps) {
            advance(buildBasis(distribution, steps - taken), distribution);
        }
    }

    /** Grows a basis until it can take all the wanted steps or is full, and returns how many it can take. */
    private int buildBasis(double[][] distribution, int wanted) {
        startLength = Math.sqrt(dot(distribution, distribution));
        size = 0;
        normalise(distribution, startLength, vector(0));
        while (true) {
            extendBasis();
            if (size == mostVectors || size > wanted || residual <= tolerance / wanted) {
                return reach(wanted);
            }
            if (size % VECTORS_PER_TRIAL == 0 && reach(wanted) == wanted) {
                return wanted;
            }
        }
    }

    /** Adds a column to H, by modified Gram–Schmidt on a few vectors at a time. */
    private void extendBasis() {
        double[][] next = vector(size + 1);
        readings[size] = chain.step(basis[size], next);
        double[] column = new double[size + 2];
        for (int end = size + 1; end > 0; end -= RowSum.TOGETHER) {
            int first = Math.max(0, end - RowSum.TOGETHER);
            for (int i = first; i < end; i++) {
                column[i] = dot(basis[i], next);
            }
            combine(-1, column, first, end, next);
        }
        column[size + 1] = Math.sqrt(dot(next, next));
        residual = normalise(next, column[size + 1], next);
        columns[size++] = column;
    }

    private static double dot(double[][] a, double[][] b) {
        double[] byLevel = new double[a[0].length];
        for (int row = 0; row < a.length; row++) {
            RowMath.addProducts(a[row], b[row], byLevel);
        }
        return RowMath.sum(byLevel);
    }

    /** Divides a vector by its length, and returns the 1-norm that it had. */
    private static double normalise(double[][] from, double length, double[][] to) {
        double norm = 0;
        for (int row = 0; row < to.length; row++) {
            norm += scale(length < NO_MASS ? 0 : 1 / length, from[row], to[row]);
        }
        return norm;
    }

    private static double scale(double factor, double[] from, double[] to) {
        double norm = 0;
        for (int level = 0; level < to.length; level++) {
            double magnitude = Math.abs(from[level]);
            norm += magnitude;
            to[level] = magnitude < NO_MASS ? 0 : factor * from[level];
        }
        return norm;
    }

    private double[][] vector(int index) {
        if (basis[index] == null) {
            basis[index] = new double[visits.length][visits[0].length];
        }
        return basis[index];
    }

    /** Returns how many of the wanted steps this basis can take within the tolerance. */
    private int reach(int wanted) {
        double[] position = start();
        double error = 0;
        for (int step = 0; step < wanted; step++) {
            error += residual * Math.abs(position[size - 1]);
            position = after(position);
            // No distribution is longer than 1, so a longer y is rounding that has begun to grow.
            if (step > 0 && !(error <= tolerance && squaredLength(position) <= 2)) {
                return step;
            }
        }
        return wanted;
    }

    private static double squaredLength(double[] position) {
        double sum = 0;
        for (double entry : position) {
            sum += entry * entry;
        }
        return sum;
    }

    private double[] start() {
        double[] position = new double[size];
        position[0] = startLength;
        return position;
    }

    /** Returns H·y. */
    private double[] after(double[] position) {
        double[] next = new double[size];
        for (int j = 0; j < size; j++) {
            if (Math.abs(position[j]) > NO_MASS) {
                RowMath.addScaled(position[j], columns[j], next, 0, Math.min(size, j + 2));
            }
        }
        return next;
    }

    private void advance(int steps, double[][] distribution) {
        double[] position = start();
        double[] sum = new double[size];
        double[] discountedSum = new double[size];
        for (int step = 0; step < steps; step++, taken++) {
            RowMath.add(1, position, sum);
            RowMath.add(weight, position, discountedSum);
            if (chain.watches(taken)) {
                chain.observe(taken, figuresAt(position));
            }
            position = after(position);
            weight = weight < NO_MASS ? 0 : weight * discount;
        }
        combine(1, sum, 0, size, visits);
        combine(1, discountedSum, 0, size, discountedVisits);
        for (double[] row : distribution) {
            Arrays.fill(row, 0);
        }
        combine(1, position, 0, size, distribution);
    }

    private double[] figuresAt(double[] position) {
        double[] figures = new double[readings[0].length];
        for (int i = 0; i < size; i++) {
            RowMath.add(position[i], readings[i], figures);
        }
        return figures;
    }

    /** Adds {@code sign} times a combination of some vectors of the basis. */
    private void combine(int sign, double[] weights, int first, int end, double[][] into) {
        for (int row = 0; row < into.length; row++) {
            RowSum sum = new RowSum(into[row], into[row].length);
            for (int i = first; i < end; i++) {
                sum.add(sign * weights[i], basis[i][row]);
            }
            sum.finish();
        }
    }
}
