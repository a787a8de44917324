package org.lltq.io.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.lltq.io.file.Resources;
import org.lltq.message.Message;
import org.lltq.message.Phrasing;
import org.lltq.message.Setting;

/** Words a {@link Message} for one kind of reader. */
public enum Wording implements Phrasing {
    /** Names files, flags and scenario keys. */
    TERMINAL,
    /** For the desk and the reports, whose reader has one file before them, and knows no flags. */
    PAGE,

    /** Names files, and the keys of the connection file by which a folder's reports are read. */
    CONNECTION;

    private static final String LOG = "log.";
    private static final String ROLE = "role.";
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

    @Override
    public boolean namesFiles() {
        return this != PAGE;
    }

    /** The page's own scripts spell a date in the same way. */
    @Override
    public String of(LocalDate date) {
        return this == PAGE
                ? UserText.abbreviated(date.getDayOfWeek()) + " " + date.getDayOfMonth() + " "
                        + UserText.abbreviated(date.getMonth()) + " " + date.getYear()
                : date.toString();
    }

    /** Words the messages in the order of {@link Message#arranged}. */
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
                .filter(Setting.class::isInstance)
                .map(Setting.class::cast)
                .filter(setting ->
                        setting.value().isPresent() && !setting.value().get().matches("(.*=)?(HEADING|WORD)"))
                .map(setting -> Json.of("option", setting.key().substring(LOG.length()))
                        .with("value", setting.value())
                        .with("label", of(setting)));
    }

    @Override
    public String of(Setting setting) {
        if (this == CONNECTION && !setting.inDocument() && setting.key().startsWith(LOG)) {
            return setting.value()
                    .map(value -> "put log: {" + setting.key().substring(LOG.length()) + ": ['"
                            + UserText.printable(value).replace("'", "''") + "']} into the connection")
                    .orElse(setting.key() + " in the connection");
        }
        return this != PAGE
                ? flag(setting)
                : setting.value().map(value -> advice(setting.key(), value)).orElseGet(() -> label(setting.key()));
    }

    /** Returns the flag for a setting's key, as --date-format for log.dateFormat. */
    public static String flagName(String key) {
        return "--"
                + key.substring(key.indexOf('.') + 1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    /** Writes a value so that a shell takes it as it stands. */
    private static String flag(Setting setting) {
        String key = setting.key();
        if (setting.inDocument()) {
            return key;
        }
        boolean hasFlag = key.startsWith(LOG) || key.equals(Setting.HOURS_PER_DAY.key());
        String name = hasFlag ? flagName(key) : key.startsWith(ROLE) ? key.substring(ROLE.length()) : key;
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
    private static String label(String key) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            String label = Labels.BY_KEY.getProperty(key.substring(0, end));
            if (label != null) {
                return label;
            }
        }
        return key;
    }
}
