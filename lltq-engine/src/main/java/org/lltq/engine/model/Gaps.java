package org.lltq.engine.model;

import java.util.Arrays;
import org.lltq.api.Distribution;

/** The time τ between customers, during which the shop works its backlog off. */
public final class Gaps {
    public final int min;
    public final int max;
    /** P(τ), by τ. */
    public final double[] probability;

    private final double[] tail;
    /** P(τ &lt; gap), by gap. */
    private final double[] below;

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
        below = new double[max + 2];
        for (int gap = 0; gap <= max; gap++) {
            below[gap + 1] = below[gap] + probability[gap];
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

    /** The transpose of {@link #expect}: turns the chances of holding each amount of work into those of each backlog. */
    public void spread(double[] held, int from, int works, double[] backlogs, int to) {
        double empty = 0;
        double full = 0;
        for (int work = 0; work < works; work++) {
            empty += held[from + work] * atLeast(work);
        }
        for (int work = Math.max(1, cap); work < works; work++) {
            full += held[from + work] * below[Math.min(max + 1, work - Math.max(0, cap - 1))];
        }
        Arrays.fill(backlogs, to, to + cap + 1, 0);
        backlogs[to] = empty;
        backlogs[to + cap] += full;
        for (int gap = min; gap <= Math.min(max, works - 2); gap++) {
            double chance = probability[gap];
            int end = Math.min(cap, works - gap);
            for (int backlog = 1; backlog < end; backlog++) {
                backlogs[to + backlog] += chance * held[from + backlog + gap];
            }
        }
    }
}
