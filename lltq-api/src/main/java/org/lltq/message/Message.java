package org.lltq.message;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a user. Its severity and its pattern stand in the catalogue beside this class, and a {@link Phrasing} words it.
 * The arguments are never searched or
 * rewritten, so a user's own text stays as it is.
 *
 * @param arguments texts, numbers, dates, {@link Setting}s, {@link Names}, other messages, and lists of those
 * @param source the file that it is about; empty for none
 * @param line the line in that file; 0 for none
 */
public record Message(String code, List<Object> arguments, String source, int line) {

    /** What the user should do about a message, the most pressing first. */
    public enum Severity {
        /** The dates are probably wrong until something is corrected. */
        ACT,
        /** Something was assumed or guessed, and is worth a look. */
        CHECK,
        /** Nothing; it is for those who study the fit. */
        DETAIL
    }

    /** Names from the user's own data. Messages that differ only in these are merged into one. */
    public record Names(List<String> all) {
        @Override
        public String toString() {
            return all.stream().collect(Collectors.joining("', '", "'", "'"));
        }
    }

    public static Message of(String code, Object... arguments) {
        return new Message(code, List.of(arguments), "", 0);
    }

    /** Takes what a plugin, a library or another system said, which lltq cannot reword. */
    public static Message verbatim(@Nullable String text) {
        return of("verbatim", String.valueOf(text));
    }

    public Message in(String file) {
        return at(file, 0);
    }

    /** Places it where another one is. */
    public Message at(Message other) {
        return at(other.source, other.line);
    }

    public Message at(String file, int number) {
        return new Message(code, arguments, file, number);
    }

    public Severity severity() {
        return Catalogue.entry(code).severity();
    }

    @Override
    public String toString() {
        return Phrasing.PLAIN.of(this);
    }

    /** Merges repeats, and puts the most pressing first. */
    public static List<Message> arranged(List<Message> messages) {
        Map<Message, Set<String>> names = new LinkedHashMap<>();
        for (Message message : messages) {
            Set<String> merged = names.computeIfAbsent(message.naming(List.of()), key -> new LinkedHashSet<>());
            message.arguments.forEach(own -> merged.addAll(own instanceof Names some ? some.all : List.of()));
        }
        return names.entrySet().stream()
                .map(kind -> kind.getKey().naming(List.copyOf(kind.getValue())))
                .sorted(Comparator.comparing(Message::severity))
                .toList();
    }

    private Message naming(List<String> names) {
        UnaryOperator<Object> renamed = argument -> argument instanceof Names ? new Names(names) : argument;
        return new Message(code, arguments.stream().map(renamed).toList(), source, line);
    }
}
