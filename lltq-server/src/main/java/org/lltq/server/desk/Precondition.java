package org.lltq.server.desk;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;

/**
 * The one guard against overwriting. A write names the version of a record that its sender saw, or says that there was no such
 * record. If the book holds another by now, the write either repeats one that has been made, or is refused with what is there.
 *
 * @param seenVersion nothing for a write that is meant to replace whatever is there
 */
public record Precondition(Optional<String> seenVersion) {
    /** The version of a record that does not exist. */
    public static final String ABSENT = "none";

    static final Precondition NEW = new Precondition(Optional.of(ABSENT));

    /** Reads a request's {@code seenVersion}. */
    public static Precondition of(Node request) {
        return new Precondition(
                Optional.ofNullable(request.optional("seenVersion")).map(Node::text));
    }

    /** Returns a version for a record that counts none: a digest of its text. */
    public static String versionOf(Object content) {
        return UUID.nameUUIDFromBytes(content.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    public boolean expectsNothing() {
        return equals(NEW);
    }

    /** Refuses a write against an old version. One that only repeats what is there need not ask. */
    public void require(Object heldVersion, Supplier<Message> whatIsThere) {
        if (!seenVersion.map(heldVersion.toString()::equals).orElse(true)) {
            throw RefusedException.stale(whatIsThere.get(), heldVersion.toString());
        }
    }
}
