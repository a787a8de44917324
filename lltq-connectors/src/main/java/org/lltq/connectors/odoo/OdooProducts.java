package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;

/** Products with their units and bills of materials, down through their components. Each is read once in a pass. */
final class OdooProducts {
    static final String VARIANTS = "bom_product_template_attribute_value_ids";

    private static final String VALUES = "product_template_attribute_value_ids";

    private final OdooApi api;
    private final Map<Long, JsonNode> products = new HashMap<>();
    private final Map<Long, JsonNode> units = new HashMap<>();
    private final Map<Long, List<JsonNode>> billsByTemplate = new HashMap<>();
    private final Map<Long, List<JsonNode>> operationsByBill = new HashMap<>();
    private final Map<Long, List<JsonNode>> componentsByBill = new HashMap<>();
    private final Map<Long, JsonNode> variantValues = new HashMap<>();

    OdooProducts(OdooApi api) {
        this.api = api;
        api.all("uom.uom", "factor").forEach(unit -> units.put(unit.path("id").asLong(), unit));
    }

    void load(Collection<Long> ids) {
        List<Long> wanted =
                ids.stream().distinct().filter(id -> !products.containsKey(id)).toList();
        Map<Long, JsonNode> found = api.byId(
                "product.product", wanted, "default_code product_tmpl_id? type? uom_id? active?", VALUES + "?");
        List<Long> templates = OdooApi.links(found.values(), "product_tmpl_id").stream()
                .filter(id -> !billsByTemplate.containsKey(id))
                .toList();
        List<JsonNode> bills = api.where(
                "mrp.bom",
                "product_tmpl_id",
                templates,
                "product_tmpl_id product_id? product_qty? product_uom_id? sequence? type? active?");
        List<JsonNode> operations = api.where(
                "mrp.routing.workcenter",
                "bom_id",
                JsonRows.ids(bills),
                "bom_id workcenter_id sequence? time_cycle? time_cycle_manual? active?",
                VARIANTS + "?");
        List<JsonNode> components = api.where(
                "mrp.bom.line",
                "bom_id",
                JsonRows.ids(bills),
                "bom_id product_id product_qty product_uom_id? sequence?",
                VARIANTS + "?");
        variantValues.putAll(api.byId(
                "product.template.attribute.value",
                Stream.concat(operations.stream(), components.stream())
                        .flatMap(row -> JsonRows.ids(row.path(VARIANTS)).stream())
                        .toList(),
                "attribute_id"));
        wanted.forEach(id -> products.put(id, found.getOrDefault(id, JsonHttp.JSON.missingNode())));
        templates.forEach(id -> billsByTemplate.put(id, List.of()));
        billsByTemplate.putAll(by("product_tmpl_id", bills));
        operationsByBill.putAll(by("bom_id", operations));
        componentsByBill.putAll(by("bom_id", components));
        if (!components.isEmpty()) {
            load(OdooApi.links(components, "product_id"));
        }
    }

    private static Map<Long, List<JsonNode>> by(String link, List<JsonNode> rows) {
        return OdooApi.bySequence(rows).stream().collect(Collectors.groupingBy(row -> OdooApi.link(row, link)));
    }

    /** Returns a missing node for one that cannot be read. */
    JsonNode product(long id) {
        return products.getOrDefault(id, JsonHttp.JSON.missingNode());
    }

    /** Converts a quantity; a unit that is not known changes nothing. */
    double convert(double quantity, long from, long to) {
        JsonNode own = units.get(from);
        JsonNode other = units.get(to);
        return own == null || other == null
                ? quantity
                : quantity * OdooApi.positive(own, "factor", 1) / OdooApi.positive(other, "factor", 1);
    }

    /** Odoo takes the first by sequence, and a variant's own before its template's. Archiving a product archives its bills. */
    Optional<JsonNode> bill(JsonNode product) {
        return billsByTemplate.getOrDefault(OdooApi.link(product, "product_tmpl_id"), List.of()).stream()
                .filter(bill -> OdooApi.isFor(bill, product) && (isActive(bill) || !isActive(product)))
                .min(Comparator.comparing((JsonNode bill) -> !isActive(bill))
                        .thenComparingInt(bill -> bill.path("sequence").asInt())
                        .thenComparing(bill -> OdooApi.link(bill, "product_id") == 0));
    }

    boolean isKit(JsonNode product) {
        return bill(product)
                .filter(bill -> JsonRows.text(bill, "type").equals("phantom"))
                .isPresent();
    }

    private static boolean isActive(JsonNode row) {
        return row.path("active").asBoolean(true);
    }

    List<JsonNode> operations(JsonNode bill, JsonNode product) {
        return operationsByBill.getOrDefault(bill.path("id").asLong(), List.of()).stream()
                .filter(row -> (isActive(row) || !isActive(bill)) && applies(row, product))
                .toList();
    }

    List<JsonNode> components(JsonNode bill, JsonNode product) {
        return componentsByBill.getOrDefault(bill.path("id").asLong(), List.of()).stream()
                .filter(row -> applies(row, product))
                .toList();
    }

    /** A row that is for some variants applies if the product has one of its values in each attribute that it names. */
    private boolean applies(JsonNode row, JsonNode product) {
        List<Long> own = JsonRows.ids(product.path(VALUES));
        return JsonRows.ids(row.path(VARIANTS)).stream()
                .collect(Collectors.groupingBy(value ->
                        OdooApi.link(variantValues.getOrDefault(value, JsonHttp.JSON.missingNode()), "attribute_id")))
                .values()
                .stream()
                .allMatch(values -> values.stream().anyMatch(own::contains));
    }
}
