package org.lltq.server.book;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.FileErrors;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Opens a book for this process alone, and creates or upgrades its tables. */
record BookFile(Sql sql, Optional<BookLock> lock) {

    private static final int HEADER_LENGTH = 100;
    private static final int VERSION_OFFSET = 60;
    private static final int APPLICATION_OFFSET = 68;

    /** Without a file, the book lives in memory. */
    static BookFile open(Optional<Path> file) {
        if (file.isEmpty()) {
            return upgraded(Sql.connect(":memory:"), Optional.empty(), version -> {});
        }
        BookLock lock;
        try {
            checkHeader(file.get());
            lock = BookLock.of(file.get());
        } catch (IOException e) {
            throw FileErrors.writing(file.get(), e);
        }
        try {
            return upgraded(
                    Sql.connect(address(lock.book())), Optional.of(lock), version -> keepEarlier(file.get(), version));
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Reading the version has rolled back any interrupted write, so the file is whole. */
    private static void keepEarlier(Path file, int version) {
        if (version > Schema.VERSION) {
            throw Refusal.of(Message.of("bookNewer", file, version, Schema.VERSION));
        }
        AtomicFile.write(Path.of(file + ".v" + version + ".bak"), out -> Files.copy(file, out));
    }

    /** Reads a book into memory as it stands between two changes. The driver's own restore would not tell of a failure. */
    static BookFile copyOf(Path file) {
        String memory = "file:" + UUID.randomUUID() + "?mode=memory&cache=shared";
        Sql copy = Sql.connect(memory);
        try {
            if (checkHeader(file)) {
                try (Sql source = Sql.connect(address(file))) {
                    source.execute("VACUUM INTO ?", memory);
                }
            }
        } catch (IOException e) {
            copy.close();
            throw FileErrors.reading(file, e);
        } catch (RuntimeException e) {
            copy.close();
            throw e;
        }
        return upgraded(copy, Optional.empty(), version -> {});
    }

    private static BookFile upgraded(Sql sql, Optional<BookLock> lock, IntConsumer beforeUpgrade) {
        try {
            int version = sql.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
            if (version != Schema.VERSION) {
                if (version > 0) {
                    beforeUpgrade.accept(version);
                }
                Schema.upgrade(sql, version);
            }
            return new BookFile(sql, lock);
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    /** Returns the URI by which SQLite knows a file, whatever signs its name has. */
    static String address(Path file) {
        return address(file.toAbsolutePath().toUri());
    }

    /** SQLite refuses a host, so a Windows share, file://server/share, becomes the path //server/share. */
    static String address(URI file) {
        return file.toASCIIString().replaceFirst("^file://(?!/)", "file:////");
    }

    /** Reads the header by hand, because opening a database may write to it. Returns false for a missing or empty file. */
    static boolean checkHeader(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(HEADER_LENGTH), HEADER_LENGTH));
            if (!new String(header.array(), StandardCharsets.ISO_8859_1).startsWith("SQLite format 3")
                    || header.getInt(APPLICATION_OFFSET) != Schema.APPLICATION_ID) {
                throw Refusal.of(Message.of("notABook", file));
            }
            if (header.getInt(VERSION_OFFSET) > Schema.VERSION) {
                throw Refusal.of(Message.of("bookNewer", file, header.getInt(VERSION_OFFSET), Schema.VERSION));
            }
        }
        return true;
    }

    void close() {
        sql.close();
        lock.ifPresent(BookLock::close);
    }
}
