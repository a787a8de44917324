package org.lltq.server.desk;

import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.server.book.AuditStamp;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryHistory;

/** The steps of a quote's life, in words. */
public final class QuoteHistory {
    private QuoteHistory() {}

    public static Json of(Book book, BookEntry entry) {
        EntryHistory history = book.history(entry);
        Optional<EntryHistory.Change> last = history.standing().findFirst();
        Stream<Json> steps = Stream.concat(
                Stream.of(step(
                        book.origin(entry),
                        Wording.PAGE.of(ChangeDescriptions.origin(history.asFirstStored())),
                        false)),
                history.changes().stream().map(change -> step(change.stamp(), change.words(), change.undone())));
        return Json.of("history", steps.toList())
                .with("canUndo", last.isPresent())
                .with("undoes", last.map(change -> change.stamp().sign(change.words())));
    }

    private static Json step(AuditStamp stamp, String words, boolean undone) {
        return stamp.json().with("words", words).with("undone", undone);
    }
}
