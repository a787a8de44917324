package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the paper's whole study, and holds it to the figures that the paper prints. */
class PaperStudyIT {
    @Test
    void reproducesTablesTwoAndThree(@TempDir Path out) throws IOException {
        // Unlike the other commands under test, this one is long enough to need the optimising compiler.
        JsonNode study = Run.process(out, Map.of("JAVA_OPTS", ""), Run.LAUNCHER, "study", "paper", "-o", out, "--json")
                .json();
        assertThat(study.at("/regression/rows").asInt()).isEqualTo(2_279_340);
        assertThat(study.at("/regression/rSquared").asDouble()).isCloseTo(0.74, within(0.01));
        Map.of(
                        "intercept",
                        12.556811,
                        "a",
                        0.1139498,
                        "B",
                        0.540971,
                        "T",
                        -0.014589,
                        "alpha",
                        0.5995489,
                        "gamma",
                        -1.463842,
                        "xi",
                        -22.46366,
                        "T*alpha",
                        0.0032045,
                        "T*gamma",
                        0.0058725,
                        "T*xi",
                        -0.047702)
                .forEach((term, printed) -> assertThat(
                                study.at("/regression/coefficients").get(term).asDouble())
                        .as(term)
                        .isCloseTo(printed, withinPercentage(1)));
        assertThat(study.at("/regression/tValues/B").asDouble()).isCloseTo(1362.8, withinPercentage(2));
        assertThat(study.at("/regression/varianceInflation/xi").asDouble()).isCloseTo(1, within(1e-6));
        JsonNode ours = study.at("/heuristics/local");
        Map.of("odp", List.of(4.04, 34.0), "bdp", List.of(0.16, 43.0), "tdp", List.of(0.28, 66.0))
                .forEach((name, printed) -> {
                    JsonNode theirs = study.get("heuristics").get(name);
                    assertThat(theirs.get("averageDeviation").asDouble()).isCloseTo(printed.get(0), within(0.01));
                    assertThat(theirs.get("evaluationShare").asDouble()).isCloseTo(printed.get(1), within(2.0));
                    for (String figure :
                            List.of("averageDeviation", "worstDeviation", "averageWorstDeviation", "evaluationShare")) {
                        assertThat(ours.get(figure).asDouble())
                                .isLessThan(theirs.get(figure).asDouble());
                    }
                });
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Table 1.", "Table 6. tdp", "Figure 4.", "(12.556811)", "(934.23)", "Machine:")
                .doesNotContain("<script src", "<link");
        assertThat(Files.readAllLines(out.resolve("tests.csv")).get(27)).startsWith("27,0.8,0.8,0.005,");
    }
}
