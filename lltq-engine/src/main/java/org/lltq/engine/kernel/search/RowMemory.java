package org.lltq.engine.kernel.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one row's search left in earlier stages, and the total {@link Drift} up to which each part of it holds. */
final class RowMemory {
    static final int MOST_LEADS = 24;

    /** Below this, a pure heuristic would be told the same again, and so need not be asked. */
    double expiry;

    long tried;
    boolean changed;

    private @Nullable Lead[] leads = new Lead[0];

    /**
     * On some levels, one lead time of a range beats all but perhaps its neighbours. That lead is wide, and outlasts the one
     * over the neighbours by many stages.
     */
    record Lead(int from, int to, int best, int level, int until, double expiry) {}

    /** Returns the lead that was found for the row's question of this number, if one is kept. */
    @Nullable
    Lead lead(int number) {
        return number < leads.length ? leads[number] : null;
    }

    void keep(int number, Lead lead) {
        if (number < MOST_LEADS) {
            leads = number < leads.length ? leads : Arrays.copyOf(leads, number + 1);
            leads[number] = lead;
        }
    }
}
