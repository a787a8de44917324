package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.JsonHttp;
import org.lltq.connectors.JsonRows;

/** The work and the material that Odoo's Manufacturing app would plan for a line. */
final class OdooRoutings {
    private static final double MINUTES = 60;
    private static final int DEEPEST = 12;

    final OdooProducts products;

    private final OdooApi api;
    private final Set<String> warnings;
    private final Map<Long, JsonNode> centres = new HashMap<>();
    private final List<JsonNode> capacities;
    private final Map<Long, JsonNode> stock = new HashMap<>();
    private final Map<Long, List<JsonNode>> suppliers = new HashMap<>();

    /** The operations and the material lead time of one sales line. */
    record Plan(List<SalesOrder.Step> steps, OptionalDouble materialDays) {}

    OdooRoutings(OdooApi api, Set<String> warnings) {
        this.api = api;
        this.warnings = warnings;
        products = new OdooProducts(api);
        api.all("mrp.workcenter", "name time_start? time_stop? time_efficiency?")
                .forEach(centre -> centres.put(centre.path("id").asLong(), centre));
        capacities = centres.isEmpty()
                ? List.of()
                : api.all(
                        "mrp.workcenter.capacity",
                        "workcenter_id product_id capacity product_uom_id? time_start? time_stop?");
    }

