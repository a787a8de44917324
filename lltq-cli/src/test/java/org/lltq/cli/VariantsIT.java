package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the manual's variant, built with javac against the API alone, through every command. */
class VariantsIT {
    private static final Path CASE = Run.REFERENCE.resolve("weekly.json");

    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void build() throws IOException {
        jar = build(Manual.java("variants", 0));
    }

    private Path build(String source) throws IOException {
        return Jars.plugin(folder.resolve("plugins/weekly.jar"), "ModelVariant", "Weekly", source);
    }

    private Run lltq(Object... arguments) {
        return Run.installed(arguments, "--plugins", jar.getParent());
    }

    @Test
    void itMatchesAnIndependentSolverAndNeedsItsJar() throws IOException {
        JsonNode expected = Run.parse(Files.readString(Run.REFERENCE.resolve("weekly.expected.json")));
        Path policy = folder.resolve("weekly.lltq");
        Path table = folder.resolve("table.csv");
        for (String kernel : List.of("plain", "scan")) {
            JsonNode solved = lltq(
                            "solve",
                            CASE,
                            "-o",
                            policy,
                            "--table",
                            table,
                            "--json",
                            kernel.equals("plain") ? "--plain" : "--threads=2")
                    .json();
            assertThat(solved.get("kernel").asText()).isEqualTo(kernel);
            assertThat(solved.get("value").asDouble())
                    .isCloseTo(expected.get("value").asDouble(), within(1e-9));
            List<String[]> rows = Run.rows(table);
            assertThat(rows.stream()
                            .mapToLong(row -> Long.parseLong("0" + row[4]))
                            .sum())
                    .isEqualTo(expected.get("sumOfLeadTimes").asLong());
            assertThat(rows.stream()
                            .mapToDouble(row -> Double.parseDouble(row[5]))
                            .sum())
                    .isCloseTo(expected.get("sumOfValues").asDouble(), within(1e-6));
        }
        assertThat(lltq("evaluate", CASE, "--policy", policy, "--json")
                        .json()
                        .get("profitPerArrival")
                        .asDouble())
                .isCloseTo(expected.get("profitPerArrival").asDouble(), within(1e-9));
        Object[] quote = {"quote", policy, "--customer=oem", "--size=3", "--backlog=2", "--reputation=0", "--json"};
        assertThat(lltq(quote).json().get("leadTime").asInt() % 5).isZero();
        Run.installed(quote).refused("weekly.lltq", "weekly.jar", "missing");
        build(Manual.java("variants", 0).replace("0.8", "1.8"));
        lltq(quote).refused("weekly.jar", "patience(customer oem, leadTime 1)", "chance");
        assertThat(lltq("plugins", "check", "weekly").code()).isEqualTo(2);
    }

    @Test
    void itRunsEverywhere() throws IOException {
        assertThat(lltq("simulate", CASE, "--continuous", "--runs=20")
                        .succeeded()
                        .out())
                .contains("win rate");
        assertThat(lltq("compare", CASE).succeeded().out()).contains("optimal");
        JsonNode dated = lltq(
                        "quote",
                        CASE,
                        "--set",
                        "shop={hoursPerUnit: 8, hoursPerDay: 8}",
                        "--customer=oem",
                        "--size=24h",
                        "--backlog=1d",
                        "--reputation=0",
                        "--on=2027-03-01",
                        "--json")
                .json();
        assertThat(dated.get("workingDays").asInt() % 5).isZero();
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "base: " + CASE.toAbsolutePath()
                        + "\nfactors: {model: [standard, weekly, fixed-penalty]}\nheuristics: [bdp]\n");
        Object[] run = {"study", study, "-o", folder.resolve("out"), "--json"};
        assertThat(lltq(run).json().at("/regression/coefficients").fieldNames())
                .toIterable()
                .contains("model=weekly", "model=fixed-penalty");
        build(Manual.java("variants", 0).replace("0.8", "0.7"));
        lltq(run).refused("--restart");
    }
}
