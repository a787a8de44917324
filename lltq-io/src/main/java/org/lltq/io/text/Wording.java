package org.lltq.io.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Resources;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;

/** Words a {@link Message} for one kind of reader. */
public enum Wording {
    /** Names files, flags and scenario keys. */
    TERMINAL,
    /** For the desk and the reports, whose reader has one file before them, and knows no flags. */
    PAGE,

    /** Names files, and the keys of the connection file by which a folder's reports are read. */
    CONNECTION;

    private static final String LOG = "log.";
    private static final String ROLE = "role.";
    /** Marks a key that was written in a document, and so is no flag even where it has one. */
    private static final String WRITTEN = "key.";

    private static final Pattern KEY = Pattern.compile("\\b[a-z]+(\\.[a-z]+|[A-Z][\\w.]*\\w)");
    private static final Set<String> OUTCOMES = Set.of("log.won", "log.lost", "log.open", "log.void", "log.delivered");

    /** Loaded only when a page needs it. */
    private static final class Labels {
        static final Properties BY_KEY = new Properties();

        static {
            try {
                BY_KEY.load(new StringReader(Resources.text(Wording.class.getResourceAsStream("labels.properties"))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The cause of a refusal, from which another reader's wording can be made. */
    private static final class Refused extends Exception {
        private static final long serialVersionUID = 1L;
        private final transient Message message;

        Refused(Message message) {
            super(message.code(), null, false, false);
            this.message = message;
        }
    }

    /** Returns the exception that refuses an input for this reason. */
    public static InvalidInputException refusal(Message reason) {
        return (InvalidInputException) new InvalidInputException(TERMINAL.of(reason)).initCause(new Refused(reason));
    }

    /** The same for a mistake in one key, which a scenario's reader can then place. */
    public static InvalidInputException refusal(String key, Message reason) {
        return (InvalidInputException)
                new InvalidInputException(key, TERMINAL.of(reason)).initCause(new Refused(reason));
    }

    public static Optional<Message> reason(InvalidInputException refusal) {
        return refusal.getCause() instanceof Refused cause ? Optional.of(cause.message) : Optional.empty();
    }

    public String of(InvalidInputException refusal) {
        return reason(refusal).map(this::of).orElse(String.valueOf(refusal.getMessage()));
    }

    public String of(Message message) {
        String place = Stream.of(
                        this == PAGE ? "" : message.source(), message.line() > 0 ? "line " + message.line() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return (place.isEmpty() ? "" : place + ": ") + message.text(this::of);
    }

    /** Words them in the order of {@link Message#arranged}. */
    public List<String> all(List<Message> messages) {
        return Message.arranged(messages).stream().map(this::of).toList();
    }

    public List<Json> json(List<Message> messages) {
        return Message.arranged(messages).stream()
                .map(message -> Json.of("code", message.code())
                        .with("severity", message.severity())
                        .with("text", of(message))
                        .with("choices", choices(message).toList()))
                .toList();
    }

    /** Returns the advice in a message that a page can take at a click, since nothing in it is left for the user to fill in. */
    private Stream<Json> choices(Message message) {
        return message.arguments().stream()
                .flatMap(argument -> argument instanceof Setting setting
                        ? setting
                                .value()
                                .filter(value -> !value.matches("(.*=)?(HEADING|WORD)"))
                                .map(value -> Json.of("option", setting.key().substring(LOG.length()))
                                        .with("value", value)
                                        .with("label", of(setting)))
                                .stream()
                        : Stream.empty());
    }

    /** Puts labels for the scenario keys in a warning of the engine's, whose released type is a sentence. It holds no text of the user's. */
    public static String labelled(String warning) {
        return KEY.matcher(warning).replaceAll(key -> label(key.group()));
    }

    public String of(Setting setting) {
        if (this == CONNECTION && setting.key().startsWith(LOG)) {
            return setting.value()
                    .map(value -> "put log: {" + setting.key().substring(LOG.length()) + ": ['"
                            + UserText.printable(value).replace("'", "''") + "']} into the connection")
                    .orElse(setting.key() + " in the connection");
        }
        return this != PAGE
                ? flag(setting)
                : setting.value().map(value -> advice(setting.key(), value)).orElseGet(() -> label(setting.key()));
    }

    /** Writes a value so that a shell takes it as it stands. */
    private static String flag(Setting setting) {
        String key = setting.key();
        boolean hasFlag = key.startsWith(LOG) || key.equals(Setting.HOURS_PER_DAY.key());
        String name = hasFlag
                ? "--"
                        + key.substring(key.indexOf('.') + 1)
                                .replaceAll("[A-Z]", "-$0")
                                .toLowerCase(Locale.ROOT)
                : key.startsWith(ROLE) || key.startsWith(WRITTEN) ? key.substring(key.indexOf('.') + 1) : key;
        return setting.value()
                .map(value -> {
                    int start = key.equals("log.map") ? value.indexOf('=') + 1 : 0;
                    String word = UserText.printable(value.substring(start));
                    return "give " + name + " " + value.substring(0, start)
                            + (word.matches("\\w*") ? word : "'" + word.replace("'", "'\\''") + "'");
                })
                .orElse(name);
    }

    private static String advice(String key, String value) {
        if (key.equals("log.map")) {
            String[] parts = value.split("=", 2);
            String column = parts[1].isEmpty()
                    ? "no column"
                    : parts[1].equals("HEADING") ? "the column" : UserText.quoted(parts[1]);
            return "choose " + column + " for " + label(ROLE + parts[0]);
        }
        return OUTCOMES.contains(key)
                ? "choose " + label(key) + " as the meaning of "
                        + (value.equals("WORD") ? "the word" : UserText.quoted(value))
                : Labels.BY_KEY.getProperty(key + "." + value, "set " + label(key) + " to " + value);
    }

    /** A key without a label of its own goes by its parent's, as an entry of a list does. */
    private static String label(String named) {
        String key = named.startsWith(WRITTEN) ? named.substring(WRITTEN.length()) : named;
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            String label = Labels.BY_KEY.getProperty(key.substring(0, end));
            if (label != null) {
                return label;
            }
        }
        return key;
    }
}
