package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the launchers give to Java, as told by a stand-in that prints its arguments. */
class LaunchersIT {
    private static final String NATIVE_ACCESS = "--enable-native-access=org.xerial.sqlitejdbc";

    @TempDir
    Path javaHome;

    @BeforeEach
    void writeTheStandIn() throws IOException {
        Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    private List<String> given(String variable, String options, Object... arguments) {
        Map<String, String> environment =
                Map.of("JAVA_HOME", javaHome.toString(), "LLTQ_NO_CACHE", "1", variable, options);
        return Run.process(javaHome, environment, Run.LAUNCHER, arguments)
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    private List<String> givenFor(Object... arguments) {
        return given("JAVA_OPTS", "", arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersCollectorReplacesOurs(String variable) {
        for (String command : List.of("solve", "desk")) {
            assertThat(given(variable, "-Xmx1g -XX:+UseParallelGC", command))
                    .doesNotContain("-XX:+UseSerialGC", "-XX:+UseG1GC");
        }
        assertThat(given(variable, "-XX:+UseGCOverheadLimit", "solve")).contains("-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"desk", "serve", "sync", "restore"})
    void theCommandsThatOpenABookGetItsLibraries(String command) {
        assertThat(givenFor(command)).contains(NATIVE_ACCESS).anyMatch(word -> word.endsWith("/lib/server"));
    }

    @Test
    void anEmptyArgumentIsPassedOnAndHidesNoLaterOne() {
        assertThat(givenFor("quote", "--customer", "", "--orders=a b.xls"))
                .endsWith("--customer", "", "--orders=a b.xls")
                .anyMatch(word -> word.endsWith("/lib/sheets"));
    }

    @Test
    void theWindowsLauncherWithholdsTheBooksLibrariesOnlyWhereTheOtherDoes() throws IOException {
        String script = Files.readString(Run.INSTALLATION.resolve("bin/lltq.cmd"));
        String without = script.replaceFirst("(?s).*in \\(([a-z ]+)\\) do if \\S+ set \"LLTQ_BOOK=\".*", "$1");
        assertThat(without.split(" "))
                .contains("solve")
                .allSatisfy(command -> assertThat(givenFor(command)).doesNotContain(NATIVE_ACCESS));
        assertThat(script)
                .containsSubsequence(NATIVE_ACCESS, "chcp 65001", "org.lltq.cli.Main", "chcp %LLTQ_CODE_PAGE%");
    }
}
