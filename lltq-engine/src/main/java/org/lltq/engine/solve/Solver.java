package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.Dynamics;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Footprint;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.Heuristic;

/** Solves one scenario, exactly or with a search heuristic. */
public final class Solver {
    private static final int MOST_IMPROVEMENTS = 200;
    /** A heuristic's own values matter to it, so it first runs the plain stages that define it, up to this many. */
    private static final int HEURISTIC_STAGES = 1000;

    private static final int HEURISTIC_IMPROVEMENTS = 40;
    private static final double RELATIVE_TARGET = 1e-11;
    /** The residual cannot be measured more finely than the rounding of one stage, in units in the last place. */
    private static final double NOISE_ULPS = 32;

    private final Model model;
    private final Execution execution;
    private final Stage stage;
    private final @Nullable Heuristic heuristic;
    private Values before;
    private Values after;
    private int iterations;

    private Solver(Scenario scenario, @Nullable Heuristic heuristic, Execution execution) {
        int threads = execution.pool().getParallelism();
        double bytes =
                threads * 40.0 * scenario.states() / scenario.reputation().levels();
        bytes += scenario.horizon().isEmpty() ? PolicyValue.bytes(scenario) : 0;
        bytes += heuristic != null || scenario.dynamics() == Dynamics.PUBLISHED
                ? threads * ColumnSearch.bytes(scenario)
                : 0;
        bytes += heuristic != null ? 14.0 * scenario.states() : 0;
        Footprint.require(scenario, bytes);
        this.execution = execution;
        this.heuristic = heuristic;
        model = new Model(scenario);
        stage = heuristic == null
                ? new ExactStage(model, execution, scenario.horizon().isPresent())
                : new HeuristicStage(model, execution, heuristic);
        before = new Values(model);
        after = new Values(model);
    }

    public static GridSolution solve(Scenario scenario, @Nullable Heuristic heuristic, Execution execution) {
        Solver solver = new Solver(scenario, heuristic, execution);
        return scenario.horizon().isPresent() ? solver.finite(scenario.horizon().getAsInt()) : solver.infinite();
    }

    /** Backward induction from f = 0, which is exact. */
    private GridSolution finite(int horizon) {
        short[][] choices = heuristic == null ? null : new short[model.levels][model.columnStates];
        while (iterations < horizon) {
            advance(iterations == horizon - 1 ? choices : null);
            execution.progress().update((double) iterations / horizon);
        }
        return solution(true, 0, choices);
    }

    /**
     * Policy iteration on W. The bound is measured, not assumed: for any W, the look-ahead values differ from the
     * optimum by at most β/(1 − β)·‖TW − W‖, however inexactly the policies on the way were evaluated.
     */
    private GridSolution infinite() {
        short[][] choices = new short[model.levels][model.columnStates];
        PolicyValue policy = new PolicyValue(stage, execution);
        int plainStages = heuristic == null ? 0 : HEURISTIC_STAGES;
        int limit = plainStages + (heuristic == null ? MOST_IMPROVEMENTS : HEURISTIC_IMPROVEMENTS);
        double gap = 1 - model.discount;
        double firstResidual = 0;
        double done = 0;
        while (true) {
            advance(choices);
            double magnitude = after.magnitude();
            double residual = after.distanceTo(before);
            double target =
                    Math.max(RELATIVE_TARGET * magnitude * gap, NOISE_ULPS * Math.ulp(magnitude) + Double.MIN_NORMAL);
            if (residual <= target || iterations == limit) {
                execution.progress().update(1);
                return solution(
                        residual <= target,
                        model.discount / gap * (residual + Math.ulp(magnitude)),
                        heuristic == null ? null : choices);
            }
            firstResidual = Math.max(firstResidual, residual);
            done = Math.max(done, Math.log(firstResidual / residual) / Math.log(firstResidual / target));
            execution.progress().update(done);
            if (iterations > plainStages) {
                policy.setPolicy(choices);
                // Early policies will be replaced, so they are evaluated roughly; the last to well within the target.
                double rough = 0.2 * gap * Math.min(1, Math.sqrt(residual / firstResidual));
                policy.improve(after, Math.min(0.1, Math.max(rough, 0.01 * gap * target / residual)));
            }
        }
    }

    private void advance(short @Nullable [][] choices) {
        Values spare = before;
        before = after;
        after = spare;
        stage.advance(before, after, choices);
        iterations++;
    }

    private GridSolution solution(boolean converged, double errorBound, short @Nullable [][] choices) {
        double share = stage instanceof HeuristicStage searched ? searched.evaluationShare() : 1;
        Convergence convergence = new Convergence(iterations, converged, errorBound, share);
        return new GridSolution(
                before, after.table[0], convergence, heuristic == null ? null : heuristic.name(), choices);
    }
}
