package org.lltq.io.log;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.io.text.CsvWriter;

/** What all cells have in common, however they were typed. */
final class Cells {
    private static final Set<String> PLACEHOLDERS = Set.of(String.join(
                    "|",
                    "null|nil|none|nan|nat|na|n/a|n.a.|\\n|-|--|---|\u2013|\u2014|.|?|tbd|tba|unknown|(blank)|(null)|<null>|<na>",
                    "#n/a|#value!|#ref!|#div/0!|#num!|#name?|#null!|#spill!|#calc!|#getting_data|#nv|#wert!",
                    "0000-00-00|0000-00-00 00:00:00|00/00/0000|00.00.0000")
            .split("\\|"));
    private static final int LONGEST_PLACEHOLDER = 19;
    private static final Pattern NUMBER = Pattern.compile("[-+(\\p{Sc} ]*\\d[\\d.,' ]*[)\\p{Sc} ]*");
    private static final Pattern BARE_NUMBER = Pattern.compile("\\d+([.,]\\d+)?|[\\d,]+\\.\\d+|[\\d.]+,\\d+");
    private static final Pattern DATE_START = Pattern.compile("(?:\\d|(\\p{L}{3,10})\\.?,?[- /]).*\\d.*");

    private Cells() {}

    /** Strips spaces of any kind, and the marks by which a spreadsheet keeps text as text. */
    static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        // A database's export may keep the quotes of JSON round a timestamp or a number.
        boolean quoted = to - from > 2
                && cell.charAt(from) == '"'
                && cell.charAt(to - 1) == '"'
                && Character.isDigit(cell.charAt(from + 1))
                && cell.indexOf('"', from + 1) == to - 1;
        String text = quoted ? cell.substring(from + 1, to - 1) : cell.substring(from, to);
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : CsvWriter.unguard(text);
    }

    private static boolean isSpace(char character) {
        return character <= ' '
                || character > '~'
                        && (Character.isSpaceChar(character) || character == '\u200b' || character == '\ufeff');
    }

    static boolean isPlaceholder(String cleaned) {
        return cleaned.isEmpty()
                || cleaned.length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(cleaned.toLowerCase(Locale.ROOT));
    }

    static int filledWidth(List<String> row) {
        int width = row.size();
        while (width > 0 && clean(row.get(width - 1)).isEmpty()) {
            width--;
        }
        return width;
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Keeps letters and digits alone, in lower case and without accents. */
    static String letters(String text) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    static boolean isNumber(String cell) {
        return cell.length() < 40 && NUMBER.matcher(cell).matches();
    }

    /** A bare number may be a date too, but is no sign of one; nor is "Exported on 1 April 2027". */
    static boolean isDate(String cell) {
        Matcher start = DATE_START.matcher(cell);
        DateText text = start.matches()
                        && (start.group(1) == null || DateText.isName(start.group(1)))
                        && !BARE_NUMBER.matcher(cell).matches()
                ? DateText.parse(cell, LocalDate.EPOCH, false)
                : null;
        return text != null
                && text.year() >= 1950
                && text.year() < 2200
                && (text.resolve(true, ZoneOffset.UTC) != null || text.resolve(false, ZoneOffset.UTC) != null);
    }
}
