package org.lltq.io.log;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Words;

/** Reads a sheet's dates, deciding day-first or month-first from whole columns. */
final class DateColumns {
    /** Systems write such years for "no date". */
    private static final int FIRST_REAL_YEAR = 1905;

    private static final int LAST_REAL_YEAR = 2199;
    /** One date in this many may contradict the rest, and is then taken for a typing error. */
    private static final int TYPO_ODDS = 20;

    private static final int MOST_REMEMBERED = 100_000;

    private final Columns columns;
    private final ZoneId zone;
    private final boolean yearFirst;
    private final Map<String, Optional<DateText>> parsed = new HashMap<>();
    private final Map<Role, Boolean> dayFirst = new EnumMap<>(Role.class);

    /** What one column shows: rows that only read one way, and the first that reads both. */
    private static final class Evidence {
        int days;
        int months;
        int dayRow;
        int monthRow;
        int doubtfulRow = -1;
        boolean dotted = true;
    }

    DateColumns(Columns columns, Optional<String> format, ZoneId zone, Consumer<String> warnings) {
        this.columns = columns;
        this.zone = zone;
        String order = format.map(DateColumns::order).orElse("");
        yearFirst = order.equals("y");
        Map<Role, Evidence> evidence = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.REQUESTED, Role.PROMISED, Role.DECIDED, Role.DELIVERED)) {
            evidence.put(role, gather(role));
        }
        boolean anyDays = evidence.values().stream().anyMatch(each -> each.days > each.months);
        boolean anyMonths = evidence.values().stream().anyMatch(each -> each.months > each.days);
        evidence.forEach((role, own) -> {
            if (order.equals("d") || order.equals("m")) {
                dayFirst.put(role, order.equals("d"));
            } else if (own.days + own.months > 0) {
                if (TYPO_ODDS * Math.min(own.days, own.months) > own.days + own.months) {
                    throw new InvalidInputException(columns.describe(role, own.dayRow) + " has the day first, but line "
                            + columns.line(own.monthRow)
                            + " has the month first; correct the column, or give --date-format dmy or mdy");
                }
                dayFirst.put(role, own.days > own.months);
            } else if (own.doubtfulRow >= 0 && anyDays == anyMonths) {
                if (!own.dotted) {
                    throw new InvalidInputException(
                            columns.describe(role, own.doubtfulRow)
                                    + " could have the day or the month first, and no date in the column decides it; give --date-format dmy or --date-format mdy");
                }
                warnings.accept(columns.describe(role, own.doubtfulRow)
                        + " was read with the day first, as dotted dates are; if not, give --date-format mdy");
            } else {
                dayFirst.put(role, anyDays);
            }
        });
    }

    /** Takes dmy, mdy or ymd, also when spelled as a pattern such as dd/MM/yyyy, or as day-first. */
    private static String order(String format) {
        String letters = Cells.letters(format);
        if (!letters.matches("(d+m+y+|m+d+y+|y+m+d+)(t?h.*)?|(day|month|year)first")) {
            throw new InvalidInputException("--date-format is " + Words.quoted(format)
                    + "; write dmy, mdy or ymd, or a pattern such as dd/MM/yyyy");
        }
        return letters.substring(0, 1);
    }

    private Evidence gather(Role role) {
        Evidence evidence = new Evidence();
        List<String> cells = columns.column(role);
        for (int row = 0; row < cells.size(); row++) {
            DateText date = text(cells.get(row));
            if (date == null
                    || date.settled()
                    || date.first() == date.second()
                    || Math.min(date.first(), date.second()) > 12) {
                continue;
            }
            evidence.dotted &= date.dotted();
            if (date.first() > 12) {
                evidence.dayRow = evidence.days++ == 0 ? row : evidence.dayRow;
            } else if (date.second() > 12) {
                evidence.monthRow = evidence.months++ == 0 ? row : evidence.monthRow;
            } else if (evidence.doubtfulRow < 0) {
                evidence.doubtfulRow = row;
            }
        }
        return evidence;
    }

    private @Nullable DateText text(String cell) {
        Optional<DateText> date = parsed.get(cell);
        if (date == null) {
            date = Optional.ofNullable(DateText.parse(cell, columns.sheet.serialOrigin(), yearFirst));
            if (parsed.size() < MOST_REMEMBERED) {
                parsed.put(cell, date);
            }
        }
        return date.orElse(null);
    }

    /** Returns null for an empty cell, or for words such as "Date Not Captured" in a row of the right width. */
    @Nullable
    LocalDateTime read(Role role, int row) throws BadRow {
        String cell = columns.cell(role, row);
        if (cell.isEmpty() || cell.equals("0") || !Cells.hasDigit(cell) && !columns.wide.get(row)) {
            return null;
        }
        DateText text = text(cell);
        LocalDateTime moment = text == null ? null : text.resolve(dayFirst.getOrDefault(role, true), zone);
        if (moment == null) {
            throw new BadRow("unreadable date under " + Words.quoted(columns.heading(role)), cell);
        }
        return moment.getYear() < FIRST_REAL_YEAR || moment.getYear() > LAST_REAL_YEAR ? null : moment;
    }
}
