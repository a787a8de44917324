package org.lltq.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.engine.model.Footprint;
import org.lltq.engine.model.Model;
import org.lltq.engine.model.PolicyColumn;
import org.lltq.engine.parallel.Execution;

/**
 * The optimal stage. It skips the search in a column for as long as a bound proves that no choice there can change.
 *
 * <p>If the continuation entries that a column reads move by Δ, the difference between two gains moves by at most
 * span(Δ) times the larger slope. So choices that each lead by m in those units stay optimal until the spans since
 * then add up to m. The values are those of plain value iteration, but for rounding.
 */
final class ExactStage extends Stage {
    /** Proving a lead costs a few searches, so it is tried only when the proof should last this many stages. */
    private static final int STAGES_TO_PAY_OFF = 12;
    /** A first guess at a column's lead, relative to the greatest revenue. */
    private static final double FIRST_GUESS = 1e-4;

    private static final double MOST_BYTES = 64e6;

    private final boolean freezes;
    private final @Nullable PolicyColumn[] frozen;
    private final double[] lead;
    private final double[] leadLeft;
    private final double[] rise;
    private final double[] fall;

    /** Makes a stage; only one that is {@code consecutive}, each starting from the last one's result, may skip. */
    ExactStage(Model model, Execution execution, boolean consecutive) {
        super(model, execution);
        freezes = consecutive && Footprint.policyBytes(model.scenario) <= MOST_BYTES;
        frozen = new PolicyColumn[model.levels];
        lead = new double[model.levels];
        leadLeft = new double[model.levels];
        rise = new double[model.levels];
        fall = new double[model.levels];
        Arrays.fill(rise, Double.POSITIVE_INFINITY);
        double revenue = 0;
        for (double each : model.revenue) {
            revenue = Math.max(revenue, Math.abs(each));
        }
        Arrays.fill(lead, FIRST_GUESS * revenue * model.maxSize);
    }

    @Override
    void advance(Values from, Values to, short @Nullable [][] choices) {
        double[] spans = spans();
        forEachColumn((level, space) -> {
            leadLeft[level] -= spans[level];
            PolicyColumn policy = frozen[level];
            if (policy != null && leadLeft[level] > 0) {
                to.setFromPolicy(level, policy, from.continuation, 1, space);
                to.refresh(level);
            } else {
                space.optimise(level, from.continuation);
                frozen[level] =
                        freezes && STAGES_TO_PAY_OFF * spans[level] < lead[level] ? freeze(level, from, space) : null;
                store(level, space, from, to, choices);
            }
            if (freezes) {
                measureChange(level, from, to);
            }
        });
    }

    private PolicyColumn freeze(int level, Values from, Workspace space) {
        lead[level] = Lead.least(model, level, from.continuation, space);
        leadLeft[level] = lead[level];
        return new PolicyColumn(model, level, space.choices);
    }

    private void measureChange(int level, Values from, Values to) {
        double most = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int i = level * model.stride; i < (level + 1) * model.stride; i++) {
            double change = to.continuation[i] - from.continuation[i];
            if (change > most) {
                most = change;
            }
            if (change < least) {
                least = change;
            }
        }
        rise[level] = most;
        fall[level] = least;
    }

    /** Returns, for each column, the span of the last change over the levels it reads: from an on-time T' upwards. */
    private double[] spans() {
        for (int level = model.levels - 2; level >= 0; level--) {
            rise[level] = Math.max(rise[level], rise[level + 1]);
            fall[level] = Math.min(fall[level], fall[level + 1]);
        }
        double[] spans = new double[model.levels];
        for (int level = 0; level < model.levels; level++) {
            int lowest = model.nextOffset[level * model.latenesses] / model.stride;
            spans[level] = rise[lowest] - fall[lowest];
        }
        return spans;
    }
}
