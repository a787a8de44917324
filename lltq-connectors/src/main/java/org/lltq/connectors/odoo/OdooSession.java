package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.ChangeDetector;
import org.lltq.connectors.JsonRows;
import org.lltq.connectors.PollingSession;

/** Odoo's sales orders. */
final class OdooSession extends PollingSession {
    private static final String ORDER = "sale.order";
    private static final int PAGE = 1000;
    private static final int IDS_TO_A_PAGE = 20_000;

    private final OdooApi api;
    private final ZoneId zone;
    private @Nullable OdooRoutings routings;

    OdooSession(Connection connection) {
        super(connection, PAGE);
        api = new OdooApi(connection, http, warnings);
        zone = connection.timeZone();
    }

    @Override
    protected List<ChangeDetector> begin(ObjectNode cursor) {
        api.beginPass();
        routings = null;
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

    private List<Long> ordersOfWork(List<JsonNode> workOrders) {
        List<JsonNode> productions =
                api.where("mrp.production", "id", OdooApi.links(workOrders, "production_id"), "sale_line_id");
        return OdooApi.links(
                api.where("sale.order.line", "id", OdooApi.links(productions, "sale_line_id"), "order_id"), "order_id");
    }

    private final class Table extends ChangeDetector {
        private final Function<List<JsonNode>, List<Long>> orders;
        private final String[] fields;

        Table(String model, Function<List<JsonNode>, List<Long>> orders, String... fields) {
            super(model);
            this.orders = orders;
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
                    table, List.of(List.of("write_date", ">=", OdooApi.text(moment))), Map.of("order", "id"), fields);
        }

        @Override
        protected Instant stamp(JsonNode row) {
            return OdooApi.instant(row, "write_date").orElse(Instant.EPOCH);
        }

        @Override
        protected Collection<Long> ordersOf(List<JsonNode> rows) {
            return orders.apply(rows);
        }
    }

    @Override
    protected long count() {
        JsonNode count = api.call(ORDER, "search_count", Map.of("domain", List.of()));
        if (!count.isNumber()) {
            throw http.unavailable("gave no count of its orders; try again");
        }
        return count.asLong();
    }

    @Override
    protected List<Long> idsAfter(long id) {
        return JsonRows.ids(api.search(
                ORDER, List.of(List.of("id", ">", id)), Map.of("order", "id", "limit", IDS_TO_A_PAGE), "id"));
    }

    @Override
    protected Map<Long, Found> fetch(List<Long> ids) {
        if (routings == null) {
            routings = new OdooRoutings(api);
        }
        OdooPage page = new OdooPage(api, ids, routings, zone);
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
        api.call(
                ORDER,
                "write",
                Map.of(
                        "ids",
                        id,
                        "vals",
                        Map.of(
                                "commitment_date",
                                OdooApi.text(
                                        date.atTime(LocalTime.NOON).atZone(zone).toInstant()))));
        return true;
    }
}
