package org.lltq.server.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    private static final LocalDate DAY = LocalDate.of(2027, 3, 1);

    @TempDir
    Path folder;

    private Path file;
    private Book book;

    @BeforeEach
    void open() {
        file = folder.resolve("shop.db");
        book = new Book(Optional.of(file));
    }

    @AfterEach
    void close() {
        book.close();
    }

    private void say(String word) {
        book.write(AuditStamp.unknown(DAY), writes -> writes.set("word", word));
    }

    private static String wordIn(Path backup) {
        try (Book read = Book.copyOf(backup)) {
            return read.setting("word").orElseThrow();
        }
    }

    private Path backUp(String word) {
        say(word);
        book.copyTo(folder.resolve("backup.db"));
        return folder.resolve("backup.db");
    }

    @Test
    void eachDayHasOneAndOnlyTheOldestOfItsOwnGo() throws IOException {
        Path kept = Files.createDirectory(folder.resolve("shop.db.backups"));
        Files.writeString(kept.resolve("works-2020-01-01.db"), "somebody else's");
        Files.writeString(kept.resolve("shop.unfinished"), "left by a crash");
        DailyBackups daily = new DailyBackups(book, file, Optional.empty(), 2);
        for (int day = 0; day < 4; day++) {
            say("morning " + day);
            daily.catchUp(DAY.plusDays(day));
            say("noon");
            daily.catchUp(DAY.plusDays(day));
        }
        assertThat(kept.toFile().list())
                .containsOnly("works-2020-01-01.db", "shop-2027-03-03.db", "shop-2027-03-04.db");
        assertThat(wordIn(kept.resolve("shop-2027-03-04.db"))).isEqualTo("morning 3");
        daily.catchUp(DAY.minusYears(1));
        assertThat(kept.toFile().list())
                .as("after the clock went back")
                .containsOnly("works-2020-01-01.db", "shop-2026-03-01.db", "shop-2027-03-04.db");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aBackupIsAsPrivateAsTheBook() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        new DailyBackups(book, file, Optional.of(folder), 1).catchUp(DAY);
        assertThat(Files.getPosixFilePermissions(folder.resolve("shop-2027-03-01.db")))
                .isEqualTo(Files.getPosixFilePermissions(file));
    }

    @Test
    void aFailureIsToldOnceAndCostsNoEarlierBackup() throws IOException {
        DailyBackups daily = new DailyBackups(book, file, Optional.of(folder.resolve("kept")), 1);
        say("first");
        byte[] earlier = Files.readAllBytes(file);
        say("second");
        byte[] latest = Files.readAllBytes(file);
        assertThat(daily.catchUp(DAY)).isEmpty();
        Files.write(file, earlier);
        assertThat(daily.catchUp(DAY.plusDays(1))).isPresent();
        assertThat(daily.catchUp(DAY.plusDays(1))).isEmpty();
        assertThat(daily.problem()).isPresent();
        assertThat(folder.resolve("kept").toFile().list()).containsOnly("shop-2027-03-01.db");
        Files.write(file, latest);
        daily.catchUp(DAY.plusDays(1));
        assertThat(daily.problem()).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRestoreKeepsTheBookThatItReplacesAndCanBeTakenBack() throws IOException {
        Path backup = backUp("then");
        say("now");
        assertThatThrownBy(() -> BookRestore.of(backup, file)).hasMessageContaining("in use");
        book.close();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path replaced = BookRestore.of(backup, file).replaced().orElseThrow();
        assertThat(file).hasSameBinaryContentAs(backup);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
        assertThat(wordIn(BookRestore.of(replaced, file).replaced().orElseThrow()))
                .isEqualTo("then");
        assertThat(wordIn(file)).isEqualTo("now");
    }

    @Test
    void aRuinedOrMissingBookIsRestoredAndItsJournalGoes() throws IOException {
        Path backup = backUp("then");
        book.close();
        Files.writeString(file, "ruined");
        assertThat(BookRestore.of(backup, file).replaced().orElseThrow()).hasContent("ruined");
        Files.delete(file);
        Path journal = Files.writeString(folder.resolve("shop.db-journal"), "of the lost book");
        assertThat(BookRestore.of(backup, file).replaced()).isEmpty();
        assertThat(journal).doesNotExist();
        assertThat(folder).isDirectoryContaining("glob:**.replaced-*-journal");
        assertThat(file).hasSameBinaryContentAs(backup);
    }

    @Test
    void whatRootRestoresBelongsToTheFoldersOwner() throws IOException {
        Assumptions.assumeTrue(System.getProperty("user.name").equals("root"));
        Path home = Files.createDirectory(folder.resolve("service"));
        Files.setAttribute(home, "unix:uid", 4711);
        BookRestore.of(backUp("then"), home.resolve("shop.db"));
        for (String name : List.of("shop.db", "shop.db.lock")) {
            assertThat(Files.getAttribute(home.resolve(name), "unix:uid")).isEqualTo(4711);
        }
    }

    @Test
    void anUnfitBackupChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backUp("then"));
        book.close();
        byte[] before = Files.readAllBytes(file);
        Path unreadable = Files.write(folder.resolve("unreadable.db"), whole);
        try (Sql sql = Sql.connect(BookFile.address(unreadable))) {
            sql.execute("INSERT INTO quotes (id, record) VALUES (1, '{')");
        }
        byte[] scratched = whole.clone();
        Arrays.fill(scratched, 5 * 4096, 6 * 4096, (byte) 7);
        Map<Path, String> unfit = Map.of(
                folder.resolve("missing.db"),
                "no such file",
                Files.createFile(folder.resolve("empty.db")),
                "is empty",
                Files.writeString(folder.resolve("orders.csv"), "id,requested"),
                "not an lltq order book",
                Files.write(folder.resolve("cut.db"), Arrays.copyOf(whole, whole.length - 4096)),
                "damaged or incomplete",
                Files.write(folder.resolve("scratched.db"), scratched),
                "damaged or incomplete",
                unreadable,
                "damaged or incomplete",
                Files.write(
                        folder.resolve("newer.db"),
                        ByteBuffer.wrap(whole.clone()).putInt(60, 99).array()),
                "version 99",
                file,
                "the book itself");
        String[] files = folder.toFile().list();
        unfit.forEach((backup, words) -> assertThatThrownBy(() -> BookRestore.of(backup, file))
                .hasMessageContainingAll(backup.toString(), words));
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsOnly(files);
    }
}
