package org.lltq.server.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;

/** The table that holds the histories of the entries and of the desk. Not thread-safe. */
record ChangeTable(Sql sql) {
    /** Stands for the entry of a {@link DeskChange}, which has none. */
    private static final long NO_ENTRY = 0;

    private static final String OF_AREA =
            " FROM changes WHERE entry = " + NO_ENTRY + " AND json_extract(earlier, '$.area') = ? ORDER BY turn DESC";

    long lastTurn() {
        return sql.query("SELECT max(turn) FROM changes", row -> row.getLong(1)).get(0);
    }

    List<EntryHistory.Change> of(BookEntry entry) {
        return sql.query(
                "SELECT turn, made_on, words, earlier, undone, made_at, made_by FROM changes WHERE entry = ? ORDER BY turn",
                row -> new EntryHistory.Change(
                        row.getLong(1),
                        AuditStamp.read(LocalDate.parse(row.getString(2)), row, 6),
                        row.getString(3),
                        Optional.ofNullable(row.getString(4))
                                .map(record -> QuoteTable.entry(
                                        entry.id(), entry.order().id(), record)),
                        row.getBoolean(5)),
                entry.id());
    }

    List<DeskChange.Made> of(DeskChange.Area area, int most) {
        return sql.query(
                "SELECT turn, made_on, words, undone, earlier, made_at, made_by, undone_at, undone_by" + OF_AREA
                        + " LIMIT ?",
                row -> new DeskChange.Made(
                        row.getLong(1),
                        AuditStamp.read(LocalDate.parse(row.getString(2)), row, 6),
                        row.getString(3),
                        row.getBoolean(4)
                                ? Optional.of(AuditStamp.read(LocalDate.parse(row.getString(2)), row, 8))
                                : Optional.empty(),
                        DeskChange.read(Documents.json(row.getString(5), "the book's history"))),
                UserText.key(area),
                most);
    }

    Map<Long, List<Long>> standingTurns() {
        return sql
                .query(
                        "SELECT entry, turn FROM changes WHERE entry != ? AND earlier IS NOT NULL AND NOT undone ORDER BY turn",
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        NO_ENTRY)
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** The history is stored as the page shows it. */
    void add(long turn, long entry, AuditStamp stamp, Message words, @Nullable String earlier) {
        sql.execute(
                "INSERT INTO changes (turn, entry, made_on, made_at, made_by, words, earlier) VALUES (?, ?, ?, ?, ?, ?, ?)",
                turn,
                entry,
                stamp.on().toString(),
                stamp.storedTime(),
                stamp.by(),
                Wording.PAGE.of(words),
                earlier);
    }

    /** Stores a change in place of any with that turn, and drops those of its area that can no longer be undone. */
    void put(long turn, DeskChange change, AuditStamp stamp, Message words) {
        sql.execute("DELETE FROM changes WHERE turn = ? AND entry = ?", turn, NO_ENTRY);
        add(turn, NO_ENTRY, stamp, words, change.stored().toString());
        sql.execute(
                "DELETE FROM changes WHERE turn IN (SELECT turn" + OF_AREA + " LIMIT -1 OFFSET ?)",
                UserText.key(change.area()),
                DeskChange.KEPT);
    }

    void markUndone(long turn, AuditStamp stamp) {
        sql.updateOne(
                "UPDATE changes SET undone = 1, undone_at = ?, undone_by = ? WHERE turn = ?",
                stamp.storedTime(),
                stamp.by(),
                turn);
    }

    void removeAllOf(BookEntry entry) {
        sql.execute("DELETE FROM changes WHERE entry = ?", entry.id());
    }

    void rename(CentreRenames renames) {
        for (BookEntry earlier : sql.query(
                "SELECT turn, earlier FROM changes WHERE earlier IS NOT NULL AND entry != ?",
                row -> renames.of(QuoteTable.entry(row.getLong(1), null, row.getString(2))),
                NO_ENTRY)) {
            sql.updateOne("UPDATE changes SET earlier = ? WHERE turn = ?", EntryJson.text(earlier), earlier.id());
        }
    }
}
