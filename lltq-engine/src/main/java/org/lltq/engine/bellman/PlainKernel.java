package org.lltq.engine.bellman;

import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.RoundScheduler;

/**
 * The Bellman operator as docs/model.md has it. It assumes nothing of the equations or the dynamics.
 *
 * <pre>
 * f(k,a,B,T) = β·G(B,T) + trust(T) · max_L gain(L)     {@link LookAhead}
 * W(B,T)     = Σ P(k)·P(a)·f(k,a,B,T)                  {@link StateGains}
 * G(y,T)     = Σ P(τ)·W(clamp(y − τ, 0, U), T)         {@link ValueTable}
 * </pre>
 */
public final class PlainKernel implements Kernel.Choosing {
    public static final String NAME = "plain";

    private final GridModel model;
    private final RoundScheduler team;
    private final StateGains gains;
    private final short[][] choices;

    public PlainKernel(GridModel model, RoundScheduler team) {
        this.model = model;
        this.team = team;
        gains = new StateGains(model);
        choices = new short[model.levels][model.columnStates];
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        team.runEach(model.levels, model.columnStates, (level, worker) -> {
            for (int state = 0; state < model.columnStates; state++) {
                LookAhead look = LookAhead.onGrid(from, state, level);
                int choice = look.choose();
                choices[level][state] = (short) choice;
                gains.row(state)[level] = look.gain(choice);
            }
        });
        gains.average(from, to, team);
    }

    @Override
    public short[][] choices() {
        return choices;
    }
}
