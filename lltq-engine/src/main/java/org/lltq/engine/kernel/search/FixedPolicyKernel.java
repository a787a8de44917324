package org.lltq.engine.kernel.search;

import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.StateGains;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.RoundScheduler;

/** A stage in which every offer is given, as by a quoting rule. It assumes nothing of the equations or the dynamics. */
public final class FixedPolicyKernel implements Kernel.Choosing {
    private final GridModel model;
    private final RoundScheduler team;
    private final short[][] offers;
    private final StateGains gains;
    private final GainLines lines;
    private final int[] order;

    /** The offers are by state of a column, and then level. */
    public FixedPolicyKernel(GridModel model, RoundScheduler team, short[][] offers) {
        this.model = model;
        this.team = team;
        this.offers = offers;
        gains = new StateGains(model);
        lines = new GainLines(model);
        order = GainLines.inSharingOrder(model);
    }

    @Override
    public String name() {
        return "fixed";
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        lines.begin(from, 0, model.levels);
        for (int state : order) {
            lines.select(model.customerOf(state), model.sizeOf(state), model.backlogOf(state));
            lines.writeGains(offers[state], gains.row(state));
        }
        gains.average(from, to, team);
    }

    @Override
    public double evaluationShare() {
        return 0;
    }

    @Override
    public short[][] choices() {
        short[][] choices = new short[model.levels][model.columnStates];
        for (int state = 0; state < model.columnStates; state++) {
            for (int level = 0; level < model.levels; level++) {
                choices[level][state] = offers[state][level];
            }
        }
        return choices;
    }
}
