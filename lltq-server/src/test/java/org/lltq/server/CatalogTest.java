package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.engine.Engine;

/** Today is Monday, 1 March 2027. */
class CatalogTest extends RunningDesk {
    private static final String PIN =
            "{'name': 'Pin', 'operations': [{'workCentre': 'mill', 'setupHours': 4, 'hoursPerPiece': 0.4}]}";

    @BeforeEach
    void centres() {
        withCentres("{name: saw}, {name: mill}");
    }

    private static String pins(String more) {
        return "{'customerName': 'Acme', 'part': 'pin', 'quantity': 10, 'price': 1e5" + more + "}";
    }

    @Test
    void aPartIsBegunFromItsOrdersAndSuggested() throws Exception {
        importing("""
                id,requested,promised,delivered,customer,part,quantity,workCentre,hours
                1,2027-01-04,2027-01-15,2027-01-14,Acme,Pin,10,saw,2
                1,2027-01-04,2027-01-15,2027-01-14,Acme,Pin,10,mill,7
                2,2027-02-01,2027-02-10,2027-02-12,Acme,Pin,30,saw,2
                2,2027-02-01,2027-02-10,2027-02-12,Acme,Pin,30,mill,17
                3,2027-02-01,2027-02-10,2027-02-09,Bolt Ltd,Spindle,1,mill,3
                """);
        JsonNode parts = get("parts?q=PIN").get("parts");
        assertThat(parts.findValuesAsText("name")).containsExactly("Pin", "Spindle");
        assertThat(parts.at("/0/operations").findValuesAsText("setupHours")).containsExactly("2.0", "2.0");
        assertThat(parts.at("/0/operations").findValuesAsText("hoursPerPiece")).containsExactly("0.0", "0.5");
        assertThat(parts.at("/0/lastOrders").findValuesAsText("daysLate")).containsExactly("2.0", "0.0");
        assertThat(post("quotes", pins("").replace("10", "100"))
                        .get("operations")
                        .findValuesAsText("sizeHours"))
                .containsExactly("2.0", "52.0");
        JsonNode acme = get("customers?q=ac").at("/customers/0");
        assertThat(Stream.of("quotes", "won", "promisesDue", "promisesKept")
                        .map(key -> acme.get(key).asInt()))
                .containsExactly(3, 2, 2, 1);
    }

    @Test
    void aPartsUsualAttributesAreThoseThatNeverDiffered() throws Exception {
        post("quotes", pins(", 'attributes': {'material': 'brass', 'finish': 'zinc'}"));
        post("quotes", pins(", 'attributes': {'material': 'brass', 'finish': 'none'}"));
        assertThat(get("parts").at("/parts/0/usualAttributes")).hasToString("{\"material\":\"brass\"}");
    }

    @Test
    void aSavedPartGivesItsHoursAndItsMaterialStartsWithTheOrder() throws Exception {
        call(200, "PUT", "parts", PIN.replace("]}", "], 'materialDays': 5}"));
        JsonNode quote = post("quotes", pins(", 'reference': 'A'"));
        assertThat(quote.get("readyBy").asText()).isEqualTo("2027-03-09");
        assertThat(post("inquiries", pins(", 'materialDate': '2027-03-03'"))
                        .get("readyBy")
                        .asText())
                .isEqualTo("2027-03-03");
        assertThat(patch("quotes/1", "{'quantity': 30}").get("sizeHours").asDouble())
                .isEqualTo(16);
        moveTo("2027-03-03");
        assertThat(mark("quotes/1", "won").at("/projection/finish").asText()).isEqualTo("2027-03-12");
        call(200, "PUT", "parts", PIN);
        call(200, "POST", "quotes", pins(", 'reference': 'A'"));
        assertThat(call(400, "PUT", "parts", PIN.replace("mill", "oven"))
                        .get("detail")
                        .asText())
                .contains("oven");
    }

