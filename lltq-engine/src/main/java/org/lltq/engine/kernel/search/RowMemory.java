package org.lltq.engine.kernel.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one row's search left in earlier stages, and the total {@link ValueDrift} up to which each part of it holds. */
final class RowMemory {
    static final int MOST_LEADS = 24;

    /** While the total drift is below this, every answer in the row still holds, so a pure heuristic need not be asked. */
    double expiry;

    long tried;
    boolean changed;

    private @Nullable Lead[] leads = new Lead[0];

    /**
     * On some levels, one offer in a range of lead times beats all but perhaps its near rivals. That lead is wide, and outlasts
     * the one over the near rivals by many stages.
     */
    record Lead(int from, int to, int best, int level, int until, double expiry) {}

    /** Returns a lead of this offer that holds on this level while the drift is below its expiry, if one is kept. */
    @Nullable
    Lead lead(int from, int to, int best, int level, double drift) {
        for (Lead lead : leads) {
            if (lead != null
                    && lead.best == best
                    && lead.from == from
                    && lead.to == to
                    && lead.until > level
                    && lead.level <= level
                    && lead.expiry > drift) {
                return lead;
            }
        }
        return null;
    }

    /** Keeps the lead that was found for the row's question of this number. */
    void keep(int number, Lead lead) {
        if (number < MOST_LEADS) {
            leads = number < leads.length ? leads : Arrays.copyOf(leads, number + 1);
            leads[number] = lead;
        }
    }
}
