package org.lltq.engine.solve;

import java.util.function.UnaryOperator;
import org.lltq.api.Convergence;
import org.lltq.api.Progress;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;

/** Value iteration from f = 0, one stage for each customer. It is exact but for rounding. */
final class FiniteHorizon {
    private FiniteHorizon() {}

    static HorizonResult solve(GridModel model, Kernel first, UnaryOperator<Kernel> successor, Progress progress) {
        int horizon = model.scenario.horizon().orElseThrow();
        Kernel kernel = first;
        ValueTable before = new ValueTable(model);
        ValueTable after = new ValueTable(model);
        for (int stage = 1; stage <= horizon; stage++) {
            ValueTable spare = before;
            before = after;
            after = spare;
            kernel = successor.apply(kernel);
            kernel.advance(before, after);
            progress.update((double) stage / horizon);
        }
        double tried = kernel instanceof Kernel.Choosing chooser ? chooser.evaluationShare() : 1;
        return new HorizonResult(before, after.table[0][0], new Convergence(horizon, true, 0, tried), kernel);
    }
}
