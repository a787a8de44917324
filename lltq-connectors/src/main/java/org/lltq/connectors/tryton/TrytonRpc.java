package org.lltq.connectors.tryton;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lltq.api.erp.Connection;
import org.lltq.connectors.JsonHttp;

/** Tryton's JSON-RPC: signing in, signing in again when the session has expired, and its ways of writing values. */
final class TrytonRpc {
    private static final int UNAUTHORISED = 401;
    private static final int FORBIDDEN = 403;
    private static final int NOT_FOUND = 404;
    private static final int WRONG_METHOD = 405;

    private final Connection connection;
    private final JsonHttp http;
    /** Tryton 8 has moved its calls from the database's own path to "rpc/" below it. */
    private String suffix = "";

    private String token = "";
    private String session = "";

    TrytonRpc(Connection connection, JsonHttp http) {
        this.connection = connection;
        this.http = http;
    }

    /** Calls a method of a model; the last parameter is the context. */
    JsonNode call(String method, Object... parameters) {
        boolean fresh = token.isEmpty();
        if (fresh) {
            signIn();
        }
        JsonHttp.Answer answer = post("model." + method, Map.of("Authorization", "Session " + token), parameters);
        if (!fresh && isRefusal(answer)) {
            token = "";
            return call(method, parameters);
        }
        return result(method, answer);
    }

    private void signIn() {
        if (connection.database().isEmpty() || connection.user().isEmpty()) {
            throw JsonHttp.misconfigured("Tryton needs a database and a user; give both");
        }
        JsonHttp.Answer answer = logIn();
        if (answer.status() == NOT_FOUND || answer.status() == WRONG_METHOD) {
            suffix = suffix.isEmpty() ? "rpc/" : "";
            answer = logIn();
        }
        if (isRefusal(answer)
                || answer.body().has("result") && !answer.body().get("result").has(1)) {
            throw JsonHttp.misconfigured(
                    "Tryton refused the password of the user '" + connection.user() + "'; check both");
        }
        JsonNode given = result("the sign-in", answer);
        session = given.path(1).asText();
        token = Base64.getEncoder()
                .encodeToString((connection.user() + ":" + given.path(0).asText() + ":" + session)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private JsonHttp.Answer logIn() {
        return post("common.db.login", Map.of(), connection.user(), Map.of("password", connection.secret()));
    }

    /** Some versions send the status as an error's text. */
    private static boolean isRefusal(JsonHttp.Answer answer) {
        return answer.status() == UNAUTHORISED
                || answer.status() == FORBIDDEN
                || answer.body().at("/error/0").asText().matches("(?s)40[13]\\b.*");
    }

    /** A write is safe to repeat too, since it names the version that it replaces. */
    private JsonHttp.Answer post(String method, Map<String, String> headers, Object... parameters) {
        return http.post(
                "/"
                        + URLEncoder.encode(connection.database(), StandardCharsets.UTF_8)
                                .replace("+", "%20") + "/" + suffix,
                headers,
                Map.of("id", 1, "method", method, "params", parameters),
                true);
    }

    private JsonNode result(String method, JsonHttp.Answer answer) {
        JsonNode error = answer.body().path("error");
        if (answer.status() == NOT_FOUND || answer.status() == WRONG_METHOD) {
            token = "";
            throw JsonHttp.misconfigured(connection.url() + " has no Tryton database '" + connection.database()
                    + "'; check the address and the database");
        }
        if (isRefusal(answer)) {
            throw JsonHttp.misconfigured("Tryton does not let the user '" + connection.user() + "' call " + method
                    + "; check the user's rights");
        }
        if (error.isContainerNode() || error.isTextual()) {
            String said = (error.isArray()
                    ? error.path(0).asText()
                            + (error.path(1).isArray() ? ": " + error.at("/1/0").asText() : "")
                    : error.toString());
            throw JsonHttp.rejected("Tryton rejected " + method + ": "
                    + http.firstLine(
                            token.isEmpty()
                                    ? said
                                    : said.replace(token, "[secret]").replace(session, "[secret]")));
        }
        if (!answer.body().has("result")) {
            throw http.unavailable("gave no result for " + method + " (status " + answer.status()
                    + "); check that it is Tryton's address");
        }
        return answer.body().get("result");
    }

    /** Returns all matching rows of a model, in the model's own order. */
    List<JsonNode> search(String model, List<?> domain, String fields, Map<String, Object> context) {
        return search(model, domain, OptionalInt.empty(), "", fields, context);
    }

    /** Returns the rows of a model in order; the fields are separated by spaces. */
    List<JsonNode> search(
            String model, List<?> domain, OptionalInt limit, String order, String fields, Map<String, Object> context) {
        JsonNode rows = call(
                model + ".search_read",
                domain,
                0,
                limit.isPresent() ? limit.getAsInt() : JsonHttp.JSON.nullNode(),
                order.isEmpty() ? JsonHttp.JSON.nullNode() : List.of(List.of(order.split(" "))),
                List.of(fields.split(" ")),
                context);
        return http.rows(rows, model);
    }

    /** Returns the fields that a model has with the modules installed, and that the user may read. */
    JsonNode fields(String model, Map<String, Object> context) {
        return call(model + ".fields_get", List.of(), context);
    }

    static OptionalDouble decimal(JsonNode value) {
        return value.path("decimal").isTextual()
                ? OptionalDouble.of(Double.parseDouble(value.get("decimal").asText()))
                : OptionalDouble.empty();
    }

    static Optional<LocalDate> date(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return Optional.empty();
        }
        if (!value.has("year")) {
            throw new IllegalArgumentException(value + " is not a date");
        }
        return Optional.of(LocalDate.of(
                value.path("year").asInt(),
                value.path("month").asInt(),
                value.path("day").asInt()));
    }

    /** Time stamps are in UTC. */
    static Optional<Instant> instant(JsonNode value) {
        return date(value)
                .map(day -> day.atTime(
                                value.path("hour").asInt(),
                                value.path("minute").asInt(),
                                value.path("second").asInt())
                        .toInstant(ZoneOffset.UTC));
    }

    static Map<String, Object> of(LocalDate day) {
        return Map.of(
                "__class__", "date", "year", day.getYear(), "month", day.getMonthValue(), "day", day.getDayOfMonth());
    }

    static Map<String, Object> of(Instant moment) {
        LocalDateTime time = LocalDateTime.ofInstant(moment, ZoneOffset.UTC);
        Map<String, Object> value = new HashMap<>(of(time.toLocalDate()));
        value.putAll(Map.of("__class__", "datetime", "microsecond", 0));
        value.putAll(Map.of("hour", time.getHour(), "minute", time.getMinute(), "second", time.getSecond()));
        return value;
    }
}
