package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippingIT {
    private static final String VERSION = System.getProperty("lltq.version");

    @TempDir
    Path folder;

    @Test
    void theZipRunsEveryCommandReadOnlyFromAPathWithSpaces() throws Exception {
        Path place = Files.createDirectories(folder.resolve("Program Files (x)"));
        Run.in(place, Run.jdk("jar"), "-xf", Run.ROOT.resolve("lltq-cli/target/lltq-" + VERSION + ".zip"))
                .succeeded();
        Path home = place.resolve("lltq-" + VERSION);
        assertThat(home.resolve("bin/lltq.cmd")).content().contains("org.lltq.cli.Main %*\r\n");
        assertThat(home.resolve("plugins")).isDirectory();
        assertThat(Manual.brokenLinks(home)).isEmpty();
        assertThat(Run.in(home, "sh", "lltq", "--version").out()).contains(VERSION);
        Run.in(folder, "chmod", "-R", "a-w", place).succeeded();
        try {
            // The launcher must start even without a place for its cache.
            Map<String, String> environment =
                    Map.of("XDG_CACHE_HOME", home.resolve("LICENSE").toString(), "LC_ALL", "C");
            Files.copy(home.resolve("examples/job-shop/synthetic-quotes.csv"), folder.resolve("log.csv"));
            Files.writeString(
                    folder.resolve("closed.ics"),
                    "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20270101\nRRULE:FREQ=YEARLY\nEND:VEVENT\nEND:VCALENDAR\n");
            for (String format : List.of("xls", "ods", "html")) {
                Files.copy(
                        Run.ROOT.resolve("lltq-report/src/test/resources/inputs/calc." + format),
                        folder.resolve("calc." + format));
            }
            Files.writeString(folder.resolve("study.yaml"), "base: s.yaml\nfactors: {horizon: [2, 3]}\n");
            for (String command : List.of(
                    "--version",
                    "--help",
                    "completion",
                    "init s.yaml",
                    "solve s.yaml -o s.lltq --report s.html",
                    "quote s.lltq --size 2 --backlog 3 --reputation 0",
                    "evaluate s.yaml",
                    "simulate s.yaml",
                    "compare s.yaml --arrivals 20 -o out",
                    "plugins",
                    "plugins check local",
                    "study study.yaml -o study",
                    "fit log.csv --hours-per-day 16 --holidays closed.ics -o shop.yaml",
                    "backtest log.csv --hours-per-day 16",
                    "fit calc.xls",
                    "fit calc.ods",
                    "fit calc.html",
                    "calendar shop.yaml --set shop.holidays=[DE-BY]",
                    "solve shop.yaml -o shop.lltq",
                    "quote shop.lltq --size 8h --customer oem --orders log.csv")) {
                Run run = Run.process(folder, environment, "sh", home.resolve("bin/lltq"), command.split(" "))
                        .succeeded();
                assertThat(run.out()).as(command).isNotEmpty();
                assertThat(run.err().lines()).as(command).allMatch(line -> line.startsWith("warning: "));
            }
            try (Served desk = Served.of("sh", home.resolve("bin/lltq"), "serve", "--port", 0)) {
                assertThat(desk.quote("A").statusCode()).isEqualTo(201);
            }
        } finally {
            Run.in(folder, "chmod", "-R", "u+w", place);
        }
    }

    @Test
    void theZipCarriesJavadocSourcesAndTheRoutesOutsideTheModulePath() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Run.ROOT.resolve("lltq-cli/target/lltq-" + VERSION + ".zip"));
                Stream<Path> libraries = Files.walk(zip.getPath("lltq-" + VERSION, "lib"));
                Stream<Path> project = Files.walk(Run.ROOT)) {
            Path home = zip.getPath("lltq-" + VERSION);
            assertThat(home.resolve("openapi.json"))
                    .hasSameBinaryContentAs(
                            Run.ROOT.resolve("lltq-server/src/main/resources/org/lltq/server/web/openapi.json"));
            assertThat(project.map(file -> Run.ROOT.relativize(file).toString())
                            .filter(name -> name.matches("lltq-\\w+/src/main/.*\\.java")))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(name -> assertThat(home.resolve("sources").resolve(name))
                            .hasSameBinaryContentAs(Run.ROOT.resolve(name)));

            assertThat(home.resolve("javadoc/index.html")).isNotEmptyFile();
            assertThat(home.resolve("javadoc/org.lltq.shop/org/lltq/shop/Planner.html"))
                    .content()
                    .contains("atRisk", "org.lltq.api/org/lltq/api/Scenario.html");
            assertThat(Files.readAllLines(home.resolve("javadoc/element-list")))
                    .filteredOn(line -> !line.startsWith("module:"))
                    .containsExactlyInAnyOrderElementsOf(
                            ModuleFinder.of(Run.INSTALLATION.resolve("lib")).findAll().stream()
                                    .flatMap(module -> module.descriptor().exports().stream())
                                    .filter(exported -> !exported.isQualified()
                                            && exported.source().startsWith("org.lltq."))
                                    .map(ModuleDescriptor.Exports::source)
                                    .toList());

            assertThat(libraries.filter(Files::isRegularFile).map(Path::toString))
                    .isNotEmpty()
                    .allMatch(name -> name.endsWith(".jar") && !name.matches(".*-(sources|javadoc)\\.jar"));
        }
    }

    @Test
    void theEngineEmbedsOnTheModulePathAndTheClassPathWithNoOtherLibrary() throws IOException {
        Path target = ExampleProject.build("embed", folder).resolve("target");
        assertThat(target.resolve("dependency").toFile().list())
                .containsExactlyInAnyOrder(Stream.of("api", "engine", "heuristics")
                        .map(module -> Run.jar(module).getFileName().toString())
                        .toArray(String[]::new));
        Run modular = runModule(target, "embed");
        Run plain = Run.in(target, Run.jdk("java"), "-cp", "embed-1.0.jar:dependency/*", "com.example.embed.Main");
        assertThat(modular).isEqualTo(plain);
        assertThat(modular.out()).startsWith("promise 2027-03-11\ngains ");
    }

    private static Run runModule(Path target, String name, Object... arguments) {
        String main = "com.example." + name + "/com.example." + name + ".Main";
        return Run.in(
                        target,
                        Run.jdk("java"),
                        "-XX:TieredStopAtLevel=1",
                        "-p",
                        name + "-1.0.jar:dependency",
                        "-m",
                        main,
                        arguments)
                .succeeded();
    }

    @Test
    void aModularProgramGoesFromALogToTheDateThatTheCommandLineGives() throws IOException {
        Path target = ExampleProject.build("promise", folder).resolve("target");
        Path shop = Run.example("machine-shop");
        Path log = shop.resolve("synthetic-orders.csv");
        Run embedded = runModule(target, "promise", log);
        Run.in(
                        target,
                        Run.jdk("jlink"),
                        "-J-XX:TieredStopAtLevel=1",
                        "-p",
                        "dependency",
                        "--ignore-signing-information",
                        "--add-modules",
                        "org.lltq.shop",
                        "--output",
                        "linked")
                .succeeded();
        Path scenario = folder.resolve("shop.yaml");
        Run.lltq("fit", log, "--base", shop.resolve("machines.yaml"), "--penalty", "60/d", "-o", scenario)
                .succeeded();
        JsonNode typed = Run.answer(
                "quote",
                scenario,
                "--customer",
                "oem",
                "--route",
                "saw=2h,mill=12h,anodising",
                "--orders",
                log,
                "--on",
                "2027-03-01");
        assertThat(embedded.out().lines())
                .containsExactly(
                        "promise " + typed.get("promiseDate").asText(),
                        typed.get("reason").asText());
    }
}
