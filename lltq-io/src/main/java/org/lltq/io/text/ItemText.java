package org.lltq.io.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.lltq.shop.orders.Item;

/** Spells an item's attributes one way, whether a log, a flag or a request gave them, so that equal values match. */
public final class ItemText {
    /** Matches a number. Text with leading zeros or a bare E, as in 12E4, is a code instead. */
    private static final Pattern NUMBER =
            Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+([eE][-+]?\\d{1,2})?|[eE][-+]\\d{1,2})?");
    /** A double keeps this many digits, so JSON would change a longer number. */
    private static final int MOST_DIGITS = 15;

    private static final int LONGEST_NUMBER = 40;

    private ItemText() {}

    public static boolean isNumber(String value) {
        return !value.isEmpty()
                && value.length() <= LONGEST_NUMBER
                && value.charAt(0) <= '9'
                && NUMBER.matcher(value).matches();
    }

    /** Returns a number without an exponent or trailing zeros, and any other text as it is. */
    public static String value(String typed) {
        String text = typed.strip();
        return isNumber(text) ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    /** Returns a value for a JSON field or a CSV cell: a number if that loses nothing, or else the text. */
    public static Object cell(String value) {
        if (!isNumber(value) || !value.equals(value(value)) || new BigDecimal(value).precision() > MOST_DIGITS) {
            return value;
        }
        if (value.indexOf('.') < 0) {
            return Long.valueOf(value);
        }
        return Double.valueOf(value);
    }

    /** Tells whether an item says anything by which its work could be judged; a material date does not. */
    public static boolean saysWhat(Item item) {
        return !item.part().isEmpty()
                || item.quantity().isPresent()
                || !item.attributes().isEmpty();
    }

    public static Json attributes(Item item) {
        Json json = new Json();
        item.attributes().forEach((name, value) -> json.with(name, cell(value)));
        return json;
    }

    /** Returns as much of a file's text as an item may hold, on one line. */
    public static String cut(String text) {
        int end = Math.min(text.length(), Item.LONGEST_TEXT);
        end -= end < text.length() && Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0;
        String kept = text.substring(0, end);
        for (int at = 0; at < end; at++) {
            if (Character.isISOControl(kept.charAt(at))) {
                return UserText.printable(kept).strip();
            }
        }
        return kept.strip();
    }
}
