package org.lltq.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lltq.api.Comparison;
import org.lltq.api.Estimate;
import org.lltq.api.Evaluation;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.Policy;
import org.lltq.api.Progress;
import org.lltq.api.Scenario;
import org.lltq.api.SimulatedQuote;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.api.study.Checkpoints;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.engine.evaluate.BaselinePolicies;
import org.lltq.engine.evaluate.PolicyComparer;
import org.lltq.engine.evaluate.PolicyEvaluator;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.simulate.ScenarioDiagnostics;
import org.lltq.engine.simulate.Simulator;
import org.lltq.engine.solve.GridSolution;
import org.lltq.engine.solve.Solver;
import org.lltq.engine.study.StudyRunner;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * The entry point. An engine is immutable and safe to share between threads; each {@code with} method returns a copy.
 *
 * <p>Results are the same bit for bit on any number of threads. A mistake in the input, a grid too large for the heap
 * or a failing plugin throws {@link InvalidInputException}. Cancelled work, or work whose calling thread is
 * interrupted or whose pool is stopped, throws {@link java.util.concurrent.CancellationException}.
 */
public final class Engine implements AutoCloseable {
    private static final int CLOSING_SECONDS = 5;
    private static final int MOST_THREADS = 1024;
    /** Its threads are daemons that start on demand and end when idle, so nothing needs closing. */
    private static final ForkJoinPool SHARED_POOL = new ForkJoinPool();

    private final Execution execution;
    private final Plugins plugins;

    private final Solver solver;
    private final boolean ownsPool;

    private Engine(Execution execution, Plugins plugins, Solver solver, boolean ownsPool) {
        this.solver = solver;
        this.ownsPool = ownsPool;
        this.execution = execution;
        this.plugins = plugins;
    }

    /** Returns an engine that uses every processor, and the plugins on the module path and class path. */
    public static Engine create() {
        return new Engine(
                new Execution(SHARED_POOL, fraction -> {}, () -> false), Plugins.onPath(), Solver.USUAL, false);
    }

    /** Returns a copy that works in this pool, which stays the caller's to shut down. */
    public Engine withPool(ForkJoinPool pool) {
        return new Engine(new Execution(pool, execution.progress(), execution.cancelled()), plugins, solver, false);
    }

