package org.lltq.shop.forecast;

import java.math.BigDecimal;

/**
 * What one attribute does to an order's date.
 *
 * @param value empty if the order does not give it
 * @param days the working days that it adds against the usual order or, if it is not known, the most that it may add
 */
public record AttributeEffect(String name, String value, Kind kind, double days) {
    /** What is known of the attribute. */
    public enum Kind {
        /** The history has orders with this value. */
        KNOWN,
        /** The history has none. */
        NEW,
        /** The order does not give it. */
        MISSING
    }

    /** Returns the value as a person would write it. A quantity is coded as a double, so 5 would read 5.0. */
    public String shownValue() {
        return name.equals("quantity") && AttributeCoding.NUMBER.matcher(value).matches()
                ? new BigDecimal(value).stripTrailingZeros().toPlainString()
                : value;
    }
}
