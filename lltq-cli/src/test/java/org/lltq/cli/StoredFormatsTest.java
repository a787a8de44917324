package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.WorkingHours;
import org.lltq.api.spi.Connector;
import org.lltq.connectors.odoo.OdooStandIn;
import org.lltq.engine.Engine;
import org.lltq.io.PolicyFiles;
import org.lltq.io.ScenarioFiles;
import org.lltq.io.ask.Layout;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.file.Resources;
import org.lltq.io.tree.Documents;
import org.lltq.server.DeskServer;
import org.lltq.server.ErpOptions;

/** Opens files that a release wrote. They are never rewritten: a new format version adds a folder beside them. */
class StoredFormatsTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/v1");

    private static final Path VERSION_2 = VERSION_1.resolveSibling("v2");

    private static final Path VERSION_3 = VERSION_1.resolveSibling("v3");
    private static final Path VERSION_4 = VERSION_1.resolveSibling("v4");

    @TempDir
    Path folder;

    @Test
    void aPolicyHoldsItsScenarioAndAnswersAsAFreshSolveDoes() {
        Engine engine = Engine.create();
        Scenario scenario = ScenarioFiles.read(VERSION_1.resolve("scenario.yaml"));
        Map.of("optimal.lltq", engine.solve(scenario), "odp.lltq", engine.solve(scenario, engine.heuristic("odp")))
                .forEach((name, fresh) -> {
                    Solution stored = restored(VERSION_1.resolve(name));
                    assertThat(stored.scenario()).isEqualTo(scenario);
                    fresh.forEachState((k, size, backlog, level, leadTime, value) -> {
                        Quote quote = stored.quote(State.of(
                                scenario.customers().get(k).name(),
                                size,
                                backlog,
                                scenario.reputation().at(level)));
                        assertThat(quote.leadTime().orElse(-1)).isEqualTo(leadTime);
                        assertThat(quote.value()).isCloseTo(value, within(1e-7));
                    });
                });
    }

    @Test
    void aStudyRuns() {
        assertThat(Run.answer("study", VERSION_1.resolve("study.yaml"), "-o", folder)
                        .get("scenarios")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aBookOpensWhole() throws Exception {
        Path book = Files.copy(VERSION_1.resolve("book.db"), folder.resolve("book.db"));
        try (DeskServer server = Served.inProcess(VERSION_1.resolve("optimal.lltq"), book, "2027-03-01")) {
            List<String> rows = Files.readAllLines(VERSION_1.resolve("book.csv"));
            assertThat(fetch(server, "export").lines().toList())
                    .zipSatisfy(rows, (now, then) -> assertThat(now).startsWith(then + ","));
            JsonNode state = get(server, "state");
            assertThat(state.get("backlogHours").asDouble()).isEqualTo(10);
            assertThat(get(server, "quotes/1").get("reason").asText()).isNotEmpty();
        }
        assertThat(folder.resolve("book.db.v1.bak")).hasSameBinaryContentAs(VERSION_1.resolve("book.db"));
    }

    @Test
    void theFilesOfVersionTwoOpenWhole() throws Exception {
        Engine engine = Engine.create();
        Solution stored = restored(VERSION_2.resolve("optimal.lltq"));
        assertThat(stored.scenario()).isEqualTo(ScenarioFiles.read(VERSION_2.resolve("scenario.yaml")));
        assertThat(stored.value()).isCloseTo(engine.solve(stored.scenario()).value(), within(1e-4));
        Path book = Files.copy(VERSION_2.resolve("book.db"), folder.resolve("book.db"));
        try (DeskServer server = serve(book)) {
            assertThat(get(server, "routes")
                            .at("/routes/0/operations/0/sizeHours")
                            .asDouble())
                    .isEqualTo(4);
            assertThat(get(server, "parts").at("/parts/0/name").asText()).isEqualTo("Flange");
            // The export has gained the saved route and empty columns for the item, and its records are of the present
            // version.
            assertThat(fetch(server, "export")
                            .replaceAll("\"\\{\"\"version\"\":4,\"\"part\"\".*}\"", "")
                            .replaceAll("(?m)^,+\\R", "")
                            .replace("\"\"version\"\":4", "\"\"version\"\":2")
                            .replaceAll("(?m),(part,quantity,materialDate|,,)$", ""))
                    .isEqualTo(Files.readString(VERSION_2.resolve("book.csv")));
            assertThat(get(server, "state").get("workCentres").findValuesAsText("backlogHours"))
                    .containsExactly("0.0", "24.0", "0.0");
            assertThat(get(server, "quotes/1/history").get("history"))
                    .hasSize(5)
                    .allMatch(step -> step.get("by").isNull() && step.get("at").isNull());
        }
        assertThat(folder.resolve("book.db.v2.bak")).hasSameBinaryContentAs(VERSION_2.resolve("book.db"));
        assertThat(ByteBuffer.wrap(Files.readAllBytes(book)).getInt(60))
                .as("the version in SQLite's header")
                .isEqualTo(5);
    }

    private static Solution restored(Path policy) {
        return Engine.create().restore(PolicyFiles.read(policy));
    }

    private static DeskServer serve(Path book) {
        return Served.inProcess(VERSION_2.resolve("optimal.lltq"), book, "2027-03-02");
    }

    @Test
    void aScenarioAndAPolicyOfVersionThreeOpenWhole() {
        Scenario scenario = ScenarioFiles.read(VERSION_3.resolve("scenario.yaml"));
        Solution stored = restored(VERSION_3.resolve("optimal.lltq"));
        assertThat(stored.scenario()).isEqualTo(scenario);
        assertThat(stored.value()).isCloseTo(Engine.create().solve(scenario).value(), within(1e-3));
        assertThat(scenario.learning()).isTrue();
        assertThat(scenario.onTimeTarget()).isZero();
        assertThat(scenario.given()).containsExactly("interarrival");
        List<WorkingHours.Change> exceptions =
                scenario.shop().orElseThrow().workingHours().exceptions();
        assertThat(exceptions.get(0).machines()).hasValue(2);
        assertThat(exceptions.get(1).daysLate()).hasValue(5);
    }

    @Test
    void theFilesOfVersionFourOpenWhole() throws Exception {
        Scenario scenario = ScenarioFiles.read(VERSION_4.resolve("scenario.yaml"));
        assertThat(scenario.onTimeTarget()).isEqualTo(0.88);
        assertThat(restored(VERSION_4.resolve("optimal.lltq")).scenario()).isEqualTo(scenario);
        try (DeskServer server = serve(Files.copy(VERSION_4.resolve("book.db"), folder.resolve("book.db")))) {
            assertThat(fetch(server, "export"))
                    .isEqualTo(Files.readString(VERSION_4.resolve("book.csv")))
                    .contains("oddsShift");
            assertThat(get(server, "customers").at("/customers/0/serviceLevel").asDouble())
                    .isEqualTo(0.8);
        }
        assertThat(folder.resolve("book.db.v4.bak")).hasSameBinaryContentAs(VERSION_4.resolve("book.db"));
    }

    @Test
    void aBookOfVersionFiveKeepsItsNamesAndTimes() throws Exception {
        try (DeskServer server = serve(Files.copy(VERSION_4.resolveSibling("v5/book.db"), folder.resolve("book.db")))) {
            JsonNode history = get(server, "quotes/1/history").get("history");
            assertThat(history.findValuesAsText("by")).containsExactly("Zoë", "Bo");
            assertThat(history.findValuesAsText("at")).allMatch(time -> time.startsWith("2026-12-31T"));
        }
        assertThat(folder).isDirectoryNotContaining("glob:**.bak");
    }

    @Test
    void aBookOfVersionThreeOpensWhole() throws Exception {
        try (DeskServer server = serve(Files.copy(VERSION_3.resolve("book.db"), folder.resolve("book.db")))) {
            assertThat(fetch(server, "export").replace("\"\"version\"\":4", "\"\"version\"\":3"))
                    .isEqualTo(Files.readString(VERSION_3.resolve("book.csv")));
            JsonNode quote = get(server, "quotes/1");
            assertThat(quote.get("part").asText()).isEqualTo("P-7");
            assertThat(quote.get("quantity").asDouble()).isEqualTo(50);
            assertThat(quote.get("materialDate").asText()).isEqualTo("2027-03-08");
            assertThat(quote.get("attributes"))
                    .isEqualTo(Run.parse("{\"kg\": 12.5, \"material\": \"casting\", \"price\": \"007\"}"));
            assertThat(quote.at("/operations/1/outsideDays").asDouble()).isEqualTo(10);
        }
        assertThat(folder.resolve("book.db.v3.bak")).hasSameBinaryContentAs(VERSION_3.resolve("book.db"));
    }

    @Test
    void theBreaksAndOtherDatesOfVersionThreeAreOptions() throws Exception {
        try (DeskServer server =
                serve(Files.copy(VERSION_3.resolveSibling("v3-options/book.db"), folder.resolve("book.db")))) {
            JsonNode breaks = get(server, "quotes/1").get("options");
            assertThat(breaks.findValuesAsText("price")).containsExactly("400.0", "4000.0", "20000.0");
            assertThat(breaks.findValuesAsText("promiseDate"))
                    .containsExactly("2027-03-04", "2027-03-04", "2027-03-18");
            assertThat(get(server, "quotes/2").get("options").findValuesAsText("promiseDate"))
                    .containsExactly("2027-03-24", "2027-03-31");
        }
    }

    private static JsonNode get(DeskServer server, String path) throws IOException {
        return Run.parse(fetch(server, path));
    }

    private static String fetch(DeskServer server, String path) throws IOException {
        return Resources.text(URI.create(server.url() + "/api/" + path).toURL().openStream());
    }

    @Test
    void aPolicyWithAVariantOpens() {
        Solution stored = restored(VERSION_2.resolve("variant.lltq"));
        assertThat(stored.scenario().model()).isEqualTo("slow-recovery");
        assertThat(stored.value())
                .isCloseTo(Engine.create().solve(stored.scenario()).value(), within(1e-4));
    }

    @Test
    void aConnectionFileOpensWhole() {
        ConnectionFile file =
                ConnectionFile.read(VERSION_1.resolveSibling("connection-v1").resolve("erp.yaml"), warning -> {});
        assertThat(file)
                .isEqualTo(new ConnectionFile(
                        "tryton",
                        new ConnectionFile.SignIn(URI.create("https://erp.example.org"), "shop", "lltq", "", 60),
                        new ConnectionFile.Translation(
                                Map.of(
                                        "default",
                                        List.of(new ConnectionFile.Step("", 0, 2)),
                                        "007",
                                        List.of(
                                                new ConnectionFile.Step("mill", 1.5, 0.2),
                                                new ConnectionFile.Step("plating", 0, 0))),
                                Map.of("Müller", "oem")),
                        true,
                        false,
                        30,
                        Optional.empty()));
        assertThat(ConnectionFile.parse(Documents.json(file.json().toString(), "saved")))
                .isEqualTo(file);
    }

    @Test
    void theConnectionFilesOfVersionTwoOpenWhole() {
        Path stored = VERSION_1.resolveSibling("connection-v2");
        assertThat(ConnectionFile.read(stored.resolve("erp.yaml"), warning -> {}))
                .extracting(ConnectionFile::kind, ConnectionFile::company, ConnectionFile::writeDrafts)
                .containsExactly("tryton", "Müller Ltd", true);
        assertThat(ConnectionFile.read(stored.resolve("folder.yaml"), warning -> {})
                        .folder())
                .contains(new ConnectionFile.Folder(
                        stored.resolve("reports").toAbsolutePath(),
                        Map.of("map", List.of("requested=In"), "dateFormat", List.of("dmy")),
                        Optional.of(true),
                        Optional.empty()));
    }

    @Test
    void aConnectionFileOfVersionThreeOpensWhole() {
        Path stored = VERSION_1.resolveSibling("connection-v3").toAbsolutePath();
        ConnectionFile file = ConnectionFile.read(stored.resolve("folder.yaml"), warning -> {});
        assertThat(file.folder().orElseThrow().layouts())
                .contains(List.of(
                        new Layout(List.of("Order No", "Order Date", "Due Date"), Map.of()),
                        new Layout(
                                List.of("Job", "In", "Status"),
                                Map.of("map", List.of("requested=In"), "won", List.of("At plater")))));
        assertThat(ConnectionFile.parse(Documents.json(file.json().toString(), "saved"), stored))
                .isEqualTo(file);
    }

    @Test
    void aBookThatFollowedAnErpStillKnowsItsOwnDates() throws Exception {
        try (OdooStandIn odoo = new OdooStandIn()) {
            odoo.write("sale.order", odoo.quotation("A", 200), "commitment_date", "2027-03-04 11:00:00");
            odoo.write("sale.order", odoo.quotation("A", 200), "commitment_date", "2027-03-12 11:00:00");
            Path connection = Files.writeString(
                    folder.resolve("erp.yaml"),
                    "{kind: odoo, url: '" + odoo.url()
                            + "', database: shop, writePromises: true, products: {default: {hoursPerPiece: 0.5}}}");
            List<Connector> connectors = ServiceLoader.load(Connector.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
            JsonNode pass = Run.parse(new ErpOptions(connectors, Optional.of(connection), OdooStandIn.KEY)
                    .sync(
                            Engine.create().solve(ScenarioFiles.read(Run.example("small-shop.yaml"))),
                            Engine.create(),
                            Files.copy(VERSION_2.resolve("erp-book.db"), folder.resolve("book.db")),
                            false,
                            Optional.of(LocalDate.of(2027, 3, 1)),
                            Optional.empty(),
                            Map.of(),
                            warning -> {})
                    .json()
                    .toString());
            assertThat(pass.get("added").asInt()).isZero();
            assertThat(pass.get("written").findValuesAsText("reference")).containsExactly("S1");
        }
    }
}
