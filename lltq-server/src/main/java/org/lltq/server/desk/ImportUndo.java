package org.lltq.server.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lltq.message.Message;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.ImportTrace;

/** What undoing an import would do to the quotes. One that was changed since stays as it is, and is named. */
public final class ImportUndo {
    private static final int MOST_NAMED = 50;

    private final Book book;
    private final Set<Long> turns;
    private final List<BookEntry> removed = new ArrayList<>();
    private final List<BookEntry> restored = new ArrayList<>();
    private final List<BookEntry> kept = new ArrayList<>();

    public ImportUndo(Book book, ImportTrace trace) {
        this.book = book;
        turns = Set.copyOf(trace.turns());
        Map<Long, List<Long>> standing = new TreeMap<>(book.standingTurns());
        Set<Long> linked = book.linkedIds();
        trace.addedIds().forEach(id -> {
            boolean untouched = turns.containsAll(standing.getOrDefault(id, List.of())) && !linked.contains(id);
            book.byId(id).ifPresent((untouched ? removed : kept)::add);
            standing.remove(id);
        });
        standing.forEach((id, all) -> {
            List<Long> since =
                    all.stream().dropWhile(turn -> !turns.contains(turn)).toList();
            if (!since.isEmpty()) {
                book.byId(id).ifPresent((turns.containsAll(since) ? restored : kept)::add);
            }
        });
    }

    public List<Message> effects() {
        return Stream.of(effect("undoRemoves", removed), effect("undoRestores", restored), effect("undoKeeps", kept))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Message> effect(String code, List<BookEntry> entries) {
        List<Message> first = entries.stream()
                .limit(MOST_NAMED)
                .map(entry -> Message.of("typedText", entry.name()))
                .toList();
        Object names = entries.size() > MOST_NAMED ? Message.of("andMore", first, entries.size() - MOST_NAMED) : first;
        return entries.isEmpty() ? Optional.empty() : Optional.of(Message.of(code, entries.size(), names));
    }

    void writeTo(BookWrites writes) {
        removed.forEach(writes::remove);
        for (BookEntry entry : restored) {
            book.history(entry)
                    .standing()
                    .filter(change -> turns.contains(change.turn()))
                    .forEach(writes::undo);
        }
    }
}
