package org.lltq.connectors.odoo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.api.erp.Session;

/** What a real company has in Odoo, and a clean database lacks. */
class OdooCompanyTest {
    private OdooStandIn odoo;
    private Session session;

    @BeforeEach
    void start() throws IOException {
        odoo = new OdooStandIn();
        follow("");
    }

    @AfterEach
    void stop() {
        odoo.close();
    }

    private void follow(String company) {
        session = new OdooConnector()
                .open(new Connection(
                        URI.create(odoo.url()),
                        OdooStandIn.DATABASE,
                        "",
                        OdooStandIn.KEY,
                        ZoneOffset.UTC,
                        Duration.ofSeconds(20),
                        company));
    }

    private Changes all() {
        return session.changes("", Set.of(), Set.of());
    }

    private SalesOrder first() {
        return all().orders().get(0);
    }

    private static List<Object> to(long id) {
        return List.of(id, "C" + id);
    }

    /** Its template has the id 100 higher than the product before it, as the stand-in's own have. */
    private long product(String code, double inStock) {
        long id = odoo.create("product.product", "default_code", code, "free_qty", inStock, "is_storable", true);
        odoo.write("product.product", id, "product_tmpl_id", to(99 + id));
        return id;
    }

    private long bill(long product, String type) {
        return odoo.create("mrp.bom", "product_tmpl_id", to(99 + product), "product_qty", 1, "type", type);
    }

    private long operation(long bill, long centre, double minutes) {
        return odoo.create(
                "mrp.routing.workcenter", "bom_id", to(bill), "workcenter_id", to(centre), "time_cycle", minutes);
    }

    private void component(long bill, long product, double quantity) {
        odoo.create("mrp.bom.line", "bom_id", to(bill), "product_id", to(product), "product_qty", quantity);
    }

    private List<String> steps() {
        return first().lines().get(0).routing().stream()
                .map(step -> step.workCentre() + "=" + step.hours())
                .toList();
    }

    @Test
    void yenDozensAndAContactAreConverted() {
        long order = odoo.quotation("A", 2);
        odoo.write("product.product", 1, "uom_id", to(odoo.create("uom.uom", "factor", 1)));
        odoo.write(
                "sale.order.line", 1, "product_uom_id", to(odoo.create("uom.uom", "factor", 12)), "qty_delivered", 0.5);
        long person = odoo.create("res.partner", "commercial_partner_id", List.of(9, "Acme, Inc."));
        odoo.write(
                "sale.order",
                order,
                "amount_untaxed",
                256_000,
                "currency_id",
                List.of(2, "JPY"),
                "currency_rate",
                160,
                "partner_id",
                List.of(person, "Acme, Inc., Buyer"));
        SalesOrder sale = first();
        assertThat(sale.price()).hasValue(1600);
        assertThat(sale.customer()).isEqualTo("Acme, Inc.");
        assertThat(sale.lines()).containsExactly(new SalesOrder.Line("A", 24, 6, List.of()));
        odoo.missing.add("sale.order/currency_rate");
        assertThat(first().price()).isEmpty();
    }

    @Test
    void oneCompanyIsFollowed() {
        long sister = odoo.create("res.company", "name", "Sister", "currency_id", List.of(3, "CHF"));
        odoo.quotation("A", 1);
        odoo.write("sale.order", odoo.quotation("B", 1), "company_id", to(sister));
        odoo.write("res.users", 2, "company_id", to(sister));
        assertThat(all().orders()).extracting(SalesOrder::reference).containsExactly("S2");
        assertThat(session.check().toString()).contains("Sister", "CHF");
        follow("shop");
        assertThat(all().orders()).extracting(SalesOrder::reference).containsExactly("S1");
        assertThat(session.company()).isEqualTo("1");
        follow("Nobody");
        assertThatThrownBy(this::all).hasMessageContaining("Shop, Sister");
    }

    @Test
    void aUserWhoSeesOnlyTheirOwnOrdersIsTold() {
        odoo.quotation("A", 1);
        odoo.write("sale.order", odoo.quotation("A", 1), "user_id", to(5));
        odoo.withOwnOrdersOnly();
        Changes changes = all();
        assertThat(changes.orders()).hasSize(1);
        assertThat(session.changes(changes.cursor(), Set.of("1"), Set.of()).warnings())
                .singleElement()
                .asString()
                .contains("All Documents");
        assertThat(session.check())
                .filteredOn(Finding::missing)
                .extracting(Finding::topic)
                .containsExactly("orders");
    }

    @Test
    void aReturnLeavesAnOrderDeliveredAndAServiceHasNoShipment() {
        long order = odoo.quotation("A", 3);
        odoo.confirm(order);
        odoo.ship(order, 3);
        odoo.startReturn(order);
        odoo.write("sale.order", odoo.quotation("Repair", 1), "state", "sale");
        odoo.write("product.product", 2, "type", "service");
        List<SalesOrder> orders = all().orders();
        assertThat(orders)
                .extracting(SalesOrder::stage)
                .containsExactly(SalesOrder.Stage.DELIVERED, SalesOrder.Stage.CONFIRMED);
        assertThat(orders.get(1))
                .matches(sale ->
                        !sale.handling().tellsDelivery() && sale.lines().get(0).service());
    }

