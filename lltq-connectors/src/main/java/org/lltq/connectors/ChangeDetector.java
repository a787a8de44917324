package org.lltq.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * Notices the rows of one table that change, by their time stamps.
 *
 * <p>A stamp is taken when a transaction begins, and may be only to the second. So a row can appear later with an earlier
 * stamp, or change and keep its own. Each look therefore goes some minutes back from the newest stamp, and tells a change
 * from a row seen before by its content. No clock but the system's own is involved.
 */
public abstract class ChangeDetector {
    private static final Duration OVERLAP = Duration.ofMinutes(5);

    /** The table's name, under which the cursor keeps what was seen. */
    protected final String table;

    private final Function<List<JsonNode>, List<Long>> ordersOf;

    /** @param ordersOf gives the ids of the sales orders that some rows belong to */
    protected ChangeDetector(String table, Function<List<JsonNode>, List<Long>> ordersOf) {
        this.table = table;
        this.ordersOf = ordersOf;
    }

    /** Returns the newest stamp, unless the table is empty. */
    protected abstract Optional<Instant> newest();

    /** Returns the rows stamped at or after a moment, each with its id and whatever shows a change. */
    protected abstract List<JsonNode> since(Instant moment);

    protected abstract Instant stamp(JsonNode row);

    /** Returns the orders with a changed row, and advances the cursor. The first call only sets the cursor. */
    final Collection<Long> look(ObjectNode cursor) {
        JsonNode earlier = cursor.path(table);
        Instant newest = earlier.has("newest")
                ? Instant.parse(earlier.get("newest").asText())
                : newest().orElse(Instant.EPOCH.plus(OVERLAP));
        List<JsonNode> rows = since(newest.minus(OVERLAP));
        List<JsonNode> changed = new ArrayList<>();
        ObjectNode seen = cursor.objectNode();
        for (JsonNode row : rows) {
            newest = Collections.max(List.of(newest, stampOr(row, newest)));
        }
        for (JsonNode row : rows) {
            String id = row.path("id").asText();
            String content = UUID.nameUUIDFromBytes(row.toString().getBytes(StandardCharsets.UTF_8))
                    .toString()
                    .substring(24);
            if (!content.equals(earlier.path("seen").path(id).asText())) {
                changed.add(row);
            }
            if (!stampOr(row, newest).isBefore(newest.minus(OVERLAP))) {
                seen.put(id, content);
            }
        }
        cursor.putObject(table).put("newest", newest.toString()).set("seen", seen);
        return earlier.isMissingNode() || changed.isEmpty() ? List.of() : ordersOf.apply(changed);
    }

    /** A stamp that cannot be read must not stop the other rows. */
    private Instant stampOr(JsonNode row, Instant otherwise) {
        try {
            return stamp(row);
        } catch (DateTimeException | IllegalArgumentException e) {
            return otherwise;
        }
    }
}
