package org.lltq.server.desk;

import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.ErpException;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.server.book.BookException;

/** Finds what to tell a user about an exception. */
public final class Failures {
    private Failures() {}

    public static Message reason(Throwable failure) {
        if (failure instanceof InvalidInputException mistake) {
            return Reason.of(mistake);
        }
        if (failure instanceof RefusedException refusal) {
            return refusal.reason();
        }
        if (failure instanceof BookException book) {
            return book.reason();
        }
        return failure instanceof ErpException
                ? Message.verbatim(failure.getMessage())
                : Message.of("deskFault", failure.toString());
    }
}
