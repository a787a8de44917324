package org.lltq.engine.bellman;

import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.model.RowSum;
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
            addGains(to.table[backlog], backlog, 0);
        });
        double[][] own = model.transition.fillOwnRows(model.levels, (sum, left) -> {
            RowSum declined = new RowSum(sum, model.levels);
            for (int size = model.minSize; size <= model.maxSize; size++) {
                declined.add(model.scenario.orderSize().probability(size), from.continuation[model.clamp(left + size)]);
            }
            addGains(declined.finish(), left, 1);
        });
        System.arraycopy(own, 0, to.table, model.backlogs, own.length);
        to.refresh(team);
    }

    /** Adds the mean gain over classes and sizes a, where the backlog is {@code base + perSize·a}. */
    private void addGains(double[] sum, int base, int perSize) {
        for (int k = 0; k < model.classes; k++) {
            RowSum ofClass = new RowSum(new double[model.levels], model.levels);
            for (int size = model.minSize; size <= model.maxSize; size++) {
                ofClass.add(
                        model.arrival(k, size),
                        gains[model.indexInColumn(k, model.clamp(base + perSize * size), size)]);
            }
            RowMath.addWeighted(1, model.trust[k], ofClass.finish(), sum);
        }
    }
}
