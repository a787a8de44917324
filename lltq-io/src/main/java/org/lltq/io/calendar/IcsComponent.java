package org.lltq.io.calendar;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A component of an iCalendar file (RFC 5545), such as VEVENT. Names are in upper case. */
record IcsComponent(String name, List<Property> properties, List<IcsComponent> children) {
    private static final int MOST_DEPTH = 20;

    /** One content line. */
    record Property(String name, Map<String, String> parameters, String value) {
        String parameter(String key) {
            return parameters.getOrDefault(key, "");
        }
    }

    /** Returns a component that holds the file's calendars. */
    static IcsComponent parse(String text, Path file) {
        // The parser is strict about line ends, blank lines and the case of BEGIN and END, which editors and exporters
        // change.
        String tidy = text.replaceAll("(\\r\\n?|\\n)[ \\t]", "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .map(line -> line.matches("(?i)(BEGIN|END):.*") ? line.toUpperCase(Locale.ROOT) : line)
                .collect(Collectors.joining("\r\n", "", "\r\n"));
        Builder builder = new Builder();
        try {
            new CalendarParserImpl().parse(new UnfoldingReader(new StringReader(tidy)), builder);
        } catch (ParserException | IOException e) {
            throw Refusal.of(Message.of("notICalendar", UserText.cause(e)).in(file.toString()));
        }
        return builder.root;
    }

    List<Property> all(String key) {
        return properties.stream().filter(property -> property.name.equals(key)).toList();
    }

    Optional<Property> first(String key) {
        return properties.stream().filter(property -> property.name.equals(key)).findFirst();
    }

    /** Returns a text with its escapes undone; empty if there is none. */
    String text(String key) {
        return first(key)
                .map(property -> property.value
                        .replaceAll("\\\\[nN]", "\n")
                        .replaceAll("\\\\([,;\\\\])", "$1")
                        .strip())
                .orElse("");
    }

    List<IcsComponent> children(String kind) {
        return children.stream().filter(child -> child.name.equals(kind)).toList();
    }

    private static final class Builder implements ContentHandler {
        private final IcsComponent root = new IcsComponent("", new ArrayList<>(), new ArrayList<>());
        private final Deque<IcsComponent> open = new ArrayDeque<>(List.of(root));
        private Map<String, String> parameters = new HashMap<>();
        private String value = "";

        @Override
        public void startCalendar() {}

        @Override
        public void endCalendar() {}

        @Override
        public void startComponent(String name) {
            if (open.size() > MOST_DEPTH) {
                throw Refusal.of(Message.of("icsNestedTooDeep", MOST_DEPTH));
            }
            IcsComponent child = new IcsComponent(name.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
            open.element().children.add(child);
            open.push(child);
        }

        @Override
        public void endComponent(String name) {
            open.pop();
        }

        @Override
        public void startProperty(String name) {
            parameters = new HashMap<>();
            value = "";
        }

        @Override
        public void parameter(String name, String text) {
            parameters.put(name.toUpperCase(Locale.ROOT), text.replace("\"", ""));
        }

        @Override
        public void propertyValue(String text) {
            value = text;
        }

        @Override
        public void endProperty(String name) {
            open.element().properties.add(new Property(name.toUpperCase(Locale.ROOT), parameters, value));
        }
    }
}
