package org.lltq.io.calendar;

import java.time.LocalDate;
import java.util.Map;
import org.lltq.api.HolidaySource;

/**
 * The closed days that one calendar gives.
 *
 * @param names by day; a name may be empty
 */
public record Holidays(Map<LocalDate, String> names, HolidaySource source) {
    /** Repeats and public holidays are worked out through this day. */
    static final LocalDate LAST_DAY = LocalDate.of(2099, 12, 31);
}
