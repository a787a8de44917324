package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The floor as a foreman sees it. Monday is 1 March 2027. */
class RunSheetTest extends RunningDesk {
    private static final String TURN_AND_MILL =
            "'operations': [{'workCentre': 'lathe', 'size': '2h'}, {'workCentre': 'mill', 'size': '30h'}]";
    private static final String TWO_LINES =
            "'lines': [{'part': 'Pin', 'quantity': 100, 'operations': [{'workCentre': 'lathe', 'size': '5h'}]}, {'part': 'Block', 'quantity': %d, 'operations': [{'workCentre': 'mill', 'size': '60h'}]}]";

    @BeforeEach
    void open() throws Exception {
        openPartsShop();
    }

    private String order(String fields) throws Exception {
        String order = quoted(fields.contains("promiseDate") ? fields : fields + ", 'promiseDate': '2027-03-31'");
        mark(order, "won");
        return order;
    }

    private JsonNode queue(int centre) throws Exception {
        return get("queues").at("/workCentres/" + centre + "/queue");
    }

    private List<Double> capacity(int centre) throws Exception {
        return get("floor")
                .at("/workCentres/" + centre + "/capacity")
                .valueStream()
                .map(JsonNode::asDouble)
                .toList();
    }

    @Test
    void todaysWorkIsOnTheSheetUntilTheDayIsOverAndIsThenOnlyBelieved() throws Exception {
        order("'part': 'SHAFT', 'quantity': 5");
        moveTo("2027-03-02");
        assertThat(queue(0))
                .singleElement()
                .satisfies(step -> assertThat(step.toString())
                        .contains(
                                "\"hours\":2.5",
                                "\"startOn\":\"2027-03-02\"",
                                "\"description\":\"Turn\"",
                                "\"piecesLeft\":5.0"));
        assertThat(get("floor").get("hoursToDo").asDouble()).isEqualTo(2.5);

        moveTo("2027-03-03");

        assertThat(queue(0)).isEmpty();
        assertThat(column(get("queues").get("believedDone"), "workCentre")).containsExactly("lathe");
    }

    @Test
    void whatIsBelievedDoneIsConfirmedWithoutLosingLaterProgress() throws Exception {
        String order = order(TURN_AND_MILL);
        moveTo("2027-03-04");
        double hours = backlog();

        patch(order, "{'operationsDone': 1, 'line': 0, 'asBelieved': true}");

        assertThat(get("queues").get("believedDone")).isEmpty();
        assertThat(backlog()).isEqualTo(hours).isLessThan(30);
    }

    @Test
    void whatIsPutBackReturnsAheadOfLaterOrders() throws Exception {
        String order = order(TURN_AND_MILL);
        moveTo("2027-03-04");
        for (int later = 0; later < 3; later++) {
            order("'operations': [{'workCentre': 'lathe', 'size': '20h'}]");
        }

        patch(order, "{'putBack': 1}");

        assertThat(column(queue(0), "id")).containsExactly("2", "3", "1", "4");
        assertThat(queue(1).at("/0/hours").asDouble()).isEqualTo(30);
        assertThat(get("queues").get("believedDone")).isEmpty();
    }

    @Test
    void workThatWasOnlyEstimatedCanBeTickedOffAndPutBack() throws Exception {
        String order = order("'part': 'New', 'quantity': 3");
        moveTo("2027-03-22");
        assertThat(get("queues").get("believedDone")).hasSize(1);

        patch(order, "{'putBack': 1}");
        assertThat(backlog()).isPositive();
        assertThat(patch(order, "{'operationsDone': 1}").get("operationsDone").asInt())
                .isEqualTo(1);

        assertThat(backlog()).isZero();
        assertThat(get("queues").get("believedDone")).isEmpty();
    }

    @Test
    void overdueOrdersHeadTheSheetAndShowInTheLoads() throws Exception {
        order(TURN_AND_MILL + ", 'promiseDate': '2027-03-10'");
        moveTo("2027-03-15");
        order("'operations': [{'workCentre': 'lathe', 'size': '1h'}]");

        assertThat(column(queue(0), "overdue")).containsExactly("true", "false");
        assertThat(column(queue(1), "hours")).containsExactly("30.0");
        assertThat(get("floor").at("/workCentres/1/hours/0").asDouble()).isCloseTo(30, within(1e-6));
    }

