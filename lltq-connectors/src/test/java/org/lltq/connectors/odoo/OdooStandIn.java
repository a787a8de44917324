package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A stand-in for Odoo 19 on loopback, after its reference page "External JSON-2 API" and its source. It checks the key, the database, each
 * field and each time as Odoo does, and stamps rows to the second by a clock of its own.
 */
public final class OdooStandIn implements AutoCloseable {
    public static final String KEY = "5f3c9e1ab7d24c08";
    public static final String DATABASE = "shop";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final DateTimeFormatter TIME = OdooSearch.TIME;
    private static final long USER = 2;

    /** Each request so far, as model/method. */
    public final List<String> requests = new CopyOnWriteArrayList<>();
    /** Models, and fields as model/field, of apps that are not installed. */
    public final Set<String> missing = ConcurrentHashMap.newKeySet();

    private final Map<String, NavigableMap<Long, ObjectNode>> tables = new HashMap<>();
    private final OdooSearch search = new OdooSearch(tables, missing);
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Interceptor interceptor = (call, body, proceed) -> proceed.get();
    private LocalDateTime now = LocalDateTime.parse("2027-03-01T09:00:00");
    private long lastId;
    private volatile boolean seesAll = true;
    private volatile String valuesArgument = "vals";

    /** An answer; a redirect has its target as the body. */
    public record Reply(int status, String body) {
        public static Reply error(int status, String name, String message) {
            return new Reply(
                    status,
                    JSON.valueToTree(Map.of(
                                    "name",
                                    name,
                                    "message",
                                    message,
                                    "arguments",
                                    List.of(message),
                                    "context",
                                    Map.of(),
                                    "debug",
                                    "Traceback"))
                            .toString());
        }
    }

    /** Stands between a request and its answer. */
    @FunctionalInterface
    public interface Interceptor {
        Reply answer(String call, JsonNode body, Supplier<Reply> proceed) throws InterruptedException;
    }

