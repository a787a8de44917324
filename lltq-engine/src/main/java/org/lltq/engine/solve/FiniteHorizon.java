package org.lltq.engine.solve;

import org.lltq.api.Convergence;
import org.lltq.api.Progress;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.Values;
import org.lltq.engine.model.Model;

/** Value iteration from f = 0, one stage for each customer. It is exact but for rounding. */
final class FiniteHorizon {
    private FiniteHorizon() {}

    static Solved solve(Model model, Kernel first, Kernels kernels, Progress progress) {
        int horizon = model.scenario.horizon().orElseThrow();
        Kernel kernel = first;
        Values before = new Values(model);
        Values after = new Values(model);
        for (int stage = 1; stage <= horizon; stage++) {
            Values spare = before;
            before = after;
            after = spare;
            kernel = kernels.after(kernel);
            kernel.advance(before, after);
            progress.update((double) stage / horizon);
        }
        double tried = kernel instanceof Kernel.Choosing chooser ? chooser.evaluationShare() : 1;
        return new Solved(before, after.table[0][0], new Convergence(horizon, true, 0, tried), kernel);
    }
}
