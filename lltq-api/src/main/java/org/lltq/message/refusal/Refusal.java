package org.lltq.message.refusal;

import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.Reason;

/** Makes the exception that refuses an input. {@link Reason#of} gives its message back, to be worded for the reader. */
public final class Refusal {
    private Refusal() {}

    public static InvalidInputException of(Message reason) {
        return Reason.attach(reason, new InvalidInputException(reason.toString()));
    }

    /** Refuses one key, spelled as in a scenario file. */
    public static InvalidInputException of(String key, Message reason) {
        return Reason.attach(reason, new InvalidInputException(key, reason.toString()));
    }
}
