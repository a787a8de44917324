package org.lltq.engine.solve;

import java.util.Arrays;
import org.lltq.engine.bellman.LookAhead;
import org.lltq.engine.model.GridModel;

/** The lead-time index that a heuristic chose in each grid state, by level. The price follows from it and the values. */
record HeuristicChoices(GridModel model, String name, short[][] byLevel) {
    /** Takes over a kernel's offers. */
    static HeuristicChoices ofOffers(GridModel model, String name, short[][] offers) {
        for (short[] column : offers) {
            for (int state = 0; state < column.length; state++) {
                column[state] = column[state] == GridModel.DECLINE
                        ? GridModel.DECLINE
                        : (short) model.offers.lead(column[state]);
            }
        }
        return new HeuristicChoices(model, name, offers);
    }

    static HeuristicChoices of(GridModel model, String name, short[] all) {
        short[][] byLevel = new short[model.levels][];
        for (int level = 0; level < model.levels; level++) {
            byLevel[level] = Arrays.copyOfRange(all, level * model.columnStates, (level + 1) * model.columnStates);
        }
        return new HeuristicChoices(model, name, byLevel);
    }

    short[] all() {
        short[] all = new short[model.levels * model.columnStates];
        for (int level = 0; level < model.levels; level++) {
            System.arraycopy(byLevel[level], 0, all, level * model.columnStates, model.columnStates);
        }
        return all;
    }

    /**
     * Returns the offer of the nearest grid state, held to what this one allows. Work is rounded up, since the same lead
     * times are allowed there.
     */
    int in(LookAhead look) {
        if (look.firstAllowed == model.leads) {
            return GridModel.DECLINE;
        }
        int size = (int) Math.max(model.minSize, Math.min(model.maxSize, Math.ceil(look.size)));
        int backlog = (int) Math.min(model.cap, Math.ceil(look.work()) - Math.ceil(look.size));
        int choice = byLevel[(int) Math.round(look.level)][model.indexInColumn(look.customer, backlog, size)];
        if (choice != GridModel.DECLINE) {
            return look.bestWith(Math.max(choice, look.firstAllowed));
        }
        return model.mayDecline ? GridModel.DECLINE : look.bestWith(model.leads - 1);
    }
}
