package org.lltq.server.desk;

import java.util.Optional;
import org.lltq.message.Message;

/** A request that the desk turns down for a reason other than a mistake in it. */
public final class RefusedException extends RuntimeException {
    public static final int UNAUTHORISED = 401;
    public static final int FORBIDDEN = 403;
    public static final int NOT_FOUND = 404;
    public static final int CONFLICT = 409;
    public static final int TOO_LARGE = 413;
    public static final int TOO_MANY = 429;

    private static final long serialVersionUID = 1L;

    /** The HTTP status that says why. */
    public final int status;

    private final transient Message reason;

    private final transient Optional<String> currentVersion;

    public RefusedException(int status, Message reason) {
        this(status, reason, Optional.empty());
    }

    private RefusedException(int status, Message reason, Optional<String> currentVersion) {
        super(reason.toString(), null, false, false);
        this.status = status;
        this.reason = reason;
        this.currentVersion = currentVersion;
    }

    public static RefusedException conflict(Message reason) {
        return new RefusedException(CONFLICT, reason);
    }

    /** Refuses a write that was made against an older version than this one. */
    static RefusedException stale(Message reason, String currentVersion) {
        return new RefusedException(CONFLICT, reason, Optional.of(currentVersion));
    }

    public Optional<String> currentVersion() {
        return currentVersion;
    }

    public Message reason() {
        return reason;
    }
}
