package org.lltq.engine.solve;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.Team;
import org.lltq.engine.plugin.Heuristic;

/** Value iteration from f = 0, one stage for each customer. It is exact but for rounding. */
final class FiniteHorizon {
    private final Model model;
    private final Execution execution;
    private final Team team;
    private final int horizon;
    /** The tables before and after the latest stage. */
    private Values before;

    private Values after;
    private int stages;

    private FiniteHorizon(Model model, Execution execution) {
        this.model = model;
        this.execution = execution;
        team = new Team(execution);
        horizon = model.scenario.horizon().orElseThrow();
        before = new Values(model);
        after = new Values(model);
    }

    static GridSolution solve(Model model, @Nullable Heuristic heuristic, Execution execution) {
        FiniteHorizon run = new FiniteHorizon(model, execution);
        if (heuristic != null) {
            StateStage stage = new StateStage(model, run.team, heuristic);
            run.byRows(stage, () -> false);
            return run.solution(stage.evaluationShare(), heuristic.name(), stage.choices());
        }
        if (model.published) {
            run.byRows(new StateStage(model, run.team, null), () -> false);
        } else if (ScanStage.suits(model)) {
            ScanStage stage = new ScanStage(model, run.team);
            run.byRows(stage, stage::crowded);
        }
        run.finishByEnvelope();
        return run.solution(1, null, null);
    }

    private void byRows(RowStage stage, BooleanSupplier giveUp) {
        Rows from = new Rows(model, team);
        Rows to = new Rows(model, team);
        while (stages < horizon && !giveUp.getAsBoolean()) {
            Rows spare = from;
            from = to;
            to = spare;
            stage.advance(from, to);
            countStage();
        }
        from.copyTo(before);
        to.copyTo(after);
    }

    private void finishByEnvelope() {
        EnvelopeStage stage = new EnvelopeStage(model, team);
        while (stages < horizon) {
            Values spare = before;
            before = after;
            after = spare;
            stage.advance(before, after, null);
            countStage();
        }
    }

    private void countStage() {
        execution.progress().update((double) ++stages / horizon);
    }

    private GridSolution solution(double evaluationShare, @Nullable String heuristic, short @Nullable [][] choices) {
        return new GridSolution(
                before, after.table[0], new Convergence(horizon, true, 0, evaluationShare), heuristic, choices);
    }
}
