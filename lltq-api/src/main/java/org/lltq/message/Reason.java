package org.lltq.message;

/** Carries a {@link Message} in an exported exception, whose own signature may not name that class. */
public final class Reason extends Throwable {
    private static final long serialVersionUID = 1L;

    /** Null once the exception has been serialised. */
    private final transient Message message;

    private Reason(Message message) {
        super(message.code(), null, false, false);
        this.message = message;
    }

    public static <E extends Throwable> E attach(Message message, E failure) {
        failure.addSuppressed(new Reason(message));
        return failure;
    }

    /** Returns an exception's message as data. One that a plugin threw has only its own words. */
    public static Message of(Throwable failure) {
        for (Throwable attached : failure.getSuppressed()) {
            if (attached instanceof Reason reason && reason.message != null) {
                return reason.message;
            }
        }
        return Message.verbatim(failure.getMessage());
    }
}
