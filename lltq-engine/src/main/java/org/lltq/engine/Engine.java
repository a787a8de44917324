package org.lltq.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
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
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.evaluate.Benchmarks;
import org.lltq.engine.evaluate.Comparer;
import org.lltq.engine.evaluate.Evaluator;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.Heuristic;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.plugin.RulePolicy;
import org.lltq.engine.simulate.Diagnosis;
import org.lltq.engine.simulate.Simulator;
import org.lltq.engine.solve.GridSolution;
import org.lltq.engine.solve.Solver;

/**
 * The entry point. An engine is immutable and safe to share between threads; each {@code with} method returns a copy.
 *
 * <p>Results are the same bit for bit on any number of threads. A mistake in the input, a grid too large for the heap
 * or a failing plugin throws {@link InvalidInputException}. Cancelled work, or work whose calling thread is
 * interrupted, throws {@link java.util.concurrent.CancellationException}.
 */
public final class Engine {
    private static final int MOST_THREADS = 1024;
    /** Its threads are daemons that start on demand and end when idle, so nothing needs closing. */
    private static final ForkJoinPool SHARED_POOL = new ForkJoinPool();

    private final Execution execution;
    private final Plugins plugins;

    private Engine(Execution execution, Plugins plugins) {
        this.execution = execution;
        this.plugins = plugins;
    }

    /** Returns an engine that uses every processor, and the plugins on the module path and class path. */
    public static Engine create() {
        return new Engine(new Execution(SHARED_POOL, fraction -> {}, () -> false), Plugins.onPath());
    }

    /** Returns a copy that works in this pool, which stays the caller's to shut down. */
    public Engine withPool(ForkJoinPool pool) {
        return new Engine(new Execution(pool, execution.progress(), execution.cancelled()), plugins);
    }

    /** Returns a copy that works in a new pool of this size. */
    public Engine withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InvalidInputException(
                    "threads", "threads is " + threads + "; it must be between 1 and " + MOST_THREADS);
        }
        return withPool(new ForkJoinPool(threads));
    }

    /** Returns a copy that reports its progress. */
    public Engine withProgress(Progress progress) {
        return new Engine(new Execution(execution.pool(), progress, execution.cancelled()), plugins);
    }

    /** Returns a copy that polls {@code cancelled} from its threads, and stops soon after it turns true. */
    public Engine withCancellation(BooleanSupplier cancelled) {
        return new Engine(new Execution(execution.pool(), execution.progress(), cancelled), plugins);
    }

    /** Returns a copy that also knows this heuristic by its name. */
    public Engine withHeuristic(SearchHeuristic heuristic) {
        return new Engine(execution, plugins.with(heuristic));
    }

    /** Returns a copy that also knows this rule by its name. */
    public Engine withRule(QuotingRule rule) {
        return new Engine(execution, plugins.with(rule));
    }

    /** Finds the optimal policy. For an infinite horizon, see whether {@link Solution#convergence()} says it converged. */
    public Solution solve(Scenario scenario) {
        return execution.call(inside -> Solver.solve(scenario, null, inside));
    }

    /** Solves with a search heuristic, which runs every stage on its own values. */
    public Solution solve(Scenario scenario, SearchHeuristic heuristic) {
        return execution.call(inside -> Solver.solve(scenario, Heuristic.of(heuristic), inside));
    }

    /** Makes a solution of stored data again, without solving. */
    public Solution restore(Snapshot snapshot) {
        return GridSolution.restore(snapshot);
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
            return solve(Benchmarks.believedBy(name, scenario));
        }
        String[] parts = name.split(":", 2);
        Optional<String> parameter = parts.length == 2 ? Optional.of(parts[1]) : Optional.empty();
        Object plugin = Plugins.RESERVED.contains(parts[0]) ? null : plugins.find(parts[0], Plugins.RESERVED);
        if (plugin instanceof QuotingRule rule) {
            return RulePolicy.parse(scenario, rule, parts[0], parameter);
        }
        if (plugin instanceof SearchHeuristic heuristic && parameter.isEmpty()) {
            return solve(scenario, heuristic);
        }
        throw new InvalidInputException("the policy '" + parts[0] + "' takes no parameter; write just its name");
    }

    /**
     * Scores a policy exactly over {@code arrivals} customers, from an empty shop with a clean record. The policy may
     * come from another scenario: its quotes are rounded up to this one's lead times. Published dynamics are refused.
     */
    public Evaluation evaluate(Scenario scenario, Policy policy, int arrivals) {
        return evaluate(scenario, policy, arrivals, 0, 0);
    }

    /** Scores a policy exactly, from the backlog and tardiness index that the first customer finds. */
    public Evaluation evaluate(Scenario scenario, Policy policy, int arrivals, double backlog, double reputation) {
        return execution.call(inside -> Evaluator.evaluate(scenario, policy, arrivals, backlog, reputation, inside));
    }

    /** Scores a policy by playing single customers. */
    public Simulation simulate(Scenario scenario, Policy policy, SimulationPlan plan) {
        return execution.call(inside -> Simulator.simulate(scenario, policy, plan, inside));
    }

    /** Estimates the profit per arrival that a policy gains over a baseline, on common random numbers. */
    public Estimate advantage(Scenario scenario, Policy policy, Policy baseline, SimulationPlan plan) {
        return execution.call(inside -> Simulator.advantage(scenario, policy, baseline, plan, inside));
    }

    /** Hands each customer of the plan's first run to {@code observer}, in order, on the calling thread. */
    public void replay(Scenario scenario, Policy policy, SimulationPlan plan, Consumer<SimulatedQuote> observer) {
        Simulator.replay(scenario, policy, plan, observer, execution);
    }

    /** Evaluates {@code optimal}, {@code myopic}, {@code blind}, every known rule at its best, and the others given. */
    public Comparison compare(Scenario scenario, int arrivals, Map<String, Policy> others) {
        return execution.call(inside -> Comparer.compare(scenario, arrivals, plugins, others, inside));
    }

    /** Tells how a solution's scenario misleads: a cap of its grid that the policy lives at, or too low a discount. */
    public List<Warning> warnings(Solution solution) {
        return Diagnosis.of(solution);
    }
}
