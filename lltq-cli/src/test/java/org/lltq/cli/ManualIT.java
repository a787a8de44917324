package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every {@code sh} block of the manual, as if in a clone. */
class ManualIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/studies.md",
                "docs/guide.md",
                "docs/scoring.md",
                "docs/plugins.md",
                "docs/variants.md"
            })
    void itsCommandsWork(String page, @TempDir Path folder) throws IOException {
        for (String name : List.of("lltq", "examples", "lltq-api")) {
            Files.createSymbolicLink(folder.resolve(name), Run.ROOT.resolve(name));
        }
        Files.writeString(folder.resolve("Mine.java"), Manual.java("plugins", 0));
        Files.writeString(folder.resolve("Weekly.java"), Manual.java("variants", 0));
        Run run = Run.process(
                        folder,
                        Map.of("PATH", Run.jdk("") + File.pathSeparator + System.getenv("PATH")),
                        "sh",
                        "-ec",
                        String.join("", Manual.blocks(page, "sh")))
                .succeeded();
        assertThat(run.out()).isNotEmpty();
        if (page.equals("docs/guide.md")) {
            Manual.blocks(page, "text").forEach(shown -> assertThat(run.out()).contains(shown));
        }
    }
}
