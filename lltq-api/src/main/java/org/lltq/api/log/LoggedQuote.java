package org.lltq.api.log;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;

/** One past quote. A number that the log lacks is NaN, and a text is empty. */
public record LoggedQuote(
        String id,
        String customer,
        @Nullable LocalDate requested,
        @Nullable LocalDate promised,
        @Nullable LocalDate delivered,
        double hours,
        double leadDays,
        double price,
        Outcome outcome) {
    /** Returns the lead time in working days: as the log gives it, or else between its dates. */
    public double lead(Shop calendar) {
        return Double.isNaN(leadDays) && requested != null && promised != null
                ? calendar.workingDaysBetween(requested, promised)
                : leadDays;
    }

    /** Returns the promised date: as the log gives it, or else from its lead time. */
    public @Nullable LocalDate promise(Shop calendar) {
        return promised == null && requested != null && !Double.isNaN(leadDays)
                ? calendar.plusWorkingDays(requested, (int) Math.ceil(leadDays - 1e-9))
                : promised;
    }
}
