package org.lltq.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.lltq.message.Message;

/** Writes a file whole or not at all: beside its place first, then renamed into it. */
public final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    private AtomicFile() {}

    /** Produces the content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    public static void writeString(Path file, String text) {
        writeText(file, out -> out.write(text));
    }

    /** Copies a file that people edit to a .bak beside it, if {@code text} is about to change it. */
    public static Optional<Path> keepEarlier(Path file, String text) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        byte[] earlier = InputFile.read(file, 200, Message.of("aFileToReplace"));
        if (earlier.length == 0 || Arrays.equals(earlier, text.getBytes(UTF_8))) {
            return Optional.empty();
        }
        Path copy = Path.of(file + ".bak");
        write(copy, out -> out.write(earlier));
        return Optional.of(copy);
    }

    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER);
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path file, Content<OutputStream> content) {
        try {
            if (isPipeOrDevice(file)) {
                // A pipe or device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
        }
    }

    static boolean isPipeOrDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".lltq-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
