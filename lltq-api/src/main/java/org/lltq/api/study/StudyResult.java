package org.lltq.api.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lltq.api.spi.Axis;

/**
 * A finished study, with its tests in the plan's order.
 *
 * @param heuristics the search heuristics, and then the quoting rules
 * @param priceRegression that of the optimal price factor, if any test has prices
 */
public record StudyResult(
        StudyPlan plan,
        List<TestResult> tests,
        Regression regression,
        List<Summary> heuristics,
        Optional<Regression> priceRegression) {
    /** Copies the lists. */
    public StudyResult {
        tests = List.copyOf(tests);
        heuristics = List.copyOf(heuristics);
    }

    /** Makes the result of a study without prices. */
    public StudyResult(StudyPlan plan, List<TestResult> tests, Regression regression, List<Summary> heuristics) {
        this(plan, tests, regression, heuristics, Optional.empty());
    }

    /**
     * Least squares of the optimal lead time or price on the state and the factors.
     *
     * @param dropped terms that do not vary, or that the others determine
     */
    public record Regression(long rows, double rSquared, List<Term> terms, List<String> dropped) {
        /** Copies the lists. */
        public Regression {
            terms = List.copyOf(terms);
            dropped = List.copyOf(dropped);
        }
    }

    /** One coefficient; a figure that is not defined is NaN. */
    public record Term(
            String name, double coefficient, double standardError, double t, double p, double varianceInflation) {}

    /** One heuristic over all tests, as in the paper's Table 3. All but the seconds are percentages. */
    public record Summary(
            String name,
            double averageDeviation,
            double worstDeviation,
            double averageWorstDeviation,
            double evaluationShare,
            double timeShare,
            double seconds) {}

    /** Returns the time that all exact solves took together. */
    public double exactSeconds() {
        return tests.stream().mapToDouble(TestResult::seconds).sum();
    }

    /** Returns the largest of the tests' bounds. */
    public double convergenceBound() {
        return tests.stream().mapToDouble(TestResult::convergenceBound).max().orElseThrow();
    }

    /** Returns the states of all tests together. */
    public long states() {
        return tests.stream().mapToLong(TestResult::states).sum();
    }

    /** Counts the states, in all tests, that break the near-monotone property along an axis. */
    public long breaks(Axis axis) {
        return tests.stream()
                .mapToLong(test -> test.breaks().get(axis.ordinal()).count())
                .sum();
    }

    /** Returns the first test with a break along the axis. */
    public OptionalInt firstBreak(Axis axis) {
        return IntStream.range(0, tests.size())
                .filter(test -> tests.get(test).breaks().get(axis.ordinal()).count() > 0)
                .findFirst();
    }
}
