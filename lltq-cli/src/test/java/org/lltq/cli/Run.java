package org.lltq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a command printed and returned. */
record Run(int code, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path PAPER = ROOT.resolve("examples/paper.yaml");
    static final Path REFERENCE = ROOT.resolve("lltq-io/src/test/resources/reference");
    static final Path INSTALLATION = ROOT.resolve("lltq-cli/target/install/lltq-" + System.getProperty("lltq.version"));
    static final Path LAUNCHER = INSTALLATION.resolve("bin/lltq");
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Runs lltq in this process. */
    static Run lltq(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(words(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Run(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, with --json. */
    static JsonNode answer(Object... arguments) {
        return lltq(arguments, "--json").json();
    }

    /** Runs a command that must succeed, and returns its text. */
    static String printed(Object... arguments) {
        return lltq(arguments).succeeded().out();
    }

    /** Runs the installed lltq, on the module path. */
    static Run installed(Object... arguments) {
        return in(ROOT, LAUNCHER, arguments);
    }

    static Run in(Path folder, Object... command) {
        return process(folder, Map.of(), command);
    }

    static Run process(Path folder, Map<String, String> environment, Object... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(words(command)).directory(folder.toFile());
            builder.environment().putAll(environment);
            Path err = Files.createTempFile("lltq", ".err");
            Process process = builder.redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            Run run = new Run(process.waitFor(), out, Files.readString(err));
            Files.delete(err);
            return run;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Object[] state(Object size, Object backlog, Object reputation) {
        return new Object[] {"--size", size, "--backlog", backlog, "--reputation", reputation};
    }

    static Object[] set(String... settings) {
        return Stream.of(settings)
                .flatMap(setting -> Stream.of("--set", setting))
                .toArray();
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Returns the cells below the headings of a CSV file that quotes none. */
    static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    static Path jdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool);
    }

    static Path jar(String module) {
        return INSTALLATION.resolve("lib/lltq-" + module + "-" + System.getProperty("lltq.version") + ".jar");
    }

    static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument ->
                        argument instanceof Object[] more ? words(more).stream() : Stream.of(argument.toString()))
                .toList();
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run succeeded() {
        assertThat(code).as(err + out).isZero();
        return this;
    }

    JsonNode json() {
        return parse(succeeded().out);
    }

    /** Asserts a mistake in the input, told on standard error alone and without a stack trace. */
    void refused(String... parts) {
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(code).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