    @Test
    void anOvenTakesFiftyAtOnceWithItsOwnSetUpEvenForAnArchivedProduct() {
        long product = product("A", 0);
        long oven = odoo.create("mrp.workcenter", "name", "oven", "time_start", 600);
        long bill = bill(product, "normal");
        long operation = operation(bill, oven, 120);
        odoo.create("mrp.workcenter.capacity", "workcenter_id", to(oven), "capacity", 10, "time_start", 60);
        odoo.create(
                "mrp.workcenter.capacity",
                "workcenter_id",
                to(oven),
                "product_id",
                to(product),
                "capacity",
                50,
                "time_start",
                30);
        odoo.quotation("A", 51);
        assertThat(steps()).containsExactly("C1=4.5");
        Map.of("product.product", product, "mrp.bom", bill, "mrp.routing.workcenter", operation)
                .forEach((model, id) -> odoo.write(model, id, "active", false));
        assertThat(steps()).containsExactly("C1=4.5");
    }

    @Test
    void hoursFollowSubAssembliesKitsAndVariantsAndMaterialItsSupplier() {
        long frame = product("Frame", 0);
        long leg = product("Leg", 10);
        long kit = product("Kit", 0);
        long tube = product("Tube", 29);
        long red = odoo.create("product.template.attribute.value", "attribute_id", to(1));
        long blue = odoo.create("product.template.attribute.value", "attribute_id", to(1));
        odoo.write("product.product", frame, "product_template_attribute_value_ids", List.of(red));
        long top = bill(frame, "normal");
        odoo.write("mrp.routing.workcenter", operation(top, 1, 6), OdooProducts.VARIANTS, List.of(red, blue));
        odoo.write("mrp.routing.workcenter", operation(top, 2, 600), OdooProducts.VARIANTS, List.of(blue));
        component(top, leg, 4);
        component(top, kit, 2);
        long ofLeg = bill(leg, "normal");
        operation(ofLeg, 3, 10);
        component(ofLeg, tube, 1);
        operation(bill(kit, "phantom"), 4, 9);
        odoo.create("product.supplierinfo", "product_tmpl_id", to(99 + tube), "delay", 21);
        odoo.quotation("Frame", 10);
        assertThat(steps()).containsExactly("C3=5.0", "C4=3.0", "C1=1.0");
        assertThat(first().lines().get(0).materialDays()).hasValue(21);
        odoo.write("product.product", tube, "free_qty", 30);
        assertThat(first().lines().get(0).materialDays()).hasValue(0);
    }

    private long manufacture(long product, long centre, double minutes) {
        long production = odoo.create("mrp.production", "sale_line_id", to(1), "product_id", to(product));
        odoo.create(
                "mrp.workorder",
                "production_id",
                to(production),
                "workcenter_id",
                to(centre),
                "duration_expected",
                minutes);
        return production;
    }

    private long subAssembly(long of, String code, double inStock, long centre) {
        long product = product(code, inStock);
        component(of, product, 1);
        operation(bill(product, "normal"), centre, 60);
        return product;
    }

    /** Reserves all ten that are in stock. */
    private long reserve(long product, String link, long target) {
        odoo.write("product.product", product, "free_qty", 0);
        return odoo.create("stock.move", link, to(target), "product_id", to(product), "quantity", 10);
    }

    @Test
    void confirmingAKitLeavesItsHours() {
        long kit = bill(product("Kit", 0), "phantom");
        long frame = subAssembly(kit, "Frame", 0, 1);
        long leg = subAssembly(kit, "Leg", 10, 2);
        long order = odoo.quotation("Kit", 10);
        assertThat(steps()).containsExactly("C1=10.0");
        odoo.confirm(order);
        manufacture(frame, 1, 600);
        reserve(leg, "sale_line_id", 1);
        assertThat(steps()).containsExactly("C1=10.0");
    }

    @Test
    void aSubAssemblyFromStockIsNoWorkFromQuotationToDelivery() {
        long frame = product("Frame", 0);
        long top = bill(frame, "normal");
        operation(top, 1, 60);
        long leg = subAssembly(top, "Leg", 10, 2);
        long order = odoo.quotation("Frame", 10);
        assertThat(steps()).containsExactly("C1=10.0");
        odoo.confirm(order);
        long production = manufacture(frame, 1, 600);
        assertThat(steps()).containsExactly("C1=10.0");
        long move = reserve(leg, "raw_material_production_id", production);
        assertThat(steps()).containsExactly("C1=10.0");
        odoo.ship(order, 10);
        assertThat(steps()).containsExactly("C1=10.0");
        odoo.write("stock.move", move, "quantity", 4);
        assertThat(steps()).containsExactly("C2=6.0", "C1=10.0");
        odoo.write("stock.move", move, "procure_method", "make_to_order");
        assertThat(steps()).containsExactly("C2=10.0", "C1=10.0");
    }

    @Test
    void aVendorsPriceCountsOnlyWhileItHolds() {
        List<Object> tube = to(99 + product("Tube", 0));
        odoo.quotation("Tube", 1);
        odoo.create("product.supplierinfo", "product_tmpl_id", tube, "delay", 2, "date_end", "2020-12-31");
        assertThat(first().lines().get(0).materialDays())
                .as("for want of another")
                .hasValue(2);
        odoo.create("product.supplierinfo", "product_tmpl_id", tube, "delay", 3, "date_start", "2999-01-01");
        odoo.create(
                "product.supplierinfo",
                "product_tmpl_id",
                tube,
                "delay",
                56,
                "date_start",
                "2021-01-01",
                "date_end",
                "2998-12-31");
        assertThat(first().lines().get(0).materialDays()).hasValue(56);
    }

    @Test
    void anAddOnsOwnWriteIsReached() {
        odoo.withWriteTaking("values");
        long order = odoo.quotation("A", 1);
        assertThat(session.promise(first(), LocalDate.of(2027, 3, 9))).isTrue();
        assertThat(odoo.read("sale.order", order).get("commitment_date").asText())
                .startsWith("2027-03-09");
    }
}
