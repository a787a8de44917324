package org.lltq.connectors.tryton;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.ChangeDetector;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;
import org.lltq.connectors.PollingSession;

/** Tryton's sales. Its routings hold no times, so the work comes from the connection file. */
final class TrytonSession extends PollingSession {
    private static final String SALE = "sale.sale";
    private static final int PAGE = 200;
    private static final int IDS_TO_A_PAGE = 20_000;
    private static final List<String> FIELDS = List.of(String.join(
                    " ",
                    "_timestamp number state shipment_state create_date write_date sale_date shipping_date untaxed_amount",
                    "party.name lines.type lines.quantity lines.description lines.product.code lines.product.name",
                    "lines.moves.state lines.moves.quantity shipments.state shipments.effective_date")
            .split(" "));

    private final TrytonRpc rpc;
    private final ZoneId zone;
    private Map<String, Object> context = Map.of();

    TrytonSession(Connection connection) {
        super(connection, PAGE);
        rpc = new TrytonRpc(connection, http);
        zone = connection.timeZone();
    }

    @Override
    protected List<ChangeDetector> begin(ObjectNode cursor) {
        if (!cursor.has("company")) {
            JsonNode company =
                    rpc.call("res.user.get_preferences", true, Map.of()).path("company");
            if (!company.isNumber()) {
                throw JsonHttp.misconfigured(
                        "the Tryton user has no current company; set one in the user's preferences");
            }
            cursor.set("company", company);
        }
        context = Map.of("company", cursor.get("company").asLong());
        // A part shipment leaves the sale as it is, and shows only in its moves.
        return List.of(
                new Table(SALE, "id", List.of(), "state", "shipment_state", "shipping_date"),
                new Table("sale.line", "sale", List.of(), "quantity", "product"),
                new Table(
                        "stock.move",
                        "sale",
                        List.of(List.of("origin", "like", "sale.line,%"), List.of("state", "=", "done"))));
    }

    /** {@code write_date} is null until a record is first changed. */
    private final class Table extends ChangeDetector {
        private final String order;
        private final List<Object> only;
        private final List<String> fields;

        Table(String model, String order, List<Object> only, String... telling) {
            super(model);
            this.order = order;
            this.only = only;
            fields = Stream.concat(Stream.of(order, "create_date", "write_date"), Stream.of(telling))
                    .toList();
        }

        @Override
        protected Optional<Instant> newest() {
            return Stream.of("create_date", "write_date")
                    .flatMap(field -> search(
                            table,
                            List.of(only, Arrays.asList(field, "!=", null)),
                            OptionalInt.of(1),
                            List.of(field, "DESC"),
                            fields)
                            .stream())
                    .map(this::stamp)
                    .max(Comparator.naturalOrder());
        }

        @Override
        protected List<JsonNode> since(Instant moment) {
            Object from = TrytonRpc.of(moment);
            return search(
                            table,
                            List.of(
                                    only,
                                    List.of(
                                            "OR",
                                            List.of("create_date", ">=", from),
                                            List.of("write_date", ">=", from))),
                            OptionalInt.empty(),
                            List.of("id", "ASC"),
                            fields)
                    .stream()
                    .map(this::inOrder)
                    .toList();
        }

        /** The order of a row's fields differs from one server process to the next. */
        private JsonNode inOrder(JsonNode row) {
            ObjectNode ordered = JsonHttp.JSON.createObjectNode().set("id", row.get("id"));
            fields.forEach(field -> ordered.set(field, row.get(field)));
            return ordered;
        }

        @Override
        protected Instant stamp(JsonNode row) {
            return changedAt(row);
        }

        @Override
        protected Collection<Long> ordersOf(List<JsonNode> rows) {
            return JsonRows.ids(rows.stream()
                    .map(row -> row.path(order))
                    .filter(JsonNode::isNumber)
                    .toList());
        }
    }

    private static Instant changedAt(JsonNode row) {
        return TrytonRpc.instant(row.path("write_date")).orElseGet(() -> createdAt(row));
    }

    private static Instant createdAt(JsonNode row) {
        return TrytonRpc.instant(row.path("create_date"))
                .orElseThrow(() -> new IllegalArgumentException("it has no create_date"));
    }

    private List<JsonNode> search(
            String model, List<?> domain, OptionalInt limit, List<String> order, List<String> fields) {
        JsonNode rows = rpc.call(
                model + ".search_read",
                domain,
                0,
                limit.isPresent() ? limit.getAsInt() : JsonHttp.JSON.nullNode(),
                List.of(order),
                fields,
                context);
        if (!rows.isArray()) {
            throw http.unavailable("gave no list of " + model + "; try again");
        }
        return JsonRows.of(rows);
    }

    @Override
    protected long count() {
        JsonNode count = rpc.call(SALE + ".search_count", List.of(), context);
        if (!count.isNumber()) {
            throw http.unavailable("gave no count of its sales; try again");
        }
        return count.asLong();
    }

