package org.lltq.io.log;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lltq.io.sheet.Sheet;

/**
 * A file's columns as a person would look them over, even where it cannot yet be read as a log.
 *
 *  @param mapping the heading that each role would get
 *
 */
public record ColumnPreview(List<Column> columns, Map<ColumnRole, String> mapping, List<Word> outcomes) {
    /** A heading, with a few different cells under it, and its cells in the first rows. */
    public record Column(String heading, List<String> examples, List<String> firstRows) {}

    /** A word in the outcome column. */
    public record Word(String word, boolean usual) {}

    private static final int EXAMPLES = 3;
    private static final int FIRST_ROWS = 5;
    private static final int MOST_WORDS = 30;

    public static ColumnPreview at(Path file, String name, LogOptions options) {
        Sheet sheet = RoleColumns.open(file, name, ColumnRole.OF_LOG, options, warning -> {});
        HeadingRow found = RoleColumns.headings(sheet, ColumnRole.OF_LOG, options);
        ColumnMapping mapping = new ColumnMapping(found.cells(), ColumnRole.OF_LOG, options, found.sample());
        List<Column> columns = IntStream.range(0, mapping.headings.size())
                .filter(column -> mapping.find(mapping.headings.get(column).text()) == column)
                .mapToObj(column -> new Column(
                        mapping.headings.get(column).text(),
                        found.sample().filled(column).stream()
                                .distinct()
                                .limit(EXAMPLES)
                                .toList(),
                        found.sample().cells(column).stream().limit(FIRST_ROWS).toList()))
                .toList();
        Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
        mapping.positions
                .keySet()
                .forEach(role -> roles.put(role, mapping.heading(role).text()));
        Set<String> outcomes = new LinkedHashSet<>();
        Optional.ofNullable(mapping.positions.get(ColumnRole.OUTCOME))
                .ifPresent(column -> sheet.read((line, cells) -> {
                    String word = line > found.line() && column < cells.size() ? Cells.clean(cells.get(column)) : "";
                    if (!Cells.isPlaceholder(word) && !word.isEmpty()) {
                        outcomes.add(word);
                    }
                    return outcomes.size() < MOST_WORDS;
                }));
        return new ColumnPreview(
                columns,
                roles,
                outcomes.stream()
                        .map(word -> new Word(word, OutcomeWords.usual(word).isPresent()))
                        .toList());
    }
}