    /** Returns the work orders of these sales lines, by line. Cancelled ones are no work. */
    Map<Long, List<JsonNode>> workOrders(Collection<Long> lines) {
        Map<Long, Long> lineOf = new HashMap<>();
        api.where("mrp.production", "sale_line_id", lines, "sale_line_id state?").stream()
                .filter(OdooRoutings::stands)
                .forEach(production ->
                        lineOf.put(production.path("id").asLong(), OdooApi.link(production, "sale_line_id")));
        return OdooApi.bySequence(api.where(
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

    /**
     * Plans a quantity of a product, in its own unit. Its sub-assemblies come first.
     *
     * @param workOrders those of its manufacturing order, which stand in for its own operations
     * @param quoted whether it is still a quotation. Today's stock says nothing of an order that has taken its share already
     */
    Plan plan(JsonNode product, double quantity, List<JsonNode> workOrders, boolean quoted) {
        Explosion explosion = new Explosion(quoted);
        Optional<JsonNode> bill = products.bill(product);
        // A kit that is sold is only picked, so its own operations are never run.
        bill.filter(found -> !isOf(found, "subcontract"))
                .ifPresentOrElse(
                        found -> explosion.make(
                                product, found, quantity, workOrders.isEmpty() && !isOf(found, "phantom"), 0),
                        () -> explosion.buy(product, explosion.shortOf(product, quantity)));
        workOrders.forEach(order -> explosion.steps.add(new SalesOrder.Step(
                order.at("/workcenter_id/1").asText(), JsonRows.number(order, "duration_expected") / MINUTES)));
        return new Plan(explosion.steps, explosion.materialDays);
    }

    private static boolean isOf(JsonNode bill, String type) {
        return JsonRows.text(bill, "type").equals(type);
    }

    /** Expands one sales line through its bills of materials. */
    private final class Explosion {
        final List<SalesOrder.Step> steps = new ArrayList<>();
        OptionalDouble materialDays = OptionalDouble.empty();

        private final boolean quoted;

        Explosion(boolean quoted) {
            this.quoted = quoted;
        }

        void make(JsonNode product, JsonNode bill, double quantity, boolean withOperations, int depth) {
            if (depth > DEEPEST) {
                throw new IllegalArgumentException(
                        "its bills of materials go more than " + DEEPEST + " levels deep, or in a circle");
            }
            long unit = OdooApi.link(bill, "product_uom_id");
            double amount = products.convert(quantity, OdooApi.link(product, "uom_id"), unit);
            for (JsonNode row : products.components(bill, product)) {
                JsonNode component = products.product(OdooApi.link(row, "product_id"));
                double needed = products.convert(
                        row.path("product_qty").asDouble() * amount / OdooApi.positive(bill, "product_qty", 1),
                        OdooApi.link(row, "product_uom_id"),
                        OdooApi.link(component, "uom_id"));
                JsonNode own = products.bill(component)
                        .filter(found -> !isOf(found, "subcontract"))
                        .orElse(null);
                if (own == null) {
                    buy(component, shortOf(component, needed));
                } else if (isOf(own, "phantom")) {
                    make(component, own, needed, withOperations, depth + 1);
                } else if (shortOf(component, needed) > 0) {
                    make(component, own, shortOf(component, needed), true, depth + 1);
                }
            }
            if (withOperations) {
                products.operations(bill, product)
                        .forEach(operation -> steps.add(step(operation, product, bill, amount)));
            }
        }

        double shortOf(JsonNode product, double needed) {
            if (!quoted || product.isMissingNode()) {
                return needed;
            }
            return Math.max(
                    0, needed - Math.max(0, stockOf(product).path("free_qty").asDouble()));
        }

        /** Odoo buys from the first supplier whose least quantity is met. What it does not count in stock is always at hand. */
        void buy(JsonNode product, double quantity) {
            if (!quoted
                    || product.isMissingNode()
                    || !stockOf(product).path("free_qty").isNumber()
                    || !stockOf(product).path("is_storable").asBoolean(true)) {
                return;
            }
            List<JsonNode> offers = quantity <= 0 ? List.of() : offersOf(product);
            double days = Stream.concat(
                            offers.stream()
                                    .filter(offer -> offer.path("min_qty").asDouble() <= quantity),
                            offers.stream())
                    .mapToDouble(offer -> offer.path("delay").asDouble())
                    .findFirst()
                    .orElse(0);
            if (quantity > 0 && offers.isEmpty() && products.bill(product).isPresent()) {
                warnings.add(
                        "Odoo has '" + JsonRows.text(product, "default_code")
                                + "' made by a subcontractor without a lead time, so lltq cannot tell how long it takes; give its vendor one");
            }
            materialDays = OptionalDouble.of(Math.max(days, materialDays.orElse(0)));
        }
    }

    private List<JsonNode> offersOf(JsonNode product) {
        String fields = "delay product_id? min_qty? sequence?";
        List<JsonNode> ofTemplate = suppliers.computeIfAbsent(
                OdooApi.link(product, "product_tmpl_id"),
                template -> OdooApi.bySequence(
                        api.where("product.supplierinfo", "product_tmpl_id", List.of(template), fields)));
        return ofTemplate.stream()
                .filter(offer -> OdooApi.isFor(offer, product))
                .toList();
    }

    private JsonNode stockOf(JsonNode product) {
        return stock.computeIfAbsent(
                product.path("id").asLong(),
                id -> api.byId("product.product", List.of(id), "default_code free_qty? is_storable?")
                        .getOrDefault(id, JsonHttp.JSON.missingNode()));
    }

    /**
     * As Odoo plans it: set-up + clean-up + ⌈quantity / capacity⌉ · cycle / efficiency. The capacity is by default the bill's
     * quantity.
     */
    private SalesOrder.Step step(JsonNode operation, JsonNode product, JsonNode bill, double amount) {
        long centreId = OdooApi.link(operation, "workcenter_id");
        long unit = OdooApi.link(bill, "product_uom_id");
        JsonNode centre = centres.getOrDefault(centreId, JsonHttp.JSON.missingNode());
        Optional<JsonNode> capacity = capacities.stream()
                .filter(row -> OdooApi.link(row, "workcenter_id") == centreId
                        && OdooApi.isFor(row, product)
                        && List.of(0L, unit, OdooApi.link(product, "uom_id"))
                                .contains(OdooApi.link(row, "product_uom_id")))
                .min(Comparator.comparing((JsonNode row) -> OdooApi.link(row, "product_id") == 0)
                        .thenComparing(row -> OdooApi.link(row, "product_uom_id") != unit));
        double atOnce = capacity.filter(row -> row.path("capacity").asDouble() > 0)
                .map(row ->
                        products.convert(row.path("capacity").asDouble(), OdooApi.link(row, "product_uom_id"), unit))
                .orElse(OdooApi.positive(bill, "product_qty", 1));
        double working = Math.ceil(amount / atOnce - 1e-9)
                * OdooApi.positive(
                        operation,
                        "time_cycle",
                        operation.path("time_cycle_manual").asDouble())
                * 100
                / OdooApi.positive(centre, "time_efficiency", 100);
        JsonNode times = capacity.orElse(centre);
        return new SalesOrder.Step(
                operation.at("/workcenter_id/1").asText(),
                (times.path("time_start").asDouble()
                                + working
                                + times.path("time_stop").asDouble())
                        / MINUTES);
    }
}
