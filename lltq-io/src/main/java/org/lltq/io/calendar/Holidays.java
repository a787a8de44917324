package org.lltq.io.calendar;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.lltq.api.HolidaySource;

/**
 * The closed days that one calendar gives, and those that it opens.
 *
 * @param names by day; a name may be empty
 * @param makeUpDays days of the weekend that are worked, to make up for a holiday
 */
public record Holidays(Map<LocalDate, String> names, Set<LocalDate> makeUpDays, HolidaySource source) {
    /** Repeats and public holidays are worked out through this day. */
    static final LocalDate LAST_DAY = LocalDate.of(2099, 12, 31);
}
