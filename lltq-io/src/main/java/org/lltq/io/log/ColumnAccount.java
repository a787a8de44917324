package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lltq.io.ask.Layout;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/**
 * What became of each column of a log.
 * @param layout the headings, and the answers that were remembered for them
 * @param mapping the heading chosen for each role
 * @param unused the headings that have no role and are no attribute
 * @param profile the system whose export it was read as; empty for none
 *
 */
public record ColumnAccount(
        Layout layout,
        Map<ColumnRole, String> mapping,
        List<String> unused,
        AttributeReport attributes,
        String profile) {
    List<Message> describe() {
        List<Message> lines = new ArrayList<>();
        List<Message> roles = mapping.entrySet().stream()
                .map(column -> Message.of("column", column.getKey().term(), UserText.quoted(column.getValue())))
                .toList();
        lines.add(profile.isEmpty() ? Message.of("columns", roles) : Message.of("columnsByProfile", profile, roles));
        lines.addAll(attributes.account());
        if (!unused.isEmpty()) {
            lines.add(Message.of(
                    "columnsUnused",
                    LogOptions.MAP,
                    new Message.Names(unused.stream().map(UserText::printable).toList())));
        }
        return lines;
    }
}