    public OdooStandIn() throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        OdooSearch.FIELDS.keySet().forEach(model -> tables.put(model, new TreeMap<>()));
        create("res.company", "name", "Shop", "currency_id", List.of(1, "EUR"));
        create("res.users");
        create("res.users", "company_id", List.of(1, "Shop"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void intercept(Interceptor next) {
        interceptor = next;
    }

    /** Leaves the user with the basic sales group, whose rule hides the orders of other salespeople. */
    public void withOwnOrdersOnly() {
        seesAll = false;
    }

    /** Installs an add-on whose write has another name for its values. */
    public void withWriteTaking(String argument) {
        valuesArgument = argument;
    }

    /** Sets its clock, in UTC. */
    public synchronized void at(LocalDateTime moment) {
        now = moment;
    }

    /** Takes names and values in turn. */
    public synchronized long create(String model, Object... fields) {
        long id = tables.get(model).isEmpty() ? 1 : tables.get(model).lastKey() + 1;
        id = model.equals("sale.order") ? ++lastId : id;
        tables.get(model).put(id, JSON.createObjectNode().put("id", id).put("create_date", TIME.format(now)));
        if (OdooSearch.FIELDS.get(model).contains("active")) {
            write(model, id, "active", true);
        }
        if (model.startsWith("sale.order")) {
            write(model, id, "company_id", List.of(1, "Shop"));
        }
        write(model, id, fields);
        return id;
    }

    public synchronized void write(String model, long id, Object... fields) {
        ObjectNode row = tables.get(model).get(id).put("write_date", TIME.format(now));
        for (int at = 0; at < fields.length; at += 2) {
            row.set((String) fields[at], JSON.valueToTree(fields[at + 1]));
        }
    }

    public synchronized JsonNode read(String model, long id) {
        return tables.get(model).get(id).deepCopy();
    }

    public synchronized void delete(long order) {
        tables.get("sale.order").remove(order);
    }

    /** Makes a quotation of one line, which has the id of the latest line. */
    public synchronized long quotation(String code, double quantity) {
        long order = create(
                "sale.order",
                "name",
                "S" + (lastId + 1),
                "state",
                "draft",
                "partner_id",
                List.of(7, "Acme"),
                "date_order",
                TIME.format(now),
                "expected_date",
                TIME.format(now.plusDays(1)),
                "amount_untaxed",
                240 * quantity,
                "order_line",
                List.of(),
                "picking_ids",
                List.of());
        line(order, code, quantity);
        return order;
    }

    public synchronized long line(long order, String code, double quantity) {
        long product = tables.get("product.product").values().stream()
                .filter(row -> row.get("default_code").asText().equals(code))
                .map(row -> row.get("id").asLong())
                .findFirst()
                .orElseGet(() -> create(
                        "product.product",
                        "default_code",
                        code,
                        "product_tmpl_id",
                        List.of(100 + tables.get("product.product").size(), "Part")));
        long line = create(
                "sale.order.line",
                "order_id",
                List.of(order, "S" + order),
                "product_id",
                List.of(product, "[" + code + "] Part"),
                "product_uom_qty",
                quantity,
                "qty_delivered",
                0);
        tables.get("sale.order").get(order).withArray("order_line").add(line);
        return line;
    }

    /** Confirming overwrites the order's date. */
    public synchronized void confirm(long order) {
        write("sale.order", order, "state", "sale", "date_order", TIME.format(now), "delivery_status", "pending");
    }

    /** Ships some of the first line. Like a computed field, the order's status changes without its stamp. */
    public synchronized void ship(long order, double quantity) {
        ObjectNode row = tables.get("sale.order").get(order);
        ObjectNode line =
                tables.get("sale.order.line").get(row.at("/order_line/0").asLong());
        line.put("qty_delivered", line.get("qty_delivered").asDouble() + quantity);
        write("stock.picking", transfer(order, "done", "outgoing"), "date_done", TIME.format(now));
        row.put(
                "delivery_status",
                line.get("qty_delivered").asDouble()
                                < line.get("product_uom_qty").asDouble()
                        ? "partial"
                        : "full");
        row.putIfAbsent("effective_date", row.textNode(TIME.format(now)));
    }

    /** Begins a return. Odoo then has a transfer that is not done, and so calls the delivery partial. */
    public synchronized void startReturn(long order) {
        tables.get("sale.order").get(order).put("delivery_status", "partial");
        transfer(order, "assigned", "incoming");
    }

    private long transfer(long order, String state, String kind) {
        List<?> link = List.of(order, "S" + order);
        long id = create("stock.picking", "sale_id", link, "state", state, "picking_type_code", kind);
        tables.get("sale.order").get(order).withArray("picking_ids").add(id);
        return id;
    }

    /** Fills it with synthetic quotations at an even pace up to its clock; about half are won, and shipped two weeks on. */
    public synchronized void history(int orders, int days) {
        LocalDateTime end = now;
        SplittableRandom random = new SplittableRandom(1);
        for (int made = 0; made < orders; made++) {
            LocalDateTime asked = end.minusDays(days).plusSeconds(86_400L * days * made / orders);
            int lead = 8 + random.nextInt(20);
            int pieces = 1 + random.nextInt(6);
            now = asked;
            long order = quotation("P" + made % 7, pieces);
            write("sale.order", order, "commitment_date", TIME.format(asked.plusDays(lead)));
            LocalDateTime shipped = asked.plusDays(6 + random.nextInt(10));
            if (random.nextDouble() > Math.exp(-0.04 * lead)) {
                write("sale.order", order, "state", "cancel");
            } else {
                confirm(order);
                if (shipped.isBefore(end)) {
                    now = shipped;
                    ship(order, pieces);
                }
            }
        }
        now = end;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String call = exchange.getRequestURI().getPath().replaceFirst("^/json/2/", "");
            JsonNode body = JSON.readTree(exchange.getRequestBody());
            requests.add(call);
            Reply reply = interceptor.answer(
                    call,
                    body,
                    () -> !("bearer " + KEY).equals(exchange.getRequestHeaders().getFirst("Authorization"))
                            ? Reply.error(401, "werkzeug.exceptions.Unauthorized", "Invalid apikey")
                            : !DATABASE.equals(exchange.getRequestHeaders().getFirst("X-Odoo-Database"))
                                    ? new Reply(404, "<!DOCTYPE html><title>404 Not Found</title>")
                                    : answer(call.split("/")[0], call.split("/")[1], body));
            byte[] bytes = reply.body.getBytes(StandardCharsets.UTF_8);
            if (reply.status / 100 == 3) {
                exchange.getResponseHeaders().add("Location", reply.body);
            }
            exchange.sendResponseHeaders(reply.status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Reply answer(String model, String method, JsonNode body) {
        if (!tables.containsKey(model) || missing.contains(model)) {
            return Reply.error(404, "werkzeug.exceptions.NotFound", "the model '" + model + "' does not exist");
        }
        if (method.equals("write") && !body.has(valuesArgument)) {
            return Reply.error(
                    422,
                    "werkzeug.exceptions.UnprocessableEntity",
                    "missing a required argument: '" + valuesArgument + "'");
        }
        Predicate<ObjectNode> rule = row ->
                seesAll || !model.equals("sale.order") || row.at("/user_id/0").asLong(USER) == USER;
        try {
            Object result = switch (method) {
                case "context_get" -> Map.of("uid", USER);
                case "has_group" -> seesAll;
                case "has_access" -> true;
                case "search_count" -> search.matching(model, body).filter(rule).count();
                case "search_read" -> search.searchRead(model, body, rule);
                case "write" -> {
                    body.get(valuesArgument)
                            .properties()
                            .forEach(value -> body.get("ids")
                                    .forEach(id -> write(
                                            model,
                                            id.asLong(),
                                            value.getKey(),
                                            search.checked(model, value.getKey(), value.getValue()))));
                    yield true;
                }
                default -> throw new IllegalArgumentException("The method '" + method + "' does not exist");
            };
            return new Reply(200, JSON.valueToTree(result).toString());
        } catch (IllegalArgumentException | DateTimeException e) {
            return Reply.error(500, "builtins.ValueError", e.getMessage());
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
