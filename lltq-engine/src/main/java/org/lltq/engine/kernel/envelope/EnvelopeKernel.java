package org.lltq.engine.kernel.envelope;

import org.jspecify.annotations.Nullable;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.Transition;
import org.lltq.engine.parallel.RoundScheduler;

/**
 * An {@link Envelope} on each column, in parallel. It assumes that patience never rises with the lead time, and that a won
 * order joins the work.
 */
public final class EnvelopeKernel implements Kernel.Choosing {
    private final GridModel model;
    private final RoundScheduler team;
    private final @Nullable Envelope[] envelopes;
    private final short[][] choices;

    /** Choices take memory for every state, so they are kept only on request. */
    public EnvelopeKernel(GridModel model, RoundScheduler team, boolean keepChoices) {
        this.model = model;
        this.team = team;
        envelopes = new Envelope[team.size()];
        choices = new short[keepChoices ? model.levels : 0][];
    }

    public static boolean suits(GridModel model) {
        return model.patienceFalls && model.transition instanceof Transition.Standard;
    }

    @Override
    public String name() {
        return "envelope";
    }

    @Override
    public void advance(ValueTable from, ValueTable to) {
        team.runEach(model.levels, model.columnStates, (level, worker) -> {
            Envelope envelope = envelopes[worker];
            if (envelope == null) {
                envelope = new Envelope(model);
                envelopes[worker] = envelope;
            }
            envelope.optimise(level, from.continuation);
            for (int backlog = 0; backlog < model.backlogs; backlog++) {
                to.table[backlog][level] = from.continuation[backlog][level] + meanGain(envelope.gains, backlog, level);
            }
            if (level < choices.length) {
                choices[level] = envelope.choices.clone();
            }
        });
        to.refresh(team);
    }

    private double meanGain(double[] gains, int backlog, int level) {
        double mean = 0;
        for (int k = 0; k < model.classes; k++) {
            int first = model.indexInColumn(k, backlog, model.minSize);
            double sum = 0;
            for (int i = 0; i < model.sizes; i++) {
                sum += model.arrival[k][i] * gains[first + i];
            }
            mean += model.trust[k][level] * sum;
        }
        return mean;
    }

    @Override
    public short[][] choices() {
        return choices;
    }
}
