package org.lltq.server.book;

import java.io.IOException;
import java.sql.SQLException;
import org.lltq.api.InvalidInputException;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;

/** The book could not be read or written. Nothing of the failed change was stored. */
public final class BookException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int PRIMARY_CODE = 0xff;

    /** What is at fault, and the HTTP status that says so. */
    public enum Cause {
        LOCKED(503, "another program has the book open and locked; close that program, and try again"),
        DAMAGED(500, "the book's file is damaged; stop the desk, keep that file, and restore a backup"),
        READ_ONLY(
                507,
                "the book's file or folder cannot be written, or was moved; check that it is there, and its permissions"),
        DISK(507, "the disk is full or failing; free some space, and try again"),
        TEMPORARY_FOLDER(
                507,
                "the temporary folder " + System.getProperty("java.io.tmpdir")
                        + " cannot be used; make room in it, or start with JAVA_OPTS=-Djava.io.tmpdir=FOLDER"),
        UNKNOWN(500, "the book could not be used");

        public final int status;
        private final String words;

        Cause(int status, String words) {
            this.status = status;
            this.words = words;
        }
    }

    public final Cause kind;

    private BookException(Cause kind, Exception cause) {
        super(kind.words + "; nothing was changed (" + cause.getMessage() + ")", cause);
        this.kind = kind;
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
