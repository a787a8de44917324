package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.regression.Cholesky;
import org.lltq.shop.regression.Ridge;

/**
 * Constrained maximum likelihood for one class's chance of winning, p = exp(−θ·x) with x = (1, L, T) and θ ≥ 0.
 *
 * <p>The log-likelihood, −Σ_won θ·x + Σ_lost log(1 − exp(−θ·x)), is concave, so the point that Newton's method on the
 * free coordinates reaches is the global maximum. Standard errors come from the Fisher information Σ x·xᵀ·p/(1 − p).
 */
final class WinModel {
    static final int BASE = 0;
    static final int LEAD = 1;
    static final int REPUTATION = 2;
    static final int FEWEST_QUOTES = 20;
    static final int FEWEST_OF_EACH_OUTCOME = 3;

    /** One standard lead time varies about this much in working days, by weekends and holidays alone. */
    private static final double LEAST_VARIATION = 0.06;

    private static final int TERMS = 3;
    private static final int MOST_STEPS = 100;
    private static final double RIDGE = 1e-9;

    final int[] rows;
    final int wins;
    private final QuoteSample sample;
    private final int[] lostRows;
    private final double[] lostLead;
    private final boolean[] varies = {true, false, false};

    /** A maximum, and which coefficients the data would push below 0. */
    record Solved(double[] theta, double logLikelihood, boolean[] wrongSign, boolean converged) {
        double chance(double lead, double reputation) {
            return Math.exp(-theta[BASE] - theta[LEAD] * lead - theta[REPUTATION] * reputation);
        }
    }

    /** The log-likelihood at a point, its gradient, and its Hessian negated. */
    private record Point(double[] theta, double value, double[] gradient, double[][] curvature) {}

    /** {@code anyReputations} are those under any smoothing; they show whether reputation varies at all. */
    WinModel(QuoteSample sample, int[] rows, double[] anyReputations) {
        this.sample = sample;
        this.rows = rows;
        lostRows = Arrays.stream(rows).filter(row -> !sample.won[row]).toArray();
        lostLead = Arrays.stream(lostRows).mapToDouble(row -> sample.lead[row]).toArray();
        wins = rows.length - lostRows.length;
        DoubleSummaryStatistics leads =
                Arrays.stream(rows).mapToDouble(row -> sample.lead[row]).summaryStatistics();
        varies[LEAD] = Math.sqrt(Arrays.stream(rows)
                        .mapToDouble(row -> Math.pow(sample.lead[row] - leads.getAverage(), 2))
                        .average()
                        .orElse(0))
                > LEAST_VARIATION * leads.getAverage();
        varies[REPUTATION] = Arrays.stream(rows).anyMatch(row -> anyReputations[row] != anyReputations[rows[0]]);
    }

    boolean hasEnough() {
        return rows.length >= FEWEST_QUOTES && Math.min(wins, lostRows.length) >= FEWEST_OF_EACH_OUTCOME;
    }

    boolean varies(int term) {
        return varies[term];
    }

    Solved solve(double[] reputations, @Nullable Solved near) {
        double[] wonSums = {wins, 0, 0};
        for (int row : rows) {
            wonSums[LEAD] += sample.won[row] ? sample.lead[row] : 0;
            wonSums[REPUTATION] += sample.won[row] ? reputations[row] : 0;
        }
        double[] lostReputation =
                Arrays.stream(lostRows).mapToDouble(row -> reputations[row]).toArray();
        Point point = near == null ? null : at(near.theta, wonSums, lostReputation);
        if (point == null || !Double.isFinite(point.value)) {
            point = at(new double[] {Math.log((double) rows.length / wins), 0, 0}, wonSums, lostReputation);
        }
        boolean converged = false;
        for (int step = 0; step < MOST_STEPS && !converged; step++) {
            double[] direction = newtonDirection(point);
            double promised = Ridge.dot(direction, point.gradient);
            // In a long log, a smaller gain is lost in rounding, and the line would be searched in vain.
            Point next = promised < Math.max(1e-11, -1e-13 * point.value)
                    ? point
                    : searchLine(point, direction, wonSums, lostReputation);
            converged = next == point;
            point = next;
        }
        boolean[] wrongSign = new boolean[TERMS];
        for (int term = LEAD; term < TERMS; term++) {
            wrongSign[term] = varies[term] && point.theta[term] == 0;
        }
        return new Solved(point.theta, point.value, wrongSign, converged);
    }

