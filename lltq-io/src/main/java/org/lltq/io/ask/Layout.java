package org.lltq.io.ask;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A kind of file, known by its headings, and what a person has said about reading it.
 *
 * @param answers as a scenario's {@code log} block has them
 */
public record Layout(List<String> headings, Map<String, List<String>> answers) {
    public Layout {
        headings = headings.stream()
                .map(String::strip)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Returns what is equal for all files of this layout. The order of the columns and their capitals do not count. */
    public List<String> identity() {
        return headings.stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
    }
}
