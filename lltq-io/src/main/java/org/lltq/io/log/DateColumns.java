package org.lltq.io.log;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** Reads a sheet's dates, deciding day-first or month-first from whole columns. */
final class DateColumns {
    /** Systems write such years for "no date". */
    private static final int FIRST_REAL_YEAR = 1905;

    private static final int LAST_REAL_YEAR = 2199;
    /** One date in this many may contradict the rest, and is then taken for a typing error. */
    private static final int TYPO_ODDS = 20;

    private static final int FEWEST_TURNED = 4;
    private static final int MOST_REMEMBERED = 100_000;

    private static final Setting DAY_FIRST = LogOptions.DATE_FORMAT.to("dmy");
    private static final Setting MONTH_FIRST = LogOptions.DATE_FORMAT.to("mdy");

    private final RoleColumns columns;
    private final ZoneId zone;
    private final boolean yearFirst;
    private final Optional<String> shown;

    /** The columns in which a spreadsheet has swapped day and month in the dates that it converted. */
    private final Set<ColumnRole> turned = EnumSet.noneOf(ColumnRole.class);

    private final Map<String, Optional<DateText>> parsed = new HashMap<>();
    private final Map<ColumnRole, Map<String, LocalDateTime>> moments = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Boolean> dayFirst = new EnumMap<>(ColumnRole.class);

    /** What one column shows: rows that only read one way, and the first that reads both. */
    private static final class Evidence {
        int days;
        int months;
        int dayRow;
        int monthRow;
        int doubtfulRow = -1;
        boolean dotted = true;
        /** The number of dates with the year first, the first such row, and how many have a day above 12. */
        int iso;

        int isoRow;
        int isoPastTwelve;

        final IntSummaryStatistics isoYears = new IntSummaryStatistics();
        final IntSummaryStatistics typedYears = new IntSummaryStatistics();

        /** A spreadsheet of another locale converts just the dates that it can misread, and leaves the rest as text. */
        boolean mayBeTurned() {
            return iso > 0 && isoPastTwelve == 0 && doubtfulRow < 0;
        }

        boolean isTurned() {
            return mayBeTurned() && Math.min(days + months, iso) >= FEWEST_TURNED;
        }

        /** Some spreadsheets take the first number for the year, and then swapping day and month mends nothing. */
        boolean keptItsYears() {
            return isoYears.getMin() >= typedYears.getMin() - 1 && isoYears.getMax() <= typedYears.getMax() + 1;
        }
    }

