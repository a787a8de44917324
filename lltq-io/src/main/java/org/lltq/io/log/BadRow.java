package org.lltq.io.log;

/** Why one row cannot be used. It is an ordinary event, so it carries no stack trace. */
final class BadRow extends Exception {
    private static final long serialVersionUID = 1L;

    final String reason;
    final String value;

    BadRow(String reason, String value) {
        super(reason, null, false, false);
        this.reason = reason;
        this.value = value;
    }
}
