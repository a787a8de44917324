package org.lltq.api;

/**
 * A way in which a scenario misleads.
 *
 * @param key the scenario key to change
 * @param message what happens, and what to do about it
 */
public record Warning(String key, String message) {
    /** Checks that both are given. */
    public Warning {
        Check.given("key", key);
        Check.given("message", message);
    }
}
