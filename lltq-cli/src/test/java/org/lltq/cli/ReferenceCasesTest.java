package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the solver to results that an independent numpy implementation computed. */
class ReferenceCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "one-period",
                "standard-test-1",
                "published-test-1",
                "published-test-27",
                "infinite-impatient",
                "patient-firm",
                "s-curve",
                "service-level",
                "two-segments"
            })
    void matchesTheReference(String name, @TempDir Path folder) throws IOException {
        JsonNode expected = Run.parse(Files.readString(Run.REFERENCE.resolve(name + ".expected.json")));
        Path policy = folder.resolve("policy");
        Path table = folder.resolve("table.csv");
        JsonNode solved = Run.lltq(
                        "solve", Run.REFERENCE.resolve(name + ".json"), "-o", policy, "--table", table, "--json")
                .json();
        assertThat(solved.get("states")).isEqualTo(expected.get("states"));
        assertThat(solved.get("converged").asBoolean()).isTrue();
        assertThat(solved.get("value").asDouble())
                .isCloseTo(expected.get("value").asDouble(), withinPercentage(1e-7));

        assertThat(expected.get("sample")).hasSize(60);
        for (JsonNode state : expected.get("sample")) {
            JsonNode quote = Run.lltq(
                            "quote",
                            policy,
                            "--customer",
                            state.get("customer").asText(),
                            "--size",
                            state.get("orderSize"),
                            "--backlog",
                            state.get("backlog"),
                            "--reputation",
                            state.get("reputation"),
                            "--json")
                    .json();
            assertThat(quote.get("leadTime")).as(state.toString()).isEqualTo(state.get("leadTime"));
            assertThat(quote.get("value").asDouble())
                    .isCloseTo(state.get("value").asDouble(), within(1e-7));
        }

        List<String> lines = Files.readAllLines(table);
        assertThat(lines.get(0)).isEqualTo("customer,orderSize,backlog,reputation,leadTime,value");
        List<String[]> rows =
                lines.stream().skip(1).map(line -> line.split(",")).toList();
        assertThat(rows.size()).isEqualTo(expected.get("states").asInt());
        assertThat(rows.stream().filter(row -> row[4].isEmpty()).count())
                .isEqualTo(expected.get("declinedStates").asLong());
        assertThat(rows.stream().mapToLong(row -> Long.parseLong("0" + row[4])).sum())
                .isEqualTo(expected.get("sumOfLeadTimes").asLong());
        assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[5])).sum())
                .isCloseTo(expected.get("sumOfValues").asDouble(), withinPercentage(1e-7));
    }
}
