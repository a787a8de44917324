package org.lltq.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The severity and pattern of every message. A file is read only when the ones before it lack a code. */
final class Catalogue {
    static final List<String> FILES =
            List.of("promise", "model", "commands", "files", "floor", "log", "fit", "desk", "replay");

    private static final Map<String, Entry> ENTRIES = new ConcurrentHashMap<>();
    private static int filesRead;

    /** A line is {@code code = severity|pattern}, and one without a severity is something to act on. */
    record Entry(Message.Severity severity, String pattern) {
        static Entry parse(String line) {
            for (Message.Severity severity : Message.Severity.values()) {
                String prefix = severity.name().toLowerCase(Locale.ROOT) + "|";
                if (line.startsWith(prefix)) {
                    return new Entry(severity, line.substring(prefix.length()));
                }
            }
            return new Entry(Message.Severity.ACT, line);
        }
    }

    private Catalogue() {}

    static Entry entry(String code) {
        Entry known = ENTRIES.get(code);
        return known == null ? readUntil(code) : known;
    }

    private static synchronized Entry readUntil(String code) {
        while (!ENTRIES.containsKey(code) && filesRead < FILES.size()) {
            Properties lines = read(FILES.get(filesRead++));
            for (String key : lines.stringPropertyNames()) {
                ENTRIES.put(key, Entry.parse(lines.getProperty(key)));
            }
        }
        return Objects.requireNonNull(ENTRIES.get(code), code);
    }

    private static Properties read(String file) {
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Catalogue.class.getResourceAsStream(file + ".properties")), UTF_8)) {
            Properties lines = new Properties();
            lines.load(in);
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