    DateColumns(RoleColumns columns, ZoneId zone, Consumer<Message> warnings) {
        this.columns = columns;
        this.zone = zone;
        String order = columns.options.one("dateFormat").map(DateColumns::order).orElse("");
        String usual =
                columns.options.usual("dateFormat").map(DateColumns::order).orElse("");
        yearFirst = (order.isEmpty() ? usual : order).equals("y");
        Map<ColumnRole, Evidence> evidence = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.DATES) {
            evidence.put(role, gather(role));
        }
        boolean anyDays = evidence.values().stream().anyMatch(each -> each.days > each.months);
        boolean anyMonths = evidence.values().stream().anyMatch(each -> each.months > each.days);
        shown = anyDays == anyMonths ? Optional.empty() : Optional.of(anyDays ? "dmy" : "mdy");
        boolean anyTurned = order.isEmpty() && evidence.values().stream().anyMatch(Evidence::isTurned);
        evidence.forEach((role, own) -> {
            if (anyTurned && own.mayBeTurned()) {
                turned.add(role);
            }
            checkSpellings(role, own, warnings);
            if (order.equals("d") || order.equals("m")) {
                dayFirst.put(role, order.equals("d"));
            } else if (own.days + own.months > 0) {
                if (TYPO_ODDS * Math.min(own.days, own.months) > own.days + own.months) {
                    Message cell = columns.describe(role, own.dayRow);
                    throw Refusal.of(
                            Message.of("dateOrderMixed", cell, columns.line(own.monthRow), DAY_FIRST, MONTH_FIRST)
                                    .at(cell));
                }
                dayFirst.put(role, own.days > own.months);
            } else if (anyDays == anyMonths && usual.matches("[dm]")) {
                dayFirst.put(role, usual.equals("d"));
            } else if (own.doubtfulRow >= 0 && anyDays == anyMonths) {
                Message cell = columns.describe(role, own.doubtfulRow);
                if (!own.dotted) {
                    throw Refusal.of(Message.of("dateOrderUnknown", cell, DAY_FIRST, MONTH_FIRST)
                            .at(cell));
                }
                warnings.accept(
                        Message.of("dateOrderGuessed", cell, MONTH_FIRST).at(cell));
            } else {
                dayFirst.put(role, anyDays);
            }
        });
    }

    private void checkSpellings(ColumnRole role, Evidence own, Consumer<Message> warnings) {
        int typed = own.days + own.months;
        if (own.iso == 0 || typed == 0 && own.doubtfulRow < 0) {
            return;
        }
        int other = own.days > 0 ? own.dayRow : own.months > 0 ? own.monthRow : own.doubtfulRow;
        Message cell = columns.describe(role, own.isoRow);
        Message mixture =
                Message.of("dateSpellingsMixed", cell, UserText.quoted(columns.cell(role, other)), columns.line(other));
        if (turned.contains(role) && own.isTurned() && !own.keptItsYears()) {
            throw Refusal.of(
                    Message.of("datesTurned", mixture, LogOptions.DATE_FORMAT).at(cell));
        }
        Message doubt = turned.contains(role)
                ? Message.of("datesTurnedBack", mixture, LogOptions.DATE_FORMAT)
                : Message.of("dateSpellingsDoubt", mixture);
        warnings.accept(doubt.at(cell));
    }

    /** Returns the order of day and month, if the dates themselves showed one. */
    Optional<String> order() {
        return shown;
    }

    /** Takes dmy, mdy or ymd, also when spelled as a pattern such as dd/MM/yyyy, or as day-first. */
    private static String order(String format) {
        String letters = Cells.letters(format);
        if (!letters.matches("(d+m+y+|m+d+y+|y+m+d+)(t?h.*)?|(day|month|year)first")) {
            throw Refusal.of(Message.of("badDateFormat", LogOptions.DATE_FORMAT, UserText.quoted(format)));
        }
        return letters.substring(0, 1);
    }

    private Evidence gather(ColumnRole role) {
        Evidence evidence = new Evidence();
        List<String> cells = columns.column(role);
        for (int row = 0; row < cells.size(); row++) {
            DateText date = text(cells.get(row));
            if (date != null && isIso(cells.get(row), date)) {
                evidence.isoYears.accept(date.year());
                evidence.isoRow = evidence.iso++ == 0 ? row : evidence.isoRow;
                evidence.isoPastTwelve += date.first() > 12 ? 1 : 0;
            }
            if (date == null
                    || date.settled()
                    || date.first() == date.second()
                    || Math.min(date.first(), date.second()) > 12) {
                continue;
            }
            evidence.dotted &= date.dotted();
            evidence.typedYears.accept(date.year());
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

    private static boolean isIso(String cell, DateText date) {
        return date.settled() && cell.indexOf('-') == 4;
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
    LocalDateTime read(ColumnRole role, int row) throws BadRow {
        String cell = columns.cell(role, row);
        if (cell.isEmpty() || cell.equals("0") || !Cells.hasDigit(cell) && !columns.wide.get(row)) {
            return null;
        }
        Map<String, LocalDateTime> known = moments.computeIfAbsent(role, key -> new HashMap<>());
        LocalDateTime moment = known.get(cell);
        if (moment == null) {
            DateText text = text(cell);
            if (text != null && turned.contains(role) && isIso(cell, text)) {
                text = text.turned();
            }
            moment = text == null ? null : text.resolve(dayFirst.getOrDefault(role, true), zone);
            if (moment == null) {
                throw new BadRow(Message.of("unreadableDate", columns.heading(role)), cell);
            }
            if (known.size() < MOST_REMEMBERED) {
                known.put(cell, moment);
            }
        }
        return isReal(moment) ? moment : null;
    }

    static boolean isReal(LocalDateTime moment) {
        return moment.getYear() >= FIRST_REAL_YEAR && moment.getYear() <= LAST_REAL_YEAR;
    }
}
