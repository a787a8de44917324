package org.lltq.io.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/**
 * What each row of a log stands for, judged from the first rows.
 *
 * @param lineKey the column that numbers an order's lines or operations; −1 for none
 * @param blankIdsContinue whether only an order's first row has its id, though all have its date
 */
record RowLayout(Kind kind, int lineKey, boolean blankIdsContinue, Optional<Message> doubt) {
    static final RowLayout PLAIN = new RowLayout(Kind.LINES, -1, false, Optional.empty());

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)0+(\\.0+)?|-1|stock|stk|lager");

    /** What one row can stand for. */
    enum Kind {
        /** An order of its own, whatever its id. */
        ORDERS,
        /** An order or, where the id repeats with the same request, one of its lines or operations. */
        LINES,
        /** One step of an order, with a date of its own. */
        EVENTS,
        /** A line that stands once for each of its materials or contacts. */
        REPEATS;

        Setting choice() {
            return LogOptions.ROWS.to(UserText.key(this));
        }
    }

    /** Tells whether an id is one that systems write for "no order". Such an id joins no rows. */
    static boolean isPlaceholder(String id) {
        return !id.isEmpty()
                && "0-sSlL".indexOf(id.charAt(0)) >= 0
                && PLACEHOLDER.matcher(id).matches();
    }

    /** Returns the days by which each further row of an id is dated after its first. */
    static double[] daysAfterFirst(List<String> ids, double[] days) {
        Map<String, Integer> first = new HashMap<>();
        return IntStream.range(0, ids.size())
                .filter(row -> !ids.get(row).isEmpty()
                        && !isPlaceholder(ids.get(row))
                        && first.putIfAbsent(ids.get(row), row) != null)
                .mapToDouble(row -> days[row] - days[first.getOrDefault(ids.get(row), row)])
                .filter(Double::isFinite)
                .toArray();
    }

    static RowLayout of(ColumnMapping mapping, SampleRows sample, SampleDates dates, LogOptions options) {
        Optional<Kind> given = options.one("rows")
                .or(() -> options.usual("rows").filter(any -> mapping.isSettled(ColumnRole.ID)))
                .map(RowLayout::named);
        if (!mapping.positions.containsKey(ColumnRole.ID) || mapping.profile.isDeskExport()) {
            return PLAIN;
        }
        List<String> ids = sample.cells(mapping.positions.get(ColumnRole.ID));
        double[] requested = dates.of(mapping.positions.getOrDefault(ColumnRole.REQUESTED, -1));
        double[] blanks = IntStream.range(1, ids.size())
                .filter(row -> ids.get(row).isEmpty())
                .mapToDouble(row -> requested[row] - requested[row - 1])
                .filter(Double::isFinite)
                .toArray();
        boolean continues = blanks.length >= 0.2 * ids.size()
                && SampleDates.share(blanks, gap -> gap == 0) == 1
                && !ids.get(0).isEmpty();
        int lineKey = mapping.free()
                .filter(column -> isLineKey(mapping.headings.get(column)))
                .findFirst()
                .orElse(-1);
        if (given.isPresent()) {
            return new RowLayout(given.get(), lineKey, continues, Optional.empty());
        }
        if (areEvents(mapping, sample, daysAfterFirst(ids, requested))) {
            return new RowLayout(
                    Kind.EVENTS,
                    lineKey,
                    continues,
                    Optional.of(Message.of("rowsAreEvents", Kind.ORDERS.choice()))
                            .filter(any -> !mapping.positions.containsKey(ColumnRole.WORK_CENTRE)));
        }
        return new RowLayout(Kind.LINES, lineKey, continues, Optional.empty()).withRepeats(mapping, sample, ids);
    }

    private static Kind named(String name) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> InvalidInputException.of(Message.of("badRows", LogOptions.ROWS, UserText.quoted(name))));
    }

    private static boolean isLineKey(Heading heading) {
        return heading.hints("line") && (heading.words().size() == 1 || heading.hints("number"));
    }

    /** A revised quote repeats its id with a later date too, but seldom, and among quotes that were lost or are open. */
    private static boolean areEvents(ColumnMapping mapping, SampleRows sample, double[] gaps) {
        boolean steps = mapping.headings.stream().anyMatch(heading -> heading.hints("step"))
                || mapping.positions.containsKey(ColumnRole.REQUESTED)
                        && mapping.heading(ColumnRole.REQUESTED).hints("start");
        boolean quotes = sample.filled(mapping.positions.getOrDefault(ColumnRole.OUTCOME, Integer.MAX_VALUE)).stream()
                .anyMatch(cell -> OutcomeWords.usual(cell)
                        .filter(OutcomeWords.Meaning::isUnwon)
                        .isPresent());
        return gaps.length >= (steps ? 0.3 : 0.5) * sample.rows().size()
                && (steps || !quotes)
                && SampleDates.share(gaps, gap -> gap != 0 && Math.abs(gap) < LogReader.LONGEST_ROUTE_DAYS)
                        > (steps ? 0.2 : 0.5);
    }

    /** Returns what makes a row the same line as another. */
    List<String> identity(ColumnMapping mapping, List<String> row) {
        return Stream.concat(mapping.positions.values().stream(), Stream.of(lineKey))
                .map(column -> column >= 0 && column < row.size() ? row.get(column) : "")
                .toList();
    }

    /** Rows that agree in every role are repeats if they bear the same line number, or differ only in what a join brings. */
    private RowLayout withRepeats(ColumnMapping mapping, SampleRows sample, List<String> ids) {
        Map<List<String>, List<String>> seen = new HashMap<>();
        SortedSet<Integer> differing = new TreeSet<>();
        int repeats = 0;
        for (int at = 0; at < ids.size(); at++) {
            List<String> row = sample.rows().get(at);
            List<String> earlier = ids.get(at).isEmpty() || isPlaceholder(ids.get(at))
                    ? null
                    : seen.putIfAbsent(identity(mapping, row), row);
            if (earlier != null) {
                repeats++;
                IntStream.range(0, Math.min(mapping.headings.size(), Math.min(row.size(), earlier.size())))
                        .filter(column -> !row.get(column).equals(earlier.get(column)))
                        .forEach(differing::add);
            }
        }
        if (repeats < Math.max(3, 0.1 * ids.size())
                || ColumnRole.NUMBERS.stream().noneMatch(mapping.positions::containsKey)) {
            return this;
        }
        boolean joined = lineKey >= 0
                || differing.stream()
                        .anyMatch(column -> mapping.headings.get(column).hints("joined"));
        return new RowLayout(
                joined ? Kind.REPEATS : kind,
                lineKey,
                blankIdsContinue,
                Optional.of(
                        joined
                                ? Message.of("rowsAreRepeats", Kind.LINES.choice())
                                : Message.of("rowsMayRepeat", Kind.REPEATS.choice())));
    }
}
