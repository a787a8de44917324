package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;

/**
 * What became of a file's columns that have no role.
 *
 * @param taken the headings of those that are attributes
 */
public record AttributeReport(List<String> taken, List<LeftOut> leftOut) {
    /** The most columns that are looked at, which bounds the memory that a very wide sheet takes. */
    public static final int MOST_COLUMNS = 100;

    /** A column that is no attribute, and why. */
    public record LeftOut(String heading, String reason) {}

    static AttributeReport of(Collection<SpareColumn> columns) {
        List<String> taken = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        for (SpareColumn column : columns) {
            column.leftOut()
                    .ifPresentOrElse(
                            reason -> leftOut.add(new LeftOut(column.heading.text(), reason)),
                            () -> taken.add(column.name));
        }
        return new AttributeReport(List.copyOf(taken), List.copyOf(leftOut));
    }

    public Json json() {
        return Json.of("attributes", taken).with("attributesLeftOut", leftOut);
    }

    /** Returns a line for those taken, and one for each reason; none for a file without spare columns. */
    public List<String> account() {
        List<String> lines = new ArrayList<>();
        if (!taken.isEmpty()) {
            lines.add("Attributes: " + listed(taken));
        }
        Map<String, List<String>> byReason = leftOut.stream()
                .collect(Collectors.groupingBy(
                        LeftOut::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(LeftOut::heading, Collectors.toList())));
        byReason.forEach((reason, headings) -> lines.add("No attribute (" + reason + "): " + listed(headings)));
        return lines;
    }

    private static String listed(List<String> headings) {
        return headings.stream().map(UserText::quoted).collect(Collectors.joining(", "));
    }
}
