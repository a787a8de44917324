package org.lltq.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads text that was packed with a module. */
public final class Resources {
    private Resources() {}

    /** Reads and closes the stream, which the owning module must open itself. */
    public static String text(@Nullable InputStream resource) {
        try (InputStream in = Objects.requireNonNull(resource, "a resource is missing from the build")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
