package org.lltq.io.sheet;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's typed cells as text that reads only one way. */
final class CellText {
    static final LocalDate ORIGIN_1900 = Sheet.USUAL_SERIAL_ORIGIN;
    static final LocalDate ORIGIN_1904 = LocalDate.of(1904, 1, 1);

    private static final double SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL = 100_000;
    /** No duration is this many days, so such a value is a date that shows only its time. */
    private static final int FIRST_RECENT_SERIAL = 20_000;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?!(?:h+|m+|s+)])[^]]*]|general|standard|e[+-]|am/pm|a/p");

    private CellText() {}

    /** What a number format shows. */
    enum Kind {
        NUMBER,
        DATE,
        DURATION;

        /** Takes a format's number, and its code unless it is one of those built into Excel. */
        static Kind of(int id, @Nullable String code) {
            if (code == null) {
                boolean time = id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33;
                return time
                        ? DURATION
                        : id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58 ? DATE : NUMBER;
            }
            String codes = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
            boolean time = codes.contains("h") || codes.contains("s") || codes.contains("[m");
            // "d hh:mm" counts days, and names no date.
            return codes.contains("y")
                            || codes.contains("mmm")
                            || !time && (codes.contains("d") || codes.contains("m"))
                            || codes.matches(".*(d.{0,2}m|m.{0,2}d).*h.*")
                    ? DATE
                    : time ? DURATION : NUMBER;
        }
    }

    /**
     * A cell's number format.
     *
     * @param digits the width to which a format such as 00000 fills a code with zeros; 0 for any other
     */
    record Format(Kind kind, int digits) {
        static final Format GENERAL = new Format(Kind.NUMBER, 0);

        static Format of(int id, @Nullable String code) {
            return new Format(Kind.of(id, code), code != null && code.matches("0{2,30}") ? code.length() : 0);
        }

        static Format at(int style, List<Format> styles) {
            return style >= 0 && style < styles.size() ? styles.get(style) : GENERAL;
        }
    }

    /** Tells whether a cell shows its whole number with zeros in front. */
    static boolean isPadded(String shown, String number) {
        return shown.startsWith("0")
                && shown.matches("\\d+")
                && shown.replaceFirst("^0+", "").equals(number);
    }

    static String number(double value, Format format, LocalDate origin) {
        if (format.digits > 0 && value >= 0 && value == (long) value) {
            String digits = number(value);
            return "0".repeat(Math.max(0, format.digits - digits.length())) + digits;
        }
        Kind kind = format.kind;
        if (kind != Kind.NUMBER && value >= (kind == Kind.DATE ? 1 : FIRST_RECENT_SERIAL) && value < LAST_SERIAL) {
            return value == (long) value
                    ? origin.plusDays((long) value).toString()
                    : origin.atStartOfDay()
                            .plusSeconds(Math.round(value * SECONDS_PER_DAY))
                            .toString();
        }
        return kind == Kind.DURATION ? hours(value * SECONDS_PER_DAY) : number(value);
    }

    static String number(double value) {
        String text = value == (long) value ? Long.toString((long) value) : Double.toString(value);
        // Three decimals could be read as a thousands mark.
        return text.length() > 4 && text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0 ? text + "0" : text;
    }

    private static String hours(double seconds) {
        return number(Math.rint(seconds) / 3600) + " h";
    }

    /** Takes an ISO 8601 date, time of day or duration. */
    static String iso(String text) {
        try {
            return text.matches("-?P.*")
                    ? hours(Duration.parse(text).toSeconds())
                    : text.matches("T?\\d\\d:.*")
                            ? hours(LocalTime.parse(text.replaceAll("[TZ]", "")).toSecondOfDay())
                            : text.replaceFirst("Z$", "");
        } catch (DateTimeException leftToTheColumn) {
            return text;
        }
    }
}
