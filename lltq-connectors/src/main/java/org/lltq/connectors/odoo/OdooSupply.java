package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.connectors.JsonRows;

/**
 * What Odoo has arranged for a confirmed sales line.
 *
 * @param workOrders those of its manufacturing orders, of which a kit has one for each component that is made
 * @param made the products that those work orders make
 * @param fromStock by product, the quantity that is reserved for the line or was used for it, in the product's own unit
 */
record OdooSupply(List<JsonNode> workOrders, Set<Long> made, Map<Long, Double> fromStock) {
    private static final String INTO = "raw_material_production_id";

    static OdooSupply none() {
        return new OdooSupply(new ArrayList<>(), new HashSet<>(), new HashMap<>());
    }

    /** Reads the supply of these lines, by their ids. What is cancelled does not count. */
    static Map<Long, OdooSupply> of(OdooApi api, OdooProducts products, List<JsonNode> lines) {
        Map<Long, OdooSupply> byLine = new HashMap<>();
        Function<JsonNode, OdooSupply> ofItsLine =
                row -> byLine.computeIfAbsent(OdooApi.link(row, "sale_line_id"), line -> none());
        Map<Long, JsonNode> productions = standing(api.where(
                        "mrp.production", "sale_line_id", JsonRows.ids(lines), "sale_line_id product_id? state?"))
                .collect(Collectors.toMap(row -> row.path("id").asLong(), row -> row));
        List<JsonNode> workOrders = api.where(
                "mrp.workorder",
                "production_id",
                productions.keySet(),
                "production_id workcenter_id duration_expected state? sequence?");
        standing(OdooApi.bySequence(workOrders)).forEach(order -> {
            JsonNode production = productions.getOrDefault(OdooApi.link(order, "production_id"), order);
            ofItsLine.apply(production).workOrders.add(order);
            ofItsLine.apply(production).made.add(OdooApi.link(production, "product_id"));
        });
        // Components go into a manufacturing order, and those of a kit straight to the customer.
        List<JsonNode> kits = lines.stream()
                .filter(line -> products.isKit(products.product(OdooApi.link(line, "product_id"))))
                .toList();
        String fields = "product_id quantity? product_uom? procure_method? state?";
        standing(api.where("stock.move", INTO, productions.keySet(), INTO, fields))
                .forEach(move -> ofItsLine
                        .apply(productions.getOrDefault(OdooApi.link(move, INTO), move))
                        .take(move, products));
        standing(api.where("stock.move", "sale_line_id", JsonRows.ids(kits), "sale_line_id", fields))
                .forEach(move -> ofItsLine.apply(move).take(move, products));
        return byLine;
    }

    private static Stream<JsonNode> standing(List<JsonNode> rows) {
        return rows.stream().filter(row -> !JsonRows.text(row, "state").equals("cancel"));
    }

    private void take(JsonNode move, OdooProducts products) {
        if (!JsonRows.text(move, "procure_method").equals("make_to_order")) {
            long product = OdooApi.link(move, "product_id");
            double quantity = products.convert(
                    move.path("quantity").asDouble(),
                    OdooApi.link(move, "product_uom"),
                    OdooApi.link(products.product(product), "uom_id"));
            fromStock.merge(product, quantity, Double::sum);
        }
    }
}
