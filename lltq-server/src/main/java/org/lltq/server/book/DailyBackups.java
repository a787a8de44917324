package org.lltq.server.book;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lltq.io.file.FileErrors;
import org.lltq.io.text.Json;
import org.lltq.message.Message;
import org.lltq.message.Reason;

/** Keeps a checked copy of the book for each of the last days on which the desk ran. */
public final class DailyBackups {
    private final Book book;
    private final Path file;
    private final Path folder;
    private final int kept;
    private final String stem;
    private volatile Optional<Instant> lastMade = Optional.empty();
    private volatile Optional<Message> problem = Optional.empty();

    /** Without a folder, the copies go into one beside the book. If none are to be kept, none are made. */
    public DailyBackups(Book book, Path file, Optional<Path> folder, int kept) {
        this.book = book;
        this.file = file;
        this.folder = folder.orElse(Path.of(file + ".backups")).toAbsolutePath().normalize();
        this.kept = kept;
        stem = String.valueOf(file.getFileName()).replaceFirst("\\.db$", "");
    }

    /** Makes this day's backup unless there is one, and only then removes the oldest. Returns a problem that is news. */
    public synchronized Optional<Message> catchUp(LocalDate day) {
        Optional<Message> earlier = problem;
        try {
            Path backup = folder.resolve(stem + "-" + day + ".db");
            if (kept > 0 && !Files.exists(backup)) {
                make(backup);
                removeOldest(backup);
            }
            problem = Optional.empty();
        } catch (IOException e) {
            problem = Optional.of(Message.of("backupFailed", Reason.of(FileErrors.writing(folder, e))));
        } catch (BookException e) {
            problem = Optional.of(Message.of("backupFailed", e.reason().in(folder.toString())));
        }
        lastMade = backups().stream()
                .map(backup -> Instant.ofEpochSecond(backup.toFile().lastModified() / 1000))
                .max(Instant::compareTo);
        return problem.filter(any -> earlier.isEmpty());
    }

    private void make(Path backup) throws IOException {
        Files.createDirectories(folder.toFile().getCanonicalFile().toPath());
        Path draft = folder.resolve(stem + ".unfinished");
        try {
            DatabaseFiles.delete(draft);
            book.copyTo(draft);
            try (Sql copy = Sql.connect(BookFile.address(draft))) {
                copy.requireWhole();
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            DatabaseFiles.copyPermissions(file, draft);
            Files.move(draft, backup, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            DatabaseFiles.delete(draft);
        }
    }

    /** The new one stays even if the clock has gone back, and others seem newer. */
    private void removeOldest(Path latest) throws IOException {
        for (Path old : backups().stream()
                .filter(backup -> !backup.equals(latest))
                .skip(kept - 1L)
                .toList()) {
            Files.delete(old);
        }
    }

    /** Returns this book's backups, newest first. Other files in the folder are somebody else's. */
    private List<Path> backups() {
        Pattern name = Pattern.compile(Pattern.quote(stem) + "-\\d{4}-\\d\\d-\\d\\d\\.db");
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .filter(name.asMatchPredicate())
                .sorted(Comparator.reverseOrder())
                .map(folder::resolve)
                .toList();
    }

    public Optional<Message> problem() {
        return problem;
    }

    public Json json() {
        return Json.of("folder", folder.toString()).with("kept", kept).with("lastMadeAt", lastMade);
    }
}
