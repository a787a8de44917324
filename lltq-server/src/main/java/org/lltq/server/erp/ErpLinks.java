package org.lltq.server.erp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.RecordJson;

/** The book's links in memory. A change is stored with the transaction that it belongs to. */
final class ErpLinks {
    private final Map<String, ErpLink> byKey = new HashMap<>();
    private final Set<Long> entries = new HashSet<>();
    /** The stored text of each link that was handed out for editing since the last save, by key. */
    private final Map<String, String> handedOut = new HashMap<>();

    ErpLinks(Book book) {
        book.links().forEach((key, record) -> byKey.put(key, RecordJson.read(record, ErpLink.class)));
        byKey.values().forEach(link -> entries.add(link.entry));
    }

    /** Returns a link to change; a new one for a new key. */
    ErpLink edit(String key) {
        handedOut.computeIfAbsent(key, any -> byKey.containsKey(key) ? RecordJson.text(byKey.get(key)) : "");
        return byKey.computeIfAbsent(key, any -> new ErpLink());
    }

    void attach(ErpLink link, BookEntry entry) {
        link.entry = entry.id();
        entries.add(entry.id());
    }

    boolean has(BookEntry entry) {
        return entries.contains(entry.id());
    }

    Stream<ErpLink> all() {
        return byKey.values().stream();
    }

    Set<String> keys(Predicate<ErpLink> which) {
        return byKey.entrySet().stream()
                .filter(link -> !link.getValue().deleted && which.test(link.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Returns the links' problems, newest order first. */
    List<SyncReport.Problem> problems() {
        return byKey.values().stream()
                .filter(link -> !link.deleted && !link.problem.isEmpty())
                .map(link -> new SyncReport.Problem(link.entry, link.problem))
                .sorted(Comparator.comparingLong(SyncReport.Problem::entry)
                        .reversed()
                        .thenComparing(SyncReport.Problem::words))
                .toList();
    }

    void save(BookWrites writes) {
        handedOut.forEach((key, stored) -> {
            String record = RecordJson.text(Objects.requireNonNull(byKey.get(key)));
            if (!record.equals(stored)) {
                writes.link(key, record);
            }
        });
        handedOut.clear();
    }
}
