package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.api.Dynamics;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Footprint;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.Heuristic;

/** Solves one scenario, exactly or with a search heuristic. */
public final class Solver {
    private Solver() {}

    public static GridSolution solve(Scenario scenario, @Nullable Heuristic heuristic, Execution execution) {
        int threads = execution.pool().getParallelism();
        boolean byState = heuristic != null || scenario.dynamics() == Dynamics.PUBLISHED;
        double bytes = threads
                * (Footprint.tableBytes(scenario) * 2
                        + 24.0 * scenario.states() / scenario.reputation().levels());
        bytes += byState
                ? StateStage.bytes(scenario)
                : scenario.horizon().isPresent() ? ScanStage.bytes(scenario, threads) : 0;
        Footprint.require(scenario, bytes + (scenario.horizon().isEmpty() ? PolicyValue.bytes(scenario) : 0));
        Model model = new Model(scenario);
        return scenario.horizon().isPresent()
                ? FiniteHorizon.solve(model, heuristic, execution)
                : new InfiniteHorizon(model, heuristic, execution).solve();
    }
}
