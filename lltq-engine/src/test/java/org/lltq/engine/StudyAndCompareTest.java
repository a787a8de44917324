package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.lltq.api.Comparison;
import org.lltq.api.Distribution;
import org.lltq.api.Overflow;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;

class StudyAndCompareTest {
    private final Engine engine = Engine.create();
    private final Scenario small = Scenarios.paper()
            .orderSize(Distribution.geometric(0.2, 1, 12))
            .backlog(8)
            .leadTime(0, 14)
            .reputation(0.5, 6, 0.5)
            .horizon(20)
            .build();
    private final StudyPlan plan = StudyPlan.of(small)
            .vary(
                    "discount",
                    List.of(0.5, 0.7, 0.95),
                    (scenario, beta) -> scenario.toBuilder().discount(beta).build())
            .vary(
                    "model",
                    List.of("standard", "random"),
                    (scenario, name) -> scenario.toBuilder().model(name).build())
            .vary("idle", List.of(1), (scenario, level) -> scenario);

    /** Quotes its parameter, and declines orders larger than 5. */
    private static final class Picky implements QuotingRule {
        @Override
        public String name() {
            return "picky";
        }

        @Override
        public double leadTime(Scenario scenario, State state, double parameter) {
            return parameter;
        }

        @Override
        public boolean declines(Scenario scenario, State state, double parameter) {
            return state.orderSize() > 5;
        }

        @Override
        public List<Double> parameters(Scenario scenario) {
            return IntStream.range(0, 15).asDoubleStream().boxed().toList();
        }
    }

    @Test
    void theRegressionIsThatOfAllItsRows() {
        Engine knowing = engine.withVariant(new RandomVariant(0));
        StudyResult.Regression found = knowing.study(plan, List.of()).regression();
        List<double[]> rows = new ArrayList<>();
        List<Double> quotes = new ArrayList<>();
        for (int test = 0; test < plan.tests(); test++) {
            double beta = plan.scenario(test).discount();
            double variant = test % 2;
            knowing.solve(plan.scenario(test)).forEachState((k, size, backlog, level, leadTime, value) -> {
                rows.add(new double[] {
                    size, backlog, level, beta, variant, (level - 6) * (beta - 2.15 / 3), (level - 6) * (variant - 0.5)
                });
                quotes.add((double) leadTime);
            });
        }
        OLSMultipleLinearRegression expected = new OLSMultipleLinearRegression();
        expected.newSampleData(quotes.stream().mapToDouble(quote -> quote).toArray(), rows.toArray(double[][]::new));
        assertThat(found.rows()).isEqualTo(rows.size());
        assertThat(found.dropped()).containsExactly("idle", "T*idle");
        assertThat(found.rSquared()).isCloseTo(expected.calculateRSquared(), within(1e-9));
        assertThat(found.terms().stream()
                        .mapToDouble(StudyResult.Term::coefficient)
                        .toArray())
                .containsExactly(expected.estimateRegressionParameters(), within(1e-8));
        assertThat(found.terms().stream()
                        .mapToDouble(StudyResult.Term::standardError)
                        .toArray())
                .containsExactly(expected.estimateRegressionParametersStandardErrors(), within(1e-8));
        assertThat(found.terms().subList(1, 8)).allSatisfy(term -> {
            assertThat(term.varianceInflation()).isCloseTo(1, within(1e-8));
            assertThat(term.t()).isCloseTo(term.coefficient() / term.standardError(), within(1e-9));
            assertThat(term.p())
                    .isCloseTo(
                            2 * new TDistribution(rows.size() - 8).cumulativeProbability(-Math.abs(term.t())),
                            within(1e-6));
        });
    }

