package org.lltq.report.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.tree.Documents;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ScenarioFitter;

class FitViewTest {
    private static final Path LOG = Path.of("../examples/machine-shop/synthetic-orders.csv");
    private static final LogReading READING =
            LogReader.read(LOG, "log", LogOptions.USUAL, Shop.of(1, 8), message -> {});
    private static final Fit FIT = new ScenarioFitter(READING.log(), FitInputs.of(Shop.of(1, 48))).fit();

    @Test
    void theFileThatIsWrittenReadsAsTheFit() {
        String name = "a: [b # \"c\"";
        Scenario read = ScenarioParser.parse(
                Documents.parse(new FittedScenario(FIT, name, Map.of()).text(), "shop.yaml"), Path.of("shop.yaml"));
        assertThat(read)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-6 * Math.abs(a), Double.class)
                .withEqualsForType((a, b) -> a.normalized().equals(b.normalized()), ZoneId.class)
                .ignoringFields("interarrival")
                .isEqualTo(FIT.scenario(name));
    }

    @Test
    void whatToCorrectComesBeforeWhatWasAssumed() {
        FitView view = new FitView(READING, FIT, new FittedScenario(FIT, "shop", Map.of()));
        assertThat(view.text(true))
                .containsSubsequence("Correct these first", "shop.workCentres", "Assumed", "penalty");
        assertThat(view.scenario().assumedInWords())
                .anyMatch(line -> line.startsWith("The cost of being late: ") && line.contains(" a day"))
                .noneMatch(line -> line.contains("{"));
    }

    @Test
    void aBacktestsForecastsAgreeWithItsSummary() {
        BacktestView view = BacktestView.of(READING, Shop.of(1, 48), message -> {}, fraction -> {});
        StringWriter csv = new StringWriter();
        view.writeForecasts(csv);
        List<String[]> rows =
                csv.toString().lines().skip(1).map(line -> line.split(",")).toList();
        double held = rows.stream()
                        .filter(row -> !row[4].isEmpty() && row[4].compareTo(row[7]) <= 0)
                        .count()
                / (double) rows.size();
        assertThat(Documents.json(view.json().toString(), "json")
                        .items("levels")
                        .get(2)
                        .get("coverage")
                        .number())
                .isEqualTo(held);
    }
}
