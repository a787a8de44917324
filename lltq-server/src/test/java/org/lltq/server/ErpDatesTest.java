package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.lltq.api.erp.SalesOrder;

/** Which dates go to an ERP, and what time does to its orders. */
class ErpDatesTest extends RunningDesk {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private JsonNode connect(String products) throws Exception {
        call(
                200,
                "PUT",
                "erp",
                "{'secret': 's', 'connection': {'kind': 'odoo', 'url': 'https://erp.invalid', 'pollSeconds': 3600, 'writePromises': true, 'products': {"
                        + products + "}}}");
        return pass();
    }

    private JsonNode pass() throws Exception {
        return post("erp/pass", "").get("lastPass");
    }

    private LocalDate date(String key) {
        return erp.get(key).dates().promised().orElseThrow();
    }

    @Test
    void noPriceGetsADateWrittenThatWouldBeMissed() throws Exception {
        shop = shopWith("serviceLevel=0");
        restart("2027-03-01");
        won("120h");
        erp.price = 256_000;
        erp.quote("1", MONDAY, "A", 4);
        assertThat(connect("'A': {'hoursPerPiece': 2}").get("problems")).isEmpty();
        assertThat(date("1")).as("behind 15 days of work").isAfterOrEqualTo(MONDAY.plusWeeks(3));
    }

    @Test
    void itsOwnDateIsRenewedOnceItCannotHoldAndAPersonsNever() throws Exception {
        erp.quote("1", MONDAY, "A", 4);
        erp.quote("2", MONDAY, "A", 4);
        erp.type("2", MONDAY.plusDays(3));
        connect("'A': {'hoursPerPiece': 2}");
        LocalDate first = date("1");
        won("160h");
        pass();
        LocalDate second = date("1");
        assertThat(second).isAfter(first.plusWeeks(3));
        pass();
        moveTo(second.plusDays(1).toString());
        pass();
        assertThat(date("1")).isAfter(second.plusDays(1));
        assertThat(erp.writes).containsExactly("1", "1", "1");
    }

    @Test
    void aDuplicateIsDatedAfreshAfterAChangeOfItsProductOrCustomer() throws Exception {
        erp.handling = new SalesOrder.Handling(true, Optional.empty(), false, true);
        erp.quote("1", MONDAY, "A", 4);
        connect("'default': {'hoursPerPiece': 2}");
        LocalDate given = date("1");
        erp.quote("2", MONDAY, "B", 4);
        erp.type("2", given);
        erp.customer = "Bolt";
        erp.quote("3", MONDAY, "A", 4);
        erp.type("3", given);
        erp.customer = "Cog";
        erp.quote("4", MONDAY, "A", 9);
        erp.type("4", given);
        JsonNode pass = pass();
        assertThat(pass.get("typed").findValuesAsText("reference")).containsExactly("S4");
        assertThat(pass.get("warnings").toString()).contains("S4 has the date").doesNotContain("S2 has", "S3 has");
        won("160h");
        pass();
        assertThat(List.of(date("2"), date("3"))).allMatch(date -> date.isAfter(given.plusWeeks(2)));
        assertThat(date("4")).isEqualTo(given);
    }

    @Test
    void partsQuantitiesAndMaterialNeedNoTableOfProducts() throws Exception {
        erp.quote("1", MONDAY, "A", 4);
        erp.put(
                "2",
                SalesOrder.Stage.QUOTATION,
                erp.get("1").dates(),
                new SalesOrder.Line("A", 4, 0, List.of(), false, OptionalDouble.of(28)),
                new SalesOrder.Line("B", 1, 0, List.of()),
                new SalesOrder.Line("Freight", 1, 0, List.of(), true, OptionalDouble.empty()));
        connect("");
        assertThat(date("1")).isBefore(MONDAY.plusDays(28));
        assertThat(date("2")).isAfter(MONDAY.plusDays(28));
        assertThat(get("quotes/1").get("customer").asText()).isEqualTo("Acme <b>");
        assertThat(get("quotes/2").get("lines").findValuesAsText("part")).containsExactly("A", "B");
        for (int shipped = 1; shipped <= 2; shipped++) {
            erp.become("1", SalesOrder.Stage.CONFIRMED, MONDAY, shipped);
            pass();
            assertThat(get("quotes/1").get("piecesDelivered").asDouble()).isEqualTo(shipped);
        }
    }

    @Test
    void aServiceStaysInWorkUntilItIsMadeAndDue() throws Exception {
        erp.handling = new SalesOrder.Handling(false, Optional.empty(), false, false);
        erp.quote("1", MONDAY, "A", 20);
        erp.type("1", MONDAY.plusDays(2));
        erp.become("1", SalesOrder.Stage.CONFIRMED, MONDAY, 0);
        connect("'A': {'hoursPerPiece': 2}");
        moveTo("2027-03-05");
        pass();
        assertThat(backlog()).isEqualTo(8);
        moveTo("2027-03-09");
        pass();
        assertThat(get("quotes/1").get("status").asText()).isEqualTo("delivered");
        erp.type("1", MONDAY.plusDays(3));
        pass();
        assertThat(state().get("openOrders").asInt()).isZero();
    }
}