    @Override
    protected List<Long> idsAfter(long id) {
        return JsonRows.ids(search(
                SALE,
                List.of(List.of("id", ">", id)),
                OptionalInt.of(IDS_TO_A_PAGE),
                List.of("id", "ASC"),
                List.of("id")));
    }

    @Override
    protected Map<Long, Found> fetch(List<Long> ids) {
        Map<Long, Found> found = new HashMap<>();
        search(SALE, List.of(List.of("id", "in", ids)), OptionalInt.empty(), List.of("id", "ASC"), FIELDS)
                .forEach(sale -> found.put(sale.path("id").asLong(), new Found(reference(sale), () -> order(sale))));
        return found;
    }

    private SalesOrder order(JsonNode sale) {
        String key = sale.path("id").asText();
        SalesOrder.Stage stage = stage(sale);
        List<JsonNode> lines = JsonRows.of(sale.path("lines.")).stream()
                .filter(line -> JsonRows.text(line, "type").equals("line") && JsonRows.number(line, "quantity") > 0)
                .toList();
        Optional<LocalDate> decided = switch (stage) {
            case QUOTATION -> Optional.empty();
            case LOST -> Optional.of(LocalDate.ofInstant(changedAt(sale), zone));
            default -> TrytonRpc.date(sale.path("sale_date"));
        };
        Optional<LocalDate> shipped = done(sale.path("shipments."))
                .flatMap(shipment -> TrytonRpc.date(shipment.path("effective_date")).stream())
                .max(Comparator.naturalOrder());
        JsonNode price = sale.at("/untaxed_amount/decimal");
        // The stamp can be only to the second, and a line's change leaves it as it is.
        String version =
                sale.path("_timestamp").asText() + " " + JsonRows.text(sale, "state") + " " + sale.get("shipping_date");
        return new SalesOrder(
                key,
                reference(sale),
                version,
                JsonRows.text(sale.path("party."), "name"),
                stage,
                new SalesOrder.Dates(
                        LocalDate.ofInstant(createdAt(sale), zone),
                        decided,
                        TrytonRpc.date(sale.path("shipping_date")),
                        Optional.empty(),
                        shipped),
                price.isTextual() ? OptionalDouble.of(Double.parseDouble(price.asText())) : OptionalDouble.empty(),
                lines.stream().map(TrytonSession::line).toList());
    }

    /** A sale gets its number when it is first quoted. */
    private static String reference(JsonNode sale) {
        return JsonRows.text(sale, "number").isEmpty()
                ? "draft " + sale.path("id").asText()
                : JsonRows.text(sale, "number");
    }

    private static SalesOrder.Stage stage(JsonNode sale) {
        return switch (JsonRows.text(sale, "state")) {
            case "draft", "quotation" -> SalesOrder.Stage.QUOTATION;
            case "cancelled", "cancel" -> SalesOrder.Stage.LOST;
            case "done" -> SalesOrder.Stage.DELIVERED;
            case "confirmed", "processing" ->
                JsonRows.text(sale, "shipment_state").equals("sent")
                        ? SalesOrder.Stage.DELIVERED
                        : SalesOrder.Stage.CONFIRMED;
            default ->
                throw new IllegalArgumentException("its state is " + sale.get("state") + ", which lltq does not know");
        };
    }

    private static SalesOrder.Line line(JsonNode line) {
        JsonNode product = line.path("product.");
        return new SalesOrder.Line(
                Stream.of(
                                JsonRows.text(product, "code"),
                                JsonRows.text(product, "name"),
                                JsonRows.text(line, "description"))
                        .filter(name -> !name.isBlank())
                        .findFirst()
                        .orElse(""),
                JsonRows.number(line, "quantity"),
                done(line.path("moves."))
                        .mapToDouble(move -> move.path("quantity").asDouble())
                        .sum(),
                List.of());
    }

    private static Stream<JsonNode> done(JsonNode rows) {
        return JsonRows.of(rows).stream()
                .filter(row -> JsonRows.text(row, "state").equals("done"));
    }

    @Override
    public boolean promise(SalesOrder seen, LocalDate date) {
        List<Long> id = List.of(Long.valueOf(seen.key()));
        Found now = fetch(id).get(id.get(0));
        if (now == null || !now.order().get().equals(seen)) {
            return false;
        }
        Map<String, Object> unlessChanged = new HashMap<>(context);
        unlessChanged.put(
                "_timestamp", Map.of(SALE + "," + seen.key(), seen.version().split(" ", 2)[0]));
        try {
            rpc.call(SALE + ".write", id, Map.of("shipping_date", TrytonRpc.of(date)), unlessChanged);
            return true;
        } catch (ErpException e) {
            if (String.valueOf(e.getMessage()).contains("ConcurrencyException")) {
                return false;
            }
            throw e;
        }
    }
}
