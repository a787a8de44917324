package org.lltq.server.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.FileErrors;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.sqlite.SQLiteConfig;

/** Opens a book for this process alone, and creates its tables if it is new. */
record BookFile(Connection connection, @Nullable FileChannel lock) {

    private static final int HEADER_LENGTH = 100;
    private static final int VERSION_OFFSET = 60;
    private static final int APPLICATION_OFFSET = 68;
    private static final int BUSY_MILLISECONDS = 5000;
    /** The lock files that this process holds. Closing a second channel to one would drop its lock, so none is opened. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    /** Without a file, the book lives in memory. */
    static BookFile open(Optional<Path> file) {
        FileChannel lock = null;
        try {
            String url = "jdbc:sqlite::memory:";
            if (file.isPresent()) {
                Path path = file.get().toAbsolutePath();
                checkHeader(file.get());
                Files.createDirectories(Objects.requireNonNull(path.getParent())
                        .toFile()
                        .getCanonicalFile()
                        .toPath());
                Path real = Files.exists(path)
                        ? path.toRealPath()
                        : path.getParent().toRealPath().resolve(path.getFileName());
                lock = lock(file.get(), Path.of(real + ".lock"));
                url = "jdbc:sqlite:" + real.toUri().toASCIIString();
            }
            return new BookFile(connect(url, file), lock);
        } catch (IOException e) {
            throw FileErrors.writing(file.orElseThrow(), e);
        } catch (InvalidInputException | BookException e) {
            release(lock);
            throw e;
        } catch (SQLException e) {
            release(lock);
            throw new BookException(e);
        }
    }

    /** Reads a book into memory with SQLite's own backup, which sees it between two changes. */
    static BookFile copyOf(Path file) {
        try {
            checkHeader(file);
            Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
            if (Files.exists(file)
                    && Files.size(file) > 0
                    && connection
                                    .unwrap(org.sqlite.SQLiteConnection.class)
                                    .getDatabase()
                                    .restore("main", file.toAbsolutePath().toString(), null)
                            != 0) {
                throw new SQLException(Message.of("bookNotCopied").toString());
            }
            Sql sql = new Sql(connection);
            int version = sql.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
            if (version < Schema.VERSION) {
                Schema.upgrade(sql, version);
            }
            return new BookFile(connection, null);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    /** Reads the header by hand, because opening a database may write to it. */
    private static void checkHeader(Path file) throws IOException {
        if (!Files.exists(file) || Files.size(file) == 0) {
            return;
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
    }

    private static synchronized FileChannel lock(Path book, Path lockFile) throws IOException {
        if (!HELD.containsKey(lockFile)) {
            FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                HELD.put(lockFile, channel);
                return channel;
            }
            channel.close();
        }
        throw Refusal.of(Message.of("bookInUse", book));
    }

    /** Connects with a rollback journal, which keeps the book in one file that is safe to copy. EXTRA also syncs its folder. */
    private static Connection connect(String url, Optional<Path> file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        Connection connection = config.createConnection(url);
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA synchronous = EXTRA");
            int version;
            try (ResultSet row = statement.executeQuery("PRAGMA user_version")) {
                version = row.getInt(1);
            }
            if (version > Schema.VERSION) {
                throw new SQLException(Message.of("bookNewer", file.orElseThrow(), version, Schema.VERSION)
                        .toString());
            }
            if (version > 0 && version < Schema.VERSION) {
                // Reading the version has rolled back any interrupted write, so the file is whole.
                AtomicFile.write(
                        Path.of(file.orElseThrow() + ".v" + version + ".bak"), out -> Files.copy(file.get(), out));
            }
            if (version < Schema.VERSION) {
                Schema.upgrade(new Sql(connection), version);
            }
            return connection;
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    void close() throws SQLException {
        connection.close();
        release(lock);
    }

    private static synchronized void release(@Nullable FileChannel lock) {
        try {
            if (lock != null && HELD.values().remove(lock)) {
                lock.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
