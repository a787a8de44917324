package org.lltq.engine;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.Progress;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.Heuristic;
import org.lltq.engine.plugin.Plugins;
import org.lltq.engine.solve.GridSolution;
import org.lltq.engine.solve.Solver;

/**
 * The entry point. An engine is immutable and safe to share between threads; each {@code with} method returns a copy.
 *
 * <p>Results are the same bit for bit on any number of threads. A mistake in the input, a grid too large for the heap
 * or a failing plugin throws {@link InvalidInputException}. Cancelled work, or work whose calling thread is
 * interrupted, throws {@link CancellationException}.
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
}
