package org.lltq.connectors.tryton;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.ChangeDetector;
import org.lltq.connectors.Company;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;
import org.lltq.connectors.PollingSession;

/** Tryton's sales. Its routings hold no times, so the work comes from the connection file. */
final class TrytonSession extends PollingSession {
    private static final String SALE = "sale.sale";
    private static final int PAGE = 200;
    private static final int IDS_TO_A_PAGE = 20_000;

    private final TrytonRpc rpc;
    private final ZoneId zone;
    private final String wantedCompany;
    private Map<String, Object> context = Map.of();

    /** What a pass has looked up so far: the sales' fields, the material, and each currency's rates by day. */
    private String fields = "";

    private @Nullable TrytonMaterial material;
    private final Map<Long, NavigableMap<LocalDate, Double>> rates = new HashMap<>();

    TrytonSession(Connection connection) {
        super(connection, PAGE);
        rpc = new TrytonRpc(connection, http);
        zone = connection.timeZone();
        wantedCompany = connection.company();
    }

    @Override
    protected List<ChangeDetector> begin(ObjectNode cursor) {
        company = Company.kept(cursor, this::findCompany);
        context = Map.of("company", company.id());
        fields = "";
        material = null;
        rates.clear();
        // A part shipment leaves the sale as it is, and shows only in its moves.
        return List.of(
                new Table(SALE, "id", List.of(ofCompany("company")), "state shipment_state shipping_date sale_date"),
                new Table("sale.line", "sale", List.of(ofCompany("sale.company")), "quantity product unit"),
                new Table(
                        "stock.move",
                        "sale",
                        List.of(
                                ofCompany("company"),
                                List.of("origin", "like", "sale.line,%"),
                                List.of("state", "=", "done")),
                        "state"));
    }

    private Company findCompany() {
        JsonNode user = rpc.call("res.user.get_preferences", false, Map.of());
        if (wantedCompany.isEmpty() && !user.path("company").isNumber()) {
            throw JsonHttp.misconfigured(
                    "the Tryton user has no current company; set one in the user's preferences, or name it in the connection");
        }
        List<?> visible = List.of(List.of("id", "in", JsonRows.ids(user.path("companies"))));
        List<JsonNode> rows = rpc.search(
                "company.company", visible, OptionalInt.empty(), "id ASC", "rec_name currency.code", Map.of());
        List<Company> all = rows.stream()
                .map(row -> new Company(
                        row.path("id").asLong(),
                        JsonRows.text(row, "rec_name"),
                        row.at("/currency./id").asLong(),
                        row.at("/currency./code").asText()))
                .toList();
        return Company.named(wantedCompany.isEmpty() ? user.path("company").asText() : wantedCompany, all);
    }

    /** The context alone does not keep a sister company's sales out. */
    private List<Object> ofCompany(String field) {
        return List.of(field, "=", company.id());
    }

    @Override
    public List<Finding> check() {
        JsonNode access = rpc.call("ir.model.access.get_access", List.of(SALE, "stock.move"), context);
        boolean writes = access.path(SALE).path("write").asBoolean();
        boolean reads = access.path("stock.move").path("read").asBoolean();
        List<Finding> findings = new ArrayList<>(company.findings());
        findings.add(finding(
                "writing",
                writes,
                "the user may write the shipping date",
                "the user may not write sales, so no date can be written; add the user to the group Sales"));
        findings.add(finding(
                "deliveries",
                reads,
                "the user may read stock moves",
                "the user may not read stock moves; add the user to the group Sales"));
        findings.add(finding(
                "material",
                material().isReadable(),
                "suppliers' lead times are used where stock is short",
                "no supplier can be read, so material is taken to be at hand; it needs the purchase module"));
        return findings;
    }

    private TrytonMaterial material() {
        if (material == null) {
            material = new TrytonMaterial(rpc, context, warnings);
        }
        return material;
    }

    /** Every currency's rate is against the same base. */
    private double rate(TrytonSale sale) {
        long currency = sale.sale().path("currency").asLong();
        double rate = currency == company.currencyId()
                ? 1
                : rate(currency, sale.day()) / rate(company.currencyId(), sale.day());
        if (!(rate > 0 && Double.isFinite(rate))) {
            warnings.add("a sale is in a currency that has no rate to " + company.currency()
                    + ", so its price is left out; enter the rates in Tryton");
            return 0;
        }
        return rate;
    }