    @Test
    void eachQuantityGetsItsDateAndTheLetterShowsNothingInternal() throws Exception {
        call(200, "PUT", "parts", PIN);
        String body = pins(", 'quantities': [10, 50, 90], 'note': 'secret', 'margin': 0.37");
        assertThat(post("inquiries", body).get("byQuantity"))
                .map(answer -> answer.get("promiseDate").asText())
                .containsExactly("2027-03-02", "2027-03-04", "2027-03-08");
        post("quotes", body);
        JsonNode letter = get("quotes/1/letter");
        assertThat(letter.get("dates").findValuesAsText("price")).containsExactly("100000.0", "500000.0", "900000.0");
        assertThat(letter.get("text").asText())
                .contains("Demonstration shop", "for Acme", "\npin\n", "90 pieces", "8 Mar", "if you order by");
        assertThat(letter.toString()).doesNotContain("secret", "0.37", "%", "Probability");
    }

    @Test
    void arrivalFollowsTheTransitAndTheDaysForDeliveries() throws Exception {
        call(200, "PUT", "parts", PIN);
        call(
                200,
                "PUT",
                "customers",
                "{'name': 'Acme', 'kind': 'oem', 'transitDays': 2, 'deliveryDays': ['tue', 'wed'], 'promised': 'arrival'}");
        JsonNode quote = post("quotes", pins(", 'otherDates': ['2027-03-10']"));
        assertThat(Stream.of("customer", "promiseDate", "arrivalDate", "promised")
                        .map(key -> quote.get(key).asText()))
                .containsExactly("oem", "2027-03-05", "2027-03-09", "arrival");
        assertThat(post("inquiries", pins(", 'wishedDate': '2027-03-19'"))
                        .get("promiseDate")
                        .asText())
                .isEqualTo("2027-03-15");
        call(200, "DELETE", "customers?name=acme", "");
        assertThat(get("quotes/1/letter").get("dates").findValuesAsText("arrivalDate"))
                .containsExactly("2027-03-09", "2027-03-16");
        assertThat(post("inquiries", "{'customer': 'acme', 'size': '8h'}")
                        .at("/state/customer")
                        .asText())
                .isEqualTo("oem");
    }

    private void settings(String centres, String more) throws Exception {
        call(200, "PUT", "settings", "{'settings': {'workCentres': [" + centres + "]" + more + "}}");
    }

    private void openForSettings() {
        server.close();
        server = DeskServer.open(Engine.create(), settings("shop?.db", "127.0.0.1", null, "2027-03-01"), line -> {});
    }

    @Test
    void anInquiryAfterTheCutOffCountsAsTheNextDays() throws Exception {
        call(200, "PUT", "parts", PIN);
        openForSettings();
        settings("{'name': 'saw'}, {'name': 'mill'}", ", 'cutOff': '15:00'");
        call(200, "PUT", "today", "{'today': '2027-03-01', 'time': '14:59'}");
        assertThat(post("inquiries", pins("")).get("promiseDate").asText()).isEqualTo("2027-03-02");
        call(200, "PUT", "today", "{'today': '2027-03-01', 'time': '15:00'}");
        JsonNode late = post("inquiries", pins(""));
        assertThat(late.get("promiseDate").asText()).isEqualTo("2027-03-03");
        assertThat(late.at("/noteCodes/0").asText()).isEqualTo("afterCutOff");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'name': 'saw'}, {'name': 'Milling'}",
                "{'name': 'Milling', 'was': 'mill'}, {'name': 'saw', 'was': 'saw'}"
            })
    void allFollowsARenamedCentre(String centres) throws Exception {
        call(200, "PUT", "parts", PIN);
        post("quotes", pins(""));
        mark("quotes/1", "won");
        patch("quotes/1", "{'note': 'x'}");
        post("exceptions", "{'date': '2027-03-02', 'workCentre': 'mill', 'hours': 0}");
        openForSettings();
        assertThat(call(200, "PUT", "settings?preview=true", "{'settings': {'workCentres': [" + centres + "]}}")
                        .at("/effects/moved")
                        .asInt())
                .isZero();
        settings(centres, "");
        post("quotes/1/undo", "{}");
        importing("id,requested,outcome,workCentre,hours\nB,2027-03-01,won,mill,5\n");
        openForSettings();
        assertThat(state().get("workCentres"))
                .map(centre -> centre.get("name").asText() + " " + centre.get("backlogHours"))
                .containsExactlyInAnyOrder("saw 0.0", "Milling 13.0");
        assertThat(get("routes").findValuesAsText("workCentre")).containsExactly("Milling");
        assertThat(get("quotes/1").at("/projection/finish").asText()).isEqualTo("2027-03-03");
    }
}
