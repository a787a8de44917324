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
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/**
 * What each row of a log stands for, judged from the first rows.
 *
 * @param lineKey the column that numbers an order's lines or operations; −1 for none
 * @param blankIdsContinue whether only an order's first row has its id, though all have its date
 */
record RowLayout(Kind kind, int lineKey, boolean blankIdsContinue, Optional<Question> question) {
    static final RowLayout PLAIN = new RowLayout(Kind.LINES, -1, false, Optional.empty());

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)0+(\\.0+)?|-1|stock|stk|lager");

    /** What one row can stand for. */
    enum Kind {
        /** An order of its own, whatever its id. */
        ORDERS("eachRowAnOrder"),
        /** An order or, where the id repeats with the same request, one of its lines or operations. */
        LINES("eachRowALine"),
        /** One step of an order, with a date of its own. */
        EVENTS("eachRowAStep"),
        /** A line that stands once for each of its materials or contacts. */
        REPEATS("eachLineOnce");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** Tells whether an id is one that systems write for "no order". Such an id joins no rows. */
    static boolean isPlaceholder(String id) {
        return !id.isEmpty()
                && "0-sSlL".indexOf(id.charAt(0)) >= 0
                && "01kKrR".indexOf(id.charAt(id.length() - 1)) >= 0
                && PLACEHOLDER.matcher(id).matches();
    }

    static RowLayout of(ColumnMapping mapping, LogOptions options) {
        Optional<Kind> given = options.one("rows")
                .or(() -> options.usual("rows").filter(any -> mapping.isSettled(ColumnRole.ID)))
                .map(RowLayout::named);
        if (!mapping.has(ColumnRole.ID) || mapping.profile.isDeskExport()) {
            return PLAIN;
        }
        SampleColumn id = mapping.column(ColumnRole.ID).orElseThrow();
        List<String> ids = id.cells();
        double[] requested = mapping.requestDays();
        double[] blanks = IntStream.range(1, ids.size())
                .filter(row -> ids.get(row).isEmpty())
                .mapToDouble(row -> requested[row] - requested[row - 1])
                .filter(Double::isFinite)
                .toArray();
        boolean continues = blanks.length >= Sample.MANY * ids.size()
                && Sample.share(blanks, gap -> gap == 0) == 1
                && !ids.get(0).isEmpty();
        int lineKey = mapping.free()
                .filter(column -> isLineKey(column.heading))
                .mapToInt(column -> column.position)
                .findFirst()
                .orElse(-1);
        RowLayout layout = new RowLayout(given.orElse(Kind.LINES), lineKey, continues, Optional.empty());
        if (given.isPresent()) {
            return layout;
        }
        if (!areEvents(mapping, id.repeatGaps(requested))) {
            return layout.withRepeats(mapping, ids);
        }
        return mapping.has(ColumnRole.WORK_CENTRE)
                ? new RowLayout(Kind.EVENTS, lineKey, continues, Optional.empty())
                : layout.asking(Message.of("rowsAreEvents"), Kind.EVENTS, Kind.LINES, Kind.ORDERS);
    }

    private RowLayout asking(Message text, Kind taken, Kind... others) {
        List<Question.Answer> answers = Stream.concat(Stream.of(taken), Stream.of(others))
                .map(each -> new Question.Answer(
                        Message.of(each.label), LogOptions.ROWS.to(UserText.key(each)), each == taken))
                .toList();
        return new RowLayout(taken, lineKey, blankIdsContinue, Optional.of(new Question("rows", text, answers)));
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
    private static boolean areEvents(ColumnMapping mapping, double[] gaps) {
        int rows = mapping.sample.rows().size();
        boolean steps = mapping.namesSteps();
        return gaps.length >= (steps ? 0.3 : 0.5) * rows
                && (steps
                        || IntStream.range(0, rows)
                                .noneMatch(row -> mapping.status(row)
                                        .filter(OutcomeWords.Meaning::isUnwon)
                                        .isPresent()))
                && Sample.share(gaps, gap -> gap != 0 && Math.abs(gap) < OrderRows.LONGEST_ROUTE_DAYS)
                        > (steps ? 0.2 : 0.5);
    }

    /** Returns what makes a row the same line as another. */
    List<String> identity(ColumnMapping mapping, List<String> row) {
        return Stream.concat(mapping.positions.values().stream(), Stream.of(lineKey))
                .map(column -> column >= 0 && column < row.size() ? row.get(column) : "")
                .toList();
    }

    /** Rows that agree in every role are repeats if they bear the same line number, or differ only in what a join brings. */
    private RowLayout withRepeats(ColumnMapping mapping, List<String> ids) {
        Map<List<String>, List<String>> seen = new HashMap<>();
        SortedSet<Integer> differing = new TreeSet<>();
        int repeats = 0;
        for (int at = 0; at < ids.size(); at++) {
            List<String> row = mapping.sample.rows().get(at);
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
        Message text = Message.of("rowsRepeat");
        return joined ? asking(text, Kind.REPEATS, Kind.LINES) : asking(text, Kind.LINES, Kind.REPEATS);
    }
}
