package org.lltq.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the rows that both systems send. */
public final class JsonRows {
    private JsonRows() {}

    /** Returns the numbers in a list, or the ids of its rows. */
    public static List<Long> ids(Iterable<JsonNode> items) {
        List<Long> ids = new ArrayList<>();
        items.forEach(item -> ids.add(item.isObject() ? item.path("id").asLong() : item.asLong()));
        return ids;
    }

    /** Returns a field's text; null and false, which stand for none, give an empty one. */
    public static String text(JsonNode row, String field) {
        return row.path(field).isTextual() ? row.get(field).asText() : "";
    }

    /** Returns a number that must be there. */
    public static double number(JsonNode row, String field) {
        if (!row.path(field).isNumber()) {
            throw new IllegalArgumentException(field + " is " + row.get(field) + ", and not a number");
        }
        return row.get(field).asDouble();
    }
}
