package org.lltq.engine.solve;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.Team;
import org.lltq.engine.plugin.Heuristic;

/**
 * Policy iteration on W. The bound is measured, not assumed: for any W, the look-ahead values differ from the optimum
 * by at most β/(1 − β)·‖TW − W‖, however inexactly the policies on the way were evaluated.
 */
final class InfiniteHorizon {
    private static final int MOST_IMPROVEMENTS = 200;
    /** A heuristic's own values steer it, so it first runs the plain stages that define it, up to this many. */
    private static final int HEURISTIC_STAGES = 1000;

    private static final int HEURISTIC_IMPROVEMENTS = 40;
    /** After this many evaluations that fell short, more would only keep the user waiting. */
    private static final int MOST_STALLS = 8;

    private static final double RELATIVE_TARGET = 1e-11;
    /** The residual cannot be measured more finely than the rounding of one stage, in units in the last place. */
    private static final double NOISE_ULPS = 32;

    private final Model model;
    private final Execution execution;
    private final Team team;
    private final @Nullable Heuristic heuristic;
    private Values before;
    private Values after;

    /** Tries every lead time, which is how published dynamics get their choices. */
    private static final class Exhaustive implements SearchHeuristic {
        @Override
        public String name() {
            return "exhaustive";
        }

        @Override
        public Axis axis() {
            return Axis.REPUTATION;
        }

        @Override
        public int choose(Search search) {
            return search.best(search.shortest(), search.longest());
        }
    }

    InfiniteHorizon(Model model, @Nullable Heuristic heuristic, Execution execution) {
        this.model = model;
        this.heuristic = heuristic;
        this.execution = execution;
        team = new Team(execution);
        before = new Values(model);
        after = new Values(model);
    }

    GridSolution solve() {
        if (heuristic == null && !model.published) {
            EnvelopeStage stage = new EnvelopeStage(model, team);
            short[][] choices = new short[model.levels][];
            Convergence convergence = iterate(() -> stage.advance(before, after, choices), () -> choices, () -> 1);
            return new GridSolution(before, after.table[0], convergence, null, null);
        }
        StateStage stage = new StateStage(model, team, heuristic == null ? Heuristic.of(new Exhaustive()) : heuristic);
        Rows from = new Rows(model, team);
        Rows to = new Rows(model, team);
        Runnable advance = () -> {
            from.set(before);
            stage.advance(from, to);
            to.copyTo(after);
        };
        Convergence convergence =
                iterate(advance, stage::choices, heuristic == null ? () -> 1 : stage::evaluationShare);
        return new GridSolution(
                before,
                after.table[0],
                convergence,
                heuristic == null ? null : heuristic.name(),
                heuristic == null ? null : stage.choices());
    }

    private Convergence iterate(Runnable advance, Supplier<short[][]> choices, DoubleSupplier evaluationShare) {
        PolicyValue policy = new PolicyValue(model, team);
        int plainStages = heuristic == null ? 0 : HEURISTIC_STAGES;
        int limit = plainStages + (heuristic == null ? MOST_IMPROVEMENTS : HEURISTIC_IMPROVEMENTS);
        double gap = 1 - model.discount;
        double firstResidual = 0;
        double done = 0;
        int stalls = 0;
        for (int iterations = 1; ; iterations++) {
            Values spare = before;
            before = after;
            after = spare;
            advance.run();
            double magnitude = after.magnitude();
            double residual = after.distanceTo(before);
            double target =
                    Math.max(RELATIVE_TARGET * magnitude * gap, NOISE_ULPS * Math.ulp(magnitude) + Double.MIN_NORMAL);
            if (residual <= target || iterations == limit || stalls == MOST_STALLS) {
                execution.progress().update(1);
                double bound = model.discount / gap * (residual + Math.ulp(magnitude));
                return new Convergence(iterations, residual <= target, bound, evaluationShare.getAsDouble());
            }
            firstResidual = Math.max(firstResidual, residual);
            done = Math.max(done, Math.log(firstResidual / residual) / Math.log(firstResidual / target));
            execution.progress().update(done);
            if (iterations > plainStages) {
                policy.setPolicy(choices.get());
                // Early policies will be replaced, so they are evaluated roughly; the last to well within the target.
                double rough = 0.2 * gap * Math.sqrt(residual / firstResidual);
                stalls += policy.improve(after, Math.max(rough, 0.01 * gap * target / residual)) ? 0 : 1;
            }
        }
    }
}
