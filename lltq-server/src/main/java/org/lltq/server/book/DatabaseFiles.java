package org.lltq.server.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lltq.io.file.AtomicFile;

/** A closed database's file, together with the journals that must never be parted from it. */
final class DatabaseFiles {
    /** lltq uses the first, and other programs may have left the second. */
    private static final List<String> JOURNALS = List.of("-journal", "-wal");

    private DatabaseFiles() {}

    static void copyJournals(Path from, Path to) {
        for (String suffix : JOURNALS) {
            if (Files.exists(Path.of(from + suffix))) {
                AtomicFile.write(Path.of(to + suffix), out -> Files.copy(Path.of(from + suffix), out));
            }
        }
    }

    /** Keeps a copy as private as its original, where the file systems allow that. */
    static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException without) {
            // The original is missing, or this is Windows, a share or a stick. The folder then decides who may read.
        }
    }

    static void delete(Path database) throws IOException {
        Files.deleteIfExists(database);
        for (String suffix : JOURNALS) {
            Files.deleteIfExists(Path.of(database + suffix));
        }
    }
}
