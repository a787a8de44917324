package org.lltq.server.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lltq.server.book.BookException;

/** A temporary file, for an upload or a backup on its way. */
record TemporaryFile(Path file) implements AutoCloseable {
    static TemporaryFile holding(byte[] content) {
        Path file = null;
        try {
            file = Files.createTempFile("lltq", null);
            return new TemporaryFile(Files.write(file, content));
        } catch (IOException e) {
            Optional.ofNullable(file).ifPresent(partial -> partial.toFile().delete());
            throw BookException.temporaryFolder(e);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
