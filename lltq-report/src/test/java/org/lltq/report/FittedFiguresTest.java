package org.lltq.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lltq.api.Scenario;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;
import org.lltq.io.log.LogOptions;
import org.lltq.report.fit.FitView;

/** Fits small logs whose figures can be worked out by hand, or cannot be known at all. */
class FittedFiguresTest {
    @TempDir
    Path folder;

    /** Fits, and checks that the scenario written can be solved whatever the log lacks. */
    private JsonNode fit(String text, String... settings) throws IOException {
        FitView view = FittedLog.of(
                Files.writeString(folder.resolve("log.csv"), text), LogOptions.USUAL, List.of(settings), warning -> {});
        Scenario fitted = ScenarioFiles.read(
                Files.writeString(folder.resolve("fitted.yaml"), view.scenario().text()));
        assertThat(Engine.create().solve(fitted).convergence().converged()).isTrue();
        return FittedLog.tree(view.json());
    }

    /** With so many quotes the prior hardly counts, and the fit is that of maximum likelihood. */
    @Test
    void twoLeadTimesHaveAClosedForm() throws IOException {
        JsonNode customer = fit("leadTime,outcome\n" + "5,won\n".repeat(6000) + "5,lost\n".repeat(4000)
                        + "15,won\n".repeat(3000) + "15,lost\n".repeat(7000) + "15,open\n".repeat(50))
                .at("/customers/0");
        double sensitivity = customer.get("leadTimeSensitivityPerDay").asDouble();
        double error = Math.sqrt(0.4 / 6000 + 0.7 / 3000) / 10;

        assertThat(sensitivity).isCloseTo(Math.log(2) / 10, within(0.1 * error));
        assertThat(customer.get("baseWinRate").asDouble()).isCloseTo(0.6 * Math.sqrt(2), within(1e-3));
        assertThat(customer.at("/intervals/leadTimeSensitivityPerDay/high").asDouble() - sensitivity)
                .isCloseTo(1.959964 * error, within(0.1 * error));
        assertThat(customer.get("reputationSensitivityPerDay").isNull()).isTrue();
    }

    @Test
    void theBaseWinRateStaysAProbability() throws IOException {
        JsonNode customer = fit("leadTime,outcome\n" + "10,won\n".repeat(90) + "10,lost\n".repeat(10)
                        + "12,won\n".repeat(10) + "12,lost\n".repeat(90))
                .at("/customers/0");
        assertThat(customer.get("baseWinRate").asDouble()).isBetween(0.9, 1.0);
        assertThat(customer.get("leadTimeSensitivityPerDay").asDouble()).isBetween(0.05, 0.08);
    }

    static Stream<Arguments> thinLogs() {
        return Stream.of(
                Arguments.of("leadTime,outcome\n" + "5,won\n9,won\n".repeat(30), "no lost quotes"),
                Arguments.of("leadTime,outcome\n" + "5,won\n5,lost\n".repeat(30), "never varies"),
                Arguments.of("leadTime,outcome\n5,won\n9,lost\n", "too few rows"),
                Arguments.of("leadTime,outcome\n" + "5,lost\n".repeat(30), "too few rows"),
                Arguments.of("outcome\nopen\n", "no deliveries"),
                Arguments.of("size\n3\n5\n", "no request dates"),
                Arguments.of(
                        "requested,delivered\n2027-03-01,2027-03-04\n2027-03-02,NULL\n",
                        "no on-time rate can be given"),
                Arguments.of("requested,size\n2027-03-01,400\n2027-03-02,400\n", "more work than the capacity"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("thinLogs")
    void saysWhatTheLogCannotTellAndInventsNothing(String text, String caveat) throws IOException {
        JsonNode fit = fit(text);
        assertThat(fit.get("caveats").toString()).contains(caveat);
        assertThat(Stream.of(
                        "/smoothing",
                        "/observed/onTimeRate",
                        "/customers/0/baseWinRate",
                        "/customers/0/leadTimeSensitivityPerDay",
                        "/customers/0/reputationSensitivityPerDay"))
                .allMatch(figure -> fit.at(figure).isNull());
        assertThat(fit.get("assumed").toString()).contains("shop.hoursPerDay: 8", "leadTimeSensitivity");
    }

    @Test
    void aWrongSignIsHeldNearZeroAndSaid() throws IOException {
        JsonNode fit = fit("leadTime,outcome\n" + "5,won\n5,lost\n5,lost\n9,won\n9,won\n9,lost\n".repeat(2000));
        assertThat(fit.at("/customers/0/leadTimeSensitivityPerDay").asDouble()).isBetween(0.0, 0.002);
        assertThat(fit.at("/customers/0/baseWinRate").asDouble()).isCloseTo(0.5, within(0.01));
        assertThat(fit.get("caveats").toString()).contains("wrong sign");
    }

    @Test
    void lateMeansALaterDateWhateverTheTimeOfDay() throws IOException {
        JsonNode fit = fit(
                "requested,promised,delivered\n2027-03-01 09:00,2027-03-05 08:00,2027-03-05 23:00\n2027-03-01,2027-03-05,2027-03-06\n2027-03-02,2027-03-05,\n");
        assertThat(fit.at("/observed/onTimeRate").asDouble()).isEqualTo(0.5);
        assertThat(fit.at("/observed/winRate").isNull()).isTrue();
    }
}
