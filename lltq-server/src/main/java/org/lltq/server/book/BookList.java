package org.lltq.server.book;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/**
 * The parts or the customers: the records that a planner has saved, and the entries that name each. Names match in any letter case.
 *
 * @param <T> the record
 */
public final class BookList<T> {
    private final String kind;
    private final Function<Node, T> reader;
    private final Function<T, Json> writer;
    private final Function<T, String> nameOf;
    private final Function<BookEntry, List<String>> namesIn;
    private final Map<String, T> saved = new ConcurrentHashMap<>();
    private final Map<String, NavigableMap<Long, BookEntry>> entries = new ConcurrentHashMap<>();

    /** One page of the names that a search finds. */
    public record Found(List<String> names, int total) {}

    BookList(
            String kind,
            Function<Node, T> reader,
            Function<T, Json> writer,
            Function<T, String> nameOf,
            Function<BookEntry, List<String>> namesIn) {
        this.kind = kind;
        this.reader = reader;
        this.writer = writer;
        this.nameOf = nameOf;
        this.namesIn = namesIn;
    }

    static BookList<Part> ofParts() {
        return new BookList<>(
                "part",
                Part::read,
                Json::of,
                Part::name,
                entry -> entry.lineItems().stream()
                        .map(line -> line.item().part())
                        .toList());
    }

    static BookList<Customer> ofCustomers() {
        return new BookList<>(
                "customer", Customer::read, Customer::json, Customer::name, entry -> List.of(entry.namedCustomer()));
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the name of the setting that stores a record. */
    public String settingOf(String name) {
        return kind + "/" + key(name);
    }

    /** Updates the saved record that a setting holds, if it belongs to this list. A null text removes the record. */
    void keep(String setting, @Nullable String text) {
        if (setting.startsWith(kind + "/")) {
            saved.compute(
                    setting.substring(kind.length() + 1),
                    (key, earlier) -> text == null ? null : reader.apply(Documents.json(text, setting)));
        }
    }

    void keep(@Nullable BookEntry earlier, BookEntry entry) {
        Set<String> keys = keys(entry);
        keys.forEach(key -> entries.computeIfAbsent(key, any -> new ConcurrentSkipListMap<>())
                .put(entry.id(), entry));
        if (earlier != null) {
            keys(earlier).stream().filter(key -> !keys.contains(key)).forEach(key -> forget(key, entry));
        }
    }

    void forget(BookEntry entry) {
        keys(entry).forEach(key -> forget(key, entry));
    }

    private void forget(String key, BookEntry entry) {
        entries.computeIfPresent(key, (any, named) -> {
            named.remove(entry.id());
            return named.isEmpty() ? null : named;
        });
    }

    private Set<String> keys(BookEntry entry) {
        return namesIn.apply(entry).stream()
                .filter(name -> !name.isEmpty())
                .map(BookList::key)
                .collect(Collectors.toSet());
    }

    public boolean isEmpty() {
        return saved.isEmpty() && entries.isEmpty();
    }

    public Optional<T> saved(String name) {
        return Optional.ofNullable(saved.get(key(name)));
    }

    public List<T> saved() {
        return List.copyOf(new TreeMap<>(saved).values());
    }

    /** Returns the entries with this part or customer, newest first. */
    public Collection<BookEntry> entries(String name) {
        return entries.getOrDefault(key(name), Collections.emptyNavigableMap())
                .descendingMap()
                .values();
    }

    /** Returns a name as it was saved, or else as it was last written; nothing if it is new. */
    public Optional<String> spelling(String name) {
        return saved(name)
                .map(nameOf)
                .or(() -> entries(name).stream()
                        .flatMap(entry -> namesIn.apply(entry).stream())
                        .filter(other -> key(other).equals(key(name)))
                        .findFirst());
    }

    /** Finds the names that hold a text: the exact one first, then those that begin with it, and each group by its number of entries. */
    public Found search(String text, int offset, int limit) {
        record Match(String key, int rank, int entries) {}
        String wanted = key(text);
        List<Match> matches = Stream.concat(
                        entries.keySet().stream(), saved.keySet().stream().filter(key -> !entries.containsKey(key)))
                .filter(key -> key.contains(wanted))
                .map(key -> new Match(
                        key,
                        key.equals(wanted) ? 0 : key.startsWith(wanted) ? 1 : 2,
                        entries.getOrDefault(key, Collections.emptyNavigableMap())
                                .size()))
                .sorted(Comparator.comparingInt(Match::rank)
                        .thenComparingInt(match -> -match.entries)
                        .thenComparing(Match::key))
                .toList();
        return new Found(
                matches.stream()
                        .skip(offset)
                        .limit(limit)
                        .flatMap(match -> spelling(match.key).stream())
                        .toList(),
                matches.size());
    }

    /** Returns all that is known under a name: the saved record, an empty text if only entries name it, or nothing. */
    public Optional<String> content(String name) {
        return saved(name)
                .map(writer)
                .map(Json::toString)
                .or(() -> spelling(name).map(any -> ""));
    }

    public void save(BookWrites writes, T record) {
        writes.set(settingOf(nameOf.apply(record)), writer.apply(record).toString());
    }

    public void remove(BookWrites writes, String name) {
        writes.unset(settingOf(name));
    }

    /** Returns the saved records as an export holds them. */
    public Stream<Json> exported() {
        return saved().stream()
                .map(record -> Json.of("version", ExportedCells.VERSION).with(kind, writer.apply(record)));
    }

    /** Returns the records of an export that this list lacks. */
    public List<T> newIn(ExportedCells export) {
        return export.listed(kind, reader).stream()
                .filter(record -> saved(nameOf.apply(record)).isEmpty())
                .toList();
    }
}
