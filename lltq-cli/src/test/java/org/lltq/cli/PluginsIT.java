package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsIT {
    private static final Object[] SOLVE = {"solve", Run.PAPER, "--set", "horizon=3", "--json", "--heuristic"};

    @TempDir
    Path folder;

    private Path jar(String name) {
        return folder.resolve("plugins").resolve(name);
    }

    private Run lltq(Object... arguments) {
        return Run.installed(arguments, "--plugins", folder.resolve("plugins"));
    }

    private void assertQuotesFour(String policy, Object... more) {
        Run scored = lltq("evaluate", Run.PAPER, "--set", "horizon=2", more, "--policy", policy, "--json");
        assertThat(scored.json().get("meanLeadTime").asDouble()).isCloseTo(4, within(1e-9));
    }

    @Test
    void theExampleProjectLoadsAsAModularAndAsAPlainJar() throws IOException {
        Path built = ExampleProject.build("plugin", folder).resolve("target/window-heuristic-1.0.jar");
        Files.createDirectories(jar(""));
        Set<Double> values = new HashSet<>();
        for (String removed : List.of(Jars.SERVICES + "SearchHeuristic", "module-info.class")) {
            Jars.edit(
                    Files.copy(built, jar("window.jar"), StandardCopyOption.REPLACE_EXISTING), removed, bytes -> null);
            values.add(lltq(SOLVE, "window").json().get("value").asDouble());
            assertThat(lltq("plugins", "check", "window").succeeded().out()).doesNotContain("FAILED");
        }
        assertThat(values).hasSize(1);
    }

    @Test
    void theManualsPluginRunsInSolveAndStudy() throws IOException {
        Jars.plugin(jar("mine.jar"), "SearchHeuristic", "Mine", Manual.java("plugins", 0));
        assertThat(lltq(SOLVE, "mine").json().get("heuristic").asText()).isEqualTo("mine");
        assertThat(lltq("study", "paper", "--set", "horizon=2", "-o", folder.resolve("out"), "--json")
                        .json()
                        .get("heuristics")
                        .fieldNames())
                .toIterable()
                .containsExactly("odp", "bdp", "tdp", "local", "mine");
    }

    @Test
    void jarsAreFoundThroughTheEnvironmentAndTheInstallation() throws IOException {
        Jars.heuristic(jar("a.jar"), "mine", "search.longest()");
        for (Map<String, String> environment :
                List.of(Map.of("LLTQ_PLUGINS", jar("").toString()), Map.of("LLTQ_HOME", folder.toString()))) {
            assertThat(Run.process(folder, environment, Run.LAUNCHER, "plugins", "--json")
                            .json()
                            .findValuesAsText("source"))
                    .contains(jar("a.jar").toString());
        }
    }

    @Test
    void pluginsBringTheirOwnLibrariesEvenUnderOurNames() throws IOException {
        Path library = Jars.build(
                jar("lib.jar"),
                Map.of(
                        "module-info.java",
                        "module org.yaml.snakeyaml { requires java.sql; exports org.yaml.snakeyaml; }",
                        "Yaml.java",
                        "package org.yaml.snakeyaml; public class Yaml { public static int four() { return java.sql.JDBCType.INTEGER.getVendorTypeNumber(); } }"));
        Jars.heuristic(jar("plain.jar"), "plain", "org.yaml.snakeyaml.Yaml.four()", library);
        Jars.build(
                jar("modular.jar"),
                Map.of(
                        "module-info.java",
                        "module demo { requires org.lltq.api; requires org.yaml.snakeyaml; provides org.lltq.api.spi.QuotingRule with demo.Four; }",
                        "Four.java",
                        "package demo; import org.lltq.api.*; public class Four implements org.lltq.api.spi.QuotingRule { public String name() { return \"four\"; } public double leadTime(Scenario in, State state, double k) { return org.yaml.snakeyaml.Yaml.four(); } }"),
                library);
        for (String name : List.of("plain", "four")) {
            assertQuotesFour(name);
        }
    }

    /** The library finds its own resource as logging and XML libraries do, and fails wherever it cannot. */
    @Test
    void everyKindOfPluginHasItsOwnContextClassLoader() throws IOException {
        Path library = Jars.build(jar("lib.jar"), Map.of("four.txt", "4", "Four.java", """
   package lib;
   public class Four {
       public static int get() {
           return Thread.currentThread().getContextClassLoader().getResource("four.txt").getPath().isEmpty() ? 0 : 4;
       }
   }
   """));

        Jars.heuristic(jar("search.jar"), "search", "lib.Four.get()", library);
        Jars.build(
                jar("others.jar"),
                Map.of(
                        Jars.SERVICES + "QuotingRule",
                        "demo.All$Rule",
                        Jars.SERVICES + "SearchHeuristic",
                        "demo.All$Pure",
                        Jars.SERVICES + "ModelVariant",
                        "demo.All$Model",
                        Jars.SERVICES + "Connector",
                        "demo.All$Erp",
                        "All.java",
                        """
   package demo;
   import org.lltq.api.*;
   import org.lltq.api.erp.*;
   import org.lltq.api.spi.*;
   public class All {
       public static class Rule implements QuotingRule {
           final int made = lib.Four.get();
           public String name() { return "rule" + lib.Four.get(); }
           public double leadTime(Scenario in, State state, double k) { return lib.Four.get(); }
           public boolean parameterIsDuration() { return lib.Four.get() == 0; }
           public String label(String k) { return "Label " + lib.Four.get(); }
       }
       public static class Pure implements SearchHeuristic {
           public String name() { return "pure" + lib.Four.get(); }
           public Axis axis() { return Axis.BACKLOG; }
           public boolean isPure() { return true; }
           public int choose(Search search) { return search.best(0, lib.Four.get()); }
       }
       public static class Model implements ModelVariant {
           public String name() { return "model"; }
           public double penalty(CustomerClass customer, double late) { return lib.Four.get() * late; }
       }
       public static class Erp implements Connector {
           public String name() { return "erp" + lib.Four.get(); }
           public Session open(Connection connection) { return null; }
       }
   }
   """),
                library);

        assertThat(lltq("plugins").succeeded().out()).contains("rule4", "erp4");
        for (String name : List.of("search", "rule4")) {
            assertQuotesFour(name, "--set", "model=model", "--threads", 2);
        }
        lltq("compare", Run.PAPER, "--set", "horizon=2", "-o", folder).succeeded();
        assertThat(folder.resolve("report.html")).content().contains("Label 4");
        lltq("plugins", "check", "pure4").succeeded();
    }

    /** JDBC by itself finds only the drivers of whoever asks first. */
    @Test
    void eachPluginFindsTheJdbcDriverBesideIt() throws IOException {
        Jars.build(jar("driver.jar"), Map.of("META-INF/services/java.sql.Driver", "db.Db", "Db.java", """
   package db;
   import java.sql.*;
   import java.util.Properties;
   public class Db implements Driver {
       static { try { DriverManager.registerDriver(new Db()); } catch (SQLException e) { throw new Error(e); } }
       public boolean acceptsURL(String url) { return url.equals("jdbc:db"); }
       public Connection connect(String url, Properties info) { return null; }
       public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) { return null; }
       public int getMajorVersion() { return 4; }
       public int getMinorVersion() { return 0; }
       public boolean jdbcCompliant() { return false; }
       public java.util.logging.Logger getParentLogger() { return null; }
   }
   """));
        String connector = """
   package demo;
   import org.lltq.api.erp.*;
   public class Erp implements org.lltq.api.spi.Connector {
       public String name() { return "%s" + java.sql.DriverManager.drivers().map(java.sql.Driver::getMajorVersion).toList(); }
       public Session open(Connection connection) { return null; }
   }
   """;
        for (String name : List.of("first", "second")) {
            Jars.plugin(jar(name + ".jar"), "Connector", "Erp", connector.formatted(name));
        }
        Jars.build(
                jar("modular.jar"),
                Map.of(
                        "module-info.java",
                        "module demo { requires org.lltq.api; requires java.sql; provides org.lltq.api.spi.Connector with demo.Erp; }",
                        "Erp.java",
                        connector.formatted("modular")));
        assertThat(lltq("plugins", "--json").json().findValuesAsText("name"))
                .contains("first[4]", "second[4]", "modular[4]");
    }

    @Test
    void brokenJarsAreNamedAndStopNothingElse() throws IOException {
        Jars.heuristic(jar("throws.jar"), "throws", "1 / (search.backlog() - 2) * 0");
        Jars.heuristic(jar("wild.jar"), "wild", "99");
        Jars.heuristic(jar("fickle.jar"), "fickle", "calls++ / 1000 % 2 == 0 ? search.shortest() : search.longest()");
        Jars.heuristic(jar("twin.jar"), "odp", "0");
        Jars.edit(
                Jars.heuristic(jar("future.jar"), "future", "0"),
                "demo/Demo.class",
                bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 99).array());
        Jars.edit(
                Jars.build(jar("later.jar"), Map.of("module-info.java", "module later {}")),
                "module-info.class",
                bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 99).array());
        Files.writeString(jar("corrupt.jar"), "not a zip");

        assertThat(lltq("plugins").succeeded().err())
                .contains(
                        "corrupt.jar: is not a readable jar",
                        "future.jar: was built for a newer Java",
                        "later.jar: was built for a newer Java",
                        "'odp' is a duplicate");
        lltq(SOLVE, "bdp").succeeded();
        lltq(SOLVE, "throws").refused("throws.jar", "backlog 2", "ArithmeticException");
        lltq(SOLVE, "wild").refused("wild.jar", "size 1, backlog 0", "lead time 99");
        lltq(SOLVE, "odp").refused("twin.jar", "lltq-heuristics");
        lltq(SOLVE, "future").refused("future.jar", "Known: bdp");
        Run check = lltq("plugins", "check", "fickle");
        assertThat(check.out()).contains("FAILED  fickle repeats its choices");
        assertThat(check.code()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "odp",
                "bdp",
                "tdp",
                "local",
                "con",
                "slk",
                "twk",
                "ctp",
                "regression",
                "quadratic-penalty",
                "fixed-penalty",
                "slow-recovery"
            })
    void theBuiltInPluginsKeepTheContract(String name) {
        assertThat(Run.answer("plugins", "check", name).get("checks")).hasSizeGreaterThanOrEqualTo(3);
    }
}