    /** Returns a copy that works in a new pool of this size, which {@link #close()} releases. */
    public Engine withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw Refusal.of("threads", Message.of("threadCount", threads, MOST_THREADS));
        }
        return new Engine(
                new Execution(new ForkJoinPool(threads), execution.progress(), execution.cancelled()),
                plugins,
                solver,
                true);
    }

    /**
     * Stops the pool that {@link #withThreads} made for this engine and its copies, cancels their work, and waits a few seconds
     * at most for the threads to end. Solutions stay usable. Any other engine has nothing to close, and goes on working.
     */
    @Override
    public void close() {
        if (!ownsPool) {
            return;
        }
        execution.pool().shutdownNow();
        try {
            execution
                    .pool()
                    .awaitTermination(
                            ForkJoinTask.getPool() == execution.pool() ? 0 : CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns a copy that reports its progress. */
    public Engine withProgress(Progress progress) {
        return new Engine(new Execution(execution.pool(), progress, execution.cancelled()), plugins, solver, ownsPool);
    }

    /** Returns a copy that polls {@code cancelled} from its threads, and stops soon after it turns true. */
    public Engine withCancellation(BooleanSupplier cancelled) {
        return new Engine(new Execution(execution.pool(), execution.progress(), cancelled), plugins, solver, ownsPool);
    }

    /** Returns a copy that also knows this heuristic by its name. */
    public Engine withHeuristic(SearchHeuristic heuristic) {
        return new Engine(execution, plugins.with(heuristic), solver, ownsPool);
    }

    /** Returns a copy that also knows this rule by its name. */
    public Engine withRule(QuotingRule rule) {
        return new Engine(execution, plugins.with(rule), solver, ownsPool);
    }

    /** Returns a copy that also knows this variant of the model by its name. */
    public Engine withVariant(ModelVariant variant) {
        return new Engine(execution, plugins.with(variant), solver, ownsPool);
    }

    /**
     * Returns a copy whose infinite horizons stop, and count as converged, once no value can be off by more than this. The
     * default is as close as rounding allows.
     */
    public Engine withTolerance(double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw Refusal.of("tolerance", Message.of("toleranceRange", tolerance));
        }
        return new Engine(execution, plugins, new Solver(solver.plain(), OptionalDouble.of(tolerance)), ownsPool);
    }

    /** Returns a copy that finds every optimum with the plain Bellman operator: many times slower, to check a result. */
    public Engine withPlainKernel() {
        return new Engine(execution, plugins, new Solver(true, solver.tolerance()), ownsPool);
    }

    /** Finds the optimal policy. For an infinite horizon, see whether {@link Solution#convergence()} says it converged. */
    public Solution solve(Scenario scenario) {
        return execution.call(inside -> solver.solve(plugins.bind(scenario), null, inside));
    }

    /** Solves with a search heuristic, which runs every stage on its own values. */
    public Solution solve(Scenario scenario, SearchHeuristic heuristic) {
        return execution.call(inside -> solver.solve(plugins.bind(scenario), LoadedHeuristic.of(heuristic), inside));
    }

    /**
     * Finds the optimum of an infinite horizon, starting from the values of another solution. That of a similar scenario
     * saves iterations; any gives the same answer.
     */
    public Solution solveFrom(Solution start, Scenario scenario) {
        return execution.call(inside -> solver.solveFrom(start.snapshot(), plugins.bind(scenario), inside));
    }

    /** Makes a solution of stored data again, without solving. */
    public Solution restore(Snapshot snapshot) {
        return GridSolution.restore(snapshot, plugins.bind(snapshot.scenario(), snapshot.modelOrigin()));
    }

    /** Lists the plugins by name. A name that two share is listed twice, and cannot be used. */
    public List<PluginInfo> plugins() {
        return plugins.list();
    }

    /** Returns the search heuristic of this name. */
    public SearchHeuristic heuristic(String name) {
        return plugins.heuristic(name);
    }

    /** Returns the quoting rule of this name. */
    public QuotingRule rule(String name) {
        return plugins.rule(name);
    }

    /**
     * Returns a policy for the scenario by its name, solving if need be.
     *
     * @param name {@code optimal}; {@code myopic}, optimal for a horizon of 1; {@code blind}, optimal if customers
     *     ignored reputation; a search heuristic; or a quoting rule, with any parameter in model units: {@code con:12}
     */
    public Policy policy(Scenario scenario, String name) {
        if (Plugins.RESERVED.contains(name)) {
            return solve(BaselinePolicies.believedBy(name, plugins.bind(scenario)));
        }
        String[] parts = name.split(":", 2);
        Object plugin = Plugins.RESERVED.contains(parts[0]) ? null : plugins.find(parts[0], Plugins.RESERVED);
        if (plugin instanceof QuotingRule) {
            return plugins.rulePolicy(scenario, name);
        }
        if (plugin instanceof ModelVariant) {
            throw Refusal.of(Message.of("modelAsPolicy", parts[0]));
        }
        if (plugin instanceof SearchHeuristic heuristic && parts.length == 1) {
            return solve(scenario, heuristic);
        }
        throw Refusal.of(Message.of("policyTakesNoParameter", parts[0]));
    }

    /**
     * Scores a policy exactly over {@code arrivals} customers, from an empty shop with a clean record. The policy may
     * come from another scenario: its quotes are rounded up to this one's lead times, and to its nearest price. Published dynamics are refused.
     */
    public Evaluation evaluate(Scenario scenario, Policy policy, int arrivals) {
        return evaluate(scenario, policy, arrivals, 0, 0);
    }

    /** Scores a policy exactly, from the backlog and tardiness index that the first customer finds. */
    public Evaluation evaluate(Scenario scenario, Policy policy, int arrivals, double backlog, double reputation) {
        return execution.call(inside ->
                PolicyEvaluator.evaluate(plugins.bind(scenario), policy, arrivals, backlog, reputation, inside));
    }

    /** Scores a policy by playing single customers. */
    public Simulation simulate(Scenario scenario, Policy policy, SimulationPlan plan) {
        return execution.call(inside -> Simulator.simulate(plugins.bind(scenario), policy, plan, inside));
    }

    /** Estimates the profit per arrival that a policy gains over a baseline, on common random numbers. */
    public Estimate advantage(Scenario scenario, Policy policy, Policy baseline, SimulationPlan plan) {
        return execution.call(inside -> Simulator.advantage(plugins.bind(scenario), policy, baseline, plan, inside));
    }

    /** Hands each customer of the plan's first run to {@code observer}, in order, on the calling thread. */
    public void replay(Scenario scenario, Policy policy, SimulationPlan plan, Consumer<SimulatedQuote> observer) {
        Simulator.replay(plugins.bind(scenario), policy, plan, observer, execution.onThisThread());
    }

    /** Evaluates {@code optimal}, {@code myopic}, {@code blind}, every known rule at its best, and the others given. */
    public Comparison compare(Scenario scenario, int arrivals, Map<String, Policy> others) {
        return execution.call(
                inside -> PolicyComparer.compare(plugins.bind(scenario), arrivals, plugins, others, solver, inside));
    }

    /** Solves every scenario of a study, regresses the optimal quotes on the factors, and scores the heuristics. */
    public StudyResult study(StudyPlan plan, List<SearchHeuristic> heuristics) {
        return study(plan, heuristics, StudyRunner.noCheckpoints());
    }

    /** Runs a study, apart from the tests that the checkpoints hold, and hands them each one that it finishes. */
    public StudyResult study(StudyPlan plan, List<SearchHeuristic> heuristics, Checkpoints checkpoints) {
        return study(plan, heuristics, List.of(), checkpoints);
    }

    /**
     * Runs a study in which quoting rules are scored beside the heuristics.
     *
     * @param rules named as {@link #policy} takes them: {@code ctp:2}
     */
    public StudyResult study(StudyPlan plan, List<SearchHeuristic> heuristics, List<String> rules) {
        return study(plan, heuristics, rules, StudyRunner.noCheckpoints());
    }

    /** Runs a study with rules and checkpoints. */
    public StudyResult study(
            StudyPlan plan, List<SearchHeuristic> heuristics, List<String> rules, Checkpoints checkpoints) {
        return execution.call(
                inside -> new StudyRunner(plan, heuristics, rules, plugins, solver, inside).run(checkpoints));
    }

    /** Tells how a solution's scenario misleads: a cap of its grid that the policy lives at, or too low a discount. */
    public List<Warning> warnings(Solution solution) {
        return ScenarioDiagnostics.of(solution);
    }
}
