package org.lltq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.io.tree.Documents;

class ScenarioFilesTest {
    static final String PLAIN = """
            name: Müller
            orderSize: {weights: {1: 4, 3: 5}}
            interarrival: {exponentialMean: 1.6}
            backlog:
              max: 10
            leadTime: {max: 12}
            reputation:
              smoothing: 0.5
              max: 4
              step: 0.5
            customers:
              - &oem {name: oem, leadTimeSensitivity: 0.05, reputationSensitivity: 0.5, revenue: 2, penalty: 1}
              - {<<: *oem, name: spares}
            discount: 0.9
            horizon: infinite
            """;

    @TempDir
    Path folder;

    private Scenario read(String text, String... settings) throws IOException {
        return ScenarioFiles.read(Files.writeString(folder.resolve("s.yaml"), text), List.of(settings), warning -> {});
    }

    @Test
    void defaultsAndAliases() throws IOException {
        Scenario scenario = read(PLAIN);
        assertThat(scenario.leadTime()).isEqualTo(new LeadTimeGrid(0, 12, 1));
        assertThat(scenario.reputation().rounding()).isEqualTo(Rounding.INTERPOLATE);
        assertThat(scenario.customers().get(1)).isEqualTo(new CustomerClass("spares", 1, 1, 0.05, 0.5, 2, 1));
        assertThat(read(PLAIN.replace("name: Müller", "")).name()).isEqualTo("s");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void anyEncodingAndLineEndGivesTheSameScenario(String charset, boolean mark) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = Files.writeString(
                    folder.resolve("other.yaml"),
                    (mark ? "\ufeff" : "") + PLAIN.replace("\n", lineEnd),
                    Charset.forName(charset));
            assertThat(ScenarioFiles.read(file)).isEqualTo(read(PLAIN));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            smoothing: 0.5    | smothing: 0.5      | line 8: unknown key 'reputation.smothing'. Did you mean 'smoothing'?
            smoothing: 0.5    | smoothing: 1.5     | line 8: reputation.smoothing is 1.5; it must be between 0 and 1
            smoothing: 0.5    | smoothing: 0,5     | line 8: reputation.smoothing is '0,5'; write a number with a decimal point
            smoothing: 0.5    | smoothing: .nan    | line 8: reputation.smoothing is '.nan'; it must be a number
            step: 0.5         | max: 5             | line 10: duplicate key 'max'
            name: Müller      | version: 5         | line 1: version is 5, and this lltq reads up to version 4
            max: 10           | max: 2.5           | line 5: backlog.max is '2.5'; it must be a whole number
            max: 10           | max: 5d            | line 5: backlog.max is '5d'; units need a shop block
            penalty: 1        | penalty: -1        | line 12: customers.0.penalty is -1
            name: spares      | name: oem          | line 13: two customers are named 'oem'
            1: 4              | 0: 4               | line 2: orderSize is 0; it must be at least 1
            1: 4              | 03: 4              | line 2: duplicate key '3'
            discount: 0.9     | discount: 1        | line 14: discount is 1; it must be below 1 when the horizon is infinite
            name: Müller      | discountRate: 0.1  | line 1: discount and discountRate are both given
            horizon: infinite | horizon:           | line 15: horizon is missing
            leadTime: {max: 12} | leadTime: 12     | line 6: leadTime is '12'; it must be a mapping
            {max: 12}         | {max: 12           | line 7: not valid YAML
            """)
    void aMistakeNamesTheKeyAndTheLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(PLAIN.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("s.yaml, " + message);
    }

    @Test
    void brokenJsonIsPlaced() {
        assertThatThrownBy(() -> Documents.json("{\n\"a\": [1}", "s.json"))
                .hasMessageStartingWith("s.json, line 2: not valid JSON: something unexpected stands at column 8;");
        assertThatThrownBy(() -> Documents.json("{\"a\": [1", "s.json")).hasMessageContaining("ends before");
    }

    @Test
    void limitsAreStatedWhenPassed() {
        assertThatThrownBy(() -> read(PLAIN + "#".repeat(1 << 20))).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> read("a: " + "[".repeat(9999))).hasMessageContaining("20 levels");
        assertThatThrownBy(() -> read("{\"a\": " + "[".repeat(9999))).hasMessageContaining("20 levels");
        assertThatThrownBy(() -> read("a: &a [1]\nb: [" + "*a, ".repeat(51) + "]"))
                .hasMessageContaining("50 aliases");
        assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("20 levels");
        String doubling = IntStream.range(0, 16)
                .mapToObj(i -> "k%d: &k%1$d [*k%d, *k%2$d, *k%2$d]\n".formatted(i + 1, i))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read("k0: &k0 [1]\n" + doubling)).hasMessageContaining("200,000 values");
    }

    @Test
    void settingsOverrideKeys() throws IOException {
        Scenario changed = read(
                PLAIN,
                "alpha=0.3",
                "xi=0.2",
                "customers.spares.revenue=7",
                "customers[0].share=3",
                "discountRate=0.0125",
                "interarrival.weights={2: 1}");
        assertThat(changed.reputation().smoothing()).isEqualTo(0.3);
        assertThat(changed.customers())
                .containsExactly(
                        new CustomerClass("oem", 3, 1, 0.2, 0.5, 2, 1),
                        new CustomerClass("spares", 1, 1, 0.2, 0.5, 7, 1));
        assertThat(changed.discount()).isEqualTo(1 / 1.025);
        assertThatThrownBy(() -> read(PLAIN, "horizn=5"))
                .hasMessageContaining("--set horizn=5: unknown key 'horizn'. Did you mean 'horizon'?");
        assertThatThrownBy(() -> read(PLAIN, "alpha=2"))
                .hasMessageContaining("--set alpha=2: reputation.smoothing is 2");
    }

    @Test
    void aWrittenScenarioReadsBackEqual() throws IOException {
        Scenario scenario = read(
                PLAIN,
                "orderSize={geometric: 0.145, min: 2, max: 9}",
                "slip={weights: {-1: 1, 4: 0.3}}",
                "shop={hoursPerUnit: 4, holidays: [2027-01-01], timeZone: Europe/Berlin}");
        ScenarioFiles.write(folder.resolve("s.json"), scenario);
        assertThat(ScenarioFiles.read(folder.resolve("s.json"))).isEqualTo(scenario);
    }
}
