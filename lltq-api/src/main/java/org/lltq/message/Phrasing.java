package org.lltq.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Puts a {@link Message} into words for one kind of reader. The defaults are for a program's author.
 *
 * <p>A pattern's arguments fill its braces in turn:
 *
 * <ul>
 *   <li>{@code {}} takes anything. A list is joined by commas, and a number is written to ten digits
 *   <li>{@code {'}} quotes a user's text
 *   <li>{@code {%}} writes a chance as a whole percentage, rounded down
 *   <li>{@code {#order}} and {@code {#entry|entries}} write a number with its noun
 * </ul>
 */
public interface Phrasing {
    Phrasing PLAIN = new Phrasing() {};

    default String of(Setting setting) {
        return setting.value()
                .map(chosen -> "set " + setting.key() + " to " + chosen)
                .orElse(setting.key());
    }

    default String of(LocalDate date) {
        return date.toString();
    }

    /** Tells whether the reader must be told which file a message is about. */
    default boolean namesFiles() {
        return true;
    }

    /** Returns the message after its place, if it has one. */
    default String of(Message message) {
        String file = namesFiles() ? message.source() : "";
        String line = message.line() > 0 ? (file.isEmpty() ? "line " : ", line ") + message.line() : "";
        return (file.isEmpty() && line.isEmpty() ? "" : file + line + ": ") + text(message);
    }

    /** Returns the message without its place. */
    default String text(Message message) {
        return text(message, message);
    }

    private String text(Message message, Message outermost) {
        String pattern = Catalogue.entry(message.code()).pattern();
        Iterator<Object> arguments = message.arguments().iterator();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            // Any other brace is part of the sentence, as in an example of YAML.
            if (pattern.charAt(at) == '{' && "}'%#".indexOf(pattern.charAt(at + 1)) >= 0) {
                int end = pattern.indexOf('}', at);
                text.append(filled(pattern.substring(at + 1, end), arguments.next(), outermost));
                at = end;
            } else {
                text.append(pattern.charAt(at));
            }
        }
        return text.toString().stripTrailing();
    }

    /** Joins whole sentences. */
    default String sentences(List<Message> messages) {
        return messages.stream().map(this::of).collect(Collectors.joining(" "));
    }

    private String filled(String format, Object argument, Message outermost) {
        if (format.startsWith("#")) {
            String number = words(argument, outermost);
            String[] nouns = format.substring(1).split("\\|", 2);
            return number + " " + (number.equals("1") ? nouns[0] : nouns.length == 2 ? nouns[1] : nouns[0] + "s");
        }
        return switch (format) {
            case "'" -> quoted(argument.toString());
            case "%" -> (int) (100 * ((Number) argument).doubleValue() + 1e-6) + "%";
            default -> words(argument, outermost);
        };
    }

    private String words(Object argument, Message outermost) {
        if (argument instanceof Message inner) {
            // A part that is where the whole is does not say so again.
            boolean elsewhere = inner.line() > 0 && inner.line() != outermost.line()
                    || !inner.source().isEmpty() && !inner.source().equals(outermost.source());
            return elsewhere ? of(inner) : text(inner, outermost);
        }
        if (argument instanceof Collection<?> all) {
            return all.stream().map(each -> words(each, outermost)).collect(Collectors.joining(", "));
        }
        if (argument instanceof Double number && Double.isFinite(number)) {
            BigDecimal rounded =
                    new BigDecimal(number, new MathContext(number == Math.rint(number) ? 17 : 10)).stripTrailingZeros();
            return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
        }
        return argument instanceof Setting setting
                ? of(setting)
                : argument instanceof LocalDate date ? of(date) : argument.toString();
    }

    /** Quotes a user's text: cut at 60 characters, and with no control characters to act on a terminal. */
    static String quoted(String text) {
        return "'" + printable(text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }

    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
