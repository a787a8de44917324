package org.lltq.server.book;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Keeps a book for one process, through a file beside it. The lock ends with the process, however that ends. */
final class BookLock implements AutoCloseable {
    /** The lock files that this process holds. Closing a second channel to one would drop its lock, so none is opened. */
    private static final Map<Path, BookLock> HELD = new HashMap<>();

    private final Path book;
    private final FileChannel channel;

    private BookLock(Path book, FileChannel channel) {
        this.book = book;
        this.channel = channel;
    }

    /** Locks a book that may not exist yet, and makes its folder. */
    static synchronized BookLock of(Path named) throws IOException {
        Path path = named.toAbsolutePath();
        Path folder = Objects.requireNonNull(path.getParent());
        Files.createDirectories(folder.toFile().getCanonicalFile().toPath());
        Path book = Files.exists(path) ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
        if (!HELD.containsKey(book)) {
            FileChannel channel =
                    FileChannel.open(fileBeside(book), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                HELD.put(book, new BookLock(book, channel));
                return HELD.get(book);
            }
            channel.close();
        }
        throw Refusal.of(Message.of("bookInUse", named));
    }

    static Path fileBeside(Path book) {
        return Path.of(book + ".lock");
    }

    /** Returns the book's real path, beside which SQLite keeps its journal. */
    Path book() {
        return book;
    }

    @Override
    public void close() {
        synchronized (BookLock.class) {
            try {
                if (HELD.remove(book, this)) {
                    channel.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
