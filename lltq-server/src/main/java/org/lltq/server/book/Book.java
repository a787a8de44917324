package org.lltq.server.book;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.Item;

/** The order book: in SQLite, and for reading in memory too. A write is on disk when it returns, or did not happen. */
public final class Book implements AutoCloseable {
    private static final int RECENT = 500;
    private static final String FORMER_CENTRES = "formerCentres";

    private final BookFile file;
    private final Sql sql;
    private final ChangeTable changes;
    private final AnswerTable answers;
    private final NavigableMap<Long, BookEntry> entries = new ConcurrentSkipListMap<>();
    private final Map<String, Long> references = new ConcurrentHashMap<>();
    private final Map<String, String> settings = new ConcurrentHashMap<>();
    private final BookList<Part> parts = BookList.ofParts();
    private final BookList<Customer> customers = BookList.ofCustomers();
    private final SearchTexts searchTexts = new SearchTexts();
    private final AtomicLong turns = new AtomicLong();
    private final AtomicLong writes = new AtomicLong();
    private volatile CapacityHistory capacityHistory = CapacityHistory.NONE;

    /**
     * What was asked of lltq and what it answered, which no later change rewrites.
     *
     * @param request the request's fingerprint, which tells a repeated request from a conflicting one
     */
    public record Answer(String request, String json) {}

    /**
     * One step of an entry's history.
     *
     * @param earlier the entry before it; empty for a step that cannot be undone
     */
    public record Change(long turn, LocalDate on, String words, Optional<BookEntry> earlier, boolean undone) {}

    /** Opens the file, or without one a book in memory. */
    public Book(Optional<Path> path) {
        this(BookFile.open(path));
    }

    /** Returns a copy in memory, to try changes on. The file may be missing, or in use. */
    public static Book copyOf(Path path) {
        return new Book(BookFile.copyOf(path));
    }

    private Book(BookFile opened) {
        file = opened;
        sql = new Sql(file.connection());
        changes = new ChangeTable(sql);
        answers = new AnswerTable(sql);
        try {
            sql.query(
                            "SELECT id, reference, record FROM quotes",
                            row -> entry(row.getLong(1), row.getString(2), row.getString(3)))
                    .forEach(this::keep);
            keep(FloorRecords.capacityHistory(sql.query(
                    "SELECT record FROM floor ORDER BY rowid", row -> Documents.json(row.getString(1), "the floor"))));
            sql.query("SELECT name, value FROM settings", row -> Map.entry(row.getString(1), row.getString(2)))
                    .forEach(setting -> keep(setting.getKey(), setting.getValue()));
            passTurn(changes.lastTurn());
        } catch (BookException | InvalidInputException e) {
            close();
            throw e instanceof InvalidInputException unreadable ? BookException.damaged(unreadable) : e;
        }
    }

    static BookEntry entry(long id, @Nullable String reference, String record) {
        return EntryJson.entry(id, Objects.requireNonNullElse(reference, ""), Documents.json(record, "quote " + id));
    }

    private void keep(BookEntry entry) {
        searchTexts.keep(entry);
        BookEntry earlier = entries.put(entry.id(), entry);
        parts.keep(earlier, entry);
        customers.keep(earlier, entry);
        if (earlier != null && !earlier.order().id().equals(entry.order().id())) {
            references.remove(earlier.order().id());
        }
        if (!entry.order().id().isEmpty()) {
            references.put(entry.order().id(), entry.id());
        }
        passTurn(Math.max(entry.version(), entry.trail().lastTurn()));
    }

    private void forget(BookEntry entry) {
        references.remove(entry.order().id());
        entries.remove(entry.id());
        parts.forget(entry);
        customers.forget(entry);
        searchTexts.forget(entry);
    }

    private void keep(String setting, @Nullable String value) {
        settings.compute(setting, (name, earlier) -> value);
        parts.keep(setting, value);
        customers.keep(setting, value);
    }

    private void keep(CapacityHistory all) {
        capacityHistory = all;
        all.counts().forEach(count -> passTurn(count.turn()));
    }

    /** Makes every later turn higher than this one. A turn is a number that orders the events of the book. */
    public void passTurn(long turn) {
        turns.accumulateAndGet(turn, Math::max);
    }

    /** Returns a turn later than any that the book holds. */
    public long nextTurn() {
        return turns.incrementAndGet();
    }

    /** Counts the writes since it was opened. */
    public long revision() {
        return writes.get();
    }

    /** Returns every entry, oldest first. */
    public Collection<BookEntry> entries() {
        return Collections.unmodifiableCollection(entries.values());
    }

    /** Returns the entries with ids below {@code before}, newest first. */
    public Collection<BookEntry> before(long before) {
        return Collections.unmodifiableCollection(
                entries.headMap(before, false).descendingMap().values());
    }

