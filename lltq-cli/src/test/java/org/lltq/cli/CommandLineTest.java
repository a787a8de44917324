package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void theStarterScenarioSolvesWithoutWarningsAndIsNotOverwritten() {
        Path file = folder.resolve("shop.yaml");
        Run.lltq("init", file).succeeded();
        Run solved = Run.lltq("solve", file).succeeded();
        assertThat(solved.out()).contains("value", "error bound", "converged", "size 8");
        assertThat(solved.err()).isEmpty();
        Run.lltq("init", file).refused("exists already", "--force");
    }

    @Test
    void aQuoteExplainsItsNeighbours() {
        Object[] arguments = {"quote", Run.PAPER, "--set", "horizon=1", Run.state(11, 0, 0)};
        assertThat(Run.printed(arguments)).contains("lead time of 9", "63.8%", "will probably be broken", "congestion");
        JsonNode longer = Run.answer(arguments).get("alternatives").get(2);
        assertThat(longer.get("leadTime").asInt()).isEqualTo(10);
        assertThat(longer.at("/difference/total").asDouble()).isCloseTo(12.73714385 - 12.75256303, within(1e-8));
        assertThat(longer.at("/difference/penalty").asDouble())
                .isCloseTo(2 * Math.exp(-0.45) - Math.exp(-0.5), within(1e-12));
    }

    @Test
    void aStageCanBeNamed() {
        assertThat(Run.answer("solve", Run.PAPER, "--stage", 500).get("value"))
                .isEqualTo(Run.lltq("--json", "solve", Run.PAPER, "--set", "horizon=1")
                        .json()
                        .get("value"));
    }

    @Test
    void mistakesExitWithTwo() throws IOException {
        Run.lltq("solve", folder.resolve("absent.yaml")).refused("absent.yaml", "no such file");
        Run.lltq("solve", folder).refused("folder");
        Run.lltq("solv").refused("lltq solve");
        Run.lltq("solve", Run.PAPER, "--threads", 0).refused("threads is 0");
        Run.lltq("solve", Run.PAPER, "--set", "backlog.max=50000000")
                .refused("paper.yaml", "201,000,004,020 states", "Coarsen");
        Run.lltq("quote", Run.PAPER, Run.state(0, 0, 0)).refused("size is 0");
        Run.lltq("quote", Run.PAPER, Run.state(1, 0, 21)).refused("reputation.max");
        Run.lltq("quote", Run.REFERENCE.resolve("two-segments.json"), Run.state(1, 0, 0))
                .refused("oem, spares");
        Path copy = Files.copy(Run.PAPER, folder.resolve("copy.yaml"));
        Run.lltq("solve", copy, "-o", copy).refused("overwritten");
        assertThat(copy).hasSameBinaryContentAs(Run.PAPER);
    }

    @Test
    void namesCannotRunAsFormulas() throws IOException {
        Path table = folder.resolve("t.csv");
        Run.lltq("solve", Run.PAPER, Run.set("horizon=1", "customers.name==SUM(1,2)"), "--table", table)
                .succeeded();
        assertThat(Files.readAllLines(table).get(1)).startsWith("\"'=SUM(1,2)\",1,0,0,");
    }

    @Test
    void helpVersionAndCompletion() {
        assertThat(Run.printed()).contains("solve", "Examples");
        assertThat(Run.printed("solve", "--help")).contains("--table", "Examples");
        assertThat(Run.printed("--version")).matches("lltq \\d+\\.\\d+\\.\\d+\\s+");
        assertThat(Run.printed("completion")).contains("_picocli_lltq_solve", "--table");
    }
}
