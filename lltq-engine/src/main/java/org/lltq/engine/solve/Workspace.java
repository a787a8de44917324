package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.engine.model.Model;

/** One thread's scratch space for working on a column. */
final class Workspace {
    /** By state of the column: the gain of its choice. */
    final double[] gains;
    /** By state of the column: the lead-time index chosen. */
    final short[] choices;

    final Brackets brackets;
    private final Model model;
    private double @Nullable [] outcomes;
    private @Nullable Envelope envelope;
    private @Nullable ColumnSearch search;

    Workspace(Model model) {
        this.model = model;
        gains = new double[model.columnStates];
        choices = new short[model.columnStates];
        brackets = new Brackets(model);
    }

    double[] outcomes() {
        if (outcomes == null) {
            outcomes = new double[model.columnStates];
        }
        return outcomes;
    }

    ColumnSearch search() {
        if (search == null) {
            search = new ColumnSearch(model, brackets);
        }
        return search;
    }

    /** Fills {@link #choices} and {@link #gains} with the optimum; the gains leave out exp(−γT). */
    void optimise(int level, double[] continuation) {
        if (model.published) {
            search().scan(level, continuation, null, choices, gains);
            return;
        }
        if (envelope == null) {
            envelope = new Envelope(model, brackets, choices, gains);
        }
        envelope.optimise(level, continuation);
    }

    /** Scales the gains of backlogs {@code from} up to {@code to} by exp(−γT) and the probability of their state. */
    static void weigh(Model model, int level, double[] gains, int from, int to) {
        for (int k = 0; k < model.classes; k++) {
            double weight = model.share[k] * model.trust[k][level];
            for (int backlog = from; backlog < to; backlog++) {
                int first = model.indexInColumn(k, backlog, model.minSize);
                for (int i = 0; i < model.sizes; i++) {
                    gains[first + i] *= weight * model.sizeProbability[i];
                }
            }
        }
    }
}
