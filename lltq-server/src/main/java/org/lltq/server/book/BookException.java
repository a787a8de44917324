package org.lltq.server.book;

import java.sql.SQLException;

/** The book could not be read or written. Nothing of the failed change was stored. */
public final class BookException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BookException(SQLException cause) {
        super(
                "the book could not be used (" + cause.getMessage()
                        + "), and nothing was changed; if the disk is full, free some space and try again",
                cause);
    }
}
