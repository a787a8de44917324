package org.lltq.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.lltq.message.Message;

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
     * Overtime, a half day, a breakdown, or an outside centre that is late.
     *
     * @param from the first day
     * @param to the last day; every day between has these hours, weekends too
     * @param workCentre empty for the whole shop
     * @param hours worked on each of those days in all, and not beyond the usual; 0 where one of the next two stands in its place
     * @param machines how many of the centre's machines run on those days, at their usual hours
     * @param daysLate the working days by which an outside centre returns late whatever it holds on any of those days
     */
    public record Change(
            LocalDate from,
            LocalDate to,
            Optional<String> workCentre,
            double hours,
            OptionalInt machines,
            OptionalDouble daysLate) {
        /** Checks the ranges. */
        public Change {
            Check.given("workCentre", workCentre);
            Check.between("hours", hours, 0, 1e9);
            if (to.isBefore(from)) {
                throw Check.refusal("date", Message.of("datesReversed", from, to));
            }
            Check.between("machines", machines.orElse(0), 0, 1e4);
            Check.between("daysLate", daysLate.orElse(0), 0, 2500);
            if ((hours > 0 ? 1 : 0) + (machines.isPresent() ? 1 : 0) + (daysLate.isPresent() ? 1 : 0) > 1) {
                throw Check.refusal("hours", Message.of("twoKindsOfChange"));
            }
            if (workCentre.isEmpty() && (machines.isPresent() || daysLate.isPresent())) {
                throw Check.refusal("workCentre", Message.of("changeNeedsCentre"));
            }
        }

        /** Makes a change of the hours. */
        public Change(LocalDate from, LocalDate to, Optional<String> workCentre, double hours) {
            this(from, to, workCentre, hours, OptionalInt.empty(), OptionalDouble.empty());
        }

        /** Tells whether {@link #hours} holds, as it also does where no machine runs. */
        public boolean setsHours() {
            return machines.orElse(0) == 0 && daysLate.isEmpty();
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
        Check.that(days <= MOST_DAYS, "shop.exceptions", days, "atMostDaysInAll", MOST_DAYS);
    }
}
