package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases of inputs/, exports/ and guesses/: small synthetic files with the traits of real ones, and their right answers. */
class AwkwardFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/inputs").toAbsolutePath();
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    static List<Arguments> cases() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path folder : List.of(FOLDER, FOLDER.resolveSibling("exports"), FOLDER.resolveSibling("guesses"))) {
            Run.parse(Files.readString(folder.resolve("cases.json")))
                    .forEach(each -> all.add(Arguments.of(
                            Named.of(
                                    each.get("name").asText() + ": "
                                            + each.get("why").asText(),
                                    each),
                            folder)));
        }
        return all;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void isReadRightOrQuestioned(JsonNode given, Path folder) {
        Run run = Run.lltq(
                WORD.matcher(given.get("args").asText())
                        .results()
                        .map(word -> word.group(1) == null ? word.group() : word.group(1))
                        .map(word -> word.replaceAll(
                                "[\\w-]+\\.(csv|xlsx|ics|yaml)", Matcher.quoteReplacement(folder + "/") + "$0"))
                        .toArray(),
                "--json");
        JsonNode answer = Run.parse(run.code() == 0 ? run.out() : "{}");
        String said = (run.err() + answer.path("caveats") + answer.path("notes")).replace(folder + "/", "");
        assertThat(run.code()).as(said).isIn(0, 2);
        if (given.has("warns")) {
            assertThat(said).containsPattern("(?i)" + given.get("warns").asText());
        }
        // Only a file that is refused may stand on its message alone.
        if (run.code() == 2 && given.has("orWarns")) {
            assertThat(said).containsPattern("(?i)" + given.get("orWarns").asText());
            return;
        }
        given.path("expect")
                .properties()
                .forEach(expected -> check(run.json(), expected.getKey(), expected.getValue()));
    }

    private static void check(JsonNode answer, String path, JsonNode expected) {
        JsonNode found = answer;
        for (String key : path.split("\\.")) {
            found = found.isArray()
                    ? found.valueStream()
                            .filter(item -> item.path("name").asText().equals(key))
                            .findFirst()
                            .orElseThrow()
                    : found.path(key);
        }
        if (expected.isArray()) {
            assertThat(found.asDouble(Double.NaN))
                    .as(path)
                    .isBetween(expected.get(0).asDouble(), expected.get(1).asDouble());
        } else if (expected.isNumber()) {
            assertThat(found.asDouble(Double.NaN)).as(path).isCloseTo(expected.asDouble(), withinPercentage(0.1));
        } else {
            assertThat(found.isMissingNode() ? NullNode.instance : found)
                    .as(path)
                    .isEqualTo(expected);
        }
    }

    /** LibreOffice Calc saved strict.xlsx in these formats. */
    @ParameterizedTest
    @ValueSource(strings = {"calc.xls", "calc.ods", "calc.html"})
    void anotherFormatGivesTheSameFit(String name) {
        assertThat(Run.lltq("fit", FOLDER.resolve(name), "--json").json())
                .isEqualTo(
                        Run.lltq("fit", FOLDER.resolve("strict.xlsx"), "--json").json());
    }
}
