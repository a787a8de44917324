package org.lltq.connectors.odoo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.SalesOrder;
import org.lltq.api.erp.Session;

class OdooTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private final Set<String> known = new HashSet<>();
    private OdooStandIn odoo;
    private Session session;
    private String cursor = "";

    @BeforeEach
    void start() throws IOException {
        odoo = new OdooStandIn();
        session = open(OdooStandIn.DATABASE, OdooStandIn.KEY, "America/Chicago", 20);
    }

    @AfterEach
    void stop() {
        odoo.close();
    }

    private Session open(String database, String key, String zone, int seconds) {
        return new OdooConnector()
                .open(new Connection(
                        URI.create(odoo.url()), database, "", key, ZoneId.of(zone), Duration.ofSeconds(seconds)));
    }

    private Changes pass() {
        odoo.requests.clear();
        Changes changes = session.changes(cursor, known, Set.of());
        cursor = changes.cursor();
        changes.orders().forEach(order -> known.add(order.key()));
        known.removeAll(changes.deleted());
        return changes;
    }

    private SalesOrder changed() {
        List<SalesOrder> orders = pass().orders();
        assertThat(orders).hasSize(1);
        return orders.get(0);
    }

    private void fails(ErpException.Kind kind, String... words) {
        assertThatThrownBy(this::pass)
                .isInstanceOfSatisfying(
                        ErpException.class, e -> assertThat(e.kind()).isEqualTo(kind))
                .hasMessageContainingAll(words)
                .hasMessageNotContaining(OdooStandIn.KEY);
    }

    @Test
    void anOrdersLifeInTheShopsOwnDays() {
        odoo.at(MONDAY.plusDays(1).atTime(3, 0));
        long id = odoo.quotation("BR-100", 10);
        odoo.write("sale.order", id, "validity_date", "2027-03-31");
        assertThat(changed())
                .usingRecursiveComparison()
                .ignoringFields("version")
                .isEqualTo(new SalesOrder(
                        "1",
                        "S1",
                        "",
                        "Acme",
                        SalesOrder.Stage.QUOTATION,
                        new SalesOrder.Dates(
                                MONDAY,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.of(MONDAY.plusDays(30)),
                                Optional.empty()),
                        OptionalDouble.of(2400),
                        List.of(new SalesOrder.Line("BR-100", 10, 0, List.of()))));
        odoo.at(MONDAY.plusDays(3).atTime(15, 0));
        odoo.confirm(id);
        odoo.write("sale.order", id, "commitment_date", "2027-03-20 00:00:00");
        assertThat(changed().dates())
                .extracting(SalesOrder.Dates::requested, SalesOrder.Dates::decided, SalesOrder.Dates::promised)
                .containsExactly(MONDAY, Optional.of(MONDAY.plusDays(3)), Optional.of(MONDAY.plusDays(18)));
        odoo.at(MONDAY.plusDays(9).atTime(15, 0));
        odoo.ship(id, 4);
        assertThat(changed())
                .matches(order -> order.stage() == SalesOrder.Stage.CONFIRMED
                        && order.lines().get(0).shipped() == 4);
        odoo.at(MONDAY.plusDays(16).atTime(15, 0));
        odoo.ship(id, 6);
        odoo.at(MONDAY.plusDays(20).atTime(15, 0));
        odoo.ship(id, 0);
        odoo.write("stock.picking", 3, "picking_type_code", "incoming");
        assertThat(changed())
                .matches(order -> order.stage() == SalesOrder.Stage.DELIVERED)
                .extracting(order -> order.dates().lastShipment())
                .isEqualTo(Optional.of(MONDAY.plusDays(16)));
        odoo.write("sale.order", id, "state", "cancel");
        odoo.write("sale.order", odoo.quotation("A", 1), "state", "cancel");
        assertThat(pass().orders())
                .extracting(SalesOrder::stage)
                .containsExactly(SalesOrder.Stage.CANCELLED, SalesOrder.Stage.LOST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"America/Los_Angeles", "Pacific/Kiritimati"})
    void aWrittenDateReadsBackInAnyZoneAndNeverReplacesAChange(String zone) {
        session = open(OdooStandIn.DATABASE, OdooStandIn.KEY, zone, 20);
        long id = odoo.quotation("A", 1);
        assertThat(session.promise(changed(), MONDAY.plusDays(13))).isTrue();
        SalesOrder seen = changed();
        assertThat(seen.dates().promised()).hasValue(MONDAY.plusDays(13));
        odoo.write("sale.order", id, "commitment_date", "2027-04-01 12:00:00");
        assertThat(session.promise(seen, MONDAY)).isFalse();
        seen = changed();
        odoo.confirm(id);
        assertThat(session.promise(seen, MONDAY)).isFalse();
        odoo.delete(id);
        assertThat(session.promise(seen, MONDAY)).isFalse();
    }

    @Test
    void workComesFromTheBillOfMaterialsAndThenFromTheWorkOrders() {
        long id = odoo.quotation("BR-100", 9);
        odoo.write("sale.order.line", odoo.line(id, "note", 0), "display_type", "line_section");
        odoo.write("sale.order.line", odoo.line(id, "deposit", 1), "is_downpayment", true);
        long mill =
                odoo.create("mrp.workcenter", "name", "mill", "time_start", 20, "time_stop", 10, "time_efficiency", 80);
        long bill = odoo.create("mrp.bom", "product_tmpl_id", List.of(100, "Part"), "product_qty", 2);
        operation(bill, List.of(mill, "mill"), 2, 24);
        operation(bill, List.of(9, "saw"), 1, 6);
        assertThat(changed().lines())
                .singleElement()
                .extracting(SalesOrder.Line::routing)
                .isEqualTo(List.of(new SalesOrder.Step("saw", 0.5), new SalesOrder.Step("mill", 3)));
        odoo.confirm(id);
        pass();
        long production = odoo.create("mrp.production", "sale_line_id", List.of(1, "line"));
        workOrder(production, List.of(mill, "mill"), 450);
        odoo.write("mrp.workorder", workOrder(production, List.of(9, "saw"), 60), "state", "cancel");
        assertThat(changed().lines().get(0).routing()).containsExactly(new SalesOrder.Step("mill", 7.5));
    }

    private void operation(long bill, List<?> centre, int sequence, int minutes) {
        long id = odoo.create("mrp.routing.workcenter", "bom_id", List.of(bill, "b"), "workcenter_id", centre);
        odoo.write("mrp.routing.workcenter", id, "sequence", sequence, "time_cycle", minutes);
    }

    private long workOrder(long production, List<?> centre, int minutes) {
        List<?> link = List.of(production, "MO");
        return odoo.create(
                "mrp.workorder", "production_id", link, "workcenter_id", centre, "duration_expected", minutes);
    }

    @Test
    void theHistoryComesInPagesAndAQuietPassTakesFiveRequests() {
        odoo.history(2500, 300);
        assertThat(pass().orders()).extracting(SalesOrder::key).hasSize(2500).doesNotHaveDuplicates();
        assertThat(odoo.requests).hasSizeLessThan(40);
        assertThat(pass().orders()).isEmpty();
        assertThat(odoo.requests).hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void itDoesWithoutInventoryAndManufacturing() {
        odoo.missing.addAll(Set.of(
                "stock.picking",
                "mrp.workorder",
                "mrp.production",
                "mrp.routing.workcenter",
                "product.product",
                "sale.order/delivery_status",
                "sale.order/picking_ids"));
        odoo.confirm(odoo.quotation("A", 1));
        assertThat(changed())
                .matches(order -> order.stage() == SalesOrder.Stage.CONFIRMED
                        && order.lines().get(0).product().equals("A"));
        assertThat(pass().warnings()).isEmpty();
        assertThat(odoo.requests).hasSizeLessThanOrEqualTo(5);
        odoo.intercept((call, body, proceed) -> call.startsWith("stock")
                ? OdooStandIn.Reply.error(403, "odoo.exceptions.AccessError", "Not allowed")
                : proceed.get());
        assertThat(pass().warnings()).singleElement().asString().contains("stock.picking", "Not allowed");
    }

    @Test
    void aChangeInTheSameSecondOrStampedEarlierIsCaught() {
        odoo.quotation("A", 1);
        pass();
        odoo.write("sale.order.line", 1, "product_uom_qty", 5);
        assertThat(changed().lines().get(0).quantity()).isEqualTo(5);
        odoo.at(MONDAY.atTime(8, 58));
        odoo.confirm(1);
        assertThat(changed().stage()).isEqualTo(SalesOrder.Stage.CONFIRMED);
        odoo.at(MONDAY.minusYears(1).atStartOfDay());
        odoo.quotation("B", 1);
        assertThat(changed().key()).isEqualTo("2");
    }

    @Test
    void aChangeAtAnyMomentOfAPassIsCaughtByTheNext() {
        odoo.quotation("A", 1);
        for (int moment = 1; moment < 26; moment++) {
            int when = moment;
            AtomicInteger calls = new AtomicInteger();
            cursor = "";
            odoo.intercept((call, body, proceed) -> {
                OdooStandIn.Reply reply = proceed.get();
                if (calls.incrementAndGet() == when) {
                    odoo.write("sale.order.line", 1, "product_uom_qty", 1 + when);
                }
                return reply;
            });
            assertThat(Stream.of(pass(), pass(), pass()).flatMap(changes -> changes.orders().stream()))
                    .last()
                    .matches(order -> order.lines().get(0).quantity() == 1 + when);
        }
    }

    @Test
    void aDeletionIsNoticedBesideACreationAndAnEmptyPageIsNotOne() {
        odoo.quotation("A", 1);
        odoo.quotation("A", 1);
        pass();
        odoo.delete(1);
        odoo.quotation("A", 1);
        odoo.intercept((call, body, proceed) ->
                body.path("fields").toString().equals("[\"id\"]") ? new OdooStandIn.Reply(200, "[]") : proceed.get());
        fails(ErpException.Kind.UNAVAILABLE, "empty page");
        odoo.intercept((call, body, proceed) -> proceed.get());
        assertThat(pass())
                .matches(changes -> changes.deleted().equals(Set.of("1"))
                        && changes.orders().size() == 1);
    }

    @Test
    void oneBadRecordStopsNoOther() {
        IntStream.range(0, 20).forEach(made -> odoo.quotation("A", 1));
        odoo.write("sale.order", 3, "commitment_date", "soon");
        odoo.write("sale.order", 4, "state", "<b>odd");
        odoo.intercept((call, body, proceed) -> {
            OdooStandIn.Reply reply = proceed.get();
            return reply.body().contains("\"S17\",\"state")
                    ? OdooStandIn.Reply.error(500, "builtins.TypeError", "broken")
                    : reply;
        });
        Changes changes = pass();
        assertThat(changes.orders()).hasSize(17);
        assertThat(changes.unreadable())
                .extracting(bad -> bad.key() + " " + bad.retry())
                .containsExactly("3 false", "4 false", "17 true");
        assertThat(changes.unreadable().get(0).why()).contains("S3: commitment_date", "soon");
    }

    @Test
    void linesThatComeAsAnEmptyPageAreAskedForAgain() {
        odoo.quotation("A", 1);
        odoo.intercept((call, body, proceed) ->
                body.toString().contains("display_type") ? new OdooStandIn.Reply(200, "[]") : proceed.get());
        assertThat(pass().unreadable()).singleElement().matches(Changes.Unreadable::retry);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200|<html>Maintenance</html>|a page of HTML",
                "200|''|an empty page",
                "503|''|busy or down",
                "200|[{|unreadable"
            })
    void aPassingFaultIsRetriedAndALastingOneNamed(int status, String page, String words) {
        odoo.quotation("A", 1);
        AtomicInteger faults = new AtomicInteger(1);
        odoo.intercept((call, body, proceed) ->
                faults.getAndDecrement() > 0 ? new OdooStandIn.Reply(status, page) : proceed.get());
        assertThat(changed().key()).isEqualTo("1");
        faults.set(100);
        fails(ErpException.Kind.UNAVAILABLE, odoo.url(), words);
        assertThat(odoo.requests).hasSize(4);
    }

    @Test
    void otherFaultsAreNamedWithoutTheKey() throws IOException {
        session = open(OdooStandIn.DATABASE, "stale", "UTC", 20);
        fails(ErpException.Kind.MISCONFIGURED, "expired");
        session = open("other", OdooStandIn.KEY, "UTC", 20);
        fails(ErpException.Kind.MISCONFIGURED, "database");
        session = open(OdooStandIn.DATABASE, OdooStandIn.KEY + "\n", "UTC", 20);
        fails(ErpException.Kind.MISCONFIGURED, "copy it again");
        session = open(OdooStandIn.DATABASE, OdooStandIn.KEY, "UTC", 1);
        odoo.intercept(
                (call, body, proceed) -> OdooStandIn.Reply.error(200, "Error", "no luck with " + OdooStandIn.KEY));
        fails(ErpException.Kind.REJECTED, "no luck with [secret]");
        odoo.intercept((call, body, proceed) -> {
            new CountDownLatch(1).await();
            return proceed.get();
        });
        fails(ErpException.Kind.UNAVAILABLE, "timed out after 1 s");
        try (OdooStandIn elsewhere = new OdooStandIn()) {
            odoo.intercept((call, body, proceed) -> new OdooStandIn.Reply(307, elsewhere.url() + "/json/2/" + call));
            fails(ErpException.Kind.MISCONFIGURED, "redirects to " + elsewhere.url());
            assertThat(elsewhere.requests).isEmpty();
        }
    }

    @Test
    void aWriteIsNeverSentTwice() {
        odoo.quotation("A", 1);
        SalesOrder seen = changed();
        odoo.intercept(
                (call, body, proceed) -> call.endsWith("write") ? new OdooStandIn.Reply(504, "") : proceed.get());
        assertThatThrownBy(() -> session.promise(seen, MONDAY)).isInstanceOf(ErpException.class);
        assertThat(odoo.requests).containsOnlyOnce("sale.order/write");
    }
}
