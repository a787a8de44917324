package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lltq.api.Comparison;
import org.lltq.api.Evaluation;
import org.lltq.api.PluginInfo;
import org.lltq.api.Policy;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.api.spi.QuotingRule;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.PluginFailures;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.plugin.RulePolicy;
import org.lltq.engine.simulate.ScenarioDiagnostics;
import org.lltq.engine.solve.Solver;
import org.lltq.message.Message;

/** Scores the engine's policies, every rule at its best parameter, and any others, side by side. */
public final class PolicyComparer {
    private static final double[] SERVICE_LEVELS = {0, 0.5, 0.8, 0.9, 0.95, 0.99, 1};

    private static final int COARSE_STEPS = 20;
    private static final Comparator<Comparison.Entry> BY_PROFIT =
            Comparator.comparingDouble(entry -> -entry.evaluation().overall().profitPerArrival());

    private final Scenario scenario;
    private final GridModel model;
    private final GridModel coarse;
    private final int arrivals;
    private final Solver solver;
    private final Execution ofOneJob;
    private final Execution tuning;
    private final List<Warning> warnings = Collections.synchronizedList(new ArrayList<>());

    private PolicyComparer(GridModel model, int arrivals, Solver solver, Execution execution) {
        tuning = execution.quiet();
        this.solver = solver;
        this.model = model;
        coarse = withFewLevels(model);
        scenario = model.scenario;
        this.arrivals = arrivals;
        ofOneJob = execution.forOneOf(Plugins.RESERVED.size() + SERVICE_LEVELS.length);
    }

    public static Comparison compare(
            Scenario scenario,
            int arrivals,
            Plugins plugins,
            Map<String, Policy> others,
            Solver solver,
            Execution execution) {
        GridModel model =
                PolicyEvaluator.modelFor(scenario, arrivals, execution.pool().getParallelism());
        PolicyComparer comparer = new PolicyComparer(model, arrivals, solver, execution);
        List<Supplier<Comparison.Entry>> jobs = new ArrayList<>();
        jobs.add(comparer::optimum);
        Plugins.RESERVED.stream()
                .filter(name -> !name.equals("optimal"))
                .forEach(name -> jobs.add(
                        () -> comparer.entry(name, comparer.solve(BaselinePolicies.believedBy(name, scenario)))));
        others.forEach((name, policy) -> jobs.add(() -> comparer.entry(name, policy)));
        plugins.list().stream()
                .filter(plugin -> plugin.kind() == PluginInfo.Kind.RULE)
                .forEach(plugin -> jobs.add(() -> comparer.tuned(plugin.name(), plugins.rule(plugin.name()))));
        int policies = jobs.size();
        Map<Double, Integer> jobOfLevel = comparer.addFrontier(jobs);

        Comparison.Entry[] done = new Comparison.Entry[jobs.size()];
        execution.forEach(done.length, job -> done[job] = jobs.get(job).get());
        List<Comparison.FrontierPoint> frontier = new ArrayList<>();
        jobOfLevel.forEach((level, job) -> frontier.add(
                new Comparison.FrontierPoint(level, done[job].evaluation().overall())));
        return new Comparison(
                Arrays.stream(done, 0, policies).sorted(BY_PROFIT).toList(),
                frontier,
                comparer.warnings.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Warning::key))
                        .toList());
    }

    private Comparison.Entry optimum() {
        Solution solution = solve(scenario);
        warnings.addAll(ScenarioDiagnostics.of(solution));
        return entry("optimal", solution);
    }

    private Solution solve(Scenario believed) {
        Solution solution = solver.solve(believed, null, ofOneJob);
        if (!solution.convergence().converged()) {
            warnings.add(
                    new Warning("discount", Message.of("comparisonUnsettled").toString()));
        }
        return solution;
    }

    private Comparison.Entry entry(String name, Policy policy) {
        return new Comparison.Entry(name, OptionalDouble.empty(), evaluate(policy), Optional.empty());
    }

    private Evaluation evaluate(Policy policy) {
        return new PolicyEvaluator(model, policy, arrivals, ofOneJob).run();
    }

    private Comparison.Entry tuned(String name, QuotingRule rule) {
        List<Double> parameters = RulePolicy.parameters(scenario, rule);
        double best = parameters.isEmpty() ? 0 : bestParameter(name, rule, parameters);
        return new Comparison.Entry(
                name,
                parameters.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(best),
                evaluate(new RulePolicy(scenario, rule, name, best)),
                PluginFailures.ask(rule, "warning()", () -> rule.warning(scenario)));
    }

    private double bestParameter(String name, QuotingRule rule, List<Double> parameters) {
        Function<GridModel, RuleTuner> tunerOn = grid -> new RuleTuner(
                parameters,
                parameter -> new PolicyEvaluator(
                                grid, new RulePolicy(grid.scenario, rule, name, parameter), arrivals, ofOneJob)
                        .roughProfit(),
                tuning);
        double found = tunerOn.apply(coarse).search((double) scenario.states() * arrivals);
        return coarse == model ? found : tunerOn.apply(model).climbFrom(found);
    }

    /** Returns the model with so few reputation levels that a rule is scored many times faster, or itself if it has few. */
    private static GridModel withFewLevels(GridModel model) {
        ReputationGrid grid = model.scenario.reputation();
        return model.levels - 1 <= 4 * COARSE_STEPS
                ? model
                : new GridModel(model.scenario.toBuilder()
                        .reputation(grid.smoothing(), grid.worst(), grid.worst() / COARSE_STEPS)
                        .build());
    }

    /** Returns the job that gives each service level's optimum. Those that allow the same lead times share one. */
    private Map<Double, Integer> addFrontier(List<Supplier<Comparison.Entry>> jobs) {
        Map<List<Integer>, Integer> byAllowed = new HashMap<>(Map.of(allowed(scenario), 0));
        Map<Double, Integer> byLevel = new TreeMap<>(Map.of(scenario.serviceLevel(), 0));
        for (double level : SERVICE_LEVELS) {
            Scenario constrained = scenario.toBuilder().serviceLevel(level).build();
            if (byAllowed.putIfAbsent(allowed(constrained), jobs.size()) == null) {
                jobs.add(() -> entry("optimal", solve(constrained)));
            }
            byLevel.put(level, Objects.requireNonNull(byAllowed.get(allowed(constrained))));
        }
        return byLevel;
    }

    private static List<Integer> allowed(Scenario scenario) {
        return Arrays.stream(new GridModel(scenario).firstAllowed).boxed().toList();
    }
}
