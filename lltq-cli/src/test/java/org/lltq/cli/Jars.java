package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds plugin jars as their authors would: with plain javac, against the API jar alone. */
final class Jars {
    static final String SERVICES = "META-INF/services/org.lltq.api.spi.";

    private Jars() {}

    /** A plain jar with a heuristic whose choice is this Java expression. */
    static Path heuristic(Path jar, String name, String choice, Path... libraries) throws IOException {
        String source = """
                package demo;
                import org.lltq.api.spi.*;
                public class Demo implements SearchHeuristic {
                    static int calls;
                    public String name() { return "%s"; }
                    public Axis axis() { return Axis.BACKLOG; }
                    public int choose(Search search) { return %s; }
                }
                """.formatted(name, choice);
        return plugin(jar, "SearchHeuristic", "Demo", source, libraries);
    }

    /** A plain jar with one class, {@code demo.NAME}, that provides one of lltq's services. */
    static Path plugin(Path jar, String service, String name, String source, Path... libraries) throws IOException {
        return build(jar, Map.of(name + ".java", source, SERVICES + service, "demo." + name), libraries);
    }

    /** Compiles the Java files among {@code files}, and packs them with the rest. */
    static Path build(Path jar, Map<String, String> files, Path... libraries) throws IOException {
        Files.createDirectories(jar.getParent());
        Path work = Files.createTempDirectory(jar.getParent().getParent(), "build");
        String path = Stream.concat(Stream.of(Run.jar("api")), Stream.of(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> javac = new ArrayList<>(List.of(
                "-d", work.resolve("classes").toString(), files.containsKey("module-info.java") ? "-p" : "-cp", path));
        for (Map.Entry<String, String> file : files.entrySet()) {
            boolean source = file.getKey().endsWith(".java");
            Path written = work.resolve(source ? "src" : "classes").resolve(file.getKey());
            Files.createDirectories(written.getParent());
            Files.writeString(written, file.getValue());
            if (source) {
                javac.add(written.toString());
            }
        }
        tool("javac", javac.toArray());
        tool("jar", "-cf", jar, "-C", work.resolve("classes"), ".");
        return jar;
    }

    private static void tool(String name, Object... arguments) {
        assertThat(java.util.spi.ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(System.out, System.err, Run.words(arguments).toArray(String[]::new)))
                .isZero();
    }

    /** Changes one entry in place; a null result removes it. */
    static void edit(Path jar, String entry, UnaryOperator<byte[]> change) throws IOException {
        try (java.nio.file.FileSystem inside = java.nio.file.FileSystems.newFileSystem(jar)) {
            byte[] changed = change.apply(Files.readAllBytes(inside.getPath(entry)));
            Files.delete(inside.getPath(entry));
            if (changed != null) {
                Files.write(inside.getPath(entry), changed);
            }
        }
    }
}
