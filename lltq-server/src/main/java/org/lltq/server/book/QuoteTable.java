package org.lltq.server.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lltq.io.tree.Documents;

/** The table that holds each entry as it stands, and who first stored it. Not thread-safe. */
record QuoteTable(Sql sql) {

    static BookEntry entry(long id, @Nullable String reference, String record) {
        return EntryJson.entry(id, Objects.requireNonNullElse(reference, ""), Documents.json(record, "quote " + id));
    }

    List<BookEntry> all() {
        return sql.query(
                "SELECT id, reference, record FROM quotes",
                row -> entry(row.getLong(1), row.getString(2), row.getString(3)));
    }

    AuditStamp origin(BookEntry entry) {
        LocalDate on = entry.order().requested().orElseThrow();
        return sql
                .query(
                        "SELECT made_at, made_by FROM quotes WHERE id = ?",
                        row -> AuditStamp.read(on, row, 1),
                        entry.id())
                .stream()
                .findFirst()
                .orElse(AuditStamp.unknown(on));
    }

    void insert(BookEntry entry, AuditStamp stamp) {
        sql.execute(
                "INSERT INTO quotes VALUES (?, NULLIF(?, ''), ?, ?, ?)",
                entry.id(),
                entry.order().id(),
                EntryJson.text(entry),
                stamp.storedTime(),
                stamp.by());
    }

    void update(BookEntry entry) {
        sql.updateOne(
                "UPDATE quotes SET reference = NULLIF(?, ''), record = ? WHERE id = ?",
                entry.order().id(),
                EntryJson.text(entry),
                entry.id());
    }

    void delete(BookEntry entry) {
        sql.updateOne("DELETE FROM quotes WHERE id = ?", entry.id());
    }
}
