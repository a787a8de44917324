package org.lltq.io.text;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.Phrasing;
import org.lltq.message.Reason;

/** Helps with what users typed. */
public final class UserText {
    private static final int LONGEST_SHOWN = 60;

    private UserText() {}

    public static String quoted(String text) {
        return Phrasing.quoted(text);
    }

    public static String printable(String text) {
        return Phrasing.printable(text);
    }

    /** Suggests the nearest of the known words, if one is near, and lists them all. */
    public static Message suggest(String typed, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, Math.min(typed.length(), LONGEST_SHOWN) / 2) + 1;
        for (String word : known) {
            int distance = distance(typed.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = word;
            }
        }
        String all = printable(String.join(", ", known));
        return nearest == null ? Message.of("suggestAll", all) : Message.of("suggestNearest", nearest, all);
    }

    /** Returns why a library failed: the mistake that lltq threw beneath it, or else the library's own words. */
    public static Message cause(Throwable failure) {
        for (Throwable each = failure; each != null; each = each.getCause()) {
            if (each instanceof InvalidInputException own) {
                return Reason.of(own);
            }
        }
        return Message.verbatim(printable(String.valueOf(failure.getMessage())));
    }

    /** Levenshtein's distance, one row at a time. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }

    /** Writes a date with its weekday, the same in every locale. */
    public static String day(LocalDate date) {
        return abbreviated(date.getDayOfWeek()) + " " + date;
    }

    static String abbreviated(Enum<?> dayOrMonth) {
        return dayOrMonth.name().charAt(0) + dayOrMonth.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }

    /** Spells an enum constant as files do: {@code ORDER_SIZE} as {@code orderSize}. */
    public static String key(Enum<?> constant) {
        StringBuilder key = new StringBuilder();
        for (String part : constant.name().toLowerCase(Locale.ROOT).split("_", -1)) {
            key.append(key.isEmpty() ? part : Character.toUpperCase(part.charAt(0)) + part.substring(1));
        }
        return key.toString();
    }
}
