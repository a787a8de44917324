package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FitTest {
    private static final Path TRUTH = Run.ROOT.resolve("examples/job-shop/truth.yaml");

    @TempDir
    Path folder;

    private Path log(String text) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    /** Fits, and checks that whatever the log lacks, the scenario written can be solved. */
    private JsonNode fit(Path log, Object... options) {
        Path scenario = folder.resolve("fitted.yaml");
        JsonNode fit = Run.lltq("fit", log, options, "-o", scenario, "--report", folder.resolve("fit.html"), "--json")
                .json();
        assertThat(Run.lltq("solve", scenario, "--json").json().get("converged").asBoolean())
                .isTrue();
        return fit;
    }

    /** One log in twenty misses any given interval, so the claim is tested over many logs. */
    @Test
    void recoversTheParametersOfASimulatedShopWithinTheirIntervals() throws IOException {
        Path log = folder.resolve("log.csv");
        Object[] shop = {
            "--set",
            "shop.hoursPerUnit=16",
            "--set",
            "interarrival.exponentialMean=0.8d",
            "--set",
            "shop.holidays=[2020-12-21..2021-01-05]"
        };
        Map<String, Double> truth = Map.of(
                "/smoothing",
                0.15,
                "/arrivalsPerDay",
                1.25,
                "/customers/0/baseWinRate",
                0.7,
                "/customers/0/leadTimeSensitivityPerDay",
                0.03,
                "/customers/0/reputationSensitivityPerDay",
                0.15,
                "/customers/1/baseWinRate",
                0.85,
                "/customers/1/leadTimeSensitivityPerDay",
                0.06,
                "/customers/1/reputationSensitivityPerDay",
                0.35);
        List<JsonNode> fits = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            Run.lltq(
                            "simulate",
                            TRUTH,
                            shop,
                            "--policy",
                            "twk:4",
                            "--arrivals",
                            20_000,
                            "--runs",
                            1,
                            "--seed",
                            seed,
                            "--log",
                            log)
                    .succeeded();
            fits.add(Run.lltq("fit", log, "--base", TRUTH, shop, "--json").json());
        }
        truth.forEach((figure, value) -> {
            String interval = figure.replaceFirst("/(\\w+)$", "/intervals/$1");
            assertThat(fits)
                    .as(figure)
                    .filteredOn(fit -> fit.at(interval + "/low").asDouble() <= value
                            && value <= fit.at(interval + "/high").asDouble())
                    .hasSizeGreaterThanOrEqualTo(17);
            assertThat(fits)
                    .allMatch(fit -> fit.at(interval + "/high").asDouble()
                                    - fit.at(interval + "/low").asDouble()
                            < value);
            assertThat(fits.stream()
                            .mapToDouble(fit -> fit.at(figure).asDouble())
                            .average()
                            .orElseThrow())
                    .as(figure)
                    .isCloseTo(value, withinPercentage(8));
        });
        JsonNode fit = fit(log, "--base", TRUTH, shop);
        assertThat(fit.at("/customers/1/revenuePerHour").asDouble()).isCloseTo(120, within(1e-9));
        assertThat(fit.get("latenessSeen").asText()).isEqualTo("atOrder");
        assertThat(fit.get("meanSlipDays").asDouble()).isCloseTo(0.6, within(0.03));
        assertThat(Files.readString(folder.resolve("fitted.yaml")))
                .containsPattern("penalty: 60/d +# given")
                .containsPattern("smoothing: [\\d.]+ +# fitted");
        assertThat(Files.readString(folder.resolve("fit.html"))).contains("one win rate for all: better.");
    }

    @Test
    void aCorrectedScenarioIsKeptWhenFittedOver() throws IOException {
        Files.writeString(folder.resolve("fitted.yaml"), "name: mine");
        fit(log("size\n3\n"));
        assertThat(folder.resolve("fitted.yaml.bak")).hasContent("name: mine");
    }

    @Test
    void oddNamesAndManyCustomersMakeAValidScenario() throws IOException {
        String many = IntStream.range(0, 40).mapToObj(i -> "c" + i + ",5,won\n").collect(Collectors.joining());
        JsonNode fit = fit(log("customer,leadTime,outcome\n" + "\"<b>: #x \"\"y\"\"\",5,won\n".repeat(30) + many));
        assertThat(fit.get("customers").findValuesAsText("name")).containsExactly("<b>: #x \"y\"", "other");
        assertThat(Files.readString(folder.resolve("fit.html"))).doesNotContain("<b>:");
    }

    @Test
    void aBlankOrMistypedDeliveryIsNamedAndLeavesTheSmoothingAlone() throws IOException {
        String clean = Files.readString(TRUTH.resolveSibling("synthetic-quotes.csv"));
        double smoothing = Run.lltq("fit", log(clean), "--hours-per-day", 16, "--json")
                .json()
                .get("smoothing")
                .asDouble();
        for (String cell : List.of("", "2025$2")) {
            JsonNode fit = Run.lltq(
                            "fit",
                            log(clean.replaceFirst("(?m)^(92,.*,won,)\\d{4}(-\\d\\d-\\d\\d)", "$1" + cell)),
                            "--hours-per-day",
                            16,
                            "--json")
                    .json();
            assertThat(fit.get("smoothing").asDouble()).isCloseTo(smoothing, within(0.01));
            assertThat(fit.get("caveats").toString()).contains("id 92 (line 93)");
        }
    }

    @Test
    void theReportsSpeakAPlannersLanguage(@TempDir Path out) throws IOException {
        Path log = Run.ROOT.resolve("examples/job-shop/synthetic-quotes.csv");
        Run.lltq("fit", log, "--map", "price=", "--report", out.resolve("fit.html"))
                .succeeded();
        Run.lltq(
                        "compare",
                        Run.PAPER,
                        "--set",
                        "horizon=20",
                        "--set",
                        "reputation.step=2",
                        "--set",
                        "backlog.max=25",
                        "--policy",
                        "con:9",
                        "-o",
                        out)
                .succeeded();
        for (String report : List.of("fit.html", "report.html")) {
            String page = Files.readString(out.resolve(report));
            if (report.equals("report.html")) {
                // The engine's warnings arrive worded, and name the scenario's keys.
                page = page.replaceAll("<p class=\"warning\">[^<]*</p>", "");
            }
            assertThat(page.substring(page.indexOf("<main>"), page.indexOf("<footer>"))
                            .replaceAll("<[^>]*>", " ")
                            .replace("'leadTime'", ""))
                    .doesNotContainPattern("--[a-z]|shop\\.[a-z]|\\b[a-z]+[A-Z]|\\.max|\\b(con|twk|slk|ctp|myopic)\\b");
        }
    }
}
