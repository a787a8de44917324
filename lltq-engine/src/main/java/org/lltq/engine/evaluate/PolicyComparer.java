package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lltq.api.Comparison;
import org.lltq.api.Evaluation;
import org.lltq.api.Performance;
import org.lltq.api.PluginInfo;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.api.spi.QuotingRule;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.PluginFailures;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.plugin.RulePolicy;
import org.lltq.engine.simulate.ScenarioDiagnostics;
import org.lltq.engine.solve.Solver;

/** Scores the engine's policies, every rule at its best parameter, and any others, side by side. */
public final class PolicyComparer {
    private static final double[] SERVICE_LEVELS = {0, 0.5, 0.8, 0.9, 0.95, 0.99, 1};

    private final Scenario scenario;
    private final int arrivals;
    private final Solver solver;
    private final Execution quiet;
    private final List<Warning> warnings = Collections.synchronizedList(new ArrayList<>());

    private PolicyComparer(Scenario scenario, int arrivals, Solver solver, Execution quiet) {
        this.solver = solver;
        this.scenario = scenario;
        this.arrivals = arrivals;
        this.quiet = quiet;
    }

    public static Comparison compare(
            Scenario scenario,
            int arrivals,
            Plugins plugins,
            Map<String, Policy> others,
            Solver solver,
            Execution execution) {
        GridAlignedPolicy.requirePlayable(scenario);
        MemoryFootprint.require(scenario, execution.pool().getParallelism() * PolicyTransitions.bytes(scenario));
        PolicyComparer comparer = new PolicyComparer(scenario, arrivals, solver, execution.quiet());
        List<Supplier<Comparison.Entry>> jobs = new ArrayList<>();
        List<Comparison.FrontierPoint> frontier = new ArrayList<>();
        Plugins.RESERVED.forEach(name -> jobs.add(() -> name.equals("optimal")
                ? comparer.optimum(frontier)
                : comparer.entry(name, comparer.solve(BaselinePolicies.believedBy(name, scenario)))));
        others.forEach((name, policy) -> jobs.add(() -> comparer.entry(name, policy)));
        plugins.list().stream()
                .filter(plugin -> plugin.kind() == PluginInfo.Kind.RULE)
                .forEach(plugin -> jobs.add(() -> comparer.tuned(plugin.name(), plugins.rule(plugin.name()))));
        Comparison.Entry[] entries = new Comparison.Entry[jobs.size()];
        execution.forEach(entries.length, job -> entries[job] = jobs.get(job).get());
        Arrays.sort(
                entries,
                Comparator.comparingDouble(
                        entry -> -entry.evaluation().overall().profitPerArrival()));
        return new Comparison(
                List.of(entries),
                frontier,
                comparer.warnings.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Warning::key))
                        .toList());
    }

    private Comparison.Entry optimum(List<Comparison.FrontierPoint> frontier) {
        Solution solution = solve(scenario);
        warnings.addAll(ScenarioDiagnostics.of(solution));
        Comparison.Entry entry = entry("optimal", solution);
        traceFrontier(entry.evaluation().overall(), frontier);
        return entry;
    }

    private Solution solve(Scenario believed) {
        Solution solution = solver.solve(believed, null, quiet);
        if (!solution.convergence().converged()) {
            warnings.add(new Warning("discount", "a policy in this comparison did not converge; lower the discount"));
        }
        return solution;
    }

    private Comparison.Entry entry(String name, Policy policy) {
        return new Comparison.Entry(name, OptionalDouble.empty(), evaluate(policy), Optional.empty());
    }

    private Evaluation evaluate(Policy policy) {
        return PolicyEvaluator.evaluate(scenario, policy, arrivals, 0, 0, quiet);
    }

    private Comparison.Entry tuned(String name, QuotingRule rule) {
        List<Double> parameters = RulePolicy.parameters(scenario, rule);
        Map.Entry<Double, Evaluation> best = RuleTuner.best(
                parameters.isEmpty() ? List.of(0.0) : parameters,
                (double) scenario.states() * arrivals,
                parameter -> evaluate(new RulePolicy(scenario, rule, name, parameter)),
                quiet);
        return new Comparison.Entry(
                name,
                parameters.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(best.getKey()),
                best.getValue(),
                PluginFailures.ask(rule, "warning()", () -> rule.warning(scenario)));
    }

    /** Service levels that allow the same lead times share one solve. */
    private void traceFrontier(Performance own, List<Comparison.FrontierPoint> frontier) {
        Map<List<Integer>, Performance> solved = new HashMap<>(Map.of(allowed(scenario), own));
        for (double level : DoubleStream.concat(Arrays.stream(SERVICE_LEVELS), DoubleStream.of(scenario.serviceLevel()))
                .sorted()
                .distinct()
                .toArray()) {
            Scenario constrained = scenario.toBuilder().serviceLevel(level).build();

            frontier.add(new Comparison.FrontierPoint(
                    level,
                    solved.computeIfAbsent(
                            allowed(constrained),
                            key -> evaluate(solve(constrained)).overall())));
        }
    }

    private static List<Integer> allowed(Scenario scenario) {
        return Arrays.stream(new GridModel(scenario).firstAllowed).boxed().toList();
    }
}
