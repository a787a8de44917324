package org.lltq.server;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookLocation;
import org.lltq.server.book.BookRestore;

/** What restoring a backup did, for a program and for a person. */
public record Restoration(Json json, String text) {

    public static Restoration of(Path backup, Path book, Consumer<String> log) {
        BookRestore done = BookRestore.of(backup, book);
        BookLocation.warning(book).map(Wording.TERMINAL::of).ifPresent(log);
        Stream<Optional<Message>> lines = Stream.of(
                Optional.of(Message.of("bookRestored", book, backup, done.quotes())),
                done.lastQuoteOn().map(day -> Message.of("bookRestoredUpTo", day)),
                done.replaced().map(kept -> Message.of("bookReplacedKept", kept)));
        return new Restoration(
                Json.of("book", book.toString()).withAll(Json.of(done)),
                lines.flatMap(Optional::stream)
                        .map(line -> UserText.printable(Wording.TERMINAL.of(line)) + "\n")
                        .collect(Collectors.joining()));
    }
}