    @Test
    void aTestCountsBreaksAndDeviationsStateByState() {
        SearchHeuristic longest = new TestHeuristic(search -> search.best(12, 14));
        Scenario once = small.toBuilder()
                .leadTime(0, 14)
                .customers(List.of(Scenarios.customer(0.1, 0.5)))
                .horizon(2)
                .build();
        StudyResult study = engine.study(StudyPlan.of(once), List.of(longest));
        Solution optimum = engine.solve(once);
        Solution searched = engine.solve(once, longest);
        long[] breaks = new long[3];
        DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
        optimum.forEachState((k, size, backlog, level, leadTime, value) -> {
            double found = searched.quote(State.of(size, backlog, level / 2.0)).value();
            deviations.accept(100 * Math.abs(1 - found / value));
            breaks[0] += size > 1 && leadTime < leadTime(optimum, size - 1, backlog, level) ? 1 : 0;
            breaks[1] += backlog > 0 && leadTime < leadTime(optimum, size, backlog - 1, level) ? 1 : 0;
            breaks[2] += level > 0 && leadTime > leadTime(optimum, size, backlog, level - 1) ? 1 : 0;
        });
        assertThat(Stream.of(Axis.values()).mapToLong(study::breaks).toArray()).isEqualTo(breaks);
        assertThat(Arrays.stream(breaks).sum()).isPositive();
        StudyResult.Summary summary = study.heuristics().get(0);
        assertThat(new double[] {summary.averageDeviation(), summary.worstDeviation(), summary.evaluationShare()})
                .containsExactly(new double[] {deviations.getAverage(), deviations.getMax(), 20}, within(1e-9));
        assertThat(study.convergenceBound())
                .isCloseTo(
                        engine.solve(once.fromStage(2))
                                        .quote(State.of(12, 0, 0))
                                        .value()
                                * 0.95
                                / 0.05,
                        within(1e-9));
    }

    private static int leadTime(Solution solution, int size, int backlog, int level) {
        return solution.leadTime(State.of(size, backlog, level / 2.0)).orElseThrow();
    }

    @Test
    void aMissingModelShowsBeforeAnyWork() {
        assertThatThrownBy(() -> engine.withProgress(fraction -> {
                            throw new IllegalStateException("began");
                        })
                        .study(plan, List.of()))
                .hasMessageContaining("unknown model");
    }

    @Test
    void aRuleMayDecline() {
        Engine knowing = engine.withRule(new Picky());
        Policy policy = knowing.policy(small, "picky:7");
        assertThat(policy.leadTime(State.of(5, 0, 0))).hasValue(7);
        assertThat(policy.leadTime(State.of(6, 0, 0))).isEmpty();
        assertThat(knowing.policy(small.toBuilder().backlog(8, Overflow.DECLINE).build(), "picky:7")
                        .leadTime(State.of(5, 4, 0)))
                .isEmpty();
        assertThatThrownBy(() -> knowing.policy(small, "picky")).hasMessageContaining("needs a parameter");
        assertThat(knowing.evaluate(small, policy, 10).declineRate())
                .isCloseTo(
                        IntStream.rangeClosed(6, 12)
                                .mapToDouble(small.orderSize()::probability)
                                .sum(),
                        within(1e-12));
    }

    @Test
    void aComparisonRanksEachRuleAtItsBestAndTracesTheFrontier() {
        Engine knowing = engine.withRule(new Picky());
        Comparison comparison = knowing.compare(small, 20, Map.of("none", state -> OptionalInt.empty()));
        assertThat(comparison.policies())
                .extracting(Comparison.Entry::name)
                .containsExactlyInAnyOrder("optimal", "myopic", "blind", "picky", "none")
                .endsWith("none");
        assertThat(comparison.policies()).allSatisfy(entry -> {
            if (entry.name().equals("picky")) {
                assertThat(entry.evaluation().overall().profitPerArrival())
                        .isEqualTo(IntStream.range(0, 15)
                                .mapToDouble(k -> knowing.evaluate(small, knowing.policy(small, "picky:" + k), 20)
                                        .overall()
                                        .profitPerArrival())
                                .max()
                                .orElseThrow());
            } else if (!entry.name().equals("none")) {
                assertThat(entry.evaluation())
                        .isEqualTo(knowing.evaluate(small, knowing.policy(small, entry.name()), 20));
            }
        });
        assertThat(comparison.frontier())
                .hasSize(7)
                .allSatisfy(point -> assertThat(point.performance())
                        .isEqualTo(engine.evaluate(
                                        small,
                                        engine.solve(small.toBuilder()
                                                .serviceLevel(point.serviceLevel())
                                                .build()),
                                        20)
                                .overall()));
    }
}
