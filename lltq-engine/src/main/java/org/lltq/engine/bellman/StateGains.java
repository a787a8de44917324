package org.lltq.engine.bellman;

import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.parallel.RoundScheduler;

/** The gain of each state's choice in one stage, and their average, W(B,T) = Σ P(k)·P(a)·f(k,a,B,T). */
public final class StateGains {
    private final GridModel model;
    /** By state of a column, then level. */
    private final double[][] gains;

    public StateGains(GridModel model) {
        this.model = model;
        gains = new double[model.columnStates][model.levels];
    }

    /** Returns a state's gains, to fill in. They leave out trust. */
    public double[] row(int indexInColumn) {
        return gains[indexInColumn];
    }

    /** Completes the stage whose gains were measured against {@code from}. */
    public void average(ValueTable from, ValueTable to, RoundScheduler team) {
        to.forEachRow(model.backlogs, model.classes * model.sizes, team, backlog -> {
            System.arraycopy(from.continuation[backlog], 0, to.table[backlog], 0, model.levels);
            for (int size = model.minSize; size <= model.maxSize; size++) {
                addGains(to.table[backlog], size, backlog);
            }
        });
        double[][] own = model.transition.fillOwnRows(model.levels, (sum, size, backlog) -> {
            RowMath.addScaled(
                    model.sizeProbability[size - model.minSize], from.continuation[backlog], sum, 0, model.levels);
            addGains(sum, size, backlog);
        });
        System.arraycopy(own, 0, to.table, model.backlogs, own.length);
        to.refresh(team);
    }

    private void addGains(double[] sum, int size, int backlog) {
        for (int k = 0; k < model.classes; k++) {
            RowMath.addWeighted(
                    model.share[k] * model.sizeProbability[size - model.minSize],
                    model.trust[k],
                    gains[model.indexInColumn(k, backlog, size)],
                    sum);
        }
    }
}
