package org.lltq.connectors.tryton;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.lltq.api.erp.ErpException;
import org.lltq.connectors.JsonHttp;

/** How long the material of a line would take to come, where Tryton has bills of materials and suppliers. It serves one pass. */
final class TrytonMaterial {
    private static final int DEEPEST = 6;
    private static final double SECONDS_A_DAY = 86_400;

    private final TrytonRpc rpc;
    private final Map<String, Object> context;
    private final Set<String> warnings;
    private final Map<List<Long>, JsonNode> products = new HashMap<>();
    private final Map<Long, Double> leadTimes = new HashMap<>();
    private boolean readable;

    /** The name of a row's unit in a bill, which changed with Tryton 7; empty without the production module. */
    private String unit = "";

    TrytonMaterial(TrytonRpc rpc, Map<String, Object> context, Set<String> warnings) {
        this.rpc = rpc;
        this.context = context;
        this.warnings = warnings;
        JsonNode fields = rpc.fields("product.product", context);
        readable = fields.has("product_suppliers");
        if (readable && fields.has("boms")) {
            unit = rpc.fields("production.bom.input", context).has("unit") ? "unit" : "uom";
        }
    }

    boolean isReadable() {
        return readable;
    }

    /** Takes the quantity in the product's own unit. A right that is missing costs only the material's time. */
    OptionalDouble days(long product, double quantity, long warehouse) {
        try {
            return readable && warehouse > 0
                    ? OptionalDouble.of(days(product, quantity, warehouse, 0))
                    : OptionalDouble.empty();
        } catch (ErpException e) {
            if (e.kind() != ErpException.Kind.REJECTED) {
                throw e;
            }
            readable = false;
            warnings.add(
                    "the time for material is left out, since the user cannot read bills of materials, stock or suppliers: "
                            + e.getMessage());
            return OptionalDouble.empty();
        }
    }

    private double days(long id, double quantity, long warehouse, int depth) {
        JsonNode product = products.computeIfAbsent(List.of(id, warehouse), key -> read(id, warehouse));
        JsonNode bill = product.at("/boms./0/bom.");
        // The product that is sold always counts as made to order, even if some is in stock.
        double lacking = depth == 0 && bill.isObject()
                ? quantity
                : quantity - Math.max(0, product.path("forecast_quantity").asDouble());
        if (lacking <= 0 || product.path("consumable").asBoolean() && !bill.isObject() || depth > DEEPEST) {
            return 0;
        }
        if (!bill.isObject()) {
            return leadTimes.computeIfAbsent(id, key -> leadTime(product));
        }
        double made = bill.path("outputs.")
                .valueStream()
                .filter(row -> row.at("/product./id").asLong() == id)
                .mapToDouble(this::inOwnUnit)
                .sum();
        return bill.path("inputs.")
                .valueStream()
                .mapToDouble(row -> days(
                        row.at("/product./id").asLong(),
                        inOwnUnit(row) * lacking / (made > 0 ? made : 1),
                        warehouse,
                        depth + 1))
                .max()
                .orElse(0);
    }

    private double inOwnUnit(JsonNode row) {
        return row.path("quantity").asDouble() * TrytonSale.ownUnits(row, unit);
    }

    private JsonNode read(long id, long warehouse) {
        String rows = " boms.bom.ROW.quantity boms.bom.ROW." + unit + ".factor boms.bom.ROW.product.default_uom.factor";
        Map<String, Object> inStock = new HashMap<>(context);
        inStock.putAll(Map.of(
                "locations",
                List.of(warehouse),
                "stock_date_end",
                TrytonRpc.of(LocalDate.now(ZoneOffset.UTC).plusDays(1)),
                "active_test",
                false));
        String fields = "template consumable forecast_quantity"
                + (unit.isEmpty() ? "" : rows.replace("ROW", "inputs") + rows.replace("ROW", "outputs"));
        List<JsonNode> found = rpc.search("product.product", List.of(List.of("id", "=", id)), fields, inStock);
        return found.isEmpty() ? JsonHttp.JSON.missingNode() : found.get(0);
    }

    /** The first supplier's own time for the product, or else that party's usual one. */
    private double leadTime(JsonNode product) {
        List<?> domain = List.of(
                List.of("template", "=", product.path("template").asLong()),
                List.of("company", "=", context.getOrDefault("company", 0)));
        String fields = "product lead_time party.supplier_lead_time";
        for (JsonNode offer : rpc.search("purchase.product_supplier", domain, fields, context)) {
            if (!offer.path("product").isNumber() || offer.get("product").equals(product.get("id"))) {
                JsonNode own = offer.path("lead_time");
                JsonNode time = own.isObject() ? own : offer.at("/party./supplier_lead_time");
                return time.path("seconds").asDouble() / SECONDS_A_DAY;
            }
        }
        return 0;
    }
}
