package org.lltq.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.Convergence;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.api.study.Checkpoints;
import org.lltq.api.study.HeatMap;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.solve.Solver;

/** Runs a study's scenarios in parallel. Each is reduced to a small result before the next is begun. */
public final class StudyRunner {
    private static final int TESTS_WITH_HEAT_MAPS = 32;

    private final Solver solver;
    private final List<LoadedHeuristic> heuristics;
    private final Execution quiet;

    private StudyRunner(Solver solver, List<LoadedHeuristic> heuristics, Execution quiet) {
        this.solver = solver;
        this.heuristics = heuristics;
        this.quiet = quiet;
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

    public static StudyResult run(
            StudyPlan plan,
            List<SearchHeuristic> heuristics,
            Checkpoints checkpoints,
            Plugins plugins,
            Solver solver,
            Execution execution) {
        StudyRunner runner = new StudyRunner(
                solver, heuristics.stream().map(LoadedHeuristic::of).toList(), execution.quiet());
        TestResult[] results = new TestResult[plan.tests()];
        // A model that is missing should show before any work.
        IntStream.range(0, results.length).forEach(test -> {
            execution.checkCancelled();
            plugins.bind(plan.scenario(test));
        });
        execution.forEach(
                results.length,
                test -> results[test] = checkpoints.load(test).orElseGet(() -> {
                    TestResult result = runner.test(plugins.bind(plan.scenario(test)), test < TESTS_WITH_HEAT_MAPS);
                    checkpoints.save(test, result);
                    return result;
                }));
        List<TestResult> tests = List.of(results);
        return new StudyResult(
                plan,
                tests,
                LeastSquares.fit(plan, tests),
                IntStream.range(0, heuristics.size())
                        .mapToObj(index -> summary(tests, index))
                        .toList());
    }

    private TestResult test(Scenario scenario, boolean withHeatMaps) {
        MemoryFootprint.require(scenario, (double) Double.BYTES * scenario.states());
        long start = System.nanoTime();
        Solution optimum = solver.solve(scenario, null, quiet);
        double seconds = (System.nanoTime() - start) / 1e9;
        PolicyShape shape = new PolicyShape(scenario);
        optimum.forEachState(shape);
        List<TestResult.Score> scores = heuristics.stream()
                .map(heuristic -> score(scenario, heuristic, shape.values()))
                .toList();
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
                heatMaps);
    }

    /** A state's deviation is 100·|f − f_heuristic| / |f|; where f is 0 it is undefined, and the state is left out. */
    private TestResult.Score score(Scenario scenario, LoadedHeuristic heuristic, double[] optimal) {
        long start = System.nanoTime();
        Solution solution = solver.solve(scenario, heuristic, quiet);
        double seconds = (System.nanoTime() - start) / 1e9;
        java.util.DoubleSummaryStatistics deviations = new java.util.DoubleSummaryStatistics();
        int[] position = {0};
        solution.forEachState((customer, size, backlog, level, leadTime, value) -> {
            double best = optimal[position[0]++];
            if (best != 0) {
                deviations.accept(100 * Math.abs((best - value) / best));
            }
        });
        Convergence convergence = solution.convergence();
        return new TestResult.Score(
                heuristic.name(),
                deviations.getAverage(),
                Math.max(0, deviations.getMax()),
                100 * convergence.evaluationShare(),
                seconds,
                convergence.converged());
    }

    /** The paper's check, ‖f₁ − f₀‖·βⁿ/(1 − β) after n + 1 stages, which bounds what further stages could change. */
    private double convergenceBound(Solution optimum) {
        Scenario scenario = optimum.scenario();
        if (scenario.horizon().isEmpty()) {
            return optimum.convergence().errorBound();
        }
        int horizon = scenario.horizon().getAsInt();
        double[] norm = {0};
        solver.solve(scenario.fromStage(horizon), null, quiet)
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
