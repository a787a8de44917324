package org.lltq.io.log;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.sheet.Sheet;

/** One column of a {@link Sample}. Its cells are parsed only when something asks for them. */
final class SampleColumn {
    private static final int VALUES_JUDGED = 200;
    private static final int EXAMPLES = 3;
    private static final Pattern ZERO = Pattern.compile("0+(\\.0+)?|-1");

    /** The years 1990 to 2049, as a spreadsheet numbers their days. */
    private static final int FIRST_SERIAL = 32_874;

    private static final int LAST_SERIAL = 54_788;
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern COMPACT_DATE = Pattern.compile("(19|20|1)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    final int position;
    final Heading heading;
    private final List<List<String>> rows;
    private final String dateOrder;
    private @Nullable List<String> cells;
    private @Nullable Map<String, Integer> counts;
    private @Nullable Map<String, Integer> judged;
    private @Nullable Boolean isNumbered;
    private @Nullable Boolean holdsDates;
    private double @Nullable [] days;

    SampleColumn(int position, Heading heading, List<List<String>> rows, String dateOrder) {
        this.position = position;
        this.heading = heading;
        this.rows = rows;
        this.dateOrder = dateOrder;
    }

    /** Returns each row's cell, which is empty for a placeholder. */
    List<String> cells() {
        if (cells == null) {
            cells = rows.stream()
                    .map(row -> position < row.size() ? Cells.clean(row.get(position)) : "")
                    .map(cell -> Cells.isPlaceholder(cell) || cell.equals(Sheet.UNCALCULATED) ? "" : cell)
                    .toList();
        }
        return cells;
    }

    /** Counts each value, in the order of the file. */
    Map<String, Integer> counts() {
        if (counts == null) {
            counts = count(cells().stream());
        }
        return counts;
    }

    private static Map<String, Integer> count(Stream<String> cells) {
        Map<String, Integer> found = new LinkedHashMap<>();
        cells.forEach(cell -> found.merge(cell, 1, Integer::sum));
        found.remove("");
        return found;
    }

    boolean isEmpty() {
        return counts().isEmpty();
    }

    int filled() {
        return counts().values().stream().mapToInt(count -> count).sum();
    }

    List<String> examples() {
        return counts().keySet().stream().limit(EXAMPLES).toList();
    }

    /** Returns the share of the filled cells that pass, judged by cells from all over the column if its values are many. */
    double share(Predicate<String> test) {
        if (judged == null) {
            List<String> filled =
                    cells().stream().filter(cell -> !cell.isEmpty()).toList();
            judged = counts().size() <= VALUES_JUDGED
                    ? counts()
                    : count(Sample.spread(filled.size(), VALUES_JUDGED).mapToObj(filled::get));
        }
        double passed = 0;
        int all = 0;
        for (Map.Entry<String, Integer> value : judged.entrySet()) {
            passed += test.test(value.getKey()) ? value.getValue() : 0;
            all += value.getValue();
        }
        return all == 0 ? 0 : passed / all;
    }

    /** Tells whether an id stands for "no order", as a repeated 0 does, or a repeated word among numbers. Such an id joins no rows. */
    boolean holdsThePlace(String id) {
        if (isNumbered == null) {
            isNumbered = counts().keySet().stream().filter(Cells::hasDigit).count()
                    >= Math.max(Sample.FEWEST_ROWS, 0.5 * counts().size());
        }
        boolean saysNothing =
                Cells.hasDigit(id) ? id.charAt(0) <= '0' && ZERO.matcher(id).matches() : isNumbered;
        return saysNothing && counts().getOrDefault(id, 0) != 1;
    }

    /** Words such as "Date Not Captured" do not count against dates. Under a date's heading, many cells may be mistyped. */
    boolean holdsDates() {
        if (holdsDates == null) {
            double written = share(Cells::isDate);
            double dates = written + share(this::isNumberedDay);
            double figures = share(cell -> Cells.hasDigit(cell) && !cell.equals("0"));
            holdsDates = dates > 0
                    && (dates >= Sample.MOST * figures
                            || written >= Sample.MANY * figures
                                    && heading.dateRole().isPresent());
        }
        return holdsDates;
    }

    private boolean isNumberedDay(String cell) {
        if (!SERIAL.matcher(cell).matches()) {
            return COMPACT_DATE.matcher(cell).matches() && !heading.hasWordOf("numberWords");
        }
        int serial = Integer.parseInt(cell.substring(0, 5));
        return serial >= FIRST_SERIAL && serial <= LAST_SERIAL && heading.mayNameADate();
    }

    boolean holdsNumbers() {
        return !holdsDates() && share(cell -> NumberText.parse(cell) != null) >= Sample.NEARLY_ALL;
    }

    /** Tells whether any cell could be of this role. */
    boolean mayHold(ColumnRole role) {
        if (ColumnRole.DATES.contains(role)) {
            return holdsDates();
        }
        return ColumnRole.NUMBERS.contains(role)
                ? share(cell -> Cells.hasDigit(cell) && !Cells.isDate(cell)) > 0
                : share(cell -> role != ColumnRole.OUTCOME || OutcomeWords.isUsual(cell)) > 0;
    }

    /** Returns each row's date as an epoch day, or NaN. */
    double[] days() {
        if (days == null) {
            Map<String, DateText> parsed = new HashMap<>();
            for (String cell : counts().keySet()) {
                parsed.computeIfAbsent(
                        cell, text -> DateText.parse(text, Sheet.USUAL_SERIAL_ORIGIN, dateOrder.startsWith("y")));
            }
            int lean = parsed.values().stream()
                    .filter(date -> !date.settled())
                    .mapToInt(date -> Boolean.compare(date.first() > 12, date.second() > 12))
                    .sum();
            boolean dayFirst = lean == 0 ? !dateOrder.startsWith("m") : lean > 0;
            days = cells().stream()
                    .mapToDouble(cell -> epochDay(parsed.get(cell), dayFirst))
                    .toArray();
        }
        return days;
    }

    private static double epochDay(@Nullable DateText date, boolean dayFirst) {
        LocalDateTime moment = date == null ? null : date.resolve(dayFirst, ZoneOffset.UTC);
        return moment != null && DateColumns.isReal(moment)
                ? moment.toLocalDate().toEpochDay()
                : Double.NaN;
    }

    /** Returns the days of the rows that have one. */
    double[] dates() {
        return Arrays.stream(days()).filter(Double::isFinite).toArray();
    }

    /** Returns the days from another column to this one, in the rows that have both. */
    double[] daysAfter(SampleColumn other) {
        double[] own = days();
        double[] earlier = other.days();
        return IntStream.range(0, own.length)
                .mapToDouble(row -> own[row] - earlier[row])
                .filter(Double::isFinite)
                .toArray();
    }

    /** Returns each row's number, or NaN. */
    double[] numbers() {
        Map<String, Double> parsed = new HashMap<>();
        return cells().stream()
                .mapToDouble(cell -> parsed.computeIfAbsent(cell, SampleColumn::number))
                .toArray();
    }

    private static double number(String cell) {
        NumberText text = NumberText.parse(cell);
        return text == null ? Double.NaN : text.value('.');
    }

    /** Tells whether it holds whole numbers that leave few gaps, and only rise or only fall. */
    boolean isRunning() {
        double[] values = counts().keySet().stream()
                .limit(VALUES_JUDGED)
                .mapToDouble(SampleColumn::number)
                .filter(Double::isFinite)
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(at -> values[at] - values[at - 1])
                .toArray();
        return Arrays.stream(values).allMatch(value -> value % 1 == 0)
                && Math.max(
                                Sample.share(steps, step -> step > 0 && step <= 10),
                                Sample.share(steps, step -> step < 0 && step >= -10))
                        > Sample.MOST;
    }

    /** Returns the days by which each further row of one value is dated after its first. */
    double[] repeatGaps(double[] requested) {
        Map<String, Integer> first = new HashMap<>();
        List<String> ids = cells();
        return IntStream.range(0, ids.size())
                .filter(row -> !ids.get(row).isEmpty()
                        && !holdsThePlace(ids.get(row))
                        && first.putIfAbsent(ids.get(row), row) != null)
                .mapToDouble(row -> requested[row] - requested[first.getOrDefault(ids.get(row), row)])
                .filter(Double::isFinite)
                .toArray();
    }
}
