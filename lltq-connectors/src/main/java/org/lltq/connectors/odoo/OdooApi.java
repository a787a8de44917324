package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lltq.api.erp.Connection;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;

/** Odoo's JSON-2 interface. Which models and fields exist depends on the apps installed, so some may be done without. */
final class OdooApi {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss")
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);
    private static final int OK = 200;
    private static final int UNAUTHORISED = 401;
    private static final int FORBIDDEN = 403;
    private static final int NOT_FOUND = 404;
    private static final int UNPROCESSABLE = 422;
    private static final Pattern MISSING_ARGUMENT = Pattern.compile("missing a required argument: '(\\w+)'");
    /** The models that may be absent: those of Inventory and Manufacturing, and those that a user may not read. */
    private static final Pattern OPTIONAL_MODEL = Pattern.compile("(stock|mrp|product|uom|res)\\..*");

    private final Connection connection;
    private final JsonHttp http;
    private final Set<String> warnings;
    /** The models, and the fields as model/field, that this pass has found missing. */
    private final Set<String> absent = new HashSet<>();

    /** Archived records are found too, since an order keeps its product. */
    private Map<String, Object> context = Map.of("active_test", false);

    OdooApi(Connection connection, JsonHttp http, Set<String> warnings) {
        this.connection = connection;
        this.http = http;
        this.warnings = warnings;
    }

    void beginPass() {
        absent.clear();
    }

    /** Makes all later calls use this company's stock, rights and prices. */
    void actFor(long company) {
        context = company == 0 ? context : Map.of("active_test", false, "allowed_company_ids", List.of(company));
    }

    /** Calls an optional method, and returns a missing node if Odoo refuses it. */
    JsonNode ask(String model, String method, Map<String, Object> arguments) {
        JsonHttp.Answer answer = post(model, method, arguments);
        return answer.status() == OK ? answer.body() : JsonHttp.JSON.missingNode();
    }

    /** Arguments are bound by name, and an add-on may have given its own write other names. Such a call is refused before it runs. */
    void write(String model, long id, Map<String, Object> values) {
        JsonHttp.Answer answer = post(model, "write", Map.of("ids", List.of(id), "vals", values));
        if (answer.status() == UNPROCESSABLE) {
            Matcher other = MISSING_ARGUMENT.matcher(message(answer));
            answer = other.find()
                    ? post(model, "write", Map.of("ids", List.of(id), other.group(1), values))
                    : post(model, "web_save", Map.of("ids", List.of(id), "vals", values, "specification", Map.of()));
        }
        result(model, "write", answer);
    }

    /** Tells whether Odoo has a model, or a field written as model/field. */
    boolean has(String model) {
        return !absent.contains(model);
    }

    JsonNode call(String model, String method, Map<String, Object> arguments) {
        return result(model, method, post(model, method, arguments));
    }

    /** Odoo cannot be told to refuse a stale write, so one is never sent twice. */
    private JsonHttp.Answer post(String model, String method, Map<String, Object> arguments) {
        if (!connection.secret().matches("[!-~]+") || !connection.database().matches("[ -~]*")) {
            throw JsonHttp.misconfigured(
                    "the API key or the database has a character that Odoo's never do; copy it again");
        }
        Map<String, String> headers = new HashMap<>(Map.of("Authorization", "bearer " + connection.secret()));
        if (!connection.database().isEmpty()) {
            headers.put("X-Odoo-Database", connection.database());
        }
        Map<String, Object> body = new HashMap<>(arguments);
        body.put("context", context);
        return http.post("/json/2/" + model + "/" + method, headers, body, !method.matches("write|web_save"));
    }

    private JsonNode result(String model, String method, JsonHttp.Answer answer) {
        if (answer.status() == UNAUTHORISED) {
            throw JsonHttp.misconfigured(
                    "Odoo refused the API key (401); it is wrong or has expired, as they do within 90 days. Make a new one in the user's preferences");
        }
        if (answer.body().isMissingNode()) {
            throw JsonHttp.misconfigured(connection.url() + " answered " + answer.status()
                    + " without JSON; check the address and the database, and that this is Odoo 19 or later");
        }
        if (answer.status() != OK || answer.body().isObject()) {
            throw JsonHttp.rejected(
                    "Odoo rejected " + method + " of " + model + ": " + http.firstLine(message(answer)));
        }
        return answer.body();
    }

    private static String message(JsonHttp.Answer answer) {
        return answer.body().findValuesAsText("message").stream()
                .reduce((outer, inner) -> inner)
                .orElse("status " + answer.status());
    }

    /**
     * Searches a model. One that is optional and missing has no rows.
     *
     * @param names the fields, separated by spaces. Those that end in a question mark are left out if Odoo does not know them
     */
    List<JsonNode> search(String model, List<?> domain, Map<String, Object> paging, String... names) {
        String[] fields = String.join(" ", names).split(" ");
        if (!has(model)) {
            return List.of();
        }
        List<String> asked = Stream.of(fields)
                .map(field -> field.replace("?", ""))
                .filter(field -> !absent.contains(model + "/" + field))
                .toList();
        Map<String, Object> arguments = new HashMap<>(paging);
        arguments.putAll(Map.of("domain", domain, "fields", asked));
        JsonHttp.Answer answer = post(model, "search_read", arguments);
        if (answer.status() != OK
                && answer.status() != UNAUTHORISED
                && answer.body().isObject()) {
            String message = message(answer);
            Optional<String> unknown = asked.stream()
                    .filter(field -> List.of(fields).contains(field + "?")
                            && Pattern.compile("\\b" + field + "\\b")
                                    .matcher(message)
                                    .find())
                    .findFirst();
            if (unknown.isPresent()) {
                absent.add(model + "/" + unknown.get());
                return search(model, domain, paging, fields);
            }
            if (OPTIONAL_MODEL.matcher(model).matches()
                    && (answer.status() == NOT_FOUND || answer.status() == FORBIDDEN || message.contains(model))) {
                absent.add(model);
                if (answer.status() != NOT_FOUND) {
                    warnings.add("Odoo does not give " + model + ", so "
                            + (model.equals("stock.picking")
                                    ? "the days of deliveries"
                                    : model.startsWith("res") ? "companies and contacts" : "hours, units or material")
                            + " may be missing; let the user read it. " + http.firstLine(message));
                }
                return List.of();
            }
        }
        return http.rows(result(model, "search_read", answer), model);
    }

    List<JsonNode> all(String model, String fields) {
        return search(model, List.of(), Map.of("order", "id"), fields);
    }

    /** Returns the rows whose field, an id or a link, is one of these. */
    List<JsonNode> where(String model, String field, Collection<Long> ids, String... fields) {
        if (ids.isEmpty()) {
            return List.of();
        }
        SortedSet<Long> wanted = new TreeSet<>(ids);
        boolean isRange = field.equals("id") && wanted.last() - wanted.first() + 1 == wanted.size();
        return search(
                model,
                isRange
                        ? List.of(List.of(field, ">", wanted.first() - 1), List.of(field, "<=", wanted.last()))
                        : List.of(List.of(field, "in", wanted)),
                Map.of("order", "id"),
                fields);
    }

    Map<Long, JsonNode> byId(String model, Collection<Long> ids, String... fields) {
        Map<Long, JsonNode> rows = new HashMap<>();
        where(model, "id", ids, fields).forEach(row -> rows.put(row.path("id").asLong(), row));
        return rows;
    }

    /** Returns the id in a link, which is {@code [id, name]}; 0 for none. */
    static long link(JsonNode row, String field) {
        return row.path(field).path(0).asLong();
    }

    static List<Long> links(Collection<JsonNode> rows, String field) {
        return rows.stream().map(row -> link(row, field)).filter(id -> id > 0).toList();
    }

    /** Tells whether a row is for this product, or for any. */
    static boolean isFor(JsonNode row, JsonNode product) {
        return List.of(0L, product.path("id").asLong()).contains(link(row, "product_id"));
    }

    static double positive(JsonNode row, String field, double otherwise) {
        return row.path(field).asDouble() > 0 ? row.path(field).asDouble() : otherwise;
    }

    static List<JsonNode> bySequence(List<JsonNode> rows) {
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> row.path("sequence").asInt()))
                .toList();
    }

    static Optional<LocalDate> date(JsonNode row, String field) {
        return Optional.of(JsonRows.text(row, field))
                .filter(text -> !text.isEmpty())
                .map(LocalDate::parse);
    }

    static Optional<Instant> instant(JsonNode row, String field) {
        String text = JsonRows.text(row, field);
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(TIME.parse(text.replaceFirst("\\.\\d+$", ""), Instant::from));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(field + " is '" + text + "', and not a time", e);
        }
    }

    static String text(Instant moment) {
        return TIME.format(moment);
    }
}
