package org.lltq.engine.solve;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.Policy;
import org.lltq.api.Progress;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.LookAhead;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.search.FixedPolicyKernel;
import org.lltq.engine.kernel.search.SearchKernel;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.RoundScheduler;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.policy.PolicyValue;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * Solves one scenario, exactly or with a search heuristic.
 *
 * @param plain whether the optimum is to come from the plain kernel
 * @param tolerance the error bound at which an infinite horizon may stop
 */
public record Solver(boolean plain, OptionalDouble tolerance) {
    public static final Solver USUAL = new Solver(false, OptionalDouble.empty());

    public GridSolution solve(Scenario scenario, @Nullable LoadedHeuristic heuristic, Execution execution) {
        return solve(scenario, heuristic, null, execution);
    }

    /** Finds the optimum of an infinite horizon, from the values of another solution. */
    public GridSolution solveFrom(Snapshot start, Scenario scenario, Execution execution) {
        if (scenario.horizon().isPresent()) {
            throw Refusal.of(
                    "horizon",
                    Message.of("finiteHorizonStart", scenario.horizon().getAsInt()));
        }
        return solve(scenario, null, start, execution);
    }

    private GridSolution solve(
            Scenario scenario, @Nullable LoadedHeuristic heuristic, @Nullable Snapshot start, Execution execution) {
        GridModel model = new GridModel(scenario);
        RoundScheduler team = new RoundScheduler(execution);
        KernelSelector kernels = new KernelSelector(model, team, heuristic, plain);
        Kernel kernel = scenario.horizon().isPresent() && heuristic == null
                ? kernels.forValues()
                : kernels.withChoices(policyBytes(model));
        HorizonResult solved = overHorizon(kernel, kernels, start, execution.progress());
        HeuristicChoices choices = heuristic != null && solved.kernel() instanceof Kernel.Choosing chooser
                ? HeuristicChoices.ofOffers(model, heuristic.name(), chooser.choices())
                : null;
        return new GridSolution(
                solved.future(),
                solved.value(),
                solved.convergence(),
                solved.kernel().name(),
                choices);
    }

    /**
     * Works out what a policy that searches nothing is worth in every state.
     *
     * @param values receives them in the order of {@link Solution#forEachState}
     */
    public Convergence valuesOf(Scenario scenario, Policy policy, DoubleConsumer values, Execution execution) {
        GridModel model = new GridModel(scenario);
        MemoryFootprint.require(scenario, SearchKernel.bytes(scenario) + policyBytes(model));
        RoundScheduler team = new RoundScheduler(execution);
        short[][] offers = new GridAlignedPolicy(scenario, policy).tabulate(model, execution);
        Kernel kernel = new FixedPolicyKernel(model, team, offers);
        HorizonResult solved =
                overHorizon(kernel, new KernelSelector(model, team, null, plain), null, execution.progress());
        for (int level = 0; level < model.levels; level++) {
            for (int state = 0; state < model.columnStates; state++) {
                values.accept(LookAhead.onGrid(solved.future(), state, level).value(offers[state][level]));
            }
        }
        return solved.convergence();
    }

    /** An infinite horizon needs a kernel that tells its choices, and only it takes a start. */
    private HorizonResult overHorizon(
            Kernel kernel, KernelSelector kernels, @Nullable Snapshot start, Progress progress) {
        GridModel model = kernels.model();
        if (model.scenario.horizon().isPresent()) {
            return FiniteHorizon.solve(model, kernel, kernels::after, progress);
        }
        ValueTable values = start == null ? new ValueTable(model) : nearest(start, model);
        return new InfiniteHorizon((Kernel.Choosing) kernel, kernels.heuristic() != null, tolerance, progress)
                .solve(values, new PolicyValue(model, kernels.team()));
    }

    private static double policyBytes(GridModel model) {
        return model.scenario.horizon().isPresent() ? 0 : PolicyValue.bytes(model);
    }

    /** Maps the values of another grid to the nearest cells of this one. Any start is sound, since the error bound is measured. */
    private static ValueTable nearest(Snapshot start, GridModel model) {
        ReputationGrid grid = start.scenario().reputation();
        double[] future = start.future();
        int width = future.length / grid.levels();
        ValueTable values = new ValueTable(model);
        double[] column = new double[values.table.length];
        for (int level = 0; level < model.levels; level++) {
            int own = (int) Math.min(
                    grid.levels() - 1, Math.round(model.scenario.reputation().at(level) / grid.step()));
            for (int row = 0; row < column.length; row++) {
                column[row] = future[
                        own * width
                                + (width == column.length
                                        ? row
                                        : Math.min(start.scenario().backlog().max(), row % model.backlogs))];
            }
            values.setLevel(level, column, 0);
        }
        return values;
    }
}
