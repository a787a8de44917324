package org.lltq.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.engine.model.Model;

/** The gains of one size and backlog along reputation, a row for each lead time, each computed when first asked for. */
final class GainRows {
    private static final int FIRST_REACH = 32;

    /** The first allowed lead-time index, and the first that is never late. */
    int first;

    int safe;

    private final Model model;
    private final BracketRows brackets;
    private final double[][] storage;
    private final double[] @Nullable [] known;
    private final double[] margin;
    private int customer;
    private int work;
    private int firstLevel;
    private int endLevel;

    GainRows(Model model, BracketRows brackets) {
        this.model = model;
        this.brackets = brackets;
        storage = new double[model.leads][0];
        known = new double[model.leads][];
        margin = new double[model.levels];
    }

    /** Turns to a state whose won orders lead to the row that {@code brackets} has selected; {@code declined} is βG(B,T). */
    void select(int k, int size, int backlog, double[] declined, int fromLevel, int toLevel) {
        customer = k;
        work = size + backlog;
        firstLevel = fromLevel;
        endLevel = toLevel;
        first = model.firstAllowed[work];
        safe = model.firstSafe[work];
        Arrays.fill(known, null);
        RowMath.setMargin(model.revenue[k] * size, declined, margin, fromLevel, toLevel);
    }

    double[] row(int lead) {
        double[] row = known[lead];
        return row != null ? row : compute(lead);
    }

    private double[] compute(int lead) {
        if (storage[lead].length == 0) {
            storage[lead] = new double[model.levels];
        }
        RowMath.setLine(
                model.patience[customer][lead],
                margin,
                brackets.get(work - model.leadTime.at(lead)),
                storage[lead],
                firstLevel,
                endLevel);
        known[lead] = storage[lead];
        return storage[lead];
    }

    /** Returns the best index from {@code from} through {@code to}, the shortest of equals. */
    int best(int from, int to, int level) {
        int scanned = lastScanned(from, to);
        int best = tail(scanned, to);
        double bestGain = row(best)[level];
        for (int lead = scanned; lead >= from; lead--) {
            double gain = row(lead)[level];
            if (gain >= bestGain) {
                bestGain = gain;
                best = lead;
            }
        }
        return best;
    }

    /** Returns the first level, from {@code level} on, where {@code best} may not lead its range by {@code guard}. */
    int bestUntil(int best, int from, int to, int level, boolean lookAhead, double guard) {
        int scanned = lastScanned(from, to);
        int tail = tail(scanned, to);
        // Looking further the longer a choice has held wastes little when the next question differs.
        int until =
                !lookAhead ? level + 1 : Math.min(endLevel, level + Math.max(FIRST_REACH, 2 * (level - firstLevel)));
        double[] own = row(best);
        for (int rival = tail; rival >= from && until > level; rival = Math.min(rival - 1, scanned)) {
            if (rival != best) {
                until = RowMath.firstNotBelow(
                        row(rival), guard * model.patience[customer][Math.min(rival, best)], own, level, until);
            }
        }
        return until;
    }

    private int lastScanned(int from, int to) {
        return Math.min(to, Math.max(from, safe));
    }

    /** Past the first safe lead time only the slope changes, so of all those only the least wanted can win. */
    private int tail(int scanned, int to) {
        return Math.max(scanned, Math.min(to, model.leastWanted[customer]));
    }
}
