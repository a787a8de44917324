package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;

/** The operations that Odoo's Manufacturing app has for a line: its work orders, or else those of its bill of materials. */
final class OdooRoutings {
    private static final double MINUTES = 60;
    private static final Map<String, Object> BY_ID = Map.of("order", "id");

    private final OdooApi api;
    private final Map<Long, List<JsonNode>> operationsByBill;
    private final Map<Long, JsonNode> centres;
    private final Map<Long, JsonNode> billByProduct = new HashMap<>();
    private final Map<Long, JsonNode> billByTemplate = new HashMap<>();

    OdooRoutings(OdooApi api) {
        this.api = api;
        List<JsonNode> operations = bySequence(api.search(
                "mrp.routing.workcenter",
                List.of(),
                BY_ID,
                "bom_id workcenter_id sequence? time_cycle? time_cycle_manual?"));
        operationsByBill =
                operations.stream().collect(Collectors.groupingBy(operation -> OdooApi.link(operation, "bom_id")));
        List<JsonNode> bills = bySequence(api.where(
                "mrp.bom",
                "id",
                OdooApi.links(operations, "bom_id"),
                "product_tmpl_id product_id? product_qty? sequence?"));
        centres = api.byId(
                "mrp.workcenter",
                OdooApi.links(operations, "workcenter_id"),
                "name time_start? time_stop? time_efficiency?");
        for (JsonNode bill : bills) {
            long variant = OdooApi.link(bill, "product_id");
            (variant > 0 ? billByProduct : billByTemplate)
                    .putIfAbsent(variant > 0 ? variant : OdooApi.link(bill, "product_tmpl_id"), bill);
        }
    }

    private static List<JsonNode> bySequence(List<JsonNode> rows) {
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> row.path("sequence").asInt()))
                .toList();
    }

    /** Returns the work orders of these sales lines, by line. Cancelled ones are no work. */
    Map<Long, List<JsonNode>> workOrders(Collection<Long> lines) {
        Map<Long, Long> lineOf = new HashMap<>();
        api.where("mrp.production", "sale_line_id", lines, "sale_line_id state?").stream()
                .filter(OdooRoutings::stands)
                .forEach(production ->
                        lineOf.put(production.path("id").asLong(), OdooApi.link(production, "sale_line_id")));
        return bySequence(api.where(
                        "mrp.workorder",
                        "production_id",
                        lineOf.keySet(),
                        "production_id workcenter_id duration_expected state? sequence?"))
                .stream()
                .filter(OdooRoutings::stands)
                .collect(Collectors.groupingBy(order -> lineOf.getOrDefault(OdooApi.link(order, "production_id"), 0L)));
    }

    private static boolean stands(JsonNode row) {
        return !JsonRows.text(row, "state").equals("cancel");
    }

    static List<SalesOrder.Step> of(List<JsonNode> workOrders) {
        return workOrders.stream()
                .map(order -> new SalesOrder.Step(
                        order.at("/workcenter_id/1").asText(), JsonRows.number(order, "duration_expected") / MINUTES))
                .toList();
    }

    /** As Odoo plans it: set-up and clean-up, and a cycle for each batch of the bill, stretched by the centre's efficiency. */
    List<SalesOrder.Step> of(JsonNode product, double quantity) {
        JsonNode bill = billByProduct.getOrDefault(
                product.path("id").asLong(), billByTemplate.get(OdooApi.link(product, "product_tmpl_id")));
        if (bill == null) {
            return List.of();
        }
        double cycles = Math.ceil(quantity / positive(bill, "product_qty", 1) - 1e-9);
        List<SalesOrder.Step> steps = new ArrayList<>();
        for (JsonNode operation : operationsByBill.getOrDefault(bill.path("id").asLong(), List.of())) {
            JsonNode centre =
                    centres.getOrDefault(OdooApi.link(operation, "workcenter_id"), JsonHttp.JSON.missingNode());
            double working = cycles
                    * positive(
                            operation,
                            "time_cycle",
                            operation.path("time_cycle_manual").asDouble())
                    * 100
                    / positive(centre, "time_efficiency", 100);
            steps.add(new SalesOrder.Step(
                    operation.at("/workcenter_id/1").asText(),
                    (centre.path("time_start").asDouble()
                                    + working
                                    + centre.path("time_stop").asDouble())
                            / MINUTES));
        }
        return steps;
    }

    private static double positive(JsonNode row, String field, double otherwise) {
        return row.path(field).asDouble() > 0 ? row.path(field).asDouble() : otherwise;
    }
}
