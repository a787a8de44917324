package org.lltq.server.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.lltq.io.file.InputFile;
import org.lltq.message.Message;
import org.lltq.server.desk.RefusedException;

/** The last few spreadsheets that were sent, so that one can be looked at, tried and imported without being sent again. */
final class Uploads implements AutoCloseable {
    static final int MOST_BYTES = 50 * InputFile.MEGABYTE;
    private static final int MOST_KEPT = 4;

    private final Map<String, TemporaryFile> files = new LinkedHashMap<>();

    synchronized String keep(byte[] content) throws IOException {
        String id = UUID.randomUUID().toString();
        files.put(id, TemporaryFile.holding(content));
        if (files.size() > MOST_KEPT) {
            Objects.requireNonNull(files.remove(files.keySet().iterator().next()))
                    .close();
        }
        return id;
    }

    synchronized Path file(String id) {
        TemporaryFile kept = files.get(id);
        if (kept == null) {
            throw new RefusedException(RefusedException.NOT_FOUND, Message.of("uploadGone"));
        }
        return kept.file();
    }

    @Override
    public synchronized void close() {
        files.values().forEach(kept -> kept.file().toFile().delete());
        files.clear();
    }
}
