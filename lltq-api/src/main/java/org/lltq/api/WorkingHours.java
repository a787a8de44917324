package org.lltq.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The days on which a {@link Shop} works other hours than usual. Where it lists work centres, hours are each machine's.
 *
 * @param byWeekday a day listed here with hours above 0 is a working day, and one with 0 is not
 * @param exceptions they count before holidays and weekdays, a centre's before the whole shop's, and later before earlier
 */
public record WorkingHours(Map<DayOfWeek, Double> byWeekday, List<Change> exceptions) {
    /** Every working day has the usual hours. */
    public static final WorkingHours USUAL = new WorkingHours(Map.of(), List.of());

    private static final int MOST_DAYS = 50_000;

    /**
     * Overtime, a half day or a breakdown.
     *
     * @param from the first day
     * @param to the last day; every day between has these hours, weekends too
     * @param workCentre empty for the whole shop
     * @param hours worked on each of those days in all, and not beyond the usual
     */
    public record Change(LocalDate from, LocalDate to, Optional<String> workCentre, double hours) {
        /** Checks the ranges. */
        public Change {
            Check.given("workCentre", workCentre);
            Check.between("hours", hours, 0, 1e9);
            if (to.isBefore(from)) {
                throw new InvalidInputException(
                        "date", "date runs from " + from + " back to " + to + "; put the earlier day first");
            }
        }
    }

    /** Checks the ranges. */
    public WorkingHours {
        byWeekday = Collections.unmodifiableMap(new TreeMap<>(byWeekday));
        exceptions = List.copyOf(exceptions);
        for (double hours : byWeekday.values()) {
            Check.between("shop.hoursByWeekday", hours, 0, 1e9);
        }
        long days = 0;
        for (Change change : exceptions) {
            days += change.to.toEpochDay() - change.from.toEpochDay() + 1;
        }
        Check.that(days <= MOST_DAYS, "shop.exceptions", days, "at most " + MOST_DAYS + " days in all");
    }
}
