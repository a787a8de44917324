package org.lltq.api.erp;

import java.util.Objects;

/**
 * One thing that a check of a connection found.
 *
 * @param topic a word or two, such as "company" or "deliveries"
 * @param text for a person; where something is missing, with the remedy
 * @param missing whether lltq would do worse for it
 */
public record Finding(String topic, String text, boolean missing) {
    /** Checks that all are given. */
    public Finding {
        Objects.requireNonNull(topic);
        Objects.requireNonNull(text);
    }
}
