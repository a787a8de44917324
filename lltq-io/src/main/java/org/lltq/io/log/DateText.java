package org.lltq.io.log;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as typed, before it is known whether the day or the month comes first.
 *
 * @param settled whether the text itself says so; if it does, {@code first} is the day
 * @param dotted whether its numbers are joined by dots, which by convention puts the day first
 */
record DateText(
        int year,
        int first,
        int second,
        boolean settled,
        boolean dotted,
        int secondOfDay,
        @Nullable ZoneOffset offset) {
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|[\\s,]+|\\sat\\s)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\s*(?:([ap])\\.?m\\.?)?\\s*(z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?|[a-z]{3,4})?[a-z]?(?=\\s+\\d{4}$|$)");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");
    private static final int LONGEST = 60;
    private static final int CENTURY_PIVOT = 70;
    private static final int SECONDS_PER_DAY = 86_400;

    /** Names of months and weekdays and their usual abbreviations, loaded only if a date has a word in it. */
    private static final class Names {
        static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

        static final Set<String> WEEKDAYS = new HashSet<>();

        static {
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    Locale locale = Locale.forLanguageTag(language);
                    for (Month month : Month.values()) {
                        NUMBERS.putIfAbsent(Cells.letters(month.getDisplayName(style, locale)), month.getValue());
                    }
                    for (DayOfWeek day : DayOfWeek.values()) {
                        WEEKDAYS.add(Cells.letters(day.getDisplayName(style, locale)));
                    }
                }
            }
        }
    }

    /** Tells whether a word names a month or a weekday. */
    static boolean isName(String word) {
        return Names.NUMBERS.containsKey(Cells.letters(word)) || Names.WEEKDAYS.contains(Cells.letters(word));
    }

    /** Returns null if the text is no date. */
    static @Nullable DateText parse(String cell, LocalDate serialOrigin, boolean yearFirst) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (SERIAL.matcher(text).matches()) {
            LocalDateTime moment = serialOrigin
                    .atStartOfDay()
                    .plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * SECONDS_PER_DAY));
            return new DateText(
                    moment.getYear(),
                    moment.getDayOfMonth(),
                    moment.getMonthValue(),
                    true,
                    false,
                    moment.toLocalTime().toSecondOfDay(),
                    null);
        }
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return parseDay(text, yearFirst, 0, null);
        }
        int hour = time.group(4) == null
                ? Integer.parseInt(time.group(1))
                : Integer.parseInt(time.group(1)) % 12 + (time.group(4).equals("p") ? 12 : 0);
        int seconds = Math.min(
                SECONDS_PER_DAY - 1,
                3600 * hour
                        + 60 * Integer.parseInt(time.group(2))
                        + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3))));
        String zone = Objects.requireNonNullElse(time.group(5), "");
        ZoneOffset offset = zone.matches("z|utc|gmt")
                ? ZoneOffset.UTC
                : zone.matches("[+-](0\\d|1[0-4])(:?[0-5]\\d)?") ? ZoneOffset.of(zone) : null;
        return parseDay(text.substring(0, time.start()) + text.substring(time.end()), yearFirst, seconds, offset);
    }

    private static @Nullable DateText parseDay(
            String text, boolean yearFirst, int seconds, @Nullable ZoneOffset offset) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher part = PART.matcher(text); part.find(); ) {
            if (Character.isDigit(part.group().charAt(0))) {
                numbers.add(part.group());
            } else if (part.group().length() > 2) {
                month = Names.NUMBERS.getOrDefault(Cells.letters(part.group()), month);
            }
        }
        if (numbers.size() == 1 && numbers.get(0).matches("1\\d{6}")) {
            // IBM's systems write the century as 1.
            numbers = List.of("20" + numbers.get(0).substring(1));
        }
        if (numbers.size() == 1 && numbers.get(0).matches("(19|20)\\d{6}")) {
            numbers = List.of(
                    numbers.get(0).substring(0, 4),
                    numbers.get(0).substring(4, 6),
                    numbers.get(0).substring(6));
        }
        if (numbers.size() != (month == 0 ? 3 : 2) || numbers.stream().anyMatch(number -> number.length() > 4)) {
            return null;
        }
        int[] values = numbers.stream().mapToInt(Integer::parseInt).toArray();
        int last = values.length - 1;
        boolean leadingYear = numbers.get(0).length() == 4
                || yearFirst && month == 0 && numbers.get(last).length() < 4;
        int written = leadingYear ? values[0] : values[last];
        int year = written >= 100 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
        if (leadingYear || month > 0) {
            return new DateText(
                    year,
                    leadingYear ? values[last] : values[0],
                    month > 0 ? month : values[1],
                    true,
                    false,
                    seconds,
                    offset);
        }
        return new DateText(year, values[0], values[1], false, text.contains("."), seconds, offset);
    }

    DateText turned() {
        return new DateText(year, second, first, settled, dotted, secondOfDay, offset);
    }

    /** Returns the moment, or null if there is no such day. A time with an offset moves to the shop's zone, if it has one. */
    @Nullable
    LocalDateTime resolve(boolean dayFirst, ZoneId zone) {
        try {
            LocalDateTime local = (settled || dayFirst
                            ? LocalDate.of(year, second, first)
                            : LocalDate.of(year, first, second))
                    .atTime(LocalTime.ofSecondOfDay(secondOfDay));
            return offset == null || zone.equals(ZoneOffset.UTC)
                    ? local
                    : LocalDateTime.ofInstant(local.toInstant(offset), zone);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
