package org.lltq.io.log;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * What each row of a log stands for, judged from the first rows.
 *
 * @param lineKey the column that numbers an order's lines or operations; −1 for none
 * @param blankIdsContinue whether only an order's first row has its id, though all have its date
 */
record RowLayout(Kind kind, int lineKey, boolean blankIdsContinue, Optional<Question> question) {
    static final RowLayout PLAIN = new RowLayout(Kind.LINES, -1, false, Optional.empty());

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

    static RowLayout of(ColumnMapping mapping, LogOptions options) {
        Optional<Kind> given = options.one("rows")
                .or(() -> options.usual("rows").filter(any -> mapping.isSettled(ColumnRole.ID)))
                .map(RowLayout::named);
        if (!mapping.has(ColumnRole.ID) || mapping.profile.isDeskExport()) {
            return PLAIN;
        }
        SampleColumn id = mapping.column(ColumnRole.ID).orElseThrow();
        List<String> ids = id.cells();
        double[] requested = mapping.days(ColumnRole.REQUESTED);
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
            return layout.withRepeats(mapping, id);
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
                .orElseThrow(() -> Refusal.of(Message.of("badRows", LogOptions.ROWS, UserText.quoted(name))));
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

    /** Rows that agree in every role may be repeats, and are taken so if they bear the same line number. */
    private RowLayout withRepeats(ColumnMapping mapping, SampleColumn id) {
        List<String> ids = id.cells();
        List<List<String>> lines = IntStream.range(0, ids.size())
                .filter(at -> !ids.get(at).isEmpty() && !id.holdsThePlace(ids.get(at)))
                .mapToObj(at -> identity(mapping, mapping.sample.rows().get(at)))
                .toList();
        if (lines.size() - new HashSet<>(lines).size() < Math.max(3, 0.1 * ids.size())
                || ColumnRole.NUMBERS.stream().noneMatch(mapping::has)) {
            return this;
        }
        Message text = Message.of("rowsRepeat");
        return lineKey >= 0 ? asking(text, Kind.REPEATS, Kind.LINES) : asking(text, Kind.LINES, Kind.REPEATS);
    }
}
