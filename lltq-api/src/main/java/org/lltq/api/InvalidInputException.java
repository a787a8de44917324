package org.lltq.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mistake in what was asked. The message is written for the person who asked, and says what to change. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String key;

    /** Reports a mistake that belongs to no single key. */
    public InvalidInputException(String message) {
        super(message);
        this.key = null;
    }

    /** Reports a mistake in one key, spelled as in a scenario file ({@code reputation.smoothing}). */
    public InvalidInputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Returns the key at fault, if there is one. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
