package org.lltq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The installed command's questions, answered through a pseudo-terminal that util-linux's script provides. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class AskingIT {
    private static final Path LLTQ = Run.INSTALLATION.resolve("bin/lltq");
    private static final String PROMPT = "or Enter to leave it open: ";

    @TempDir
    Path folder;

    private Path memory;

    @BeforeEach
    void writeAnUnclearLog() throws IOException {
        memory = folder.resolve("settings/layouts.json");
        String clear = Files.readString(Run.ROOT.resolve("examples/parts-shop/synthetic-orders.csv"));
        Files.writeString(folder.resolve("log.csv"), clear.replace("Due Date,Shipped Date", "Dt A,Dt B"));
    }

    private Map<String, String> environment() {
        return Map.of("LLTQ_LAYOUTS", memory.toString(), "LLTQ", LLTQ.toString(), "SHELL", "/bin/sh");
    }

    /** Types the next of the keys at each prompt, and returns all that the screen showed. */
    private String atTerminal(String command, String... keys) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("script", "-qec", command, "/dev/null").directory(folder.toFile());
        builder.environment().putAll(environment());
        Process process = builder.redirectErrorStream(true).start();
        Deque<String> toType = new ArrayDeque<>(List.of(keys));
        StringBuilder screen = new StringBuilder();
        try (Reader shown = process.inputReader(UTF_8);
                Writer keyboard = process.outputWriter(UTF_8)) {
            for (int character = shown.read(); character >= 0; character = shown.read()) {
                if (screen.append((char) character).toString().endsWith(PROMPT)) {
                    assertThat(toType).as(screen.toString()).isNotEmpty();
                    keyboard.append(toType.remove()).flush();
                }
            }
            assertThat(process.waitFor()).as(screen.toString()).isZero();
        } finally {
            process.destroy();
        }
        assertThat(toType).as(screen.toString()).isEmpty();
        return screen.toString();
    }

    @Test
    void answersAreAskedForOnceAndFlagsStillWin() throws Exception {
        assertThat(atTerminal("$LLTQ fit log.csv", "nine\n", "2\n", "1\n"))
                .containsSubsequence(
                        "really went out?",
                        "2  'Dt B'",
                        "574 delivered, 18 in work",
                        "None of these",
                        "first promised",
                        memory.toString(),
                        "18 in work")
                .doesNotContain("unconfirmed");
        assertThat(atTerminal("$LLTQ fit log.csv")).contains("remembered in " + memory, "usually promised in 19");

        String kept = Files.readString(memory);
        JsonNode flagged = Run.process(folder, environment(), LLTQ, "fit", "log.csv", "--map", "promised=", "--json")
                .json();
        assertThat(flagged.get("mapping").toString()).contains("Dt B").doesNotContain("promised");
        assertThat(atTerminal("$LLTQ fit log.csv --ask-again", "\n", "\u0004")).contains("This reading is unconfirmed");
        assertThat(memory).hasContent(kept);
    }

    @Test
    void nobodyIsAskedThroughAPipeOrInTheBackground() throws Exception {
        for (String command : List.of(
                "$LLTQ fit log.csv | cat", "echo 1 | $LLTQ fit log.csv", "set -m; $LLTQ fit log.csv & wait $!")) {
            assertThat(atTerminal(command)).contains("This reading is unconfirmed", "--map delivered='Dt B'");
        }
        assertThat(memory).doesNotExist();
    }

    @Test
    void aDamagedMemoryIsNamedAndLeftAlone() throws IOException {
        Files.createDirectories(memory.getParent());
        Files.writeString(memory, "{\"version\": 1, \"layouts\": [");
        Run.process(folder, environment(), LLTQ, "fit", "log.csv").refused(memory.toString(), "delete it");
    }
}
