package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The demonstration shop works 8 hours a day, and 1 March 2027 is a Monday. */
class OrderChangesTest extends RunningDesk {
    private String promised(String size, String date) throws Exception {
        String order = "quotes/"
                + call(
                                201,
                                "POST",
                                "quotes",
                                "{'size': '" + size + "', 'customer': 'oem', 'promiseDate': '" + date + "'}")
                        .get("id");
        mark(order, "won");
        return order;
    }

    private String finish(String order) throws Exception {
        return get(order).at("/projection/finish").asText();
    }

    @Test
    void ordersLeaveACorrectedBacklog() throws Exception {
        List<String> orders = List.of(won("40h"), won("40h"), won("40h"));
        call(200, "PATCH", "state", "{'backlog': '120h'}");
        mark(orders.get(0), "cancelled");
        mark(orders.get(1), "delivered");
        assertThat(backlog()).isEqualTo(40);
        call(200, "PATCH", orders.get(2), "{'size': '60h'}");
        assertThat(backlog()).isEqualTo(60);
    }

    @Test
    void theTimeSpentOnACancelledOrderIsGone() throws Exception {
        String first = won("40h");
        won("40h");
        moveTo("2027-03-03");
        mark(first, "cancelled");
        assertThat(backlog()).isEqualTo(40);
    }

    @Test
    void undoingACancellationKeepsThePlaceInTheQueue() throws Exception {
        String first = won("40h");
        String second = won("40h");
        moveTo("2027-03-03");
        List<JsonNode> before = List.of(get(first), get(second), state());
        mark(first, "cancelled");
        restart("2027-03-03");
        call(200, "POST", first + "/undo", "");
        assertThat(List.of(get(first), get(second), state())).isEqualTo(before);
        assertThat(get(first + "/history").findValuesAsText("words"))
                .endsWith("Marked cancelled.", "Taken back: Marked cancelled.");
        assertThat(call(200, "POST", first + "/undo", "").get("status").asText())
                .isEqualTo("open");
        call(409, "POST", first + "/undo", "");
    }

    @Test
    void ordersQueueAsTheyWereWonAndNotAsTheyWereAsked() throws Exception {
        String first = quote("8h");
        String second = won("16h");
        mark(first, "won");
        assertThat(List.of(finish(first), finish(second))).containsExactly("2027-03-04", "2027-03-03");
    }

    @Test
    void aDeliveryDatedAheadIsStillWork() throws Exception {
        String order = won("40h");
        call(200, "PATCH", order, "{'status': 'delivered', 'deliveredOn': '2027-03-04'}");
        assertThat(backlog()).isEqualTo(40);
        moveTo("2027-03-04");
        assertThat(backlog()).isZero();
    }

    @Test
    void aNewCapacityOrCalendarLeavesThePastAlone() throws Exception {
        String late = promised("8h", "2027-03-05");
        won("120h");
        moveTo("2027-03-09");
        mark(late, "delivered");
        JsonNode before = state();
        assertThat(before.get("backlogHours").asDouble()).isEqualTo(128 - 6 * 8);
        shop = shopWith(
                "shop.hoursPerDay=16",
                "shop.hoursPerUnit=8",
                "shop.workdays=[mon,tue,wed,thu,fri,sat]",
                "shop.holidays=[2027-03-03]");
        restart("2027-03-09");
        assertThat(backlog()).isCloseTo(80, within(1e-6));
        assertThat(get(late).get("daysLate").asDouble()).isEqualTo(2);
        assertThat(state().get("reputationDays").asDouble())
                .isLessThanOrEqualTo(before.get("reputationDays").asDouble())
                .isPositive();
        restart("2027-03-13");
        assertThat(backlog()).isCloseTo(80 - 4 * 16, within(1e-6));
    }

    @Test
    void aMovedPromiseKeepsTheFirstInTheFigures() throws Exception {
        String order = promised("16h", "2027-03-03");
        call(400, "PATCH", order, "{'promiseDate': '2027-03-06'}");
        call(400, "PATCH", order, "{'price': -1}");
        call(400, "PATCH", order, "{}");
        JsonNode moved = call(200, "PATCH", order, "{'promiseDate': '2027-03-05', 'price': 900}");
        assertThat(Stream.of("promiseDate", "firstPromiseDate", "price")
                        .map(key -> moved.get(key).asText()))
                .containsExactly("2027-03-05", "2027-03-03", "900.0");
        assertThat(get("reliability").get("orders").asInt()).isZero();
        moveTo("2027-03-05");
        mark(order, "delivered");
        JsonNode month = get("reliability").at("/months/0");
        assertThat(Stream.of("statedChance", "statedKept", "firstPromiseKept", "latestPromiseKept")
                        .map(key -> month.get(key).asDouble()))
                .containsExactly(0.7, 0.0, 0.0, 1.0);
    }

