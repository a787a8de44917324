package org.lltq.shop.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Something to tell a user. Its severity and its pattern stand in messages.properties. The arguments are never searched or
 * rewritten, so a user's own text stays as it is.
 *
 * @param arguments texts, numbers, {@link Setting}s, {@link Names}, other messages, and lists of those
 * @param source the file that it is about; empty for none
 * @param line the line in that file; 0 for none
 */
public record Message(String code, List<Object> arguments, String source, int line) {
    private static final Properties CATALOGUE = new Properties();

    static {
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Message.class.getResourceAsStream("messages.properties")), UTF_8)) {
            CATALOGUE.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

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

    private String[] entry() {
        return Objects.requireNonNull(CATALOGUE.getProperty(code), code).split("\\|", 2);
    }

    public Severity severity() {
        return Severity.valueOf(entry()[0].toUpperCase(Locale.ROOT));
    }

    /** Returns the sentence without its place, with each setting in the reader's words. */
    public String text(Function<Setting, String> wording) {
        String[] parts = entry()[1].split("\\{}", -1);
        return IntStream.range(1, parts.length)
                .mapToObj(at -> text(arguments.get(at - 1), wording) + parts[at])
                .collect(Collectors.joining("", parts[0], ""))
                .stripTrailing();
    }

    private static String text(Object argument, Function<Setting, String> wording) {
        if (argument instanceof List<?> all) {
            return all.stream().map(each -> text(each, wording)).collect(Collectors.joining(", "));
        }
        return argument instanceof Setting setting
                ? wording.apply(setting)
                : argument instanceof Message inner ? inner.text(wording) : argument.toString();
    }

    @Override
    public String toString() {
        return text(Setting::toString);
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
