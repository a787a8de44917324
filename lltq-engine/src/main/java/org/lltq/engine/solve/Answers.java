package org.lltq.engine.solve;

import java.util.Arrays;
import org.lltq.engine.model.Model;

/**
 * Answers of {@link Search#best} that a {@link DriftGuard} keeps true over later stages. The heuristic is still asked
 * in every state, and gets the same answers; only the scans are saved.
 */
final class Answers {
    /** An answer is a range and its best, three lead-time indexes in one word. */
    private static final int INDEX_BITS = 10;

    private static final int KNOWN = 1 << 3 * INDEX_BITS;

    /** Whether stages follow each other, and the indexes fit. */
    private final boolean possible;

    private final DriftGuard guard;
    /** By state of a column, for its first question and for a later one; then by level. */
    private final int[][] words;

    Answers(Model model, boolean asked) {
        // An infinite horizon jumps between stages, which no guard covers.
        possible = asked && model.scenario.horizon().isPresent() && model.leads <= 1 << INDEX_BITS;
        // Neighbouring lead times are often close, and a state that fails the guard is slow; so the guard is narrow.
        guard = new DriftGuard(model, 2e-4);
        words = new int[2 * model.columnStates][possible ? model.levels : 0];
    }

    void beginStage() {
        if (possible && guard.beginStage() && guard.width() > 0) {
            for (int[] row : words) {
                Arrays.fill(row, 0);
            }
        }
    }

    void endStage(Rows from, Rows to) {
        if (possible) {
            guard.endStage(from, to);
        }
    }

    /** Returns the lead that an answer needs to be kept; while it is 0, none is. */
    double guard() {
        return guard.width();
    }

    int[] row(int state, boolean firstQuestion) {
        return words[2 * state + (firstQuestion ? 0 : 1)];
    }

    static int word(int from, int to, int best) {
        return KNOWN | (from << INDEX_BITS | to) << INDEX_BITS | best;
    }

    /** Returns the best index that the word holds for this range, or −1 if it holds something else. */
    static int best(int word, int from, int to) {
        int best = word ^ word(from, to, 0);
        return best < 1 << INDEX_BITS ? best : -1;
    }
}
