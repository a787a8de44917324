package org.lltq.io.log;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.io.sheet.Sheet;

/**
 * A file's columns as a person would look them over, even where it cannot yet be read as a log.
 *
 * @param examples by heading, a few different cells
 * @param mapping the heading that each role would get
 * @param outcomes the words in the outcome column, with whether each is a usual one
 */
public record ColumnPreview(
        Map<String, List<String>> examples, Map<ColumnRole, String> mapping, Map<String, Boolean> outcomes) {
    private static final int EXAMPLES = 3;
    private static final int MOST_WORDS = 30;

    public static ColumnPreview at(Path file, String name, LogOptions options) {
        Sheet sheet = RoleColumns.open(file, name, ColumnRole.OF_LOG, options, warning -> {});
        HeadingRow found = RoleColumns.headings(sheet, ColumnRole.OF_LOG, options);
        ColumnMapping mapping = new ColumnMapping(found.cells(), ColumnRole.OF_LOG, options, found.sample());
        Map<String, List<String>> examples = new LinkedHashMap<>();
        for (int column = 0; column < mapping.headings.size(); column++) {
            examples.putIfAbsent(
                    mapping.headings.get(column).text(),
                    found.sample().filled(column).stream()
                            .distinct()
                            .limit(EXAMPLES)
                            .toList());
        }
        examples.remove("");
        Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
        mapping.positions
                .keySet()
                .forEach(role -> roles.put(role, mapping.heading(role).text()));
        Map<String, Boolean> outcomes = new LinkedHashMap<>();
        Optional.ofNullable(mapping.positions.get(ColumnRole.OUTCOME))
                .ifPresent(column -> sheet.read((line, cells) -> {
                    String word = line > found.line() && column < cells.size() ? Cells.clean(cells.get(column)) : "";
                    if (!Cells.isPlaceholder(word) && !word.isEmpty()) {
                        outcomes.computeIfAbsent(word, OutcomeWords::isUsual);
                    }
                    return outcomes.size() < MOST_WORDS;
                }));
        return new ColumnPreview(examples, roles, outcomes);
    }
}
