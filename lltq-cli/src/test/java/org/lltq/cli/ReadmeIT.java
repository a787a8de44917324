package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeIT {
    @Test
    void theEmbeddingExampleRunsAndPrintsWhatItSays(@TempDir Path folder) throws IOException {
        String example = Manual.blocks("README.md", "java").get(0);
        Path source = Files.writeString(folder.resolve("Example.java"), example);
        Object[] modules = {
            "-p", Run.jar("api") + File.pathSeparator + Run.jar("engine"), "--add-modules", "org.lltq.engine"
        };
        Run.in(folder, Run.jdk("javac"), modules, source).succeeded();
        Run run = Run.in(folder, Run.jdk("java"), modules, "-cp", folder, "Example")
                .succeeded();
        assertThat(example).contains("// prints " + run.out());
    }

    @Test
    void theLauncherWorksFromAnyFolderThroughASymlink(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Run.ROOT.resolve("lltq"));
        Files.copy(Run.PAPER, folder.resolve("my shop.yaml"));
        Run run = Run.in(folder, link, "solve", "my shop.yaml", "--json");
        assertThat(run.json().get("states").asInt()).isEqualTo(84_420);
        assertThat(run.err()).doesNotContain("[#", "\r");
    }

    @Test
    void theFirstCommandsPrintWhatIsShown(@TempDir Path folder) throws IOException {
        for (String name : List.of("lltq", "examples")) {
            Files.createSymbolicLink(folder.resolve(name), Run.ROOT.resolve(name));
        }
        Run run = Run.in(folder, "sh", "-ec", Manual.blocks("README.md", "sh").get(0))
                .succeeded();
        assertThat(run.out())
                .containsSubsequence(Manual.blocks("README.md", "text").get(0).split("\\.\\.\\.\n"));
        assertThat(run.err().lines()).allMatch(line -> line.contains("the file has no hours"));
    }
}