    /** Returns the attribute names of the latest entries, up to the number that one item may have. */
    public List<String> recentAttributes() {
        SortedSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Iterator<BookEntry> newestFirst = entries.descendingMap().values().iterator();
        for (int seen = 0; seen < RECENT && newestFirst.hasNext(); seen++) {
            for (String name : newestFirst.next().order().item().attributes().keySet()) {
                if (names.size() < Item.MOST_ATTRIBUTES) {
                    names.add(name);
                }
            }
        }
        return List.copyOf(names);
    }

    public int size() {
        return entries.size();
    }

    public Optional<BookEntry> byId(long id) {
        return Optional.ofNullable(entries.get(id));
    }

    public Optional<BookEntry> byReference(String reference) {
        return Optional.ofNullable(references.get(reference)).flatMap(this::byId);
    }

    public CapacityHistory capacityHistory() {
        return capacityHistory;
    }

    public SearchTexts searchTexts() {
        return searchTexts;
    }

    public BookList<Part> parts() {
        return parts;
    }

    public BookList<Customer> customers() {
        return customers;
    }

    /** Returns the names that centres once had, which files and ERP systems may still use. */
    public CentreRenames formerCentres() {
        return setting(FORMER_CENTRES)
                .map(text -> RecordJson.read(text, CentreRenames.class))
                .orElse(CentreRenames.NONE);
    }

    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    /** Returns what is kept of each order of an ERP system, by its key there. */
    public synchronized Map<String, String> links() {
        Map<String, String> links = new HashMap<>();
        sql.query("SELECT key, record FROM links", row -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(link -> links.put(link.getKey(), link.getValue()));
        return links;
    }

    /** Returns the ids of the entries that follow an order of an ERP system. */
    public synchronized Set<Long> linkedIds() {
        return Set.copyOf(sql.query("SELECT json_extract(record, '$.entry') FROM links", row -> row.getLong(1)));
    }

    /** Returns the answer that was given to a quote. An imported quote has none. */
    public synchronized Optional<Answer> answer(long id) {
        return answers.of(id);
    }

    /** Finds the quote that a request made, among the latest. A request is only ever sent again soon after. */
    public synchronized Optional<BookEntry> byRequestId(String requestId) {
        return requestId.isEmpty()
                ? Optional.empty()
                : answers.idOfRequest(requestId, RECENT).flatMap(this::byId);
    }

    /** Returns an entry as it was before its first change. */
    public BookEntry asFirstStored(BookEntry entry) {
        return history(entry).stream()
                .flatMap(change -> change.earlier().stream())
                .findFirst()
                .orElse(entry);
    }

    /** Returns the last change of an entry that still stands. */
    public Optional<Change> lastChange(BookEntry entry) {
        return history(entry).stream()
                .filter(change -> change.earlier().isPresent() && !change.undone())
                .reduce((earlier, later) -> later);
    }

    /** Returns the chance of winning that each of the latest answers stated, by id. */
    public synchronized Map<Long, Double> statedWinChances(int most) {
        return answers.winChances(most);
    }

    /** Returns an entry's changes, oldest first. */
    public synchronized List<Change> history(BookEntry of) {
        return changes.of(of);
    }

    /** Returns the turns of the changes that still stand, oldest first, by the id of their entry. */
    public synchronized Map<Long, List<Long>> standingTurns() {
        return changes.standingTurns();
    }

    /** Returns the latest changes in an area, newest first. */
    public synchronized List<DeskChange.Made> history(DeskChange.Area area, int most) {
        return changes.of(area, most);
    }

    /** Makes all of these writes or none, and returns the entries that they added or changed. */
    public synchronized List<BookEntry> write(Consumer<Writes> work) {
        Writes made = new Writes();
        sql.transaction(() -> work.accept(made));
        made.entries.forEach(this::keep);
        made.afterwards.forEach(Runnable::run);
        writes.incrementAndGet();
        return made.entries;
    }

    /** The writes of one transaction. */
    public final class Writes {
        private final List<BookEntry> entries = new ArrayList<>();
        private final List<Runnable> afterwards = new ArrayList<>();
        private final List<Long> changed = new ArrayList<>();
        private final Map<String, String> written = new HashMap<>();
        private final long lastIdBefore = Book.this.entries.isEmpty() ? 0 : Book.this.entries.lastKey();
        private long lastId = lastIdBefore;

        private Writes() {}

        /** Stores a new entry, and returns it with its id. */
        public BookEntry add(BookEntry entry) {
            BookEntry stored = entry.withId(++lastId);
            entries.add(stored);
            insert(sql, stored);
            return stored;
        }

        public void add(BookEntry entry, Answer answer) {
            answer(add(entry).id(), answer);
        }

        /** Removes an imported entry, with its history. */
        public void remove(BookEntry entry) {
            sql.execute("DELETE FROM quotes WHERE id = ?", entry.id());
            changes.removeAllOf(entry);
            afterwards.add(() -> forget(entry));
        }

        /** Returns what this transaction has done so far to the entries, and how it leaves these settings. */
        public ImportTrace trace(Collection<String> settingNames) {
            Map<String, String> values = new HashMap<>();
            settingNames.forEach(name ->
                    values.put(name, written.getOrDefault(name, setting(name).orElse(""))));
            return new ImportTrace(List.of(new ImportTrace.Ids(lastIdBefore, lastId)), changed, values);
        }

        public void answer(long id, Answer answer) {
            answers.put(id, answer);
        }

        public void link(String key, String record) {
            sql.execute("INSERT OR REPLACE INTO links VALUES (?, ?)", key, record);
        }

        public void change(BookEntry before, BookEntry after, LocalDate on, Message words) {
            replace(after, after.version(), on, words, EntryJson.text(before));
            changed.add(after.version());
        }

        /** Puts an entry back as it was before a change. */
        public void undo(Change change, LocalDate on) {
            changes.markUndone(change.turn);
            replace(change.earlier.orElseThrow(), nextTurn(), on, Message.of("historyTakenBack", change.words), null);
        }

        /** Notes a change that this transaction makes, so that it can be taken back. */
        public void made(DeskChange change, LocalDate on, Message words) {
            made(nextTurn(), change, on, words);
        }

        /** Notes a change that takes several transactions. Each note replaces the last of that turn. */
        public void made(long turn, DeskChange change, LocalDate on, Message words) {
            changes.put(turn, change, on, words);
        }

        /** Puts the settings, the counts and the hours back as they were before a change. */
        public void undo(DeskChange.Made made) {
            DeskChange change = made.change();
            changes.markUndone(made.id());
            change.earlierSettings().forEach((name, value) -> {
                String present = setting(name).orElse("");
                if (!change.trace().written().getOrDefault(name, present).equals(present)) {
                    return;
                }
                if (value.isEmpty()) {
                    unset(name);
                } else {
                    set(name, value);
                }
            });
            set(capacityHistory.minus(change.added()).plus(change.removed()));
        }

        /** Adds a step to an entry's history that changes nothing. */
        public void note(BookEntry entry, LocalDate on, Message words) {
            changes.add(nextTurn(), entry.id(), on, words, null);
        }

        private void replace(BookEntry entry, long turn, LocalDate on, Message words, @Nullable String earlier) {
            sql.execute(
                    "UPDATE quotes SET reference = NULLIF(?, ''), record = ? WHERE id = ?",
                    entry.order().id(),
                    EntryJson.text(entry),
                    entry.id());
            changes.add(turn, entry.id(), on, words, earlier);
            entries.add(entry);
        }

        public void set(CapacityHistory all) {
            if (!all.equals(capacityHistory)) {
                sql.execute("DELETE FROM floor");
                insert(sql, all);
                afterwards.add(() -> keep(all));
            }
        }

        public void set(String name, String value) {
            sql.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value);
            written.put(name, value);
            afterwards.add(() -> keep(name, value));
        }

        void unset(String name) {
            sql.execute("DELETE FROM settings WHERE name = ?", name);
            afterwards.add(() -> keep(name, null));
        }

        /** Renames centres in the entries, their earlier versions and the parts. Call it last in a transaction. */
        public void rename(CentreRenames renames, Shop shop) {
            CentreRenames former = formerCentres().then(renames, shop);
            if (!former.equals(formerCentres())) {
                set(FORMER_CENTRES, RecordJson.text(former));
            }
            if (renames.equals(CentreRenames.NONE)) {
                return;
            }
            for (BookEntry entry : sql.query(
                    "SELECT id, reference, record FROM quotes",
                    row -> renames.of(entry(row.getLong(1), row.getString(2), row.getString(3))))) {
                sql.execute("UPDATE quotes SET record = ? WHERE id = ?", EntryJson.text(entry), entry.id());
                entries.add(entry);
            }
            changes.rename(renames);
            parts.saved().forEach(part -> parts.save(this, renames.of(part)));
        }
    }

    static void insert(Sql sql, BookEntry entry) {
        sql.execute(
                "INSERT INTO quotes VALUES (?, ?, ?)",
                entry.id(),
                entry.order().id().isEmpty() ? null : entry.order().id(),
                EntryJson.text(entry));
    }

    static void insert(Sql sql, CapacityHistory all) {
        FloorRecords.json(all).forEach(record -> sql.execute("INSERT INTO floor VALUES (?)", record.toString()));
    }

    /** Writes the whole book as it stands between two changes. */
    public synchronized void copyTo(Path emptyFile) {
        sql.execute("VACUUM INTO ?", emptyFile.toAbsolutePath().toString());
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }
}
