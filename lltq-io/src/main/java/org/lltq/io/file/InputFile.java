package org.lltq.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Reads a whole file, up to a limit. */
public final class InputFile {
    public static final int MEGABYTE = 1 << 20;

    private InputFile() {}

    /** Reads the bytes; {@code kind} is what the file should be, as in "a scenario". Pipes work too. */
    public static byte[] read(Path file, int limitMegabytes, Message kind) {
        int limit = limitMegabytes * MEGABYTE;
        try {
            if (Files.size(file) <= limit) {
                try (InputStream in = Files.newInputStream(file)) {
                    byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
                    if (bytes.length <= limit) {
                        return bytes;
                    }
                }
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
        throw tooLarge(file, limitMegabytes, kind);
    }

    /** Reads the first bytes of a file that is within the limit; none of a pipe, which could not be read again. */
    public static byte[] start(Path file, int count, int limitMegabytes, Message kind) {
        try {
            if (Files.size(file) > (long) limitMegabytes * MEGABYTE) {
                throw tooLarge(file, limitMegabytes, kind);
            }
            try (InputStream in =
                    Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
                return in.readNBytes(count);
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static InvalidInputException tooLarge(Path file, int limitMegabytes, Message kind) {
        return Refusal.of(Message.of("fileTooLarge", file, limitMegabytes, kind));
    }
}