    @Test
    void anEarlierDayWonMovesTheWork() throws Exception {
        String order = quote("40h");
        moveTo("2027-03-04");
        mark(order, "won");
        call(400, "PATCH", order, "{'wonOn': '2027-03-05'}");
        call(200, "PATCH", order, "{'wonOn': '2027-03-02'}");
        assertThat(backlog()).isEqualTo(24);
    }

    @Test
    void ticksAndPartsTakeWorkOffTheFloor() throws Exception {
        shop = shopWith("shop.workCentres=[{name: saw}, {name: mill}, {name: plating, outside: 2d}]");
        restart("2027-03-01");
        String order = "quotes/"
                + call(
                                201,
                                "POST",
                                "quotes",
                                "{'customer': 'oem', 'operations': [{'workCentre': 'saw', 'size': '24h'}, {'workCentre': 'plating'}, {'workCentre': 'mill', 'size': '16h'}]}")
                        .get("id");
        call(409, "PATCH", order, "{'operationsDone': 1}");
        mark(order, "won");
        assertThat(finish(order)).isEqualTo("2027-03-10");
        assertThat(call(200, "PATCH", order, "{'operationsDone': 1}")
                        .at("/projection/workCentre")
                        .asText())
                .isEqualTo("plating");
        assertThat(finish(order)).isEqualTo("2027-03-05");
        call(400, "PATCH", order, "{'operations': [{'workCentre': 'lathe', 'size': '1h'}]}");
        call(400, "PATCH", order, "{'deliverPart': '40h'}");
        assertThat(call(200, "PATCH", order, "{'size': '80h'}").findValuesAsText("sizeHours"))
                .startsWith("80.0", "48.0", "0.0", "32.0");
        assertThat(backlog()).isEqualTo(32);
        assertThat(call(200, "PATCH", order, "{'deliverPart': '20h'}")
                        .get("status")
                        .asText())
                .isEqualTo("won");
        assertThat(backlog()).isEqualTo(24);
    }

    @Test
    void aRushOrderTellsWhomItHurtsBeforeItDoes() throws Exception {
        String first = promised("16h", "2027-03-03");
        String rush = promised("8h", "2027-03-02");
        JsonNode effects =
                call(200, "PATCH", rush + "?preview=true", "{'rush': true}").get("effects");
        assertThat(effects.findValuesAsText("outcome")).containsExactly("broken", "saved");
        assertThat(finish(first)).isEqualTo("2027-03-03");
        assertThat(call(200, "PATCH", rush, "{'rush': true}")
                        .at("/effects/broken")
                        .asInt())
                .isOne();
        JsonNode floor = get("floor");
        assertThat(floor.findValuesAsText("finish")).containsExactly("2027-03-04", "2027-03-02");
        assertThat(floor.at("/orders/0/projection/safeDate").asText()).isEqualTo("2027-03-05");
        assertThat(floor.at("/workCentres/0/hours/0").asDouble()
                        / floor.at("/workCentres/0/capacity/0").asDouble())
                .isEqualTo(24.0 / 32);
    }

    @Test
    void overtimeSavesAPromiseAndABreakdownBreaksIt() throws Exception {
        String order = promised("48h", "2027-03-08");
        String saturday = "{'date': '2027-03-06', 'hours': 8}";
        assertThat(call(200, "POST", "exceptions?preview=true", saturday)
                        .at("/effects/saved")
                        .asInt())
                .isOne();
        assertThat(finish(order)).isEqualTo("2027-03-09");
        call(200, "POST", "exceptions", saturday);
        restart("2027-03-01");
        assertThat(finish(order)).isEqualTo("2027-03-08");
        assertThat(call(200, "POST", "exceptions?preview=true", "{'date': '2027-03-03', 'hours': 0}")
                        .at("/effects/broken")
                        .asInt())
                .isOne();
        call(400, "POST", "exceptions", "{'date': '2027-03-03', 'workCentre': 'mill', 'hours': 0}");
        assertThat(call(200, "DELETE", "exceptions?date=2027-03-06&hours=8", "").get("exceptions"))
                .isEmpty();
        assertThat(finish(order)).isEqualTo("2027-03-09");
    }

    @Test
    void aQuoteExpiresByItselfAndCanStillBeWon() throws Exception {
        String brief = "quotes/"
                + call(201, "POST", "quotes", "{'size': '8h', 'customer': 'oem', 'validUntil': '2027-03-02'}")
                        .get("id");
        quote("8h");
        moveTo("2027-03-02");
        assertThat(state().get("openQuotes").asInt()).isEqualTo(2);
        moveTo("2027-03-03");
        assertThat(get("quotes?status=expired").findValuesAsText("id")).containsExactly("1");
        moveTo("2027-04-01");
        assertThat(state().get("openQuotes").asInt()).isZero();
        assertThat(mark(brief, "won").get("warnings")).isNotEmpty();
        assertThat(mark("quotes/2", "open").get("validUntil").asText()).isEqualTo("2027-05-01");
    }

