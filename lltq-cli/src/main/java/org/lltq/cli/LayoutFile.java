package org.lltq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Layouts;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.InputFile;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;

/** The file in which the answers given at a terminal are remembered. */
record LayoutFile(Path path) {
    private static final int MOST_MEGABYTES = 20;

    /** Returns the file that LLTQ_LAYOUTS names, or else the one among the user's settings. */
    static LayoutFile usual() {
        return new LayoutFile(variable("LLTQ_LAYOUTS")
                .orElseGet(() -> variable("XDG_CONFIG_HOME")
                        .or(() -> variable("APPDATA"))
                        .orElse(variable("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".config"))
                        .resolve("lltq")
                        .resolve("layouts.json")));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    Layouts read() {
        if (!Files.isRegularFile(path)) {
            return Layouts.NONE;
        }
        try {
            return Layouts.parse(
                    new String(InputFile.read(path, MOST_MEGABYTES, Message.of("aLayoutFile")), UTF_8),
                    path.toString());
        } catch (InvalidInputException damaged) {
            throw Refusal.of(Message.of("layoutFileUnusable", Reason.of(damaged)));
        }
    }

    /** Reads the file again first, since another command may have added to it meanwhile. */
    void keep(Layout layout) {
        AtomicFile.writeString(path, read().with(layout).text());
    }
}
