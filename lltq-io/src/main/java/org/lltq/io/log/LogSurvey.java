package org.lltq.io.log;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Question;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.sheet.Sheets;
import org.lltq.message.Message;

/** A first look at a table: its sheet, its headings, the roles of its columns, and what to ask about them. */
public final class LogSurvey {
    /** Further questions wait, since the answers to these may settle them. */
    static final int MOST_QUESTIONS = 4;

    /** Makes a remembered row of headings win over any other. */
    private static final int SCORE_OF_KNOWN_LAYOUT = 100;

    final Sheet sheet;
    final HeadingRow headings;
    final ColumnMapping mapping;

    /** The options given, completed by the answers that are remembered for the layout. */
    final LogOptions options;

    /** What there is to say so far. The sheet may add to it as it is read. */
    final List<Message> warnings = new ArrayList<>();

    private final List<Question> aboutTheFile = new ArrayList<>();
    private final Layout layout;
    private final List<Question> questions;

    LogSurvey(Path file, String name, Set<ColumnRole> roles, LogOptions given) {
        ToIntFunction<List<String>> score = headingScore(roles, given);
        Sheet opened = open(file, name, given, score);
        HeadingRow found = HeadingRow.find(opened, score);
        layout = given.layouts().of(found.headings());
        options = given.recalling(layout);
        if (Files.isRegularFile(file) && Stream.of("sheet", "encoding").anyMatch(layout.answers()::containsKey)) {
            opened = open(file, name, options, score);
            found = HeadingRow.find(opened, score);
        }
        sheet = opened;
        headings = found;
        mapping = new ColumnMapping(found.cells(), roles, options, found.sample());
        questions = aboutTheFile.isEmpty() && !found.isData()
                ? new ColumnQuestions(mapping)
                        .all().stream().limit(MOST_QUESTIONS).toList()
                : List.copyOf(aboutTheFile);
    }

    /** Opens a log; {@code name} is what messages call it. */
    public static LogSurvey of(Path file, String name, LogOptions options) {
        return new LogSurvey(file, name, ColumnRole.OF_LOG, options);
    }

    private Sheet open(Path file, String name, LogOptions how, ToIntFunction<List<String>> score) {
        warnings.clear();
        aboutTheFile.clear();
        Sheets.Choice choice = new Sheets.Choice(
                how.one("sheet"),
                how.one("encoding"),
                how.usual("sheet"),
                how.usual("encoding"),
                score,
                row -> row.stream().map(Cells::clean).anyMatch(Cells::isDate));
        return Sheets.open(file, name, choice, warnings::add, aboutTheFile::add);
    }

    /** Rates a row as the row of headings, by the number of roles that it names. */
    private static ToIntFunction<List<String>> headingScore(Set<ColumnRole> roles, LogOptions given) {
        Set<String> named = Stream.concat(
                        Stream.of(given.columns(roles)),
                        given.remembered().map(usual -> usual.columns(ColumnRole.OF_LOG)).stream())
                .flatMap(columns -> columns.values().stream())
                .map(heading -> Heading.of(heading).whole())
                .filter(letters -> !letters.isEmpty())
                .collect(Collectors.toSet());
        return row -> {
            if (HeadingRow.looksLikeData(row)) {
                return 0;
            }
            Set<Object> found = new HashSet<>();
            for (Heading heading : row.stream().map(Heading::of).toList()) {
                if (named.contains(heading.whole()) || heading.isPromiseOrDelivery()) {
                    found.add(heading.whole());
                } else {
                    roles.stream()
                            .filter(role -> heading.rank(role) < Vocabulary.NO_MATCH && !found.contains(role))
                            .findFirst()
                            .ifPresent(found::add);
                }
            }
            boolean known = !given.layouts()
                    .of(row.stream().map(Cells::clean).toList())
                    .answers()
                    .isEmpty();
            return found.size() + (known ? SCORE_OF_KNOWN_LAYOUT : 0);
        };
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Returns the file's layout, with the answers that were remembered for it. */
    public Layout layout() {
        return layout;
    }

    /** Returns what must be settled before the rows can be trusted. Columns wait for the sheet and the character set. */
    public List<Question> questions() {
        return questions;
    }

    /** Returns the questions whose answers may lift a refusal to read the rows. */
    public List<Question> questionsAfter(Message refusal) {
        return Stream.concat(questions().stream(), Question.from(refusal).stream())
                .toList();
    }

    /** Tells whether the sheet and the character set are known, so that questions about the cells make sense. */
    boolean isOpenedSurely() {
        return aboutTheFile.isEmpty();
    }
}