    @Test
    void aStaleEditIsRefusedWithWhatChanged() throws Exception {
        String order = won("8h");
        JsonNode seen = get(order).get("version");
        call(200, "PATCH", order, "{'size': '12h', 'seenVersion': " + seen + "}");
        assertThat(call(409, "PATCH", order, "{'price': 5, 'seenVersion': " + seen + "}")
                        .get("detail")
                        .asText())
                .contains("Work changed from 8 h to 12 h")
                .doesNotContain("Won");
        call(409, "POST", order + "/undo", "{'seenVersion': " + seen + "}");
        assertThat(get(order).get("price").isNull()).isTrue();
    }

    @Test
    void aSurchargeMakesAnEarlierDateEarnAsMuch() throws Exception {
        won("40h");
        JsonNode answer = call(
                200,
                "POST",
                "inquiries",
                "{'size': '8h', 'customer': 'oem', 'price': 1000, 'wishedDate': '2027-03-06'}");
        JsonNode wished = answer.at("/menu/0");
        assertThat(List.of(
                        wished.get("promiseDate").asText(), wished.get("wished").asText()))
                .containsExactly("2027-03-05", "true");
        JsonNode dearer = call(
                200,
                "POST",
                "inquiries",
                "{'size': '8h', 'customer': 'oem', 'promiseDate': '2027-03-05', 'price': "
                        + (1000 + wished.get("surcharge").asDouble()) + "}");
        assertThat(dearer.get("gain").asDouble()).isCloseTo(answer.get("gain").asDouble(), within(1e-6));
        assertThat(wished.get("surcharge").asDouble()).isPositive();
        assertThat(answer.get("menu").size()).isBetween(4, 8);
    }

    @Test
    void theBookIsSearchedAndSorted() throws Exception {
        for (String quote : List.of(
                "'8h', 'reference': 'A-1', 'customerName': 'Müller AG'",
                "'24h', 'reference': 'A-10', 'note': '100% urgent'",
                "'16h', 'reference': 'B_1'")) {
            call(201, "POST", "quotes", "{'customer': 'oem', 'size': " + quote + "}");
        }
        Map<String, String> found = Map.of(
                "reference=A-1",
                "1",
                "q=a-1",
                "21",
                "q=M%C3%9CLLER+a-1",
                "1",
                "q=%25",
                "2",
                "q=_",
                "3",
                "sort=size",
                "132",
                "sort=size&descending=true&offset=1&limit=1",
                "3",
                "reference=a-1",
                "");
        for (Map.Entry<String, String> query : found.entrySet()) {
            assertThat(String.join("", get("quotes?" + query.getKey()).findValuesAsText("id")))
                    .as(query.getKey())
                    .isEqualTo(query.getValue());
        }
    }

    @Test
    void aNewerFileUpdatesKnownQuotesAndAnOlderOneTakesNothingBack() throws Exception {
        String headings = "id,requested,size,promised,outcome,delivered\n";
        String older = headings
                + "A,2027-02-22,8,2027-03-05,open,\nB,2027-02-23,80,2027-03-12,won,\nC,2027-02-24,8,2027-03-12,open,\nD,2027-02-24,8,2027-03-12,open,\n";
        String newer = headings
                + "A,2027-02-22,8,2027-03-05,won,2027-02-26\nB,2027-02-23,80,2027-03-15,won,\nC,2027-02-24,8,2027-03-12,lost,\nD,2027-02-24,9,2027-03-12,won,\nE,2027-03-01,8,2027-03-19,open,\n";
        importing(older);
        call(200, "PATCH", "quotes/4", "{'size': '12h'}");
        assertThat(call(200, "POST", "import?preview=true", newer)
                        .get("updated")
                        .asInt())
                .isEqualTo(4);
        JsonNode result = importing(newer);
        assertThat(Stream.of("imported", "known", "updated", "differing")
                        .map(key -> result.get(key).asInt()))
                .containsExactly(1, 4, 4, 1);
        assertThat(result.get("changes").findValuesAsText("words"))
                .containsExactly(
                        "Won, and delivered on Fri 26 Feb 2027.",
                        "Promise changed from Fri 12 Mar 2027 to Mon 15 Mar 2027.",
                        "Marked lost.",
                        "Won on Wed 24 Feb 2027.");
        assertThat(backlog()).isEqualTo(80 - 4 * 8 + 12);
        assertThat(importing(newer).get("updated").asInt()).isZero();
        importing(older);
        assertThat(get("quotes").findValuesAsText("status")).containsExactly("open", "won", "lost", "won", "delivered");
    }
}
