package org.lltq.engine.kernel.scan;

import java.util.Arrays;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/**
 * Rules out the late lead times that only seem worth trying at a price too high to be asked.
 *
 * <p>Let V = r(m)·a − βG(B,T) + H be what a won order is worth. A price loses to the next lower one once V passes C(m)·a, where
 * C(m) = (r(m) − r(m − 1)) / (1 − appeal(m) / appeal(m − 1)). So at the best price, the logarithm of a gain
 * falls with H at least at the rate 1 / max(C·a, V̄), where V̄ is the greatest V at the highest price that has no C. A lead time
 * can therefore beat a flatter one only if patience·ψ(V̄) is higher, for any ψ whose logarithm falls no faster than that.
 */
final class PriceScreen {
    /** The levels on which the latest lead time set a record. */
    int first;

    int end;

    private final GridModel model;

    /** By class: the highest price at which appeal can be capped, so that no C holds, and the greatest C of those above it. */
    private final int[] highestUnbounded;

    private final double[] mostPerUnit;

    /** By level: the greatest V̄ − H, and the best score so far. */
    private final double[] margin;

    private final double[] record;
    private double[] patience = {};
    private double knee;
    private double guard;

    PriceScreen(GridModel model) {
        this.model = model;
        highestUnbounded = new int[model.classes];
        mostPerUnit = new double[model.classes];
        margin = new double[model.levels];
        record = new double[model.levels];
        for (int k = 0; k < model.classes; k++) {
            int price = model.offers.prices - 1;
            for (;
                    price > 0 && model.appeal[k][price - 1][0] < 1 && mostPerUnit(k, price) < Double.POSITIVE_INFINITY;
                    price--) {
                mostPerUnit[k] = Math.max(mostPerUnit[k], mostPerUnit(k, price));
            }
            highestUnbounded[k] = price;
        }
    }

    static boolean suits(GridModel model) {
        return model.offers.prices > 1 && Arrays.stream(model.revenue).allMatch(byPrice -> byPrice[1] > byPrice[0]);
    }

    /** Below the cap, the ratio of two prices' appeal is the same for every lead time. */
    private double mostPerUnit(int k, int price) {
        double kept = model.appeal[k][price][0] / model.appeal[k][price - 1][0];
        return kept < 1
                ? (model.revenue[k][price] - model.revenue[k][price - 1]) / (1 - kept)
                : Double.POSITIVE_INFINITY;
    }

    /** Turns to an amount of work. A lead time is kept if it would set a record with values moved by up to {@code width}. */
    void begin(int k, int work, double[][] continuation, double[] safeBracket, double width) {
        patience = model.patience[k];
        guard = width;
        int largest = Math.min(model.maxSize, work);
        knee = Math.max(Double.MIN_NORMAL, mostPerUnit[k] * largest);
        Arrays.fill(margin, Double.NEGATIVE_INFINITY);
        for (int size = Math.max(model.minSize, work - model.cap); size <= largest; size++) {
            RowMath.raiseMargin(model.revenue[k][highestUnbounded[k]] * size, continuation[work - size], margin);
        }
        for (int level = 0; level < model.levels; level++) {
            record[level] = patience[model.firstSafe[work]] * psi(margin[level] + safeBracket[level] - guard);
        }
    }

    /** ψ(V) is V down to C·a, and below that C·a·(1 + u/8)⁻⁸, a quick bound on C·a·exp(−u) for u = 1 − V / (C·a). */
    private double psi(double worth) {
        if (worth >= knee) {
            return worth;
        }
        double root = 8 * knee / (9 * knee - worth);
        double square = root * root;
        return knee * (square * square) * (square * square);
    }

    /** Takes the next steeper lead time, and tells whether it sets a record on any of these levels. */
    boolean admits(int lead, double[] bracket, int from, int to) {
        first = to;
        end = from;
        for (int level = from; level < to; level++) {
            double worth = margin[level] + bracket[level];
            if (patience[lead] * psi(worth + guard) >= record[level]) {
                first = Math.min(first, level);
                end = level + 1;
                record[level] = Math.max(record[level], patience[lead] * psi(worth - guard));
            }
        }
        return first < end;
    }
}
