package org.lltq.io.log;

import org.lltq.message.Message;

/** Why one row cannot be used. It is an ordinary event, so it carries no stack trace. */
final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    final transient Message reason;
    final String value;

    BadRow(Message reason, String value) {
        super(reason.code(), null, false, false);
        this.reason = reason;
        this.value = value;
    }
}
