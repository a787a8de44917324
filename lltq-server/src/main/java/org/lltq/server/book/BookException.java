package org.lltq.server.book;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;

/** The book could not be read or written. Nothing of the failed change was stored. */
public final class BookException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int PRIMARY_CODE = 0xff;

    /** What is at fault, and the HTTP status that says so. */
    public enum Cause {
        LOCKED(503, Message.of("bookLocked")),
        STOPPING(503, Message.of("deskStopping")),
        REPLACED(500, Message.of("bookReplaced")),
        DAMAGED(500, Message.of("bookDamaged")),
        READ_ONLY(507, Message.of("bookReadOnly")),
        DISK(507, Message.of("bookDiskFull")),
        TEMPORARY_FOLDER(507, Message.of("bookTemporaryFolder", System.getProperty("java.io.tmpdir"))),
        UNKNOWN(500, Message.of("bookUnusable"));

        public final int status;
        private final Message words;

        Cause(int status, Message words) {
            this.status = status;
            this.words = words;
        }
    }

    public final Cause kind;

    private final transient Message reason;

    private BookException(Cause kind, @Nullable Exception cause) {
        super(cause);
        this.kind = kind;
        reason = cause == null
                ? Message.of("bookUnchanged", kind.words)
                : Message.of(
                        "bookFailed",
                        kind.words,
                        cause instanceof InvalidInputException mistake
                                ? Reason.of(mistake)
                                : Message.verbatim(cause.getMessage()));
    }

    static BookException of(Cause kind) {
        return new BookException(kind, null);
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }

    /** Reports the failure to the user of a command, who named this file. */
    public InvalidInputException asMistakeIn(Optional<Path> book) {
        return Refusal.of(reason.in(book.map(Path::toString).orElse("the book")));
    }

    BookException(SQLException cause) {
        this(kindOf(cause), cause);
    }

    static BookException damaged(InvalidInputException cause) {
        return new BookException(Cause.DAMAGED, cause);
    }

    public static BookException temporaryFolder(IOException cause) {
        return new BookException(Cause.TEMPORARY_FOLDER, cause);
    }

    private static Cause kindOf(SQLException e) {
        // The driver unpacks SQLite into the temporary folder, and runs it from there.
        if (e.getCause() instanceof NativeLibraryNotFoundException) {
            return Cause.TEMPORARY_FOLDER;
        }
        return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_BUSY, SQLITE_LOCKED -> Cause.LOCKED;
            case SQLITE_CORRUPT, SQLITE_NOTADB -> Cause.DAMAGED;
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM -> Cause.READ_ONLY;
            case SQLITE_FULL, SQLITE_IOERR -> Cause.DISK;
            default -> Cause.UNKNOWN;
        };
    }
}
