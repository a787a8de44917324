package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringCommandsTest {
    /** A constant lead time ignores a full shop, and so makes some risky promises however punctual it is on average. */
    @Test
    void compareShowsTheShareOfQuotesUnderTheServiceLevel() {
        Object[] command = {
            "compare", Run.PAPER, Run.set("serviceLevel=0.7", "reputation.step=2", "horizon=1"), "--policy", "con:19"
        };
        double largestOrder = Math.pow(0.855, 19) * 0.145 / (1 - Math.pow(0.855, 20));

        assertThat(Run.printed(command).lines())
                .anyMatch(line -> line.endsWith("quotes under 70%"))
                .anyMatch(line -> line.startsWith("  optimal") && line.endsWith(" none"))
                .anyMatch(line -> line.startsWith("  con:19")
                        && line.endsWith(" " + Math.round(1000 * largestOrder) / 10.0 + "%"));
    }

    private static final List<String> FIGURES =
            List.of("value", "profitPerArrival", "winRate", "onTimeRate", "meanLeadTime", "meanTardiness");
    private static final Path SEGMENTS = Run.REFERENCE.resolve("two-segments.json");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"two-segments,optimal", "two-segments,twk:3.5", "service-level,optimal"})
    void aSeededSimulationAgreesWithTheExactFigures(String scenario, String policy) {
        Object[] arguments = {Run.REFERENCE.resolve(scenario + ".json"), "--policy", policy, "--arrivals", 300, "--json"
        };
        JsonNode exact = Run.lltq("evaluate", arguments).json();
        JsonNode intervals = Run.lltq("simulate", arguments, "--seed", 1).json().get("intervals");
        FIGURES.forEach(figure -> assertThat(exact.get(figure).asDouble())
                .as(figure)
                .isBetween(
                        intervals.get(figure).get("low").asDouble(),
                        intervals.get(figure).get("high").asDouble()));
    }

    @Test
    void aPolicyFileIsScoredInTheTrueScenario() {
        Path policy = folder.resolve("blind.lltq");
        Run.lltq("solve", SEGMENTS, Run.set("gamma=0", "reputation.step=3"), "-o", policy)
                .succeeded();
        assertThat(Run.answer("evaluate", SEGMENTS, "--policy", policy)
                        .get("value")
                        .asDouble())
                .isCloseTo(235.2589217582106, within(1e-8));
    }

    @Test
    void compareTunesRanksAndMarks() throws IOException {
        Object[] scenario = {SEGMENTS, Run.set("serviceLevel=0.9", "name=<b>shop</b>"), "--arrivals", 100, "--json"};
        JsonNode comparison = Run.lltq("compare", scenario, "--policy", "con:15", "-o", folder)
                .json();
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        comparison
                .get("policies")
                .forEach(policy ->
                        byName.put(policy.get("name").asText().replaceAll("(?<!con):.*|:(?!15).*", ""), policy));
        assertThat(byName)
                .containsOnlyKeys("optimal", "myopic", "blind", "con", "con:15", "slk", "twk", "ctp", "regression");
        assertThat(byName.values().stream()
                        .map(policy -> -policy.get("profitPerArrival").asDouble())
                        .toList())
                .isSorted();
        assertThat(byName.get("optimal").get("breaksServiceLevel").asBoolean()).isFalse();
        assertThat(byName.get("con:15").get("breaksServiceLevel").asBoolean()).isTrue();
        double bestConstant = IntStream.rangeClosed(2, 30)
                .mapToDouble(k -> Run.lltq("evaluate", scenario, "--policy", "con:" + k)
                        .json()
                        .get("profitPerArrival")
                        .asDouble())
                .max()
                .orElseThrow();
        assertThat(byName.get("con").get("profitPerArrival").asDouble()).isEqualTo(bestConstant);
        assertThat(comparison.at("/frontier/0/value").asDouble())
                .isGreaterThan(comparison.at("/frontier/6/value").asDouble());
        assertThat(comparison.at("/frontier/6/onTimeRate").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;b&gt;shop", "Profit against service level")
                .doesNotContain("<b>shop");
    }

    @Test
    void theLogHoldsTheRunThatWasScored() throws IOException {
        Path log = folder.resolve("log.csv");
        JsonNode result = Run.answer("simulate", SEGMENTS, "--runs", 1, "--arrivals", 200, "--log", log);
        List<String> rows = Files.readAllLines(log);
        assertThat(rows).hasSize(201);
        assertThat(rows.stream().filter(row -> row.contains(",won,")).count() / 200.0)
                .isEqualTo(result.get("winRate").asDouble());
    }

    @Test
    void mistakes() {
        for (String command : List.of("evaluate", "simulate", "compare")) {
            Run.lltq(command, SEGMENTS, "--set", "dynamics=published").refused("own size never reaches the backlog");
            Run.lltq(command, SEGMENTS, "--arrivals", 0).refused("arrivals is 0");
        }
        Run.lltq("evaluate", SEGMENTS, "--policy", "cno:3").refused("optimal, myopic, blind", "con", "bdp");
        Run.lltq("evaluate", SEGMENTS, "--policy", "con").refused("needs a parameter");
        Run.lltq("evaluate", SEGMENTS, "--policy", "twk:x").refused("must be a number");
        Run.lltq("evaluate", SEGMENTS, "--policy", "optimal:2").refused("takes no parameter");
        Run.lltq("evaluate", SEGMENTS, "--backlog", 25).refused("outside the grid");
    }

    @Test
    void solveWarnsThatALowDiscountSpendsReputation() {
        assertThat(Run.lltq("solve", Run.REFERENCE.resolve("infinite-impatient.json"))
                        .succeeded()
                        .err())
                .contains("spends the shop's reputation", "raise discount");
    }
}