    /** Steps as far as the nearest bound, and halves that until the likelihood rises. */
    private Point searchLine(Point from, double[] direction, double[] wonSums, double[] lostReputation) {
        double length = 1;
        for (int term = 0; term < TERMS; term++) {
            length = direction[term] < 0 ? Math.min(length, -from.theta[term] / direction[term]) : length;
        }
        for (int halvings = 0; halvings < 30; halvings++, length /= 2) {
            double[] theta = new double[TERMS];
            for (int term = 0; term < TERMS; term++) {
                double moved = from.theta[term] + length * direction[term];
                theta[term] = moved <= 1e-12 * from.theta[term] ? 0 : moved;
            }
            Point next = at(theta, wonSums, lostReputation);
            if (next.value > from.value) {
                return next;
            }
        }
        return from;
    }

    private double[] newtonDirection(Point point) {
        int[] free = IntStream.range(0, TERMS)
                .filter(term -> varies[term] && (point.theta[term] > 0 || point.gradient[term] > 0))
                .toArray();
        double[] direction = new double[TERMS];
        while (free.length > 0) {
            double[] step = ridged(point.curvature, free)
                    .solve(Arrays.stream(free)
                            .mapToDouble(term -> point.gradient[term])
                            .toArray());
            Arrays.fill(direction, 0);
            for (int i = 0; i < free.length; i++) {
                direction[free[i]] = step[i];
            }
            int[] movable = Arrays.stream(free)
                    .filter(term -> point.theta[term] > 0 || direction[term] >= 0)
                    .toArray();
            if (movable.length == free.length) {
                return direction;
            }
            free = movable;
        }
        return new double[TERMS];
    }

    private static Cholesky ridged(double[][] matrix, int[] terms) {
        return Cholesky.of(matrix, terms, entry -> entry + RIDGE * (entry + RIDGE));
    }

    private Point at(double[] theta, double[] wonSums, double[] lostReputation) {
        double value = 0;
        double[] gradient = new double[TERMS];
        for (int term = 0; term < TERMS; term++) {
            value -= theta[term] * wonSums[term];
            gradient[term] = -wonSums[term];
        }
        Moments curvature = new Moments();
        // One logarithm serves a product of many chances, and is the costly part.
        double product = 1;
        for (int i = 0; i < lostLead.length; i++) {
            double loses =
                    1 - Math.exp(-theta[BASE] - theta[LEAD] * lostLead[i] - theta[REPUTATION] * lostReputation[i]);
            double odds = 1 / loses - 1;
            product *= loses;
            if (product < 1e-200) {
                value += Math.log(product);
                product = 1;
            }
            gradient[BASE] += odds;
            gradient[LEAD] += odds * lostLead[i];
            gradient[REPUTATION] += odds * lostReputation[i];
            curvature.add(odds * (1 + odds), lostLead[i], lostReputation[i]);
        }
        return new Point(theta, value + Math.log(product), gradient, curvature.matrix());
    }

    /** Returns the standard errors at a fixed smoothing; NaN for a term that does not vary. */
    double[] standardErrors(Solved solved, double[] reputations) {
        Moments information = new Moments();
        for (int row : rows) {
            double wins = Math.min(1 - 1e-6, solved.chance(sample.lead[row], reputations[row]));
            information.add(wins / (1 - wins), sample.lead[row], reputations[row]);
        }
        int[] terms = IntStream.range(0, TERMS).filter(term -> varies[term]).toArray();
        double[][] covariance = ridged(information.matrix(), terms).inverse();
        double[] errors = {Double.NaN, Double.NaN, Double.NaN};
        for (int i = 0; i < terms.length; i++) {
            errors[terms[i]] = Math.sqrt(covariance[i][i]);
        }
        return errors;
    }

    /** Σ weight·x·xᵀ. */
    private static final class Moments {
        private double one;
        private double lead;
        private double reputation;
        private double leadSquared;
        private double mixed;
        private double reputationSquared;

        void add(double weight, double l, double t) {
            one += weight;
            lead += weight * l;
            reputation += weight * t;
            leadSquared += weight * l * l;
            mixed += weight * l * t;
            reputationSquared += weight * t * t;
        }

        double[][] matrix() {
            return new double[][] {
                {one, lead, reputation}, {lead, leadSquared, mixed}, {reputation, mixed, reputationSquared}
            };
        }
    }
}
