package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private Path study(String text) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), text);
    }

    @Test
    void theRegressionNamesItsTerms() throws IOException {
        Path file = study("base: " + Run.PAPER
                + "\nheuristics: []\nfactors:\n  xi: [0.05, 0.3]\n  horizon: [2]\n  reputation.step: [5]");
        JsonNode regression =
                Run.answer("study", file, "-o", folder.resolve("out")).get("regression");
        assertThat(regression.get("coefficients").fieldNames())
                .toIterable()
                .containsExactly("intercept", "a", "B", "T", "xi", "T*xi");
        assertThat(regression.get("dropped")).hasSize(4);
    }

    @Test
    void resumesAndNoticesAChangedDefinition() throws IOException {
        Path file =
                study("base: " + Run.PAPER + "\nfactors:\n  reputation.rounding: [floor, nearest]\n  horizon: [1, 3]");
        Path out = folder.resolve("out");
        JsonNode whole = Run.answer("study", file, "-o", out);
        assertThat(whole.at("/breaks/orderSize/example").toString())
                .contains(
                        "\"orderSize\":11.0,\"backlog\":0.0,\"reputation\":0.0,\"leadTime\":9,\"previousLeadTime\":10");
        Files.delete(out.resolve("checkpoints/test-2.json"));
        Files.writeString(out.resolve("checkpoints/test-3.json"), "{\"cut\": ");
        JsonNode resumed = Run.answer("study", file, "-o", out);
        assertThat(resumed.get("resumed").asInt()).isEqualTo(2);
        assertThat(resumed.get("regression")).isEqualTo(whole.get("regression"));
        assertThat(resumed.get("breaks")).isEqualTo(whole.get("breaks"));
        Run.lltq("study", file, "-o", out, "--set", "gamma=0.1").refused("changed", "--restart");
        assertThat(Run.answer("study", file, "-o", out, "--set", "gamma=0.1", "--restart")
                        .get("resumed")
                        .asInt())
                .isZero();
    }

    @Test
    void rulesStandBesideHeuristicsWithTheirRates() throws IOException {
        Path file = study("base: " + Run.PAPER
                + "\nheuristics: [ctp:2, bdp]\nfactors:\n  dynamics: [standard, published]\n  horizon: [30]");
        Path out = folder.resolve("out");
        JsonNode result = Run.answer("study", file, "-o", out);

        assertThat(result.get("heuristics").fieldNames()).toIterable().containsExactly("bdp", "ctp:2");
        assertThat(result.at("/heuristics/ctp:2/averageDeviation").asDouble()).isGreaterThan(1);
        List<String> tests = Files.readAllLines(out.resolve("tests.csv"));
        assertThat(tests.get(0)).endsWith(",winRate,onTimeRate,meanLeadTime,meanPriceFactor");
        assertThat(tests.get(1)).contains(rates("optimal"));
        assertThat(tests.get(2)).endsWith(",,,,");
        assertThat(Files.readAllLines(out.resolve("heuristics.csv")).get(2)).contains("ctp:2", rates("ctp:2"));

        Run.lltq("study", file, "-o", out).succeeded();
        assertThat(Files.readAllLines(out.resolve("tests.csv"))).isEqualTo(tests);
        Run.lltq("study", file, "-o", out, "--heuristic", "bdp,ctp:3").refused("changed");
        Run.lltq("study", file, "-o", folder.resolve("other"), "--heuristic", "ctp")
                .refused("ctp:K");
    }

    private static String rates(String policy) {
        JsonNode scored = Run.answer("evaluate", Run.PAPER, "--set", "horizon=30", "--policy", policy);
        return "," + scored.get("winRate") + "," + scored.get("onTimeRate") + "," + scored.get("meanLeadTime") + ",";
    }

    @Test
    void aMistakeInAFactorIsPlacedBeforeAnyWork() throws IOException {
        Path out = folder.resolve("out");
        Run.lltq("study", study("base: " + Run.PAPER + "\nfactors:\n  alpha: [0.5, 7]"), "-o", out)
                .refused("study.yaml, line 3", "reputation.smoothing is 7");
        Run.lltq("study", study("base: " + Run.PAPER + "\nheuristics: [bpd]"), "-o", out)
                .refused("bdp, local, odp, tdp");
        assertThat(out).doesNotExist();
    }
}
