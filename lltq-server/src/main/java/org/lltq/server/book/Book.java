package org.lltq.server.book;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.tree.Documents;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.Item;

/** The order book: in SQLite, and for reading in memory too. A write is on disk when it returns, or did not happen. */
public final class Book implements AutoCloseable {
    private static final int RECENT = 500;
    static final String FORMER_CENTRES = "formerCentres";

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
    /** The random number that the last write left in the file. Another one there means that the file is no longer this book. */
    private long writeMark;

    /**
     * What was asked of lltq and what it answered, which no later change rewrites.
     *
     * @param request the request's fingerprint, which tells a repeated request from a conflicting one
     */
    public record Answer(String request, String json) {}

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
        sql = file.sql();
        changes = new ChangeTable(sql);
        answers = new AnswerTable(sql);
        try {
            new QuoteTable(sql).all().forEach(this::keep);
            keep(FloorRecords.capacityHistory(sql.query(
                    "SELECT record FROM floor ORDER BY rowid", row -> Documents.json(row.getString(1), "the floor"))));
            sql.query("SELECT name, value FROM settings", row -> Map.entry(row.getString(1), row.getString(2)))
                    .forEach(setting -> keep(setting.getKey(), setting.getValue()));
            passTurn(changes.lastTurn());
            writeMark = markInFile();
        } catch (BookException | InvalidInputException e) {
            close();
            throw e instanceof InvalidInputException unreadable ? BookException.damaged(unreadable) : e;
        }
    }

    private long markInFile() {
        return sql.query("SELECT max(mark) FROM last_write", row -> row.getLong(1))
                .get(0);
    }

    void keep(BookEntry entry) {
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

    void forget(BookEntry entry) {
        references.remove(entry.order().id());
        entries.remove(entry.id());
        parts.forget(entry);
        customers.forget(entry);
        searchTexts.forget(entry);
    }

    void keep(String setting, @Nullable String value) {
        settings.compute(setting, (name, earlier) -> value);
        parts.keep(setting, value);
        customers.keep(setting, value);
    }

    void keep(CapacityHistory all) {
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

    long lastId() {
        return entries.isEmpty() ? 0 : entries.lastKey();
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

    /** Returns the chance of winning that each of the latest answers stated, by id. */
    public synchronized Map<Long, Double> statedWinChances(int most) {
        return answers.winChances(most);
    }

    public synchronized EntryHistory history(BookEntry of) {
        return new EntryHistory(of, changes.of(of));
    }

    /** Returns when an entry was first stored, and by whom. */
    public synchronized AuditStamp origin(BookEntry of) {
        return new QuoteTable(sql).origin(of);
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
    public synchronized List<BookEntry> write(AuditStamp stamp, Consumer<BookWrites> work) {
        BookWrites made = new BookWrites(this, sql, stamp);
        long mark = ThreadLocalRandom.current().nextLong();
        sql.transaction(() -> {
            sql.updateOne("UPDATE last_write SET mark = ? WHERE mark = ?", mark, writeMark);
            work.accept(made);
        });
        writeMark = mark;
        List<BookEntry> stored = made.committed();
        writes.incrementAndGet();
        return stored;
    }

    /** Rolls back the transaction that is under way, and refuses all later ones. Any thread may call this. */
    public void refuseWrites() {
        sql.refuseWrites();
    }

    /** Writes the whole book as it stands between two changes. */
    public synchronized void copyTo(Path emptyFile) {
        if (markInFile() != writeMark) {
            throw BookException.of(BookException.Cause.REPLACED);
        }
        sql.execute("VACUUM INTO ?", BookFile.address(emptyFile));
    }

    @Override
    public synchronized void close() {
        refuseWrites();
        file.close();
    }
}
