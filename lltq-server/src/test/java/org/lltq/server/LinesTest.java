package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Today is Monday, 1 March 2027. */
class LinesTest extends RunningDesk {
    private static final String TURNED =
            "{'part': 'Shaft', 'quantity': 10, 'price': 4000, 'operations': [{'workCentre': 'lathe', 'size': '40h'}]}";
    private static final String GROUND =
            "{'part': 'Plate', 'quantity': 5, 'price': 5000, 'operations': [{'workCentre': 'grinder', 'size': '40h'}]}";

    @BeforeEach
    void centres() {
        withCentres("{name: lathe}, {name: grinder}, {name: mill, machines: 3}, {name: plating, outside: 3d}");
    }

    private static String order(String... lines) {
        return "{'customer': 'oem', 'reference': 'A', 'lines': [" + String.join(", ", lines) + "]}";
    }

    private String ready(String body) throws Exception {
        return post("inquiries", body).get("readyBy").asText();
    }

    private String finish(String order) throws Exception {
        return get(order).at("/projection/finish").asText();
    }

    private String win(String body) throws Exception {
        String order = "quotes/"
                + post("quotes", body.replace("'reference': 'A', ", "")).get("id");
        mark(order, "won");
        return order;
    }

    private static String at(String centre, String size) {
        return "{'price': 1e5, 'operations': [{'workCentre': '" + centre + "', 'size': '" + size + "'}]}";
    }

    @Test
    void linesGoSideBySideUnlessTheyShareAMachine() throws Exception {
        assertThat(ready(order(TURNED, GROUND))).isEqualTo("2027-03-08");
        assertThat(ready(order(TURNED, TURNED))).isEqualTo("2027-03-15");
        assertThat(ready(order(at("mill", "40h"), at("mill", "40h"), at("mill", "40h"))))
                .isEqualTo("2027-03-08");
        assertThat(ready(order(TURNED, GROUND.replace("'price'", "'materialDate': '2027-03-04', 'price'"))))
                .isEqualTo("2027-03-10");
    }

    @Test
    void theFloorMakesThemSoTooAndEachIsTickedOffByItself() throws Exception {
        String order = win(order(TURNED, GROUND));
        assertThat(finish(order)).isEqualTo("2027-03-08");
        assertThat(get(order).get("price").asDouble()).isEqualTo(9000);
        moveTo("2027-03-03");
        assertThat(backlog()).isEqualTo(48);
        assertThat(patch(order, "{'line': 1, 'operationsDone': 1}").get("lines").findValuesAsText("operationsDone"))
                .containsExactly("0", "1");
        assertThat(backlog()).isEqualTo(24);
        patch(order, "{'lines': [" + TURNED.replace("40h", "48h") + ", " + GROUND + ", " + at("mill", "8h") + "]}");
        restart("2027-03-03");
        assertThat(backlog()).isEqualTo(32 + 8);
        assertThat(finish(order)).isEqualTo("2027-03-09");
        assertThat(call(400, "PATCH", order, "{'quantity': 3}").get("detail").asText())
                .contains("several lines");
    }

    @Test
    void aRepeatIsToldFromOtherLines() throws Exception {
        post("quotes", order(TURNED, GROUND));
        call(200, "POST", "quotes", order(TURNED, GROUND));
        call(409, "POST", "quotes", order(TURNED, GROUND.replace("Plate", "Disc")));
        assertThat(call(400, "POST", "inquiries", "{'size': '8h', 'lines': [{'size': '1h'}]}")
                        .get("detail")
                        .asText())
                .contains("size and lines");
        call(400, "POST", "inquiries", order(TURNED, "{}"));
        call(400, "POST", "inquiries", order());
    }

    @Test
    void anExportCarriesLinesListsAndReasons() throws Exception {
        call(
                200,
                "PUT",
                "parts",
                "{'name': '=Pin', 'operations': [{'workCentre': 'mill', 'hoursPerPiece': 0.5}], 'materialDays': 4}");
        call(200, "PUT", "customers", "{'name': 'Acme', 'transitDays': 2, 'promised': 'arrival'}");
        String order = win(order(TURNED, "{'part': '=Pin', 'quantity': 8}", "{'part': 'New', 'quantity': 2}")
                .replace("'customer': 'oem'", "'customerName': 'Acme'"));
        patch(order, "{'deliverPieces': 3}");
        patch(
                "quotes/"
                        + post("quotes", "{'customer': 'oem', 'size': '8h', 'reference': 'NULL'}")
                                .get("id"),
                "{'status': 'lost', 'lostReason': 'Price'}");
        List<JsonNode> before =
                List.of(get("quotes"), get("parts"), get("customers"), get("queues"), get(order + "/letter"));
        String export = send("GET", "/api/export", "").body();
        server.close();
        server = start("new.db", "127.0.0.1", null, "2027-03-01");
        importing(export);
        assertThat(List.of(get("quotes"), get("parts"), get("customers"), get("queues"), get(order + "/letter")))
                .isEqualTo(before);
        assertThat(get("quotes?reference=NULL").at("/quotes/0/lostReason").asText())
                .isEqualTo("Price");
        assertThat(importing(export).get("updated").asInt()).isZero();
    }

