package org.lltq.connectors.odoo;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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
    private final LocalDate today;
    private final Map<Long, JsonNode> centres = new HashMap<>();
    private final List<JsonNode> capacities;
    private final Map<Long, JsonNode> stock = new HashMap<>();
    private final Map<Long, List<JsonNode>> suppliers = new HashMap<>();

    /** The operations and the material lead time of one sales line. */
    record Plan(List<SalesOrder.Step> steps, OptionalDouble materialDays) {}

    OdooRoutings(OdooApi api, Set<String> warnings, LocalDate today) {
        this.today = today;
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

    /** How far an order has come. */
    enum Progress {
        QUOTED,
        IN_WORK,
        /** Today's stock says nothing of such an order. */
        CLOSED
    }

    /** Plans a quantity of a product, in its own unit. Its sub-assemblies come first, and work orders stand in for operations. */
    Plan plan(JsonNode product, double quantity, OdooSupply supply, Progress progress) {
        List<JsonNode> workOrders = supply.workOrders();
        Explosion explosion = new Explosion(supply, progress);
        Optional<JsonNode> bill = products.bill(product);
        // A kit that is sold is only picked, so its own operations are never run.
        bill.filter(found -> !isOf(found, "subcontract"))
                .ifPresentOrElse(
                        found -> explosion.make(
                                product, found, quantity, workOrders.isEmpty() && !isOf(found, "phantom"), 0),
                        () -> explosion.buy(product, quantity));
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

        private final Set<Long> made;
        private final Map<Long, Double> reserved;
        private final Progress progress;

        Explosion(OdooSupply supply, Progress progress) {
            made = supply.made();
            reserved = new HashMap<>(supply.fromStock());
            this.progress = progress;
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
                    buy(component, needed);
                } else if (isOf(own, "phantom")) {
                    make(component, own, needed, withOperations, depth + 1);
                } else if (made.contains(component.path("id").asLong())) {
                    make(component, own, needed, false, depth + 1);
                } else {
                    double lacking = shortOf(component, needed);
                    if (lacking > 0) {
                        make(component, own, lacking, true, depth + 1);
                    }
                }
            }
            if (withOperations) {
                products.operations(bill, product)
                        .forEach(operation -> steps.add(step(operation, product, bill, amount)));
            }
        }

        /** Returns what is lacking after the order's own share of the stock, which is no longer free, and the free stock. */
        double shortOf(JsonNode product, double needed) {
            long id = product.path("id").asLong();
            double own = Math.min(needed, reserved.getOrDefault(id, 0.0));
            reserved.merge(id, -own, Double::sum);
            double free = progress == Progress.CLOSED || product.isMissingNode()
                    ? 0
                    : stockOf(product).path("free_qty").asDouble();
            return Math.max(0, needed - own - Math.max(0, free));
        }

        /** What Odoo does not count in stock is always at hand. */
        void buy(JsonNode product, double needed) {
            if (progress != Progress.QUOTED
                    || product.isMissingNode()
                    || !stockOf(product).path("free_qty").isNumber()
                    || !stockOf(product).path("is_storable").asBoolean(true)) {
                return;
            }
            double quantity = shortOf(product, needed);
            List<JsonNode> offers = quantity <= 0 ? List.of() : offersOf(product);
            // Odoo buys at the first price that holds today and for this quantity. If none does, it still buys.
            double days = offers.stream()
                    .min(Comparator.comparing((JsonNode offer) -> !holdsToday(offer))
                            .thenComparing(offer -> offer.path("min_qty").asDouble() > quantity))
                    .map(offer -> offer.path("delay").asDouble())
                    .orElse(0.0);
            if (quantity > 0 && offers.isEmpty() && products.bill(product).isPresent()) {
                warnings.add(
                        "Odoo has '" + JsonRows.text(product, "default_code")
                                + "' made by a subcontractor without a lead time, so lltq cannot tell how long it takes; give its vendor one");
            }
            materialDays = OptionalDouble.of(Math.max(days, materialDays.orElse(0)));
        }
    }

    private boolean holdsToday(JsonNode offer) {
        return OdooApi.date(offer, "date_start").filter(today::isBefore).isEmpty()
                && OdooApi.date(offer, "date_end").filter(today::isAfter).isEmpty();
    }

    private List<JsonNode> offersOf(JsonNode product) {
        String fields = "delay product_id? min_qty? sequence? date_start? date_end?";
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
