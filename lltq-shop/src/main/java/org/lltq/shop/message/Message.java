package org.lltq.shop.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Something to tell a user. Arguments fill the pattern's {@code {}} in turn, and are never searched or rewritten, so a user's
 * own text stays as it is.
 *
 * @param code names its kind, for programs
 * @param arguments texts, numbers, {@link Setting}s, {@link Names} and other messages
 * @param source the file that it is about; empty for none
 * @param line the line in that file; 0 for none
 */
public record Message(String code, Severity severity, String pattern, List<Object> arguments, String source, int line) {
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

    public static Message act(String code, String pattern, Object... arguments) {
        return new Message(code, Severity.ACT, pattern, List.of(arguments), "", 0);
    }

    public static Message check(String code, String pattern, Object... arguments) {
        return new Message(code, Severity.CHECK, pattern, List.of(arguments), "", 0);
    }

    public static Message detail(String code, String pattern, Object... arguments) {
        return new Message(code, Severity.DETAIL, pattern, List.of(arguments), "", 0);
    }

    /** Places it where another one is. */
    public Message at(Message other) {
        return at(other.source, other.line);
    }

    public Message in(String file) {
        return at(file, 0);
    }

    public Message at(String file, int number) {
        return new Message(code, severity, pattern, arguments, file, number);
    }

    /** Returns the sentence without its place, with each setting in the reader's words. */
    public String text(Function<Setting, String> wording) {
        String[] parts = pattern.split("\\{}", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int at = 1; at < parts.length; at++) {
            Object argument = arguments.get(at - 1);
            text.append(
                            argument instanceof Setting setting
                                    ? wording.apply(setting)
                                    : argument instanceof Message inner ? inner.text(wording) : argument)
                    .append(parts[at]);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text(Setting::toString);
    }

    /** Merges repeats, and puts the most pressing first. */
    public static List<Message> arranged(List<Message> messages) {
        Map<Message, List<String>> names = new LinkedHashMap<>();
        for (Message message : messages) {
            List<String> merged = names.computeIfAbsent(message.naming(List.of()), key -> new ArrayList<>());
            message.arguments.stream().filter(Names.class::isInstance).forEach(own -> merged.addAll(((Names) own).all));
        }
        return names.entrySet().stream()
                .map(kind ->
                        kind.getKey().naming(kind.getValue().stream().distinct().toList()))
                .sorted(Comparator.comparing(Message::severity))
                .toList();
    }

    private Message naming(List<String> names) {
        return new Message(
                code,
                severity,
                pattern,
                arguments.stream()
                        .map(argument -> argument instanceof Names ? new Names(names) : argument)
                        .toList(),
                source,
                line);
    }
}
