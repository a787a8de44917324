package org.lltq.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
public final class Numbers {
    private static final int PLAIN_DIGITS = 10;

    private Numbers() {}

    /** Rounds to significant digits and drops trailing zeros; whole parts are never rounded. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        if (Math.abs(value) >= Math.pow(10, digits)) {
            return fixed(value, 0);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-6 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    /** Writes a grid value such as 3 · 0.1 as a person would. */
    public static String plain(double value) {
        return significant(value, PLAIN_DIGITS);
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : "-";
    }

    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 ? "+" + text : text;
    }

    /** Writes a fraction as a percentage, and never rounds a doubt up to 100%. */
    public static String percent(double fraction) {
        boolean almost = fraction > 0.999 && fraction < 1 - 1e-9;
        return Double.isFinite(fraction) ? fixed(100 * (almost ? 0.999 : fraction), 1) + "%" : "-";
    }

    public static String grouped(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns the decimals that show about four digits of a value this large. */
    public static int decimalsFor(double magnitude) {
        return magnitude == 0 ? 2 : (int) Math.max(0, Math.min(8, 3 - Math.floor(Math.log10(Math.abs(magnitude)))));
    }
}
