package org.lltq.server.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.file.FileErrors;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * A backup that has been put in a book's place, byte for byte.
 *
 * <p>Copying it there by hand is not safe. After a crash SQLite has a journal beside the book, and would play that into whatever
 * file has the book's name: see section 1.4 of its "How To Corrupt An SQLite Database File".
 *
 * @param replaced where the earlier book is now, if there was one
 */
public record BookRestore(int quotes, Optional<LocalDate> lastQuoteOn, Optional<Path> replaced) {

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

    /** Changes nothing unless the backup is whole and readable. Wherever it is interrupted, the earlier book survives. */
    public static BookRestore of(Path backup, Path book) {
        requireFiles(backup, book);
        try (BookLock lock = BookLock.of(book)) {
            Path draft = Path.of(lock.book() + ".restoring");
            try {
                DatabaseFiles.delete(draft);
                copyWhileIdle(backup, draft);
                BookRestore read = check(backup, draft);
                handOnAccess(lock.book(), draft);
                Optional<Path> replaced = setAside(lock.book());
                Files.move(draft, lock.book(), StandardCopyOption.ATOMIC_MOVE);
                replaced.ifPresent(BookRestore::settle);
                return new BookRestore(read.quotes, read.lastQuoteOn, replaced);
            } finally {
                DatabaseFiles.delete(draft);
            }
        } catch (IOException e) {
            throw FileErrors.writing(book, e);
        }
    }

    private static void requireFiles(Path backup, Path book) {
        try {
            if (Files.size(backup) == 0) {
                throw Refusal.of(Message.of("backupEmpty", backup));
            }
            BookFile.checkHeader(backup);
            if (Files.isDirectory(book)) {
                throw Refusal.of(Message.of("fileUnwritable", book, Message.of("fileIsFolder")));
            }
            if (Files.exists(book) && Files.isSameFile(backup, book)) {
                throw Refusal.of(Message.of("backupIsBook", backup));
            }
        } catch (IOException e) {
            throw FileErrors.reading(backup, e);
        }
    }

    /** The backup may be a book that a desk has open, and a copy of that could be torn. */
    private static void copyWhileIdle(Path backup, Path draft) throws IOException {
        Path real = backup.toRealPath();
        if (Files.isWritable(BookLock.fileBeside(real))) {
            BookLock.of(backup).close();
        }
        AtomicFile.write(draft, out -> Files.copy(real, out));
        DatabaseFiles.copyJournals(real, draft);
    }

    /** Opening the draft also plays back a journal that came with the backup. */
    private static BookRestore check(Path backup, Path draft) {
        try {
            try (Sql sql = Sql.connect(BookFile.address(draft))) {
                sql.requireWhole();
            }
            try (Book read = Book.copyOf(draft)) {
                return new BookRestore(
                        read.size(),
                        read.entries().stream()
                                .flatMap(entry -> entry.order().requested().stream())
                                .max(LocalDate::compareTo),
                        Optional.empty());
            }
        } catch (BookException e) {
            throw e.kind == BookException.Cause.DAMAGED
                    ? Refusal.of(Message.of("backupDamaged", backup))
                    : e.asMistakeIn(Optional.of(backup));
        }
    }

    /** Renames the book. Its journals are beside the new name before it gets there, and leave the old name only afterwards. */
    private static Optional<Path> setAside(Path book) throws IOException {
        Path kept = freeName(book);
        DatabaseFiles.copyJournals(book, kept);
        boolean exists = Files.exists(book);
        if (exists) {
            Files.move(book, kept, StandardCopyOption.ATOMIC_MOVE);
        }
        DatabaseFiles.delete(book);
        return Optional.of(kept).filter(any -> exists);
    }

    private static Path freeName(Path book) {
        String name = book + ".replaced-" + MOMENT.format(LocalDateTime.now());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> Path.of(number == 1 ? name : name + "-" + number))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** An administrator may restore the book of a service, whose own account must still be able to write it and its lock. */
    private static void handOnAccess(Path book, Path successor) throws IOException {
        DatabaseFiles.copyPermissions(book, successor);
        if (book.getFileSystem().supportedFileAttributeViews().contains("posix")
                && Files.getOwner(successor).getName().equals("root")) {
            PosixFileAttributes model = Files.readAttributes(
                    Files.exists(book) ? book : book.resolveSibling("."), PosixFileAttributes.class);
            for (Path made : List.of(successor, BookLock.fileBeside(book))) {
                PosixFileAttributeView view =
                        Files.getFileAttributeView(made, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
                view.setOwner(model.owner());
                view.setGroup(model.group());
            }
        }
    }

    /** Lets SQLite play a journal back, so that the book is one file again. */
    private static void settle(Path book) {
        try (Sql sql = Sql.connect(BookFile.address(book))) {
            sql.query("PRAGMA user_version", row -> row.getInt(1));
        } catch (BookException damaged) {
            // It is kept as it is, with its journal, for whoever tries to salvage it.
        }
    }
}
