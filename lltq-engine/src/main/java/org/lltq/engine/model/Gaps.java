package org.lltq.engine.model;

import org.lltq.api.Distribution;

/** The time τ between customers, during which the shop works its backlog off. */
public final class Gaps {
    public final int min;
    public final int max;
    /** P(τ), by τ. */
    public final double[] probability;

    private final double[] tail;
    private final int cap;

    Gaps(Distribution gaps, int cap) {
        this.cap = cap;
        min = gaps.min();
        max = gaps.max();
        probability = new double[max + 1];
        tail = new double[max + 2];
        for (int gap = max; gap >= 0; gap--) {
            probability[gap] = gaps.probability(gap);
            tail[gap] = tail[gap + 1] + probability[gap];
        }
    }

    /** Returns P(τ ≥ gap). */
    public double atLeast(int gap) {
        return tail[Math.min(gap, max + 1)];
    }

    /** Returns G(y) = Σ P(τ) W(clamp(y − τ, 0, U)), for the W that starts at {@code offset}. */
    public double expect(double[] values, int offset, int work) {
        double sum = atLeast(work) * values[offset];
        int last = Math.min(max, work - 1);
        for (int gap = min; gap <= last; gap++) {
            sum += probability[gap] * values[offset + Math.min(cap, work - gap)];
        }
        return sum;
    }

    /** The transpose of {@link #expect}: moves the probability of holding {@code work} to the next backlogs. */
    public void spread(double mass, int work, double[] backlogs, int offset) {
        backlogs[offset] += atLeast(work) * mass;
        int last = Math.min(max, work - 1);
        for (int gap = min; gap <= last; gap++) {
            backlogs[offset + Math.min(cap, work - gap)] += probability[gap] * mass;
        }
    }
}
