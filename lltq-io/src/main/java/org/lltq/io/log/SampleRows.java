package org.lltq.io.log;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first rows under the headings, by which a guess about a column is checked. */
record SampleRows(List<List<String>> rows) {
    static final SampleRows NONE = new SampleRows(List.of());

    private static final double MOST = 0.8;
    private static final Pattern NUMBER = Pattern.compile("[-+(\\p{Sc} ]*\\d[\\d.,' ]*[)\\p{Sc} ]*");
    private static final Pattern DATE_START = Pattern.compile("(?:\\d|(\\p{L}{3,10})\\.?,? ).*\\d.*");

    static boolean isNumber(String cell) {
        return cell.length() < 40 && NUMBER.matcher(cell).matches();
    }

    /** A bare number may be a date too, but is no sign of one; nor is "Exported on 1 April 2027". */
    static boolean isDate(String cell) {
        Matcher start = DATE_START.matcher(cell);
        DateText text = start.matches()
                        && (start.group(1) == null || DateText.isName(start.group(1)))
                        && !cell.matches("\\d+([.,]\\d+)?")
                ? DateText.parse(cell, LocalDate.EPOCH, false)
                : null;
        return text != null
                && text.year() >= 1950
                && text.year() < 2200
                && (text.resolve(true, ZoneOffset.UTC) != null || text.resolve(false, ZoneOffset.UTC) != null);
    }

    /** Returns each row's date as an epoch day, or NaN. Where the column does not show it, {@code dayFirst} tells the order. */
    double[] days(int column, boolean dayFirst) {
        Map<String, Optional<DateText>> parsed = new HashMap<>();
        List<Optional<DateText>> dates = cells(column).stream()
                .map(cell -> parsed.computeIfAbsent(
                        cell, text -> Optional.ofNullable(DateText.parse(text, LocalDate.of(1899, 12, 30), false))))
                .toList();
        int lean = parsed.values().stream()
                .flatMap(Optional::stream)
                .filter(date -> !date.settled())
                .mapToInt(date -> Boolean.compare(date.first() > 12, date.second() > 12))
                .sum();
        return dates.stream()
                .mapToDouble(date -> date.map(text -> text.resolve(lean == 0 ? dayFirst : lean > 0, ZoneOffset.UTC))
                        .filter(DateColumns::isReal)
                        .map(moment -> (double) moment.toLocalDate().toEpochDay())
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Returns each row's number, or NaN. */
    double[] numbers(int column) {
        return cells(column).stream()
                .mapToDouble(cell -> Optional.ofNullable(NumberText.parse(cell))
                        .map(text -> text.value('.'))
                        .orElse(Double.NaN))
                .toArray();
    }

    List<String> cells(int column) {
        return rows.stream()
                .map(row -> column < row.size() ? Cells.clean(row.get(column)) : "")
                .map(cell -> Cells.isPlaceholder(cell) ? "" : cell)
                .toList();
    }

    List<String> filled(int column) {
        return cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Tells whether any of a column's cells could be of this role. */
    boolean suits(ColumnRole role, int column) {
        return filled(column).stream()
                .anyMatch(cell -> ColumnRole.DATES.contains(role)
                        ? DateText.parse(cell, LocalDate.EPOCH, false) != null
                        : ColumnRole.NUMBERS.contains(role)
                                ? Cells.hasDigit(cell) && !isDate(cell)
                                : role != ColumnRole.OUTCOME || OutcomeWords.isUsual(cell));
    }

    /** Tells whether a column holds dates, ignoring words such as "Date Not Captured". */
    boolean holdsDates(int column) {
        List<String> figures = filled(column).stream().filter(Cells::hasDigit).toList();
        return !figures.isEmpty() && figures.stream().filter(SampleRows::isDate).count() >= MOST * figures.size();
    }

    /** Yes, no, 1 and 0 could answer any question, so only longer words count. */
    boolean holdsOutcomes(int column) {
        List<String> words = filled(column);
        return words.stream().distinct().count() > 1
                && words.stream()
                                .filter(word -> OutcomeWords.isUsual(word)
                                        && !word.matches(
                                                "(?i)true|false|nein|yes|oui|non|sim|n[aã]o|nee|\\p{ASCII}{1,2}"))
                                .count()
                        >= MOST * words.size();
    }
}
