package org.lltq.api;

import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.Setting;

/** Range checks whose messages name the key, the value and what is allowed. */
final class Check {
    private Check() {}

    /** Stands in for {@code Refusal.of}, which this package cannot use without a cycle. */
    static InvalidInputException refusal(String key, Message reason) {
        return Reason.attach(reason, new InvalidInputException(key, reason.toString()));
    }

    /** Takes the code and the arguments of the message that says what the value must be. */
    static void that(boolean holds, String key, double value, String allowed, Object... limits) {
        if (!holds) {
            throw refusal(key, Message.of("outOfRange", Setting.of(key), value, Message.of(allowed, limits)));
        }
    }

    static void between(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            that(false, key, value, "between", least, most);
        }
    }

    static void positive(String key, double value, double most) {
        if (!(value > 0 && value <= most)) {
            that(false, key, value, "aboveZeroUpTo", most);
        }
    }

    static <T> T given(String key, @Nullable T value) {
        if (value == null) {
            throw refusal(key, Message.of("noDefault", Setting.of(key)));
        }
        return value;
    }
}
