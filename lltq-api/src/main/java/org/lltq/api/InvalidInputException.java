package org.lltq.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;

/** A mistake in what was asked. The message is written for the person who asked, and says what to change. */
@SuppressWarnings("exports") // Message is lltq's own, and no program needs it.
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String key;
    private final transient @Nullable Message reason;

    /** Reports a mistake that belongs to no single key. */
    public InvalidInputException(String message) {
        this(null, message, null);
    }

    /** Reports a mistake in one key, spelled as in a scenario file ({@code reputation.smoothing}). */
    public InvalidInputException(String key, String message) {
        this(key, message, null);
    }

    private InvalidInputException(@Nullable String key, String message, @Nullable Message reason) {
        super(message);
        this.key = key;
        this.reason = reason;
    }

    /**
     * For lltq's own modules.
     *
     * @hidden
     */
    public static InvalidInputException of(Message reason) {
        return new InvalidInputException(null, reason.toString(), reason);
    }

    /**
     * For lltq's own modules.
     *
     * @hidden
     */
    public static InvalidInputException of(String key, Message reason) {
        return new InvalidInputException(key, reason.toString(), reason);
    }

    /**
     * Returns the message as data, which lltq's own modules word for their reader.
     *
     * @hidden
     */
    public Message reason() {
        return reason == null ? Message.verbatim(getMessage()) : reason;
    }

    /** Returns the key at fault, if there is one. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
