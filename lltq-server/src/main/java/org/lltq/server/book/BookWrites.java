package org.lltq.server.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.io.book.FloorRecords;
import org.lltq.message.Message;
import org.lltq.shop.floor.CapacityHistory;

/** The writes of one transaction. Each goes to SQLite at once, and into the book's memory after the commit. */
public final class BookWrites {
    private final Book book;
    private final Sql sql;
    private final ChangeTable changes;
    private final AuditStamp stamp;
    private final List<BookEntry> entries = new ArrayList<>();
    private final List<Runnable> afterwards = new ArrayList<>();
    private final List<Long> changed = new ArrayList<>();
    private final Map<String, String> written = new HashMap<>();
    private final long lastIdBefore;
    private long lastId;

    BookWrites(Book book, Sql sql, AuditStamp stamp) {
        this.book = book;
        this.sql = sql;
        this.stamp = stamp;
        changes = new ChangeTable(sql);
        lastIdBefore = book.lastId();
        lastId = lastIdBefore;
    }

    /** Brings the book's memory up to date, and returns the entries that were added or changed. */
    List<BookEntry> committed() {
        entries.forEach(book::keep);
        afterwards.forEach(Runnable::run);
        return entries;
    }

    /** Stores a new entry, and returns it with its id. */
    public BookEntry add(BookEntry entry) {
        BookEntry stored = entry.withId(++lastId);
        entries.add(stored);
        new QuoteTable(sql).insert(stored, stamp);
        return stored;
    }

    public void add(BookEntry entry, Book.Answer answer) {
        answer(add(entry).id(), answer);
    }

    /** Removes an imported entry, with its history. */
    public void remove(BookEntry entry) {
        new QuoteTable(sql).delete(entry);
        changes.removeAllOf(entry);
        afterwards.add(() -> book.forget(entry));
    }

    /** Returns what this transaction has done so far to the entries, and how it leaves these settings. */
    public ImportTrace trace(Collection<String> settingNames) {
        Map<String, String> values = new HashMap<>();
        settingNames.forEach(name ->
                values.put(name, written.getOrDefault(name, book.setting(name).orElse(""))));
        return new ImportTrace(List.of(new ImportTrace.Ids(lastIdBefore, lastId)), changed, values);
    }

    public void answer(long id, Book.Answer answer) {
        new AnswerTable(sql).put(id, answer);
    }

    public void link(String key, String record) {
        sql.execute("INSERT OR REPLACE INTO links VALUES (?, ?)", key, record);
    }

    public void change(BookEntry before, BookEntry after, Message words) {
        replace(after, after.version(), words, EntryJson.text(before));
        changed.add(after.version());
    }

    /** Puts an entry back as it was before a change. */
    public void undo(EntryHistory.Change change) {
        changes.markUndone(change.turn(), stamp);
        replace(change.earlier().orElseThrow(), book.nextTurn(), Message.of("historyTakenBack", change.words()), null);
    }

    /** Notes a change that this transaction makes, so that it is listed and can be taken back. */
    public void made(DeskChange change, Message words) {
        made(book.nextTurn(), change, words);
    }

    /** Notes a change that takes several transactions. Each note replaces the last of that turn. */
    public void made(long turn, DeskChange change, Message words) {
        changes.put(turn, change, stamp, words);
    }

    /** Puts the settings, the counts and the hours back as they were before a change. */
    public void undo(DeskChange.Made made) {
        DeskChange change = made.change();
        changes.markUndone(made.id(), stamp);
        change.earlierSettings().forEach((name, value) -> {
            String present = book.setting(name).orElse("");
            if (!change.trace().written().getOrDefault(name, present).equals(present)) {
                return;
            }
            if (value.isEmpty()) {
                unset(name);
            } else {
                set(name, value);
            }
        });
        set(book.capacityHistory().minus(change.added()).plus(change.removed()));
    }

    /** Adds a step to an entry's history that changes nothing. */
    public void note(BookEntry entry, Message words) {
        changes.add(book.nextTurn(), entry.id(), stamp, words, null);
    }

    private void replace(BookEntry entry, long turn, Message words, @Nullable String earlier) {
        update(entry);
        changes.add(turn, entry.id(), stamp, words, earlier);
    }

    private void update(BookEntry entry) {
        new QuoteTable(sql).update(entry);
        entries.add(entry);
    }

    public void set(CapacityHistory all) {
        if (!all.equals(book.capacityHistory())) {
            store(sql, all);
            afterwards.add(() -> book.keep(all));
        }
    }

    static void store(Sql sql, CapacityHistory all) {
        sql.execute("DELETE FROM floor");
        FloorRecords.json(all).forEach(record -> sql.execute("INSERT INTO floor VALUES (?)", record.toString()));
    }

    public void set(String name, String value) {
        sql.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value);
        written.put(name, value);
        afterwards.add(() -> book.keep(name, value));
    }

    void unset(String name) {
        sql.execute("DELETE FROM settings WHERE name = ?", name);
        afterwards.add(() -> book.keep(name, null));
    }

    /** Renames centres in the entries, their earlier versions and the parts. Call it last in a transaction. */
    public void rename(CentreRenames renames, Shop shop) {
        CentreRenames former = book.formerCentres().then(renames, shop);
        if (!former.equals(book.formerCentres())) {
            set(Book.FORMER_CENTRES, RecordJson.text(former));
        }
        if (renames.equals(CentreRenames.NONE)) {
            return;
        }
        new QuoteTable(sql).all().forEach(entry -> update(renames.of(entry)));
        changes.rename(renames);
        book.parts().saved().forEach(part -> book.parts().save(this, renames.of(part)));
    }
}
