package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.Scenario;
import org.lltq.io.ScenarioFiles;

/** Takes a log that needs flags through the commands. */
class OwnLogTest {
    @TempDir
    static Path folder;

    private static Path log;
    private static Path scenario;

    @BeforeAll
    static void fit() throws IOException {
        LocalDate first = LocalDate.of(2027, 1, 4);
        log = Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, 56)
                        .mapToObj(day -> first.plusDays(day) + ",10," + first.plusDays(day + 14)
                                + (day % 2 == 0 ? ",GO," + (day < 50 ? first.plusDays(day + 5) : "") : ",lost,"))
                        .collect(Collectors.joining("\n", "In,Stk,promised,outcome,delivered\n", "\n")));
        scenario = folder.resolve("shop.yaml");
        Run.lltq(
                        "fit",
                        log,
                        "--map",
                        "requested=In",
                        "--map",
                        "size=Stk",
                        "--hours-per-piece",
                        0.5,
                        "--won",
                        "GO",
                        "-o",
                        scenario)
                .succeeded();
    }

    @Test
    void theScenarioAndItsPolicyRememberTheFlags() {
        Path policy = folder.resolve("shop.lltq");
        Run.lltq("solve", scenario, "-o", policy).succeeded();
        Object[] asked = {"--size", "8h", "--on", "2027-03-01", "--orders", log, "--json"};
        JsonNode answer = Run.lltq(
                        "quote",
                        scenario,
                        asked,
                        "--map",
                        "requested=In",
                        "--map",
                        "size=Stk",
                        "--hours-per-piece",
                        0.5,
                        "--won",
                        "GO")
                .json();
        assertThat(answer.at("/history/openOrders").asInt()).isEqualTo(3);
        assertThat(Run.lltq("quote", scenario, asked).json().get("history")).isEqualTo(answer.get("history"));
        assertThat(Run.lltq("quote", policy, asked).json().get("history")).isEqualTo(answer.get("history"));
    }

    @Test
    void everyCommandBeginsBySayingThatAReadingIsUnconfirmed() throws IOException {
        String clear = Files.readString(Run.ROOT.resolve("examples/parts-shop/synthetic-orders.csv"));
        Path unclear = Files.writeString(folder.resolve("unclear.csv"), clear.replace("Due Date", "Dt A"));
        Object[] quote = {"quote", scenario, "--size", "8h", "--on", "2027-03-01", "--orders"};
        for (Object command : List.of("fit", "backtest", quote)) {
            assertThat(Run.lltq(command, unclear).succeeded().out()).startsWith("This reading is unconfirmed");
            JsonNode answer = Run.lltq(command, unclear, "--json").json().at("/questions/0/answers/0");
            assertThat(answer.get("flags")).map(JsonNode::asText).containsExactly("--map", "promised=Dt A");
            assertThat(Run.lltq(command, unclear, "--json", "--map", "promised=Dt A")
                            .json()
                            .path("questions"))
                    .isEmpty();
        }
    }

    @Test
    void aRefusalStillListsTheQuestionsThatWouldLiftIt() throws IOException {
        Run run = Run.lltq(
                "fit", Files.writeString(folder.resolve("short.csv"), "requested,size\n01/02/2027,8"), "--json");
        assertThat(run.code()).isEqualTo(2);
        assertThat(Run.parse(run.out()).at("/questions/0/answers/0/flags"))
                .map(JsonNode::asText)
                .containsExactly("--date-format", "dmy");
    }

    @Test
    void theRowsOfOneIdGetOneDateAndTheirWishIsPriced() throws IOException {
        Object[] state = {"quote", scenario, "--on", "2027-03-01", "--backlog", "2d", "--reputation", 0, "--json"};
        JsonNode rows = Run.lltq(
                        state,
                        "--batch",
                        Files.writeString(
                                folder.resolve("asked.csv"), "id,size,Needed by\nA,20,2027-03-04\nB,1,\nA,12,\n"))
                .json()
                .get("quotes");
        JsonNode whole = Run.lltq(state, "--size", "32h", "--by", "2027-03-04").json();
        assertThat(rows)
                .filteredOn(row -> row.get("id").asText().equals("A"))
                .hasSize(2)
                .allSatisfy(row -> {
                    assertThat(row.get("promiseDate")).isEqualTo(whole.get("promiseDate"));
                    assertThat(row.get("by")).isNotNull().isEqualTo(whole.get("by"));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "--hours-per-piece,half",
        "--hours-per-day,0",
        "--penalty,lots",
        "--margin,150%",
        "--date-format,x",
        "--decimal,x",
        "--map,sise=Stk",
        "--encoding,x"
    })
    void aMistakeInAFlagIsReportedAsThatFlag(String flag, String value) {
        Run.lltq("fit", log, flag, value).refused(flag);
    }

    @Test
    void anAssumedSizeLoadsABusyShopToFourFifths() throws IOException {
        Path busy = Files.writeString(
                folder.resolve("busy.csv"),
                "requested\n"
                        + IntStream.range(0, 6000)
                                .mapToObj(row -> LocalDate.of(2027, 1, 4)
                                                .plusWeeks(row / 500)
                                                .plusDays(row / 100 % 5) + "\n")
                                .collect(Collectors.joining()));
        Run.lltq("fit", busy, "-o", folder.resolve("busy.yaml")).succeeded();
        Scenario fitted = ScenarioFiles.read(folder.resolve("busy.yaml"));
        assertThat(fitted.orderSize().mean()
                        * fitted.customers().get(0).baseWinRate()
                        / fitted.interarrival().mean())
                .isBetween(0.7, 0.9);
    }
}
