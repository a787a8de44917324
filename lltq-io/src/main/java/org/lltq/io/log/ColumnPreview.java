package org.lltq.io.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file's columns as a person would look them over, even where it cannot yet be read as a log.
 *
 * @param sheets the names of a workbook's sheets
 * @param mapping the heading that each role would get
 */
public record ColumnPreview(
        List<String> sheets, List<Column> columns, Map<ColumnRole, String> mapping, List<Word> outcomes) {
    private static final int FIRST_ROWS = 5;
    private static final int MOST_WORDS = 30;

    /** A heading, with a few different cells under it, and its cells in the first rows. */
    public record Column(String heading, List<String> examples, List<String> firstRows) {}

    /** A word in the outcome column, and the meaning that a person has given it. */
    public record Word(String word, boolean usual, Optional<String> meaning) {}

    public static ColumnPreview of(LogSurvey survey) {
        ColumnMapping mapping = survey.mapping;
        List<Column> columns = mapping.columns.stream()
                .filter(mapping::canBeNamed)
                .map(column -> new Column(
                        column.heading.text(),
                        column.examples(),
                        column.cells().stream().limit(FIRST_ROWS).toList()))
                .toList();
        Map<String, String> explained = survey.options.outcomeWords();
        List<Word> words = mapping.column(ColumnRole.OUTCOME).stream()
                .flatMap(column -> column.counts().keySet().stream())
                .limit(MOST_WORDS)
                .map(word ->
                        new Word(word, OutcomeWords.usual(word).isPresent(), Optional.ofNullable(explained.get(word))))
                .toList();
        return new ColumnPreview(survey.sheet.worksheets(), columns, mapping.chosen(), words);
    }
}
