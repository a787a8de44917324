package org.lltq.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.Convergence;
import org.lltq.api.Performance;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.api.study.Checkpoints;
import org.lltq.api.study.HeatMap;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.engine.evaluate.PolicyEvaluator;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.solve.Solver;

/** Runs a study's scenarios in parallel. Each is reduced to a small result before the next is begun. */
public final class StudyRunner {
    private static final int TESTS_WITH_HEAT_MAPS = 32;
    private static final int MOST_ARRIVALS = 1000;

    private final StudyPlan plan;
    private final List<LoadedHeuristic> heuristics;
    private final List<String> rules;
    private final Plugins plugins;
    private final Solver solver;
    private final Execution execution;
    private final Execution ofOneTest;

    public StudyRunner(
            StudyPlan plan,
            List<SearchHeuristic> heuristics,
            List<String> rules,
            Plugins plugins,
            Solver solver,
            Execution execution) {
        this.plan = plan;
        this.heuristics = heuristics.stream().map(LoadedHeuristic::of).toList();
        this.rules = List.copyOf(rules);
        this.plugins = plugins;
        this.solver = solver;
        this.execution = execution;
        ofOneTest = execution.forOneOf(plan.tests());
    }

    /** Keeps nothing, so that every test is run. */
    public static Checkpoints noCheckpoints() {
        return new Checkpoints() {
            @Override
            public Optional<TestResult> load(int test) {
                return Optional.empty();
            }

            @Override
            public void save(int test, TestResult result) {}
        };
    }

    public StudyResult run(Checkpoints checkpoints) {
        TestResult[] results = new TestResult[plan.tests()];
        // A model or a rule that is missing should show before any work.
        for (int test = 0; test < results.length; test++) {
            execution.checkCancelled();
            Scenario scenario = plugins.bind(plan.scenario(test));
            rules.forEach(rule -> plugins.rulePolicy(scenario, rule));
        }
        execution.forEach(
                results.length,
                test -> results[test] = checkpoints.load(test).orElseGet(() -> {
                    TestResult result = test(plugins.bind(plan.scenario(test)), test < TESTS_WITH_HEAT_MAPS);
                    checkpoints.save(test, result);
                    return result;
                }));
        List<TestResult> tests = List.of(results);
        boolean priced = IntStream.range(0, results.length)
                        .anyMatch(test -> plan.scenario(test).hasPrices())
                && tests.stream().noneMatch(test -> test.priceMoments().isEmpty());
        List<StudyResult.Summary> summaries = IntStream.range(0, heuristics.size() + rules.size())
                .mapToObj(index -> summary(tests, index))
                .toList();
        Optional<StudyResult.Regression> ofPrices =
                priced ? Optional.of(LeastSquares.fit(plan, tests, TestResult::priceMoments)) : Optional.empty();
        return new StudyResult(plan, tests, LeastSquares.fit(plan, tests, TestResult::moments), summaries, ofPrices);
    }

    private TestResult test(Scenario scenario, boolean withHeatMaps) {
        MemoryFootprint.require(scenario, (double) Double.BYTES * scenario.states());
        long start = System.nanoTime();
        Solution optimum = solver.solve(scenario, null, ofOneTest);
        double seconds = secondsSince(start);
        PolicyShape shape = new PolicyShape(scenario);
        optimum.forEachPricedState(shape);
        List<TestResult.Score> scores = new ArrayList<>();
        heuristics.forEach(heuristic -> scores.add(score(scenario, heuristic, new Deviations(shape.values()))));
        rules.forEach(rule -> scores.add(score(scenario, rule, new Deviations(shape.values()))));
        String customer = scenario.customers().get(0).name();
        List<HeatMap> heatMaps = withHeatMaps
                ? List.of(HeatMap.bySize(optimum, customer, 0), HeatMap.byReputation(optimum, customer))
                : List.of();
        return new TestResult(
                scenario.states(),
                optimum.value(),
                seconds,
                optimum.convergence().converged(),
                convergenceBound(optimum),
                shape.moments(),
                shape.breaks(),
                scores,
                heatMaps,
                shape.priceMoments(),
                performance(scenario, optimum));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private TestResult.Score score(Scenario scenario, LoadedHeuristic heuristic, Deviations deviations) {
        long start = System.nanoTime();
        Solution solution = solver.solve(scenario, heuristic, ofOneTest);
        double seconds = secondsSince(start);
        solution.forEachState((customer, size, backlog, level, leadTime, value) -> deviations.accept(value));
        return deviations.score(heuristic.name(), solution.convergence(), seconds, performance(scenario, solution));
    }

    private TestResult.Score score(Scenario scenario, String rule, Deviations deviations) {
        long start = System.nanoTime();
        Policy policy = plugins.rulePolicy(scenario, rule);
        Convergence convergence = solver.valuesOf(scenario, policy, deviations, ofOneTest);
        return deviations.score(rule, convergence, secondsSince(start), performance(scenario, policy));
    }

    private Optional<Performance> performance(Scenario scenario, Policy policy) {
        int arrivals = Math.min(MOST_ARRIVALS, scenario.horizon().orElse(MOST_ARRIVALS));
        return GridAlignedPolicy.isPlayable(scenario)
                ? Optional.of(PolicyEvaluator.evaluate(scenario, policy, arrivals, 0, 0, ofOneTest)
                        .overall())
                : Optional.empty();
    }

    /** The paper's check, ‖f₁ − f₀‖·βⁿ/(1 − β) after n + 1 stages, which bounds what further stages could change. */
    private double convergenceBound(Solution optimum) {
        Scenario scenario = optimum.scenario();
        if (scenario.horizon().isEmpty()) {
            return optimum.convergence().errorBound();
        }
        int horizon = scenario.horizon().getAsInt();
        double[] norm = {0};
        solver.solve(scenario.fromStage(horizon), null, ofOneTest)
                .forEachState((customer, size, backlog, level, leadTime, value) ->
                        norm[0] = Math.max(norm[0], Math.abs(value)));
        return scenario.discount() == 1
                ? Double.NaN
                : norm[0] * StrictMath.pow(scenario.discount(), horizon - 1) / (1 - scenario.discount());
    }

    private static StudyResult.Summary summary(List<TestResult> tests, int heuristic) {
        List<TestResult.Score> scores =
                tests.stream().map(test -> test.scores().get(heuristic)).toList();
        double seconds = scores.stream().mapToDouble(TestResult.Score::seconds).sum();
        return new StudyResult.Summary(
                scores.get(0).heuristic(),
                mean(scores, TestResult.Score::averageDeviation),
                scores.stream()
                        .mapToDouble(TestResult.Score::worstDeviation)
                        .max()
                        .orElseThrow(),
                mean(scores, TestResult.Score::worstDeviation),
                mean(scores, TestResult.Score::evaluationShare),
                100 * seconds / tests.stream().mapToDouble(TestResult::seconds).sum(),
                seconds);
    }

    private static double mean(List<TestResult.Score> scores, ToDoubleFunction<TestResult.Score> figure) {
        return scores.stream().mapToDouble(figure).average().orElseThrow();
    }
}
