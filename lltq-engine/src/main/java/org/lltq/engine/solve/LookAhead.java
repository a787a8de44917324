package org.lltq.engine.solve;

import org.lltq.api.InvalidInputException;
import org.lltq.api.Offer;
import org.lltq.api.ReputationGrid;
import org.lltq.api.State;
import org.lltq.engine.model.Model;

/** One state, on or off the grid, and what each lead time gains in it. Off the grid, G is interpolated. */
final class LookAhead {
    private static final double ON_GRID = 1e-9;

    final int customer;
    /** The first allowed lead-time index, or the number of lead times if the order must be declined. */
    final int first;

    private final Model model;
    private final Values values;
    private final double size;
    private final double backlog;
    private final double level;
    private final double work;
    private final double trust;
    private final double declined;
    private final double onTime;
    private final double[] byLateness;

    LookAhead(Values values, State state) {
        this.values = values;
        model = values.model;
        customer = model.scenario.customerIndex(state);
        size = snap(state.orderSize());
        backlog = snap(state.backlog());
        work = snap(size + backlog);
        ReputationGrid grid = model.scenario.reputation();
        level = snap(state.reputation() / grid.step());
        if (level > model.levels - 1) {
            throw new InvalidInputException(
                    "reputation",
                    "reputation " + time(state.reputation()) + " is beyond the worst in the scenario, "
                            + time(grid.worst()) + "; ask within that, or raise reputation.max");
        }
        if (model.published && backlog > model.cap) {
            throw new InvalidInputException(
                    "backlog",
                    "backlog " + (float) backlog + " is beyond " + model.cap
                            + ", where published dynamics end; ask within that, or raise backlog.max");
        }
        first = model.firstAllowedFor(work);
        trust = model.trustAt(customer, level * grid.step());
        declined = values.at(backlog, level);
        onTime = afterWin(model.nextLevel(level, 0));
        byLateness = new double
                [model.slip.values.length == 1
                        ? 0
                        : (int) Math.max(0, Math.min(model.latenesses, work + model.slip.max + 1))];
    }

    private String time(double units) {
        return model.scenario.shop().map(shop -> (float) shop.days(units) + "d").orElse("" + (float) units);
    }

    private static double snap(double value) {
        return Math.abs(value - Math.rint(value)) < ON_GRID ? Math.rint(value) : value;
    }

    boolean betweenGridPoints() {
        return size % 1 != 0 || backlog % 1 != 0 || level % 1 != 0;
    }

    boolean sizeOutsideGrid() {
        return size < model.minSize || size > model.maxSize;
    }

    boolean backlogOutsideGrid() {
        return backlog > model.cap;
    }

    boolean overflows() {
        return model.scenario.backlog().declines(work);
    }

    /** Returns this state's entry in a table of choices; the state must be on the grid. */
    int choiceIn(short[][] choices) {
        return choices[(int) level][model.indexInColumn(customer, (int) backlog, (int) size)];
    }

    /** Returns the optimal lead-time index, or {@link Model#DECLINE}. */
    int choose() {
        if (first == model.leads) {
            return Model.DECLINE;
        }
        int best = bestFrom(first);
        return model.mayDecline && gain(best) < 0 ? Model.DECLINE : best;
    }

    /** Returns the best lead-time index from {@code from} on, the shortest of equals. */
    int bestFrom(int from) {
        int safe = Math.max(from, model.leadTime.indexAtLeast(work + model.slip.max));
        int best = Math.max(safe, model.leastWanted[customer]);
        double bestGain = gain(best);
        for (int lead = safe; lead >= from; lead--) {
            double gain = gain(lead);
            if (gain >= bestGain) {
                bestGain = gain;
                best = lead;
            }
        }
        return best;
    }

    double value(int choice) {
        return choice == Model.DECLINE ? declined : declined + trust * gain(choice);
    }

    Offer offer(int leadTime) {
        double shortfall = work - leadTime;
        double win = model.patienceAt(customer, leadTime) * trust;
        double lateness = model.slip.lateness(shortfall);
        double sameReputation = afterWin(level);
        int lead = model.leadTime.indexAtLeast(leadTime);
        return new Offer(
                leadTime,
                lead >= first && model.leadTime.at(lead) == leadTime,
                win,
                model.slip.onTime(shortfall),
                lateness,
                win * model.revenue[customer] * size,
                0 - win * model.penalty[customer] * lateness,
                win * (sameReputation - declined),
                win * (bracket(shortfall, 0) - sameReputation));
    }

    /** Leaves out exp(−γT), and rounds as the column kernels do, so that both make the same choice on the grid. */
    private double gain(int lead) {
        double margin = model.revenue[customer] * size - declined;
        return model.patience[customer][lead]
                * (margin + bracket(work - model.leadTime.at(lead), model.penalty[customer]));
    }

    private double bracket(double shortfall, double penalty) {
        double sum = 0;
        for (int d = 0; d < model.slip.values.length; d++) {
            double late = shortfall + model.slip.values[d];
            sum += model.slip.probabilities[d] * (late <= 0 ? onTime : afterLateness(late) - penalty * late);
        }
        return sum;
    }

    /** Latenesses differ by whole numbers, and with a slip many lead times share them. */
    private double afterLateness(double late) {
        int index = (int) late;
        if (index >= byLateness.length) {
            return afterWin(model.nextLevel(level, late));
        }
        if (byLateness[index] == 0) {
            byLateness[index] = afterWin(model.nextLevel(level, late));
        }
        return byLateness[index];
    }

    private double afterWin(double atLevel) {
        return values.afterWin(work, backlog, atLevel);
    }
}
