package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.ChangeDetector;
import org.lltq.connectors.Company;
import org.lltq.connectors.JsonRows;
import org.lltq.connectors.PollingSession;

/** Odoo's sales orders. */
final class OdooSession extends PollingSession {
    private static final String ORDER = "sale.order";
    private static final int PAGE = 1000;
    private static final String OWN_ONLY =
            "this Odoo user sees only their own orders, so lltq misses the others' work and its dates are too early; give the user the Sales right 'All Documents'";
    private static final int IDS_TO_A_PAGE = 20_000;

    private final OdooApi api;
    private final ZoneId zone;
    private final String wantedCompany;
    private boolean seesAll = true;
    private @Nullable OdooRoutings routings;

    OdooSession(Connection connection) {
        super(connection, PAGE);
        api = new OdooApi(connection, http, warnings);
        zone = connection.timeZone();
        wantedCompany = connection.company();
    }

    @Override
    protected List<ChangeDetector> begin(ObjectNode cursor) {
        api.beginPass();
        routings = null;
        company = Company.kept(cursor, this::findCompany);
        api.actFor(company.id());
        // Whether the user may see all orders. It is checked in every pass until it is true, and then not again.
        seesAll = cursor.path("seesAll").asBoolean()
                || api.ask(
                                "res.users",
                                "has_group",
                                Map.of("ids", user(), "group_ext_id", "sales_team.group_sale_salesman_all_leads"))
                        .asBoolean(true);
        cursor.put("seesAll", seesAll);
        if (!seesAll) {
            warnings.add(OWN_ONLY);
        }
        return List.of(
                new Table(ORDER, JsonRows::ids, "write_date state commitment_date validity_date order_line"),
                new Table(
                        "sale.order.line",
                        rows -> OdooApi.links(rows, "order_id"),
                        "write_date order_id product_id product_uom_qty"),
                new Table("stock.picking", rows -> OdooApi.links(rows, "sale_id"), "write_date sale_id? date_done"),
                new Table(
                        "mrp.workorder",
                        this::ordersOfWork,
                        "write_date production_id workcenter_id duration_expected"));
    }

    private List<Long> user() {
        JsonNode id = api.ask("res.users", "context_get", Map.of()).path("uid");
        return id.isNumber() ? List.of(id.asLong()) : List.of();
    }

    private Company findCompany() {
        List<Company> all = api.all("res.company", "name currency_id?").stream()
                .map(row -> new Company(
                        row.path("id").asLong(),
                        JsonRows.text(row, "name"),
                        OdooApi.link(row, "currency_id"),
                        row.at("/currency_id/1").asText()))
                .toList();
        if (!wantedCompany.isEmpty()) {
            return Company.named(wantedCompany, all);
        }
        List<Long> current = all.size() < 2
                ? List.of()
                : OdooApi.links(api.where("res.users", "id", user(), "company_id"), "company_id");
        return Stream.concat(all.stream().filter(each -> current.contains(each.id())), all.stream())
                .findFirst()
                .orElse(Company.UNKNOWN);
    }

    /** The context alone does not keep a sister company's orders out. */
    private List<List<?>> ofCompany(String model, List<?>... terms) {
        List<List<?>> domain = new ArrayList<>(Arrays.asList(terms));
        if (company.id() > 0 && model.startsWith(ORDER)) {
            domain.add(List.of("company_id", "in", List.of(company.id())));
        }
        return domain;
    }

    @Override
    public List<Finding> check() {
        JsonNode mayWrite = api.ask(ORDER, "has_access", Map.of("ids", List.of(), "operation", "write"));
        List<Finding> findings = new ArrayList<>(company.findings());
        findings.add(finding("orders", seesAll, "the user sees everybody's", OWN_ONLY));
        findings.add(new Finding(
                "writing",
                !mayWrite.isBoolean()
                        ? "Odoo does not tell whether the user may write orders"
                        : mayWrite.asBoolean()
                                ? "the user may write the delivery date"
                                : "the user may not write orders, so no date can be written; give the user a Sales right",
                !mayWrite.asBoolean()));
        findings.add(readable("deliveries", "stock.picking", "Inventory"));
        findings.add(readable("routings", "mrp.routing.workcenter", "Manufacturing"));
        findings.add(readable("material", "product.supplierinfo", "Purchase"));
        return findings;
    }

    private Finding readable(String topic, String model, String app) {
        api.search(model, List.of(), Map.of("limit", 1), "id");
        String remedy = model + " cannot be read; install the " + app + " app, and let the user read it";
        return finding(topic, api.has(model), "the user may read " + model, remedy);
    }

    private List<Long> ordersOfWork(List<JsonNode> workOrders) {
        List<JsonNode> productions =
                api.where("mrp.production", "id", OdooApi.links(workOrders, "production_id"), "sale_line_id");
        return OdooApi.links(
                api.where("sale.order.line", "id", OdooApi.links(productions, "sale_line_id"), "order_id"), "order_id");
    }

    private final class Table extends ChangeDetector {

        private final String[] fields;

        Table(String model, Function<List<JsonNode>, List<Long>> orders, String... fields) {
            super(model, orders);
            this.fields = fields;
        }

        @Override
        protected Optional<Instant> newest() {
            return api.search(table, List.of(), Map.of("order", "write_date desc", "limit", 1), "write_date").stream()
                    .flatMap(row -> OdooApi.instant(row, "write_date").stream())
                    .findFirst();
        }

        @Override
        protected List<JsonNode> since(Instant moment) {
            return api.search(
                    table,
                    ofCompany(table, List.of("write_date", ">=", OdooApi.text(moment))),
                    Map.of("order", "id"),
                    fields);
        }

        @Override
        protected Instant stamp(JsonNode row) {
            return OdooApi.instant(row, "write_date").orElse(Instant.EPOCH);
        }
    }

    @Override
    protected long count() {
        JsonNode count = api.call(ORDER, "search_count", Map.of("domain", ofCompany(ORDER)));
        if (!count.isNumber()) {
            throw http.unavailable("gave no count of its orders; try again");
        }
        return count.asLong();
    }

    @Override
    protected List<Long> idsAfter(long id) {
        return JsonRows.ids(api.search(
                ORDER, ofCompany(ORDER, List.of("id", ">", id)), Map.of("order", "id", "limit", IDS_TO_A_PAGE), "id"));
    }

    @Override
    protected Map<Long, Found> fetch(List<Long> ids) {
        if (routings == null) {
            routings = new OdooRoutings(api, warnings, LocalDate.now(zone));
        }
        OdooPage page = new OdooPage(api, ids, routings, zone, company);
        Map<Long, Found> found = new HashMap<>();
        page.orders.forEach((id, row) -> found.put(id, new Found(JsonRows.text(row, "name"), () -> page.order(row))));
        return found;
    }

    /** Noon in the shop is the same day there whatever the clocks do, and for colleagues many zones away. */
    @Override
    public boolean promise(SalesOrder seen, LocalDate date) {
        List<Long> id = List.of(Long.valueOf(seen.key()));
        if (api.where(ORDER, "id", id, "write_date state commitment_date order_line").stream()
                .noneMatch(row -> OdooPage.version(row).equals(seen.version()))) {
            return false;
        }
        api.write(
                ORDER,
                id.get(0),
                Map.of(
                        "commitment_date",
                        OdooApi.text(date.atTime(LocalTime.NOON).atZone(zone).toInstant())));
        return true;
    }
}