    @Test
    void oneOfThreeMillsIsDown() throws Exception {
        String first = win(order(at("mill", "40h")));
        win(order(at("mill", "40h")));
        String third = win(order(at("mill", "40h")));
        post("exceptions", "{'date': '2027-03-02..2027-03-03', 'workCentre': 'mill', 'machines': 2}");
        restart("2027-03-01");
        assertThat(finish(first)).isEqualTo("2027-03-08");
        assertThat(finish(third)).isEqualTo("2027-03-10");
        assertThat(get("floor").at("/workCentres/2/capacity/0").asDouble()).isEqualTo(4 * 24 - 16);
        assertThat(call(400, "POST", "exceptions", "{'date': '2027-03-02', 'workCentre': 'mill', 'machines': 4}")
                        .get("detail")
                        .asText())
                .contains("has 3");
        call(200, "DELETE", "exceptions?date=2027-03-02..2027-03-03&workCentre=mill&machines=2", "");
        assertThat(finish(third)).isEqualTo("2027-03-08");
    }

    @Test
    void aNewOrderWaitsForTheMillThatIsDown() throws Exception {
        win(order(at("mill", "80h"), at("mill", "80h")));
        assertThat(ready(order(at("mill", "8h")))).isEqualTo("2027-03-02");
        post("exceptions", "{'date': '2027-03-02..2027-03-04', 'workCentre': 'mill', 'machines': 2}");
        assertThat(ready(order(at("mill", "8h")))).isEqualTo("2027-03-05");
    }

    @Test
    void thePlaterIsAWeekLate() throws Exception {
        String plated =
                "{'price': 1e5, 'operations': [{'workCentre': 'lathe', 'size': '8h'}, {'workCentre': 'plating'}]}";
        String order = win(order(plated));
        moveTo("2027-03-03");
        assertThat(finish(order)).isEqualTo("2027-03-05");
        assertThat(post("exceptions", "{'date': '2027-03-03..2027-03-12', 'workCentre': 'plating', 'daysLate': 5}")
                        .at("/effects/broken")
                        .asInt())
                .isOne();
        assertThat(finish(order)).isEqualTo("2027-03-12");
        assertThat(ready(order(plated))).isEqualTo("2027-03-16");
        moveTo("2027-03-12");
        mark(order, "delivered");
        assertThat(ready(order(plated))).isEqualTo("2027-03-18");
    }

    @Test
    void saturdaysOvertimeCountsInItsOwnWeek() throws Exception {
        win(order(at("lathe", "80h")));
        post("exceptions", "{'date': '2027-03-06', 'workCentre': 'lathe', 'hours': 6}");
        JsonNode lathe = get("floor").at("/workCentres/0");
        assertThat(lathe.at("/capacity/0").asDouble()).isCloseTo(38, within(1e-6));
        assertThat(lathe.at("/hours/0").asDouble()).isCloseTo(38, within(1e-6));
        assertThat(lathe.at("/capacity/1").asDouble()).isCloseTo(40, within(1e-6));
        moveTo("2027-03-05");
        assertThat(get("floor").at("/weeks/0").asText()).isEqualTo("2027-03-01");
    }

    @Test
    void aQueueIsInTheOrderInWhichToRunIt() throws Exception {
        win(
                order(
                        "{'price': 1e5, 'operations': [{'workCentre': 'lathe', 'size': '24h'}, {'workCentre': 'grinder', 'size': '8h'}]}"));
        win(order(at("grinder", "8h")));
        patch(win(order(at("grinder", "4h"))), "{'rush': true}");
        JsonNode queue = get("queues").at("/workCentres/1/queue");
        assertThat(queue.findValuesAsText("id")).containsExactly("3", "2", "1");
        assertThat(queue.findValuesAsText("startOn")).containsExactly("2027-03-02", "2027-03-02", "2027-03-05");
        assertThat(queue.at("/2/comesFrom").asText()).isEqualTo("lathe");
    }

    @Test
    void piecesAreDeliveredWithOrWithoutHours() throws Exception {
        String timed = win(order(TURNED));
        assertThat(patch(timed, "{'deliverPieces': 4}").get("piecesDelivered").asDouble())
                .isEqualTo(4);
        assertThat(backlog()).isEqualTo(24);
        call(400, "PATCH", timed, "{'deliverPieces': 7}");
        assertThat(patch(timed, "{'deliverPieces': 6}").get("status").asText()).isEqualTo("delivered");
        String untimed = win(order("{'part': 'New', 'quantity': 100}"));
        double whole = backlog();
        patch(untimed, "{'deliverPieces': 75}");
        assertThat(backlog()).isCloseTo(whole / 4, within(1e-4));
        assertThat(get(untimed + "/history").toString()).contains("75 of 100 pieces delivered");
    }
}
