package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatedQuoteTest {
    /** With a service level of 1 and no slip, the promise is the day the work is done. */
    private static final String SHOP = """
            shop: {hoursPerUnit: 4, hoursPerDay: 8, holidays: [2027-03-05]}
            orderSize: {weights: {4h: 1, 16h: 1}}
            interarrival: {exponentialMean: 2d}
            backlog: {max: 20d}
            leadTime: {max: 25d}
            reputation: {smoothing: 0.5, max: 10d, step: 0.5d}
            customers: [{leadTimeSensitivity: 0.1/d, reputationSensitivity: 0.2/d, revenue: 100/h, penalty: 30/d}]
            discount: 0.9
            horizon: 1
            serviceLevel: 1
            """;

    @TempDir
    Path folder;

    private Object[] quote;

    @BeforeEach
    void writeShop() throws IOException {
        quote = new Object[] {"quote", Files.writeString(folder.resolve("shop.yaml"), SHOP), "--on", "2027-03-01"};
    }

    @Test
    void aPromiseIsAWorkingDay() {
        Object[] state = Run.state("9h", "2d", "1d");
        JsonNode answer = Run.answer(quote, state);
        assertThat(answer.get("leadTime").asInt()).isEqualTo(8);
        assertThat(answer.get("promiseDate").asText()).isEqualTo("2027-03-08");
        assertThat(answer.get("winProbability").asDouble()).isCloseTo(Math.exp(-0.4 - 0.2), within(1e-12));
        assertThat(Run.lltq(quote, state).out()).contains("Promise Mon 2027-03-08", "size 9h, backlog 2d");
    }

    @Test
    void aBareNumberIsRefused() {
        Run.lltq(quote, Run.state(12, 0, 0)).refused("hours or days", "12h");
        Run.lltq("evaluate", folder.resolve("shop.yaml"), "--policy", "con:3").refused("hours or days");
        assertThat(Run.answer("evaluate", folder.resolve("shop.yaml"), "--policy", "con:3w")
                        .get("meanLeadTime")
                        .asDouble())
                .isCloseTo(30, within(1e-9));
        Run.lltq("quote", Run.PAPER, Run.state(1, 0, 0), "--on", "2027-03-01").refused("no shop block");
    }

    @Test
    void theHistoryGivesBacklogAndReputation() throws IOException {
        Path orders = Files.writeString(folder.resolve("orders.csv"), """
                requested,size,promised,outcome,delivered
                2027-02-01,8,2027-02-05,won,2027-02-11
                2027-02-25,40,2027-03-02,won,
                2027-02-26,80,2027-03-20,lost,
                2027-02-26,80,2027-03-20,open,
                2027-03-02,80,2027-03-20,won,
                """);
        JsonNode answer = Run.answer(quote, "--size", "4h", "--orders", orders);
        // Four days late, and then projected two days late; two of the open order's five days are done.
        assertThat(answer.at("/history/reputationDays").asDouble()).isEqualTo(0.5 * 2 + 0.25 * 4);
        assertThat(answer.at("/history/backlogHours").asDouble()).isEqualTo(24);
        assertThat(answer.get("workingDays").asInt())
                .as("3.5 days of work, and a share of the open quote's 10")
                .isBetween(5, 7);
        assertThat(Run.answer(quote, "--size", "4h", "--orders", orders, "--backlog", "0")
                        .get("workingDays")
                        .asInt())
                .isEqualTo(answer.get("workingDays").asInt() - 3);
    }

    @Test
    void aListOfOverdueOrdersIsNoCleanRecord() throws IOException {
        Path orders = Files.writeString(
                folder.resolve("orders.csv"), "requested,size,promised,delivered\n2027-02-01,8,2027-02-22,\n");
        JsonNode history = Run.answer(quote, "--size", "4h", "--orders", orders).get("history");
        assertThat(history.get("lateOrders").asInt()).isEqualTo(1);
        assertThat(history.get("reputationDays").asDouble()).isEqualTo(2.5);
        assertThat(history.get("backlogHours").asDouble()).isEqualTo(8);
    }

    @Test
    void aWishedDateHasACostAndAChance() {
        Object[] state = {Run.state("16h", "2d", "0"), Run.set("serviceLevel=0", "customers.penalty=400/d"), "--json"};
        JsonNode wish = Run.lltq(quote, state, "--by", "2027-03-07").json().get("by");
        assertThat(wish.get("promiseDate").asText()).isEqualTo("2027-03-04");
        assertThat(wish.get("onTimeProbability").asDouble()).isZero();
        assertThat(wish.get("cost").asDouble()).isCloseTo(1600 * Math.exp(-0.4) - 1200 * Math.exp(-0.3), within(1e-9));
        assertThat(Run.lltq(quote, state, "--by", "2027-04-01")
                        .json()
                        .at("/by/alreadyMet")
                        .asBoolean())
                .isTrue();
        Run.lltq(quote, state, "--by", "2027-02-28").refused("2027-03-01");
    }

    @Test
    void aBatchAnswersEveryRowThatItCan() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("requests.csv"), "Reference;Hours;Backlog\n=1+1;7,5;\nB;lots;\nC;2d;1d\n");
        Run run = Run.lltq(quote, "--batch", sheet, "--backlog", "0", "--reputation", "0");
        assertThat(run.out().lines())
                .hasSize(4)
                .anyMatch(line -> line.startsWith("2,'=1+1,all,7.5h,1d,2027-03-02,"))
                .anyMatch(line -> line.startsWith("4,C,all,16h,3d,2027-03-04,"));
        assertThat(run.err()).contains("requests.csv, line 3", "'lots'");
        assertThat(run.code()).isEqualTo(2);
    }

    @Test
    void theWishedDateAndThePromiseAgreeOnOneDate() {
        Object[] asked = {
            "quote",
            Run.example("job-shop/truth.yaml"),
            "--set",
            "leadTime.step=1",
            Run.state("24h", "3d", "0.25d"),
            "--customer",
            "oem",
            "--on",
            "2027-03-01",
            "--json"
        };
        JsonNode answer = Run.lltq(asked).json();
        JsonNode wish = Run.lltq(asked, "--by", answer.get("promiseDate").asText())
                .json()
                .get("by");
        assertThat(List.of("onTimeProbability", "winProbability", "expectedLatenessDays", "gain", "leadTime"))
                .allSatisfy(field -> assertThat(wish.get(field)).isEqualTo(answer.get(field)));
        // The work takes 4.5 days, and slips by 0, 1 or 3 with the chances 0.6, 0.3 and 0.1.
        assertThat(answer.get("onTimeProbability").asDouble())
                .isCloseTo(
                        Map.of(5, 0.6, 6, 0.9, 7, 0.9)
                                .get(answer.get("workingDays").asInt()),
                        within(1e-12));
    }

    @Test
    void aRouteIsTypedOrTakenFromTheRowsOfOneId() throws IOException {
        Object[] routed = {
            "--set",
            "shop.workCentres=[{name: saw}, {name: mill, machines: 2}, {name: plating, outside: 3d}]",
            "--backlog",
            "mill=4d",
            "--reputation",
            "0",
            "--json"
        };
        JsonNode typed = Run.lltq(quote, routed, "--route", "saw=8h,Mill=2d,plating", "--price", 3000)
                .json();
        assertThat(typed.get("workingDays").asInt()).isEqualTo(4 + 2 + 3);
        assertThat(typed.get("bottleneck").asText()).isEqualTo("mill");
        Path sheet = Files.writeString(
                folder.resolve("requests.csv"),
                "id,workCentre,hours,price\nA,saw,8,1000\nB,saw,4,\nA,mill,16,2000\nA,plating,,\n");
        JsonNode rows = Run.lltq(quote, routed, "--batch", sheet).json().get("quotes");
        assertThat(rows).map(row -> row.get("workingDays").asInt()).containsExactly(9, 1, 9, 9);
        assertThat(rows.get(3).get("gain")).isEqualTo(typed.get("gain"));
        Run.lltq(quote, routed, "--route", "saw=8h,lathe=1h").refused("'lathe'", "saw, mill, plating");
        Run.lltq(quote, routed, "--route", "saw=8").refused("hours or days");
        Run.lltq(quote, routed, "--size", "8h", "--margin", 40).refused("margin is 40", "40%");
    }
}
