package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Team;

/** The optimal stage under standard dynamics, with its choices: an {@link Envelope} on each column, in parallel. */
final class EnvelopeStage {
    private final Model model;
    private final Team team;
    private final @Nullable Envelope[] envelopes;

    EnvelopeStage(Model model, Team team) {
        this.model = model;
        this.team = team;
        envelopes = new Envelope[team.size()];
    }

    /** Computes {@code to} from {@code from}. If {@code choices} is given, it receives each column's choices. */
    void advance(Values from, Values to, short @Nullable [][] choices) {
        team.runEach(model.levels, model.columnStates, (level, worker) -> {
            Envelope envelope = envelopes[worker];
            if (envelope == null) {
                envelope = new Envelope(model);
                envelopes[worker] = envelope;
            }
            envelope.optimise(level, from.continuation);
            weigh(level, envelope.gains);
            to.setFromGains(level, from.continuation, envelope.gains);
            to.refresh(level);
            if (choices != null) {
                choices[level] = envelope.choices.clone();
            }
        });
    }

    /** Scales the gains by exp(−γT) and the probability of their state. */
    private void weigh(int level, double[] gains) {
        for (int row = 0; row < model.classes * model.backlogs; row++) {
            int k = row / model.backlogs;
            double weight = model.share[k] * model.trust[k][level];
            for (int i = 0; i < model.sizes; i++) {
                gains[row * model.sizes + i] *= weight * model.sizeProbability[i];
            }
        }
    }
}
