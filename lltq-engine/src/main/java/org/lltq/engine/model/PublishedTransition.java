package org.lltq.engine.model;

import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * The paper's appendix, in which the backlog grows by the size j of the <em>next</em> order. A won order leads to
 *
 * <pre>V(B,T) = Σ_τ P(τ) Σ_j P(j) f(j, clamp(B − τ + j, 0, U), T)</pre>
 *
 * which does not follow from W, and so has rows of its own.
 */
record PublishedTransition(Scenario scenario, InterarrivalGaps gaps) implements Transition {
    @Override
    public int works() {
        return scenario.backlog().max() + 1;
    }

    @Override
    public int ownRows() {
        return works();
    }

    @Override
    public double wonRow(double size, double backlog) {
        return works() + backlog;
    }

    @Override
    public double[][] fillOwnRows(int levels, StateValues values) {
        int cap = scenario.backlog().max();
        Distribution sizes = scenario.orderSize();
        // The inner sum is shared by equal B − τ. From the lowest down, every next order finds an empty shop.
        int lowest = -Math.min(gaps.max, sizes.max());
        double[][] nextOrder = new double[Math.max(0, cap - gaps.min - lowest) + 1][levels];
        for (int left = 0; left < nextOrder.length; left++) {
            values.addTo(nextOrder[left], lowest + left);
        }
        double[][] afterWin = new double[cap + 1][levels];
        for (int backlog = 0; backlog <= cap; backlog++) {
            RowSum sum = new RowSum(afterWin[backlog], levels);
            sum.add(gaps.atLeast(backlog - lowest), nextOrder[0]);
            for (int gap = gaps.min; gap <= Math.min(gaps.max, backlog - lowest - 1); gap++) {
                sum.add(gaps.probability[gap], nextOrder[backlog - gap - lowest]);
            }
            sum.finish();
        }
        return afterWin;
    }

    @Override
    public void requireKnown(double backlog) {
        if (backlog > scenario.backlog().max()) {
            throw Refusal.of(
                    "backlog",
                    Message.of(
                            "pastPublishedBacklog",
                            (float) backlog,
                            scenario.backlog().max()));
        }
    }
}
