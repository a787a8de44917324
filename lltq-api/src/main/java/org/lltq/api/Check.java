package org.lltq.api;

import org.jspecify.annotations.Nullable;

/** Range checks whose messages name the key, the value and what is allowed. */
final class Check {
    private Check() {}

    static void that(boolean holds, String key, double value, String allowed) {
        if (!holds) {
            throw new InvalidInputException(key, key + " is " + show(value) + "; it must be " + allowed);
        }
    }

    static void between(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            that(false, key, value, "between " + show(least) + " and " + show(most));
        }
    }

    static void positive(String key, double value, double most) {
        if (!(value > 0 && value <= most)) {
            that(false, key, value, "above 0 and at most " + show(most));
        }
    }

    static <T> T given(String key, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(key, key + " is missing; it has no default, so set it");
        }
        return value;
    }

    private static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e16 ? Long.toString((long) value) : "" + value;
    }
}
