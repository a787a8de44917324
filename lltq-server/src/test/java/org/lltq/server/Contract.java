package org.lltq.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Holds answers to openapi.json: to its types, and to having no field that it leaves out. */
final class Contract {
    static final JsonNode DOCUMENT = closed(read());
    private static final Map<String, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    private static JsonNode read() {
        try {
            return RunningDesk.JSON.readTree(DeskServer.class.getResourceAsStream("web/openapi.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode closed(JsonNode node) {
        node.forEach(Contract::closed);
        List<JsonNode> uses = new ArrayList<>(List.of(node.path("schema"), node.path("items")));
        node.path("properties").forEach(uses::add);
        uses.stream()
                .filter(use -> Stream.of("properties", "$ref", "allOf", "oneOf").anyMatch(use::has))
                .forEach(use -> ((ObjectNode) use).put("unevaluatedProperties", false));
        return node;
    }

    /** Returns what is wrong with an answer. */
    static List<String> faults(String method, String target, int status, JsonNode answer) {
        String path =
                "/api/" + target.replaceFirst("\\?.*", "").replaceFirst("^(quotes|uploads|changes)/[^/]+", "$1/{id}");
        JsonNode schema = status >= 400
                ? DOCUMENT.at("/components/responses/Problem/content/application~1problem+json/schema")
                : DOCUMENT.get("paths")
                        .path(path)
                        .at("/" + method.toLowerCase(Locale.ROOT) + "/responses/" + status
                                + "/content/application~1json/schema");
        if (schema.isMissingNode()) {
            return List.of(method + " " + path + " has no answer " + status);
        }
        ObjectNode known = answer.deepCopy();
        known.remove("unknownParameters");
        return SCHEMAS
                .computeIfAbsent(
                        schema.toString(),
                        key -> JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                                .getSchema(schema.<ObjectNode>deepCopy()
                                        .<JsonNode>set("components", DOCUMENT.get("components"))))
                .validate(known)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
