package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;

/** The steps of a quote's life, in words. */
public final class QuoteHistory {
    private QuoteHistory() {}

    public static Json of(Book book, BookEntry entry) {
        List<Book.Change> changes = book.history(entry);
        BookEntry first = book.asFirstStored(entry);
        Optional<Book.Change> last = book.lastChange(entry);
        Stream<Json> steps = Stream.concat(
                Stream.of(step(
                        entry.order().requested().orElseThrow(),
                        Wording.PAGE.of(ChangeDescriptions.origin(first)),
                        false)),
                changes.stream().map(change -> step(change.on(), change.words(), change.undone())));
        return Json.of("history", steps.toList())
                .with("canUndo", last.isPresent())
                .with("undoes", last.map(Book.Change::words));
    }

    private static Json step(LocalDate on, String words, boolean undone) {
        return Json.of("on", on).with("words", words).with("undone", undone);
    }
}
