package org.lltq.server.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookAccessTest {
    private static final AuditStamp STAMP = AuditStamp.unknown(LocalDate.of(2027, 3, 1));

    @TempDir
    Path folder;

    @Test
    void everyWriteIsSyncedInFull() {
        try (Sql sql = Sql.connect(BookFile.address(folder.resolve("shop.db")))) {
            assertThat(sql.query("PRAGMA fullfsync", row -> row.getInt(1))).containsExactly(1);
            assertThat(sql.query("PRAGMA synchronous", row -> row.getInt(1)))
                    .as("EXTRA")
                    .containsExactly(3);
        }
    }

    /** Unix takes //tmp/x for /tmp/x, so the first folder can stand in for a server. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theAddressOfAShareOpens() {
        URI share = URI.create(folder.resolve("my shop.db").toUri().toString().replace("file:///", "file://"));
        assertThat(share.getAuthority()).isNotEmpty();
        try (Sql sql = Sql.connect(BookFile.address(share))) {
            sql.execute("CREATE TABLE made (x)");
        }
        assertThat(folder.resolve("my shop.db")).isNotEmptyFile();
    }

    @Test
    void aCopyOfALockedBookFailsInsteadOfBeingEmpty() {
        Path file = folder.resolve("shop.db");
        new Book(Optional.of(file)).close();
        try (Sql writer = Sql.connect(BookFile.address(file))) {
            writer.execute("BEGIN EXCLUSIVE");
            assertThatThrownBy(() -> Book.copyOf(file)).hasMessageContaining("locked");
        }
    }

    @Test
    void aStopRollsBackTheWriteThatIsUnderWay() {
        Optional<Path> file = Optional.of(folder.resolve("shop.db"));
        try (Book book = new Book(file)) {
            assertThatThrownBy(() -> book.write(STAMP, writes -> {
                        writes.set("half", "done");
                        book.refuseWrites();
                    }))
                    .isInstanceOfSatisfying(
                            BookException.class,
                            refusal -> assertThat(refusal.kind.status).isEqualTo(503));
            assertThat(book.setting("half")).isEmpty();
        }
        try (Book book = new Book(file)) {
            assertThat(book.setting("half")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OneDrive - Works Ltd/quotes, true",
        "Dropbox, true",
        "Dropbox (Works), true",
        "Library/Mobile Documents/a, true",
        "Dropboxes made, false",
        "quotes, false"
    })
    void aSyncedFolderIsKnownByItsName(String place, boolean synced) throws IOException {
        Path book =
                Files.createFile(Files.createDirectories(folder.resolve(place)).resolve("shop.db"));
        assertThat(BookLocation.warning(book).isPresent()).isEqualTo(synced);
    }

    @Test
    void orByItsMarkOrItsFileSystem() throws IOException {
        Path book =
                Files.createFile(Files.createDirectories(folder.resolve("a/b")).resolve("shop.db"));
        Files.createDirectory(folder.resolve("a/.stfolder"));
        assertThat(BookLocation.warning(book).orElseThrow().toString())
                .contains(folder.toRealPath().resolve("a") + ",");
        assertThat(Stream.of("nfs4", "cifs", "smbfs", "fuse.sshfs"))
                .allMatch(type -> BookLocation.onNetwork(book, type).isPresent());
        assertThat(Stream.of("ext4", "NTFS", "apfs", "fuseblk"))
                .noneMatch(type -> BookLocation.onNetwork(book, type).isPresent());
        assertThat(BookLocation.onNetwork(Path.of("\\\\server\\share\\shop.db"), "NTFS"))
                .isPresent();
    }
}
