package org.lltq.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;

/**
 * The paper's regression, L ~ a + B + T + factors + T × factors, from each test's sums of products alone.
 *
 * <p>Within a test the factors are constant, so every regressor is a linear form M·v in v = (1, a, B, T, L), and the
 * cross-products of all rows are Σ M·(Σ v·vᵀ)·Mᵀ. As in JMP, T is its grid index and both sides of an interaction are
 * centred. A factor that is not a number gets an indicator for each level but its first.
 */
final class LeastSquares {
    private static final int ONE = 0;
    private static final int LEVEL = 3;
    private static final int LEAD_TIME = 4;
    private static final double NEGLIGIBLE = 1e-9;

    private final List<TestResult> tests;
    private final List<String> names = new ArrayList<>(List.of("intercept", "a", "B", "T"));
    /** Each factor's regressor, as a function of the test. */
    private final List<IntToDoubleFunction> factors = new ArrayList<>();

    private final double rows;

    private LeastSquares(StudyPlan plan, List<TestResult> tests) {
        this.tests = tests;
        rows = tests.stream().mapToDouble(test -> test.moments().get(ONE)).sum();
        for (int index = 0; index < plan.factors().size(); index++) {
            addFactor(plan, index);
        }
        names.addAll(names.subList(LEVEL + 1, names.size()).stream()
                .map(name -> "T*" + name)
                .toList());
    }

    static StudyResult.Regression fit(StudyPlan plan, List<TestResult> tests) {
        return new LeastSquares(plan, tests).solve();
    }

    private void addFactor(StudyPlan plan, int index) {
        StudyPlan.Factor factor = plan.factors().get(index);
        if (factor.levels().stream().allMatch(level -> level.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))) {
            names.add(factor.key());
            factors.add(test -> Double.parseDouble(factor.levels().get(plan.levelIndexes(test)[index])));
            return;
        }
        IntStream.range(1, factor.levels().size()).forEach(level -> {
            names.add(factor.key() + "=" + factor.levels().get(level));
            factors.add(test -> plan.levelIndexes(test)[index] == level ? 1 : 0);
        });
    }

    /** Returns the cross-products of all regressors, with L last. */
    private RealMatrix crossProducts() {
        double meanLevel =
                tests.stream().mapToDouble(test -> test.moments().get(LEVEL)).sum() / rows;
        double[] means = factors.stream()
                .mapToDouble(factor -> IntStream.range(0, tests.size())
                                .mapToDouble(test -> factor.applyAsDouble(test)
                                        * tests.get(test).moments().get(ONE))
                                .sum()
                        / rows)
                .toArray();
        RealMatrix total = MatrixUtils.createRealMatrix(names.size() + 1, names.size() + 1);
        for (int test = 0; test < tests.size(); test++) {
            RealMatrix forms = MatrixUtils.createRealMatrix(names.size() + 1, PolicyShape.VARIABLES);
            for (int variable = ONE; variable <= LEVEL; variable++) {
                forms.setEntry(variable, variable, 1);
            }
            for (int i = 0; i < means.length; i++) {
                double value = factors.get(i).applyAsDouble(test);
                int interaction = LEVEL + 1 + means.length + i;
                double centred = Math.abs(value - means[i]) <= NEGLIGIBLE * Math.abs(value) ? 0 : value - means[i];
                forms.setEntry(LEVEL + 1 + i, ONE, value);
                forms.setEntry(interaction, LEVEL, centred);
                forms.setEntry(interaction, ONE, -centred * meanLevel);
            }
            forms.setEntry(names.size(), LEAD_TIME, 1);
            RealMatrix moments = MatrixUtils.createRealMatrix(PolicyShape.VARIABLES, PolicyShape.VARIABLES);
            for (int i = 0; i < PolicyShape.VARIABLES * PolicyShape.VARIABLES; i++) {
                moments.setEntry(
                        i / PolicyShape.VARIABLES,
                        i % PolicyShape.VARIABLES,
                        tests.get(test).moments().get(i));
            }
            total = total.add(forms.multiply(moments).multiplyTransposed(forms));
        }
        return total;
    }

    private StudyResult.Regression solve() {
        if (rows == 0) {
            return new StudyResult.Regression(0, Double.NaN, List.of(), names);
        }
        RealMatrix products = crossProducts();
        // Scaled to a unit diagonal, so that one threshold tells dependence for terms of any size.
        double[] norms = IntStream.rangeClosed(0, names.size())
                .mapToDouble(i -> Math.sqrt(products.getEntry(i, i)))
                .toArray();
        int[] kept = {};
        List<String> dropped = new ArrayList<>();
        for (int term = 0; term < names.size(); term++) {
            int[] more =
                    IntStream.concat(Arrays.stream(kept), IntStream.of(term)).toArray();
            if (norms[term] > 0
                    && Arrays.stream(new EigenDecompositionSymmetric(scaled(products, norms, more)).getEigenvalues())
                            .allMatch(value -> value > NEGLIGIBLE * 1e-3)) {
                kept = more;
            } else {
                dropped.add(names.get(term));
            }
        }
        int response = names.size();
        RealMatrix inverse = MatrixUtils.inverse(scaled(products, norms, kept));
        RealVector withResponse = new ArrayRealVector(Arrays.stream(kept)
                .mapToDouble(term -> products.getEntry(term, response) / norms[term])
                .toArray());
        RealVector solution = inverse.operate(withResponse);
        double residual = Math.max(0, products.getEntry(response, response) - solution.dotProduct(withResponse));
        double freedom = rows - kept.length;
        List<StudyResult.Term> terms = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            double norm = norms[kept[i]];
            double coefficient = solution.getEntry(i) / norm;
            double error = Math.sqrt(residual / freedom * inverse.getEntry(i, i)) / norm;
            double t = coefficient / error;
            double p = Double.isFinite(t) && freedom > 0
                    ? 2 * new TDistribution(freedom).cumulativeProbability(-Math.abs(t))
                    : Double.NaN;
            double inflation = i == 0 ? Double.NaN : inverse.getEntry(i, i) * spread(products, kept[i]) / (norm * norm);
            terms.add(new StudyResult.Term(names.get(kept[i]), coefficient, error, t, p, inflation));
        }
        return new StudyResult.Regression((long) rows, 1 - residual / spread(products, response), terms, dropped);
    }

    /** Returns the sum of squares about the mean. */
    private double spread(RealMatrix products, int term) {
        return products.getEntry(term, term) - products.getEntry(ONE, term) * products.getEntry(ONE, term) / rows;
    }

    private static RealMatrix scaled(RealMatrix products, double[] norms, int[] terms) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(terms.length, terms.length);
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < terms.length; j++) {
                matrix.setEntry(
                        i,
                        j,
                        products.getEntry(terms[Math.min(i, j)], terms[Math.max(i, j)])
                                / (norms[terms[i]] * norms[terms[j]]));
            }
        }
        return matrix;
    }
}
