package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class DurabilityIT {
    @TempDir
    Path folder;

    @Test
    void everyAcknowledgedQuoteSurvivesAKillOnce() throws Exception {
        Path book = folder.resolve("shop.db");
        Collection<String> acknowledged = new ConcurrentLinkedQueue<>();
        AtomicInteger numbers = new AtomicInteger();
        for (int round = 0; round < 3; round++) {
            ExecutorService writers = Executors.newFixedThreadPool(6);
            try (Served desk = Served.start("--book", book)) {
                CountDownLatch enough = new CountDownLatch(60);
                Callable<Void> writer = () -> {
                    for (int i = 0; i < 1000; i++) {
                        String reference = "R" + numbers.incrementAndGet();
                        if (desk.quote(reference).statusCode() == 201) {
                            acknowledged.add(reference);
                            enough.countDown();
                        }
                    }
                    return null;
                };
                Collections.nCopies(6, writer).forEach(writers::submit);
                assertThat(enough.await(2, TimeUnit.MINUTES)).isTrue();
            } finally {
                writers.shutdown();
                assertThat(writers.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
            }
        }
        try (Served desk = Served.start("--book", book)) {
            assertThat(desk.references()).doesNotHaveDuplicates().containsAll(acknowledged);
            Run.installed("serve", "--port", 0, "--book", book).refused("in use by another server");
        }
    }

    @Test
    void aFullDiskGivesAnErrorAndLosesNothing() throws Exception {
        Path book = folder.resolve("shop.db");
        List<String> acknowledged = new ArrayList<>();
        // A limit on file size fails writes as a full disk does, and needs no rights to mount one.
        try (Served desk = Served.of(
                "bash",
                "-c",
                "ulimit -f 1400 && exec \"$@\"",
                "bash",
                Run.LAUNCHER,
                "serve",
                "--port",
                0,
                "--book",
                book)) {
            HttpResponse<String> response = desk.quote("R0");
            while (response.statusCode() == 201 && acknowledged.size() < 5000) {
                acknowledged.add("R" + acknowledged.size());
                response = desk.quote("R" + acknowledged.size());
            }
            assertThat(response.statusCode()).isEqualTo(507);
            assertThat(response.body()).contains("nothing was changed");
            assertThat(desk.get("state").get("openQuotes").asInt())
                    .isEqualTo(acknowledged.size())
                    .isPositive();
        }
        try (Served desk = Served.start("--book", book)) {
            assertThat(desk.references()).isEqualTo(acknowledged);
            assertThat(desk.quote("later").statusCode()).isEqualTo(201);
        }
    }

    @Test
    void anUnusableTemporaryFolderIsNamed(@TempDir Path place) {
        Path missing = place.resolve("missing");
        Run.process(place, Map.of("JAVA_OPTS", "-Djava.io.tmpdir=" + missing), Run.LAUNCHER, "serve", "--port", 0)
                .refused("temporary folder " + missing);
    }

    /** Each step takes an order further, so that its state tells how many steps are on disk. */
    private static final List<String> STEPS = List.of(
            "{\"status\": \"won\"}",
            "{\"size\": \"9h\"}",
            "{\"rush\": true}",
            "{\"deliverPart\": \"1h\"}",
            "{\"status\": \"cancelled\"}",
            "undo",
            "{\"status\": \"delivered\"}");

    @Test
    void everyAcknowledgedChangeSurvivesAKillWithItsHistory() throws Exception {
        Path book = folder.resolve("shop.db");
        Map<Integer, Integer> acknowledged = new ConcurrentHashMap<>();
        for (int round = 0; round < 3; round++) {
            CompletableFuture<Void> writer;
            try (Served desk = Served.start("--book", book, "--today", "2027-03-01")) {
                CountDownLatch enough = new CountDownLatch(20 + 3 * round);
                writer = CompletableFuture.runAsync(() -> changeUntilKilled(desk, acknowledged, enough));
                assertThat(enough.await(2, TimeUnit.MINUTES)).isTrue();
            }
            writer.join();
        }
        try (Served desk = Served.start("--book", book, "--today", "2027-03-01")) {
            for (Map.Entry<Integer, Integer> order : acknowledged.entrySet()) {
                int steps = desk.get("quotes/" + order.getKey() + "/history")
                                .get("history")
                                .size()
                        - 1;
                assertThat(steps).isBetween(order.getValue(), order.getValue() + 1);
                assertThat(desk.get("quotes/" + order.getKey()).get("status").asText())
                        .isEqualTo(List.of("open", "won", "won", "won", "won", "cancelled", "won", "delivered")
                                .get(steps));
            }
            assertThat(desk.get("floor").get("exceptions").size())
                    .isGreaterThanOrEqualTo(Collections.frequency(acknowledged.values(), STEPS.size()) - 3);
        }
    }

    private static void changeUntilKilled(Served desk, Map<Integer, Integer> acknowledged, CountDownLatch enough) {
        try {
            while (desk.process().isAlive()) {
                int id = Run.parse(desk.quote("").body()).get("id").asInt();
                for (int step = 0; step < STEPS.size(); step++) {
                    boolean undo = STEPS.get(step).equals("undo");
                    assertThat(desk.send(
                                            undo ? "POST" : "PATCH",
                                            "quotes/" + id + (undo ? "/undo" : ""),
                                            undo ? "" : STEPS.get(step))
                                    .statusCode())
                            .isEqualTo(200);
                    acknowledged.put(id, step + 1);
                    enough.countDown();
                }
                desk.send(
                        "POST",
                        "exceptions",
                        "{\"date\": \"" + LocalDate.of(2027, 4, 1).plusDays(id) + "\", \"hours\": 4}");
            }
        } catch (IOException | InterruptedException killed) {
            assertThat(enough.getCount()).isZero();
        }
    }

    @Test
    void noKindOfWriteLeavesATraceWhenTheDiskRefusesIt() throws Exception {
        Path book = folder.resolve("shop.db");
        try (Served desk = Served.start("--book", book, "--today", "2027-03-01")) {
            desk.quote("A");
            desk.send("PATCH", "quotes/1", STEPS.get(0));
        }
        Map<String, String> writes = Map.of(
                "PATCH quotes/1",
                STEPS.get(1),
                "POST quotes/1/undo",
                "",
                "PATCH state",
                "{\"backlog\": \"99h\"}",
                "POST exceptions",
                "{\"date\": \"2027-03-02\", \"hours\": 0}",
                "POST routes",
                "{\"name\": \"a\", \"operations\": [{\"description\": \"b\", \"size\": \"1h\"}]}",
                "POST import",
                "id,requested,outcome,delivered\nA,2027-03-01,won,2027-03-01\nB,2027-03-01,won,\n",
                "PUT settings",
                "{\"settings\": {\"hoursPerDay\": 16}}");
        List<JsonNode> before;
        try (Served desk = Served.desk(book, "--today", "2027-03-01")) {
            before = everything(desk);
            // The journal of any write is larger than this, and an upload is not.
            Run.in(folder, "prlimit", "--pid", desk.process().pid(), "--fsize=1000:")
                    .succeeded();
            for (Map.Entry<String, String> write : writes.entrySet()) {
                HttpResponse<String> refused =
                        desk.send(write.getKey().split(" ")[0], write.getKey().split(" ")[1], write.getValue());
                assertThat(refused.statusCode())
                        .as(write.getKey() + refused.body())
                        .isEqualTo(507);
                assertThat(everything(desk)).isEqualTo(before);
            }
            Run.in(folder, "prlimit", "--pid", desk.process().pid(), "--fsize=unlimited:")
                    .succeeded();
            assertThat(desk.send("PATCH", "quotes/1", STEPS.get(1)).statusCode())
                    .isEqualTo(200);
            assertThat(desk.send("POST", "quotes/1/undo", "").statusCode()).isEqualTo(200);
        }
        try (Served desk = Served.desk(book, "--today", "2027-03-01")) {
            assertThat(everything(desk)).isEqualTo(before);
        }
    }

    private static Process startWithoutWaiting(Path book) throws IOException {
        return new ProcessBuilder(Run.words(Run.LAUNCHER, "serve", "--port", 0, "--book", book)).start();
    }

    private static List<JsonNode> everything(Served desk) throws Exception {
        return List.of(
                desk.get("state"), desk.get("quotes"), desk.get("floor"), desk.get("routes"), desk.get("settings"));
    }

    @Test
    void aMigrationThatIsKilledLeavesTheOldBookWhole() throws Exception {
        int more = 40_000;
        Path book = Files.copy(Path.of("src/test/resources/formats/v1/book.db"), folder.resolve("shop.db"));
        String url = "jdbc:sqlite:" + book;
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < " + more
                            + ") INSERT INTO quotes (reference, customer, requested_on, hours, request, answer, status, turn) SELECT 'old' || i, 'oem', '2026-01-05', 8, '', '', 'lost', 0 FROM n");
        }
        byte[] old = Files.readAllBytes(book);
        Process migrating = startWithoutWaiting(book);
        // The book grows once the transaction no longer fits SQLite's cache.
        while (Files.size(book) == old.length && migrating.isAlive()) {
            Thread.onSpinWait();
        }
        migrating.destroyForcibly().waitFor();
        assertThat(folder.resolve("shop.db-journal"))
                .as("the kill came within the transaction")
                .exists();
        try (Served desk = Served.start("--book", book)) {
            assertThat(desk.get("quotes?status=lost").get("total").asInt()).isEqualTo(more + 1);
            assertThat(desk.get("quotes/1").get("reason").asText()).isNotEmpty();
        }
        assertThat(folder.resolve("shop.db.v1.bak")).hasBinaryContent(old);
    }

    /** A reader's lock holds the commit back, so that the kill comes within a transaction that is otherwise too short. */
    @ParameterizedTest
    @CsvSource({"v2, 2, quotes/1/history, history, 5", "v3-options, 3, quotes/1, options, 3"})
    void soDoesOneFromALaterVersion(String fixture, int version, String route, String list, int size) throws Exception {
        Path released = Path.of("src/test/resources/formats", fixture, "book.db");
        Path book = Files.copy(released, folder.resolve("shop.db"));
        Path journal = folder.resolve("shop.db-journal");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + book);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("BEGIN");
            statement.executeQuery("SELECT count(*) FROM quotes").close();
            Process migrating = startWithoutWaiting(book);
            while (!Files.exists(journal) && migrating.isAlive()) {
                Thread.sleep(10);
            }
            migrating.destroyForcibly().waitFor();
            assertThat(journal).as("the kill came within the transaction").exists();
        }
        try (Served desk = Served.start(
                Path.of("src/test/resources/formats/v2/optimal.lltq").toAbsolutePath(), "--book", book)) {
            assertThat(desk.get("quotes").get("total").asInt()).isEqualTo(version == 2 ? 4 : 2);
            assertThat(desk.get(route).get(list)).hasSize(size);
        }
        assertThat(folder.resolve("shop.db.v" + version + ".bak")).hasSameBinaryContentAs(released);
    }
}
