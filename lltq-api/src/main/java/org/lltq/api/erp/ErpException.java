package org.lltq.api.erp;

/** An ERP system did not do what was asked. The message is for the user, and says what to change. */
public final class ErpException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    /** Whose fault it is, which decides what lltq does next. */
    public enum Kind {
        /** No answer, or none that can be read. Waiting may mend it. */
        UNAVAILABLE,
        /** The address, database, user or secret is wrong. */
        MISCONFIGURED,
        /** The system turned this one request down; others may work. */
        REJECTED
    }

    /** Reports a failure. */
    public ErpException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** Returns whose fault it is. */
    public Kind kind() {
        return kind;
    }
}