    private double rate(long currency, LocalDate day) {
        NavigableMap<LocalDate, Double> byDay = rates.computeIfAbsent(currency, key -> {
            NavigableMap<LocalDate, Double> known = new TreeMap<>();
            search("currency.currency.rate", List.of(List.of("currency", "=", currency)), "date rate")
                    .forEach(row -> known.put(
                            TrytonRpc.date(row.path("date")).orElse(LocalDate.MIN),
                            TrytonRpc.decimal(row.path("rate")).orElse(0)));
            return known;
        });
        return byDay.isEmpty()
                ? 0
                : Objects.requireNonNullElse(byDay.floorEntry(day), byDay.firstEntry())
                        .getValue();
    }

    private List<JsonNode> search(String model, List<?> domain, String names) {
        return rpc.search(model, domain, OptionalInt.empty(), "id ASC", names, context);
    }

    /** {@code write_date} is null until a record is first changed. */
    private final class Table extends ChangeDetector {

        private final List<Object> only;
        private final String telling;

        Table(String model, String order, List<Object> only, String telling) {
            super(
                    model,
                    rows -> JsonRows.ids(rows.stream()
                            .map(row -> row.path(order))
                            .filter(JsonNode::isNumber)
                            .toList()));
            this.only = only;
            this.telling = order + " create_date write_date " + telling;
        }

        @Override
        protected Optional<Instant> newest() {
            return Stream.of("create_date", "write_date")
                    .flatMap(field -> {
                        List<?> stamped = List.of(only, Arrays.asList(field, "!=", null));
                        return rpc
                                .search(table, stamped, OptionalInt.of(1), field + " DESC", telling, context)
                                .stream();
                    })
                    .map(this::stamp)
                    .max(Comparator.naturalOrder());
        }

        @Override
        protected List<JsonNode> since(Instant moment) {
            Object from = TrytonRpc.of(moment);
            List<?> changed = List.of("OR", List.of("create_date", ">=", from), List.of("write_date", ">=", from));
            return search(table, List.of(only, changed), telling).stream()
                    .map(this::inOrder)
                    .toList();
        }

        /** The order of a row's fields differs from one server process to the next. */
        private JsonNode inOrder(JsonNode row) {
            ObjectNode ordered = JsonHttp.JSON.createObjectNode().set("id", row.get("id"));
            Stream.of(telling.split(" ")).forEach(field -> ordered.set(field, row.get(field)));
            return ordered;
        }

        @Override
        protected Instant stamp(JsonNode row) {
            return TrytonSale.changedAt(row);
        }
    }

    @Override
    protected long count() {
        JsonNode count = rpc.call(SALE + ".search_count", List.of(ofCompany("company")), context);
        if (!count.isNumber()) {
            throw http.unavailable("gave no count of its sales; try again");
        }
        return count.asLong();
    }

    @Override
    protected List<Long> idsAfter(long id) {
        return JsonRows.ids(rpc.search(
                SALE,
                List.of(ofCompany("company"), List.of("id", ">", id)),
                OptionalInt.of(IDS_TO_A_PAGE),
                "id ASC",
                "id",
                context));
    }

    @Override
    protected Map<Long, Found> fetch(List<Long> ids) {
        if (fields.isEmpty()) {
            fields = TrytonSale.FIELDS + (rpc.fields(SALE, context).has("quotation_expire") ? " quotation_expire" : "");
        }
        List<TrytonSale> sales = search(SALE, List.of(ofCompany("company"), List.of("id", "in", ids)), fields).stream()
                .map(row -> new TrytonSale(row, zone))
                .toList();
        List<Long> open = JsonRows.ids(sales.stream()
                .filter(TrytonSale::isQuotation)
                .map(TrytonSale::sale)
                .toList());
        List<JsonNode> lines = open.isEmpty()
                ? List.of()
                : search("sale.line", List.of(List.of("sale", "in", open)), "sale shipping_date");
        Map<Long, Found> found = new HashMap<>();
        for (TrytonSale sale : sales) {
            JsonNode id = sale.sale().path("id");
            Supplier<SalesOrder> order = () -> sale.order(rate(sale), plannedDays(lines, id), material());
            found.put(id.asLong(), new Found(sale.reference(), order));
        }
        return found;
    }

    private static List<LocalDate> plannedDays(List<JsonNode> lines, JsonNode sale) {
        return lines.stream()
                .filter(line -> line.path("sale").equals(sale))
                .flatMap(line -> TrytonRpc.date(line.path("shipping_date")).stream())
                .toList();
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
