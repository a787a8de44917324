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

    List<Book.Change> of(BookEntry entry) {
        return sql.query(
                "SELECT turn, made_on, words, earlier, undone FROM changes WHERE entry = ? ORDER BY turn",
                row -> new Book.Change(
                        row.getLong(1),
                        LocalDate.parse(row.getString(2)),
                        row.getString(3),
                        Optional.ofNullable(row.getString(4))
                                .map(record ->
                                        Book.entry(entry.id(), entry.order().id(), record)),
                        row.getBoolean(5)),
                entry.id());
    }

    List<DeskChange.Made> of(DeskChange.Area area, int most) {
        return sql.query(
                "SELECT turn, made_on, words, undone, earlier" + OF_AREA + " LIMIT ?",
                row -> new DeskChange.Made(
                        row.getLong(1),
                        LocalDate.parse(row.getString(2)),
                        row.getString(3),
                        row.getBoolean(4),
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
    void add(long turn, long entry, LocalDate on, Message words, @Nullable String earlier) {
        sql.execute(
                "INSERT INTO changes (turn, entry, made_on, words, earlier) VALUES (?, ?, ?, ?, ?)",
                turn,
                entry,
                on.toString(),
                Wording.PAGE.of(words),
                earlier);
    }

    /** Stores a change in place of any with that turn, and drops those of its area that can no longer be undone. */
    void put(long turn, DeskChange change, LocalDate on, Message words) {
        sql.execute("DELETE FROM changes WHERE turn = ? AND entry = ?", turn, NO_ENTRY);
        add(turn, NO_ENTRY, on, words, change.stored().toString());
        sql.execute(
                "DELETE FROM changes WHERE turn IN (SELECT turn" + OF_AREA + " LIMIT -1 OFFSET ?)",
                UserText.key(change.area()),
                DeskChange.KEPT);
    }

    void markUndone(long turn) {
        sql.execute("UPDATE changes SET undone = 1 WHERE turn = ?", turn);
    }

    void removeAllOf(BookEntry entry) {
        sql.execute("DELETE FROM changes WHERE entry = ?", entry.id());
    }

    void rename(CentreRenames renames) {
        for (BookEntry earlier : sql.query(
                "SELECT turn, earlier FROM changes WHERE earlier IS NOT NULL AND entry != ?",
                row -> renames.of(Book.entry(row.getLong(1), null, row.getString(2))),
                NO_ENTRY)) {
            sql.execute("UPDATE changes SET earlier = ? WHERE turn = ?", EntryJson.text(earlier), earlier.id());
        }
    }
}
