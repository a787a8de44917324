package org.lltq.engine.model;

import java.util.Arrays;
import org.lltq.api.Distribution;

/** The time τ between customers, during which the shop works its backlog off. */
public final class InterarrivalGaps {
    public final int min;
    public final int max;
    /** P(τ), by τ. */
    public final double[] probability;

    private final double[] tail;
    /** P(τ &lt; gap), by gap. */
    private final double[] below;

    private final int cap;

    /** P(τ + 1) / P(τ) from τ = 1 on, if the gaps are exponential; otherwise 0. */
    private final double decay;

    InterarrivalGaps(Distribution gaps, int cap) {
        this.cap = cap;
        min = gaps.min();
        max = gaps.max();
        probability = new double[max + 1];
        tail = new double[max + 2];
        for (int gap = max; gap >= 0; gap--) {
            probability[gap] = gaps.probability(gap);
            tail[gap] = tail[gap + 1] + probability[gap];
        }
        decay = gaps.isExponential() ? StrictMath.exp(-1 / gaps.mean()) : 0;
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

    /** Writes {@code factor}·G(y) on every level, from the rows of W. */
    public void expect(double factor, double[][] values, int work, double[] out) {
        int levels = values[0].length;
        RowMath.scale(factor * atLeast(work), values[0], out, 0, levels);
        RowSum sum = new RowSum(out, levels);
        for (int gap = min; gap <= Math.min(max, work - 1); gap++) {
            sum.add(factor * probability[gap], values[Math.min(cap, work - gap)]);
        }
        sum.finish();
    }

    /** The transpose of {@link #expect}: writes the chance of each backlog, from those of holding each amount of work. */
    public void spread(double[][] held, double[][] out) {
        for (int backlog = 0; backlog <= cap; backlog++) {
            if (decay == 0 || backlog == 0 || backlog == cap) {
                spread(held, backlog, out[backlog]);
            }
        }
        if (decay > 0) {
            spreadExponential(held, out);
        }
    }

    /** What arrives from more work is R(B) = P(1)·held(B + 1) + decay·R(B + 1), so a long tail costs nothing. */
    private void spreadExponential(double[][] held, double[][] out) {
        double[] fromAbove = new double[out[0].length];
        for (int work = held.length - 1; work > 0; work--) {
            double[] row = held[work];
            for (int level = 0; level < fromAbove.length && work < cap; level++) {
                out[work][level] = probability[0] * row[level] + fromAbove[level];
            }
            for (int level = 0; level < fromAbove.length; level++) {
                fromAbove[level] = probability[1] * row[level] + decay * fromAbove[level];
            }
        }
    }

    private void spread(double[][] held, int backlog, double[] out) {
        Arrays.fill(out, 0);
        RowSum sum = new RowSum(out, out.length);
        int last = backlog == cap ? held.length - 1 : Math.min(held.length - 1, backlog + max);
        for (int work = backlog == 0 ? 0 : backlog + min; work <= last; work++) {
            int gap = work - backlog;
            double chance = cap == 0
                    ? 1
                    : backlog == 0 ? atLeast(gap) : backlog == cap ? below[Math.min(max, gap) + 1] : probability[gap];
            sum.add(chance, held[work]);
        }
        sum.finish();
    }
}
