package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/**
 * What became of a file's columns that have no role.
 *
 * @param taken the headings of those that are attributes
 */
public record AttributeReport(List<String> taken, List<LeftOut> leftOut) {
    /** The most columns that are looked at, which bounds the memory that a very wide sheet takes. */
    public static final int MOST_COLUMNS = 100;

    /** A column that is no attribute, and why. */
    public record LeftOut(String heading, Message reason) {}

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
        return Json.of("attributes", taken)
                .with(
                        "attributesLeftOut",
                        leftOut.stream()
                                .map(column ->
                                        Json.of("heading", column.heading).with("reason", column.reason.toString()))
                                .toList());
    }

    /** Returns a line for those taken, and one for each reason; none for a file without spare columns. */
    public List<Message> account() {
        List<Message> lines = new ArrayList<>();
        if (!taken.isEmpty()) {
            lines.add(Message.of("attributes", listed(taken)));
        }
        Map<Message, List<String>> byReason = leftOut.stream()
                .collect(Collectors.groupingBy(
                        LeftOut::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(LeftOut::heading, Collectors.toList())));
        byReason.forEach((reason, headings) -> lines.add(Message.of("noAttribute", reason, listed(headings))));
        return lines;
    }

    private static List<String> listed(List<String> headings) {
        return headings.stream().map(UserText::quoted).toList();
    }
}