    @Test
    void anOrderAtThePlaterWentOutOnce() throws Exception {
        order("'operations': [{'workCentre': 'plating'}, {'workCentre': 'mill', 'size': '1h'}]");
        for (String day : List.of("2027-03-03", "2027-03-04")) {
            moveTo(day);

            assertThat(column(queue(2), "startedOn")).containsExactly("2027-03-02");
            assertThat(column(queue(1), "comesFrom")).containsExactly("plating");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'deliverPieces': 100, 'line': 1", "'deliverPieces': 100"})
    void piecesAreDeliveredLineByLine(String shipped) throws Exception {
        String order = order(TWO_LINES.formatted(2));

        patch(order, "{" + shipped + "}");
        assertThat(backlog()).isEqualTo(60);
        assertThat(queue(0)).isEmpty();
        patch(order, "{'deliverPieces': 1, 'line': 2}");
        assertThat(backlog()).isEqualTo(30);
        assertThat(column(queue(1), "piecesLeft")).containsExactly("1.0");

        call(400, "PATCH", order, "{'deliverPieces': 1, 'line': 1}");
        call(400, "PATCH", order, "{'deliverPieces': 1, 'line': 3}");
        assertThat(patch(order, "{'deliverPieces': 1, 'line': 2}").get("status").asText())
                .isEqualTo("delivered");
    }

    @Test
    void aLineThatGrowsAfterADeliveryHasTheRestToDo() throws Exception {
        String order = order(TWO_LINES.formatted(2));
        patch(order, "{'deliverPieces': 1, 'line': 2}");

        patch(order, "{" + TWO_LINES.formatted(4) + "}");

        assertThat(column(get(order).get("lines"), "piecesDelivered")).containsExactly("0.0", "1.0");
        assertThat(backlog()).isEqualTo(5 + 45);
        call(400, "PATCH", order, "{'lines': [{'part': 'Pin', 'quantity': 100, 'size': '5h'}]}");
    }

    @Test
    void whatHasShippedStaysShipped() throws Exception {
        String order = order("'part': 'SHAFT', 'quantity': 100");
        patch(order, "{'deliverPieces': 40}");
        mark(order, "delivered");

        assertThat(mark(order, "won").get("piecesDelivered").asDouble()).isEqualTo(40);
        assertThat(call(400, "PATCH", order, "{'quantity': 39}").get("detail").asText())
                .contains("40 pieces");
    }

    @Test
    void anOrderOnHoldDelaysNobodyAndKeepsWhatWasDone() throws Exception {
        String inquiry = "{'customer': 'oem', 'operations': [{'workCentre': 'mill', 'size': '8h'}]}";
        String large = "'operations': [{'workCentre': 'mill', 'size': '80h'}]";
        List<String> orders = List.of(order(large), order(large));
        moveTo("2027-03-02");
        int behind = post("inquiries", inquiry).get("workingDays").asInt();

        for (String order : orders) {
            patch(order, "{'onHold': true}");
        }

        assertThat(post("inquiries", inquiry).get("workingDays").asInt()).isLessThan(behind - 5);
        assertThat(queue(1)).isEmpty();
        moveTo("2027-09-01");
        assertThat(List.of(
                        backlog(),
                        get("floor").get("atRisk").asDouble(),
                        get("reliability").get("orders").asDouble()))
                .containsOnly(0.0);
        patch(orders.get(0), "{'onHold': false}");
        assertThat(backlog()).isEqualTo(72);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'workCentre': 'lathe', 'hours': 0", "'workCentre': 'lathe', 'machines': 0", "'hours': 0"})
    void aStopOutweighsOvertimeWhicheverCameFirst(String stop) throws Exception {
        List<String> entries = List.of(
                "{'date': '2027-03-08..2027-03-12', " + stop + "}",
                "{'date': '2027-03-08..2027-03-12', 'workCentre': 'lathe', 'hours': 12}");
        for (int first = 0; first < 2; first++) {
            post("exceptions", entries.get(first));
            JsonNode entered = post("exceptions", entries.get(1 - first));

            assertThat(entered.get("exceptions")).hasSize(2);
            assertThat(entered.at("/warnings/0").asText()).contains("outweighs");
            assertThat(capacity(0).get(1)).isCloseTo(0, within(1e-6));
            for (JsonNode change : get("changes?area=floor").get("changes")) {
                send("POST", "/api/changes/" + change.get("id") + "/undo", "");
            }
            assertThat(get("floor").get("exceptions")).isEmpty();
        }
    }

    @Test
    void overtimeOverARangeCanLeaveTheWeekendClosed() throws Exception {
        post(
                "exceptions",
                "{'date': '2027-03-08..2027-03-19', 'workCentre': 'lathe', 'hours': 10, 'workingDaysOnly': true}");

        assertThat(capacity(0).subList(1, 4))
                .allSatisfy(hours -> assertThat(hours).isLessThan(100.001));
        assertThat(capacity(0).get(1)).isCloseTo(100, within(1e-6));
    }

    @Test
    void aCentreWorksItsOwnWeek() throws Exception {
        withCentres("{name: saw}, {name: kiln, hoursByWeekday: {mon: 0, tue: 0, wed: 0, sat: 4}}");

        assertThat(capacity(0).get(1)).isCloseTo(40, within(1e-6));
        assertThat(capacity(1).get(1)).isCloseTo(20, within(1e-6));
        assertThat(post("inquiries", "{'customer': 'oem', 'operations': [{'workCentre': 'kiln', 'size': '8h'}]}")
                        .get("readyBy")
                        .asText())
                .isEqualTo("2027-03-04");
    }

    @ParameterizedTest
    @CsvSource({"530, 2027-03-01", "5.3, 2027-03-01", "530, 2027-03-02"})
    void aMistypedCountLeavesNoTraceOnceItIsCorrected(double mistyped, String noticedOn) throws Exception {
        order("'operations': [{'workCentre': 'mill', 'size': '27h'}], 'promiseDate': '2027-03-03'");
        order("'operations': [{'workCentre': 'mill', 'size': '26h'}]");
        double worked = noticedOn.equals("2027-03-01") ? 0 : 8;

        patch("state", "{'backlog': '" + mistyped + "h'}");
        moveTo(noticedOn);
        patch("state", "{'backlog': '" + (53 - 2 * worked) + "h'}");

        assertThat(get("floor").findValues("hoursLeft"))
                .zipSatisfy(
                        List.of(27 - worked, 26 - worked),
                        (hours, expected) -> assertThat(hours.asDouble()).isCloseTo(expected, within(1e-6)));
        assertThat(get("floor").get("atRisk").asInt()).isEqualTo(1);
    }

    @Test
    void aMovedPromiseIsNotYetJudged() throws Exception {
        String order = order("'size': '8h', 'promiseDate': '2027-03-05'");
        patch(order, "{'promiseDate': '2027-03-19'}");
        assertThat(get("reliability").get("orders").asInt()).isZero();

        moveTo("2027-03-08");

        assertThat(get("reliability").toString()).contains("\"firstPromiseKept\":0.0,\"latestPromiseKept\":null");
    }
}
