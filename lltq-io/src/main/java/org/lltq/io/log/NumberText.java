package org.lltq.io.log;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as typed, before it is known which mark is the decimal one.
 *
 * @param digits with their marks
 * @param unit the word or sign after it, in {@link Cells#letters}
 */
record NumberText(boolean negative, String digits, String exponent, String unit) {
    private static final Pattern DRESSED = Pattern.compile(
            "([-(]?)\\s*(?:\\p{Sc}|[A-Za-z]{1,2}\\p{Sc}|[A-Z]{3}|[Kk]r\\.?|Fr\\.|Rs\\.?)?\\s*([-+]?)([\\d.,][\\d.,' ]*?)([eE][-+]?\\d{1,3})?(?:[.,]-)?\\s*(\\p{Sc}|\\p{L}[\\p{L} ]*\\.?)?\\s*([-)]?)");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:([., '])\\d{2,3})?(?:[., ']\\d{2,3})*");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");
    private static final Pattern MONEY_OR_EXPONENT = Pattern.compile(
            "[A-Z]{1,2}\\p{Sc}|\\b(EUR|USD|GBP|CHF|JPY|CNY|BRL|CAD|AUD|INR|SEK|kr)\\b|(?<=\\d)[eE][-+](?=\\d)");
    private static final int LONGEST = 40;

    /** Returns null if the text is no number. */
    static @Nullable NumberText parse(String cell) {
        Matcher dressed = DRESSED.matcher(
                cell.length() > LONGEST
                        ? ""
                        : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                                .replace('\u2212', '-')
                                .replace('\u2019', '\'')
                                .replaceFirst("^'", ""));
        return !dressed.matches() || !Cells.hasDigit(dressed.group(3))
                ? null
                : new NumberText(
                        !dressed.group(1).isEmpty()
                                || dressed.group(2).equals("-")
                                || dressed.group(6).equals("-"),
                        dressed.group(3),
                        Objects.requireNonNullElse(dressed.group(4), ""),
                        Cells.letters(Objects.requireNonNullElse(dressed.group(5), "")));
    }

    /** Parses a number, but returns null for what may be a code: a number with leading zeros, or with any letters but a currency's or an exponent's. */
    static @Nullable NumberText bare(String cell) {
        NumberText text = Cells.hasDigit(cell)
                        && !LETTER.matcher(MONEY_OR_EXPONENT.matcher(cell).replaceAll(""))
                                .find()
                ? parse(cell)
                : null;
        return text == null || LEADING_ZERO.matcher(text.digits).lookingAt() ? null : text;
    }

    /** Returns the decimal mark that the digits prove, '?' if they leave it in doubt, or a space if they have none. */
    char provenMark() {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return ' ';
        }
        char mark = digits.charAt(last);
        return DOUBTFUL.matcher(digits).matches() ? '?' : digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    /** Returns NaN if the marks make no sense. */
    double value(char markInDoubt) {
        return javaText(markInDoubt).map(Double::parseDouble).orElse(Double.NaN);
    }

    /** Returns every digit, with a decimal point and no other mark; nothing if the marks make no sense. */
    Optional<String> plain(char markInDoubt) {
        return javaText(markInDoubt).map(text -> new BigDecimal(text).toString());
    }

    private Optional<String> javaText(char markInDoubt) {
        char proven = provenMark();
        int mark = digits.lastIndexOf(proven == '?' ? markInDoubt : proven == ' ' ? '.' : proven);
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        if (!fraction.matches("\\d*")
                || !whole.matches("\\d*") && !(GROUPED.matcher(whole).matches() && whole.matches(".*\\D\\d{3}"))) {
            return Optional.empty();
        }
        return Optional.of((negative ? "-0" : "0") + whole.replaceAll("\\D", "") + "." + fraction + exponent);
    }
}
