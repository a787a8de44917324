package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Java meets the installed jars on the module path, where it can use only what is exported. */
class JavaExamplesIT {
    private static final Object[] MODULES = {
        "-p", Run.INSTALLATION.resolve("lib"), "--add-modules", "org.lltq.engine,org.lltq.io,org.lltq.shop"
    };
    private static final String TYPE = "(?:\\w+ )*(?:class|record|interface|enum) (\\w+)";

    private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public " + TYPE);

    @TempDir
    Path folder;

    @Test
    void everyJavaBlockCompiles() throws IOException {
        SoftAssertions all = new SoftAssertions();
        int found = 0;
        for (Path page : Manual.pages(Run.ROOT)) {
            for (String block : Manual.blocksIfAny(page, "java")) {
                all.assertThat(complaints(block, Files.createDirectory(folder.resolve("block" + found++))))
                        .as("a Java block of %s", Run.ROOT.relativize(page))
                        .isEmpty();
            }
        }
        assertThat(found).as("Java blocks in the manual").isPositive();
        all.assertAll();
    }

    private static String complaints(String block, Path work) throws IOException {
        Matcher named = PUBLIC_TYPE.matcher(block.stripIndent());
        Path source = Files.writeString(work.resolve((named.find() ? named.group(1) : "Example") + ".java"), block);
        StringWriter said = new StringWriter();
        List<String> arguments = Run.words(MODULES, "--release", 17, "-proc:none", "-cp", work, "-d", work, source);
        int code = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new));
        return code == 0 ? "" : "javac returned " + code + ": " + said;
    }

    @Test
    void theProgramThatPromisesADatePrintsWhatIsShown() throws IOException {
        Path source = Files.writeString(folder.resolve("Dates.java"), Manual.java("java", 0));
        Run run = Run.process(Run.ROOT, Map.of(), Run.jdk("java"), MODULES, source)
                .succeeded();
        assertThat(run.out()).isEqualTo(Manual.blocks("docs/java.md", "text").get(0));
    }
}
