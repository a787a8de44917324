package org.lltq.engine.solve;

import java.util.OptionalDouble;
import org.lltq.api.Convergence;
import org.lltq.api.Progress;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.policy.PolicyValue;

/**
 * Policy iteration on W. The bound is measured, not assumed: for any W, the look-ahead values differ from the optimum by
 * at most β/(1 − β)·‖TW − W‖, however inexactly the policies on the way were evaluated.
 *
 * @param tolerance the bound that is asked for, if any
 */
record InfiniteHorizon(Kernel.Choosing kernel, boolean isHeuristic, OptionalDouble tolerance, Progress progress) {
    private static final int MOST_IMPROVEMENTS = 200;
    /** A heuristic is defined by value iteration on its own values, so it runs up to this many such stages before policy iteration. */
    private static final int HEURISTIC_STAGES = 1000;

    private static final int HEURISTIC_IMPROVEMENTS = 40;
    /** After this many evaluations that fell short, more would only keep the user waiting. */
    private static final int MOST_STALLS = 8;
    /** Without a tolerance: the error bound to aim at, and the largest that counts as converged, as shares of the largest value. */
    private static final double RELATIVE_TARGET = 1e-11;

    private static final double RELATIVE_LIMIT = 1e-6;
    /** The residual cannot be measured more finely than the rounding of one stage, in units in the last place. */
    private static final double NOISE_ULPS = 32;

    HorizonResult solve(ValueTable start, PolicyValue policy) {
        ValueTable before = new ValueTable(start.model);
        ValueTable after = start;
        int plainStages = isHeuristic ? HEURISTIC_STAGES : 0;
        int limit = plainStages + (isHeuristic ? HEURISTIC_IMPROVEMENTS : MOST_IMPROVEMENTS);
        double gap = 1 - start.model.discount;
        double firstResidual = 0;
        double done = 0;
        int stalls = 0;
        for (int iterations = 1; ; iterations++) {
            ValueTable spare = before;
            before = after;
            after = spare;
            kernel.advance(before, after);
            double magnitude = after.magnitude();
            double residual = after.distanceTo(before);
            double bound = start.model.discount / gap * (residual + Math.ulp(magnitude));
            double target = Math.max(
                    tolerance.orElse(RELATIVE_TARGET * magnitude) * gap - Math.ulp(magnitude),
                    NOISE_ULPS * Math.ulp(magnitude) + Double.MIN_NORMAL);
            if (residual <= target || iterations == limit || stalls == MOST_STALLS) {
                progress.update(1);
                boolean converged = tolerance.isPresent()
                        ? bound <= tolerance.getAsDouble()
                        : residual <= target && bound <= RELATIVE_LIMIT * magnitude + 2 * Double.MIN_NORMAL / gap;
                return new HorizonResult(
                        before,
                        after.table[0][0],
                        new Convergence(iterations, converged, bound, kernel.evaluationShare()),
                        kernel);
            }
            firstResidual = Math.max(firstResidual, residual);
            done = Math.max(done, Math.log(firstResidual / residual) / Math.log(firstResidual / target));
            progress.update(done);
            if (iterations > plainStages) {
                policy.setPolicy(kernel.choices());
                // Early policies will be replaced, so they are evaluated roughly; the last to well within the target.
                double rough = 0.2 * gap * Math.sqrt(residual / firstResidual);
                stalls += policy.improve(after, Math.max(rough, 0.01 * gap * target / residual)) ? 0 : 1;
            }
        }
    }
}
