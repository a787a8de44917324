package org.lltq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a project of examples/ with Maven, against the modules of this build rather than any installed ones. */
final class ExampleProject {
    private ExampleProject() {}

    /** Returns the folder of the built copy. */
    static Path build(String name, Path folder) throws IOException {
        Path copy = folder.resolve(name);
        Path original = Run.ROOT.resolve("examples").resolve(name);
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(path -> !path.startsWith(original.resolve("target")))
                    .toList()) {
                Files.copy(file, copy.resolve(original.relativize(file).toString()));
            }
        }
        // A reactor of the real POMs and jars resolves as an installed release would, and leaves nothing installed.
        Path modules = Files.createDirectories(folder.resolve("release"));
        Files.writeString(
                modules.resolve("pom.xml"),
                Files.readString(Run.ROOT.resolve("pom.xml"))
                        .replaceAll(
                                "(?s)<modules>.*?</modules>",
                                "<modules><module>lltq-api</module><module>lltq-engine</module><module>lltq-heuristics</module><module>lltq-shop</module><module>lltq-io</module><module>../"
                                        + name + "</module></modules>"));
        for (String module : List.of("api", "engine", "heuristics", "shop", "io")) {
            Path classes = Files.createDirectories(modules.resolve("lltq-" + module + "/target/classes"));
            Files.copy(Run.ROOT.resolve("lltq-" + module + "/pom.xml"), modules.resolve("lltq-" + module + "/pom.xml"));
            Run.in(classes, Run.jdk("jar"), "-xf", Run.jar(module)).succeeded();
        }
        Run.process(
                        modules,
                        Map.of(
                                "JAVA_HOME",
                                System.getProperty("java.home"),
                                "MAVEN_OPTS",
                                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
                        Path.of(System.getProperty("lltq.maven"), "bin/mvn"),
                        "-B",
                        "-q",
                        "-Dquick",
                        "-Dmaven.repo.local=" + System.getProperty("lltq.repository"),
                        "package")
                .succeeded();
        return copy;
    }
}
