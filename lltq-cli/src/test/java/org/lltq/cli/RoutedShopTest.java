package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.LogFiles;
import org.lltq.io.ScenarioFiles;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.FitInputsReader;
import org.lltq.server.DeskServer;
import org.lltq.shop.Shops;

/** Takes the example machine shop through the commands. */
@Tag("slow")
class RoutedShopTest {
    private static final Path LOG = Run.example("machine-shop/synthetic-orders.csv");
    private static final Path MACHINES = Run.example("machine-shop/machines.yaml");

    @TempDir
    static Path folder;

    private static Path scenario;

    @BeforeAll
    static void fit() {
        scenario = folder.resolve("shop.yaml");
        Run.lltq("fit", LOG, "--base", MACHINES, "--penalty", "60/d", "--margin", "80%", "-o", scenario)
                .succeeded();
    }

    @Test
    void theFileWrittenIsTheScenarioThatAnEmbedderGets() {
        Scenario written = ScenarioFiles.read(scenario);
        Shop given = FitInputsReader.read(Optional.of(MACHINES), List.of(), warning -> {})
                .calendar();
        Scenario embedded = Shops.fit(LogFiles.read(LOG, given, warning -> {}), given, 60, 0.8)
                .scenario();
        assertThat(embedded.toBuilder().name(written.name()).build())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * Math.abs(a), Double.class)
                .withEqualsForType((a, b) -> a.normalized().equals(b.normalized()), ZoneId.class)
                .ignoringFields("interarrival")
                .isEqualTo(written);
        assertThat(embedded.interarrival().mean())
                .isCloseTo(written.interarrival().mean(), within(1e-9));
    }

    @Test
    void theCommandLineAndTheDeskGiveTheSameAnswerAndSoDoesTheDesksExport() throws Exception {
        Path policy = folder.resolve("shop.lltq");
        Run.lltq("solve", scenario, "-o", policy).succeeded();
        Function<Shop, LogReading> history = shop -> LogReader.read(LOG, "log", LogOptions.USUAL, shop, warning -> {});
        try (DeskServer server = Served.inProcess(policy, Optional.empty(), "2027-03-01", Optional.of(history))) {
            Served desk = new Served(null, server.url());
            String body =
                    "{\"customer\": \"oem\", \"price\": 1500, \"operations\": [{\"workCentre\": \"mill\", \"size\": \"12h\"}, {\"workCentre\": \"anodising\"}]}";
            Object[] asked = {
                "quote", policy, "--customer", "oem", "--price", 1500, "--route", "mill=12h,anodising", "--json"
            };
            ObjectNode typed = (ObjectNode)
                    Run.lltq(asked, "--orders", LOG, "--on", "2027-03-01").json();
            typed.remove("history");
            assertThat(desk.post("inquiries", body)).isEqualTo(typed);
            assertThat(typed.get("notes")).isEmpty();

            String won = "quotes/" + desk.post("quotes", body).get("id");
            String lost = "quotes/" + desk.post("quotes", body).get("id");
            desk.send("PUT", "today", "{\"today\": \"2027-03-03\"}");
            desk.send("PATCH", won, "{\"status\": \"won\"}");
            desk.send("PATCH", lost, "{\"status\": \"lost\"}");
            Path export = Files.writeString(
                    folder.resolve("export.csv"), desk.send("GET", "export", "").body());
            typed = (ObjectNode)
                    Run.lltq(asked, "--orders", export, "--on", "2027-03-03").json();
            typed.remove("history");
            assertThat(desk.post("inquiries", body)).isEqualTo(typed);
        }
    }

    @Test
    void scoresOfThePooledModelSayThatTheyAre() {
        Object[] small = {scenario, Run.set("horizon=2", "reputation.step=2d")};
        for (String command : List.of("evaluate", "simulate", "compare")) {
            assertThat(Run.lltq(command, small).succeeded().err()).containsOnlyOnce("pooled model");
        }
        assertThat(Run.lltq("evaluate", Run.PAPER, "--set", "horizon=2")
                        .succeeded()
                        .err())
                .doesNotContain("pooled");
    }

    @Test
    void aBacktestScoresFourLevelsBesideTheShopsOwnPromises() throws IOException {
        Path forecasts = folder.resolve("forecasts.csv");
        JsonNode result = Run.answer("backtest", LOG, "--base", MACHINES, "-o", forecasts);
        assertThat(result.get("levels"))
                .map(level -> level.get("level").asDouble())
                .containsExactly(0.5, 0.8, 0.9, 0.95);
        List<String[]> rows = Run.rows(forecasts);
        assertThat(rows).hasSize(result.get("orders").asInt());
        assertThat(rows.stream()
                                .filter(row -> !row[4].isEmpty() && row[4].compareTo(row[7]) <= 0)
                                .count()
                        / (double) rows.size())
                .isEqualTo(result.at("/levels/2/coverage").asDouble())
                .isBetween(0.86, 0.95);
        assertThat(result.at("/ownPromises/meanLeadTimeDays").asDouble()).isPositive();
        Run.lltq(
                        "backtest",
                        Files.writeString(folder.resolve("short.csv"), "requested,delivered\n2027-03-01,2027-03-04\n"))
                .refused("short.csv", "30 earlier deliveries");
        Run.lltq("backtest", Files.writeString(folder.resolve("bare.csv"), "requested,size\n2027-03-01,4\n"))
                .refused("--map delivered=");
    }

    @Test
    void aQuoteFromAnExportIsTheDesksOwn(@TempDir Path out) throws Exception {
        Path stored = Path.of("src/test/resources/formats/v2");
        Path book = Files.copy(stored.resolve("book.db"), out.resolve("book.db"));
        try (DeskServer server = Served.inProcess(stored.resolve("optimal.lltq"), book, "2027-03-02")) {
            JsonNode desk = new Served(null, server.url())
                    .post(
                            "inquiries",
                            "{\"customer\": \"oem\", \"operations\": [{\"workCentre\": \"mill\", \"size\": \"8h\"}]}");
            ObjectNode command = (ObjectNode) Run.answer(
                    "quote",
                    stored.resolve("optimal.lltq"),
                    "--customer",
                    "oem",
                    "--route",
                    "mill=8h",
                    "--on",
                    "2027-03-02",
                    "--orders",
                    stored.resolve("book.csv"));
            assertThat(command.<JsonNode>without("history")).isEqualTo(desk);
        }
    }
}
