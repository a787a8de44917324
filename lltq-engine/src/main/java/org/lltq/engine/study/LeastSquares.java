package org.lltq.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.engine.simulate.StudentT;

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
    private static final double DEPENDENT = 1e-11;

    /** By test. */
    private final List<List<Double>> tests;

    private final List<String> names = new ArrayList<>(List.of("intercept", "a", "B", "T"));
    /** Each factor's regressor, as a function of the test. */
    private final List<IntToDoubleFunction> factors = new ArrayList<>();

    private final double rows;

    private LeastSquares(StudyPlan plan, List<List<Double>> tests) {
        this.tests = tests;
        rows = tests.stream().mapToDouble(test -> test.get(ONE)).sum();
        for (int index = 0; index < plan.factors().size(); index++) {
            addFactor(plan, index);
        }
        names.addAll(names.subList(LEVEL + 1, names.size()).stream()
                .map(name -> "T*" + name)
                .toList());
    }

    /** Takes each test's sums of products. Their last variable is the one explained, so it may be the price instead of L. */
    static StudyResult.Regression fit(
            StudyPlan plan, List<TestResult> tests, Function<TestResult, List<Double>> moments) {
        return new LeastSquares(plan, tests.stream().map(moments).toList()).solve();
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
    private double[][] crossProducts() {
        double meanLevel = tests.stream().mapToDouble(test -> test.get(LEVEL)).sum() / rows;
        double[] means = factors.stream()
                .mapToDouble(factor -> IntStream.range(0, tests.size())
                                .mapToDouble(test -> factor.applyAsDouble(test)
                                        * tests.get(test).get(ONE))
                                .sum()
                        / rows)
                .toArray();
        double[][] total = new double[names.size() + 1][names.size() + 1];
        for (int test = 0; test < tests.size(); test++) {
            double[][] forms = new double[names.size() + 1][PolicyShape.VARIABLES];
            for (int variable = ONE; variable <= LEVEL; variable++) {
                forms[variable][variable] = 1;
            }
            for (int i = 0; i < means.length; i++) {
                double value = factors.get(i).applyAsDouble(test);
                int interaction = LEVEL + 1 + means.length + i;
                double centred = Math.abs(value - means[i]) <= NEGLIGIBLE * Math.abs(value) ? 0 : value - means[i];
                forms[LEVEL + 1 + i][ONE] = value;
                forms[interaction][LEVEL] = centred;
                forms[interaction][ONE] = -centred * meanLevel;
            }
            forms[names.size()][LEAD_TIME] = 1;
            addProducts(forms, tests.get(test), total);
        }
        return total;
    }

    private static void addProducts(double[][] forms, List<Double> moments, double[][] total) {
        for (int row = 0; row < total.length; row++) {
            for (int column = 0; column < total.length; column++) {
                for (int i = 0; i < moments.size(); i++) {
                    total[row][column] += forms[row][i / PolicyShape.VARIABLES]
                            * moments.get(i)
                            * forms[column][i % PolicyShape.VARIABLES];
                }
            }
        }
    }

    private StudyResult.Regression solve() {
        if (rows == 0) {
            return new StudyResult.Regression(0, Double.NaN, List.of(), names);
        }
        double[][] products = crossProducts();
        double[][] swept = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
        List<Integer> kept = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        int response = names.size();
        for (int term = 0; term < response; term++) {
            // The diagonal holds what the terms before this one leave unexplained of it.
            if (swept[term][term] > DEPENDENT * products[term][term]) {
                sweep(swept, term);
                kept.add(term);
            } else {
                dropped.add(names.get(term));
            }
        }
        double residual = Math.max(0, swept[response][response]);
        long freedom = (long) rows - kept.size();
        List<StudyResult.Term> terms = new ArrayList<>();
        for (int term : kept) {
            double coefficient = swept[term][response];
            double error = Math.sqrt(residual / freedom * swept[term][term]);
            double t = coefficient / error;
            terms.add(new StudyResult.Term(
                    names.get(term),
                    coefficient,
                    error,
                    t,
                    Double.isFinite(t) && freedom > 0 ? StudentT.beyond(t, freedom) : Double.NaN,
                    term == ONE ? Double.NaN : swept[term][term] * spread(products, term)));
        }
        return new StudyResult.Regression((long) rows, 1 - residual / spread(products, response), terms, dropped);
    }

    /** Returns the sum of squares about the mean. */
    private double spread(double[][] products, int term) {
        return products[term][term] - products[ONE][term] * products[ONE][term] / rows;
    }

    /**
     * The sweep operator. Once some terms are swept, their block is the inverse of their cross-products, the last column holds
     * their coefficients, and its last entry the residual sum of squares.
     */
    private static void sweep(double[][] matrix, int term) {
        double pivot = matrix[term][term];
        matrix[term][term] = 1;
        for (int column = 0; column < matrix.length; column++) {
            matrix[term][column] /= pivot;
        }
        for (int row = 0; row < matrix.length; row++) {
            if (row != term) {
                double factor = matrix[row][term];
                matrix[row][term] = 0;
                for (int column = 0; column < matrix.length; column++) {
                    matrix[row][column] -= factor * matrix[term][column];
                }
            }
        }
    }
}
