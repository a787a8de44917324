package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A desk as a process, which is killed or told to stop while it stores a large file. */
@EnabledOnOs(OS.LINUX)
class RestoreIT {
    /** Enough for the transaction to outgrow SQLite's cache, and spill into the book. */
    private static final int ROWS = 15_000;

    @TempDir
    Path folder;

    private Path book() {
        return folder.resolve("shop.db");
    }

    /** Returns once a part of the import is in the book's file, and its journal beside it. */
    private CompletableFuture<Integer> importHalfway(Served desk) throws IOException {
        long size = Files.size(book());
        String log = IntStream.range(0, ROWS)
                .mapToObj(row -> "R" + row + ",2027-02-01,8,lost\n")
                .collect(Collectors.joining("", "id,requested,size,outcome\n", ""));
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> {
            try {
                return desk.send("POST", "import", log).statusCode();
            } catch (IOException | InterruptedException unanswered) {
                return 0;
            }
        });
        while (Files.size(book()) == size && !status.isDone()) {
            LockSupport.parkNanos(100_000);
        }
        return status;
    }

    @Test
    void aRestoreAfterAKillInMidImportGivesExactlyTheBackup() throws Exception {
        Path backup = folder.resolve("backup.db");
        try (Served desk = Served.start("--book", book(), "--today", "2027-03-01")) {
            desk.quote("before");
            try (InputStream in = URI.create(desk.url() + "/api/backup").toURL().openStream()) {
                Files.copy(in, backup);
            }
            desk.quote("after");
            Run.lltq("restore", backup, book()).refused("in use");
            importHalfway(desk);
        }
        assertThat(folder.resolve("shop.db-journal"))
                .as("the kill came within the transaction")
                .exists();
        JsonNode done = Run.installed("restore", backup, book(), "--json").json();
        assertThat(book()).hasSameBinaryContentAs(backup);
        assertThat(folder).isDirectoryNotContaining("glob:**-journal");
        assertThat(done.get("quotes").asInt()).isOne();
        try (Served desk = Served.start("--book", book(), "--today", "2027-03-01")) {
            assertThat(desk.references()).containsExactly("before");
        }
        assertThat(Run.printed("restore", done.get("replaced").asText(), folder.resolve("earlier.db")))
                .contains("with 2 quotes");
    }

    @Test
    void aStopInMidImportAnswersAndLeavesNoTemporaryFileAndNoWarning(@TempDir Path temporary) throws Exception {
        Path log = Files.writeString(
                folder.resolve("log.csv"), "id,requested,size,promised,outcome\nA,2027-02-01,8,2027-02-08,lost\n");
        Path said = folder.resolve("said.txt");
        int status;
        try (Served desk = Served.of(
                "sh",
                "-c",
                "JAVA_OPTS=\"$JAVA_OPTS -Djava.io.tmpdir=" + temporary + "\" exec \"$@\" 2>" + said,
                "sh",
                Run.LAUNCHER,
                "serve",
                "--port",
                0,
                "--book",
                book(),
                "--import",
                log,
                "--today",
                "2027-03-01")) {
            assertThat(Files.readAllLines(said))
                    .anyMatch(line -> line.startsWith("Read 1 rows"))
                    .noneMatch(line -> line.matches("warning: (Read|Columns|The log has).*"));
            desk.post("uploads", Files.readString(log));
            CompletableFuture<Integer> importing = importHalfway(desk);
            desk.process().toHandle().destroy();
            status = importing.join();
            assertThat(desk.process().waitFor()).isEqualTo(143);
        }
        assertThat(status).isIn(200, 503);
        assertThat(temporary).isEmptyDirectory();
        assertThat(folder).isDirectoryNotContaining("glob:**-journal");
        assertThat(Run.answer("restore", book(), folder.resolve("copy.db"))
                        .get("quotes")
                        .asInt())
                .isEqualTo(status == 200 ? ROWS + 1 : 1);
        assertThat(folder.resolve("shop.db.backups").toFile().list())
                .singleElement()
                .asString()
                .matches("shop-[\\d-]+\\.db");
    }
}
