package org.lltq.server.book;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** The book's tables, and the way to them from an earlier version. */
final class Schema {
    static final int VERSION = 5;
    /** "lltq" in ASCII. */
    static final int APPLICATION_ID = 0x6c6c7471;

    /** The tables of version 2. */
    private static final List<String> TABLES = List.of(
            "CREATE TABLE quotes (id INTEGER PRIMARY KEY, reference TEXT UNIQUE, record TEXT NOT NULL)",
            "CREATE TABLE answers (id INTEGER PRIMARY KEY, request TEXT NOT NULL, answer TEXT NOT NULL)",
            "CREATE TABLE changes (turn INTEGER PRIMARY KEY, entry INTEGER NOT NULL, made_on TEXT NOT NULL, words TEXT NOT NULL, earlier TEXT, undone INTEGER NOT NULL DEFAULT 0)",
            "CREATE INDEX changes_by_entry ON changes (entry)",
            "CREATE TABLE floor (record TEXT NOT NULL)",
            "CREATE TABLE links (key TEXT PRIMARY KEY, record TEXT NOT NULL)",
            "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)");

    /** Version 5 says who made each change and when, and notices when its file is replaced. */
    private static final List<String> SINCE_VERSION_5 = List.of(
            "ALTER TABLE quotes ADD made_at TEXT", "ALTER TABLE quotes ADD made_by TEXT",
            "ALTER TABLE changes ADD made_at TEXT", "ALTER TABLE changes ADD made_by TEXT",
            "ALTER TABLE changes ADD undone_at TEXT", "ALTER TABLE changes ADD undone_by TEXT",
            "CREATE TABLE last_write (mark INTEGER NOT NULL)", "INSERT INTO last_write VALUES (0)");

    private Schema() {}

    /**
     * Upgrades the tables from a version, which is 0 for a new file. It is one transaction, so a crash leaves the old version
     * whole.
     */
    static void upgrade(Sql sql, int version) {
        sql.transaction(() -> {
            if (version == 1) {
                sql.execute("ALTER TABLE quotes RENAME TO earlier_quotes");
            }

            if (version < 2) {
                TABLES.forEach(sql::execute);
            }
            if (version < 5) {
                SINCE_VERSION_5.forEach(sql::execute);
            }
            if (version == 1) {
                fromVersionOne(sql);
            }
            if (version < 3) {
                sql.query(
                                "SELECT value FROM settings WHERE name = 'routes'",
                                row -> Documents.json(row.getString(1), "the saved routes"))
                        .forEach(saved -> saved.items("routes").forEach(route -> keepAsPart(sql, route)));
                sql.execute("DELETE FROM settings WHERE name = 'routes'");
            }
            sql.execute("PRAGMA application_id = " + APPLICATION_ID);
            sql.execute("PRAGMA user_version = " + VERSION);
        });
    }

    private static void keepAsPart(Sql sql, Node route) {
        List<Node> steps = route.items("operations");
        Part part = Part.ofRoute(
                route.get("name").text(),
                steps.stream()
                        .map(step -> new Operation(step.text("workCentre", ""), step.number("sizeHours", 0)))
                        .toList(),
                steps.stream().map(step -> step.text("description", "")).toList());
        sql.execute(
                "INSERT OR REPLACE INTO settings VALUES (?, ?)",
                BookList.ofParts().settingOf(part.name()),
                Json.of(part).toString());
    }

    private static void fromVersionOne(Sql sql) {
        sql.query("SELECT * FROM earlier_quotes", Schema::entryOfVersionOne)
                .forEach(entry -> new QuoteTable(sql)
                        .insert(
                                entry,
                                AuditStamp.unknown(entry.order().requested().orElseThrow())));
        sql.execute("INSERT INTO answers SELECT id, request, answer FROM earlier_quotes WHERE answer != ''");

        List<BacklogCount> counts = sql.query(
                "SELECT made_on, turn, hours FROM corrections",
                row -> BacklogCount.ofAll(LocalDate.parse(row.getString(1)), row.getLong(2), row.getDouble(3)));
        BookWrites.store(sql, new CapacityHistory(counts, List.of(), List.of()));
        sql.execute("DROP TABLE earlier_quotes");
        sql.execute("DROP TABLE corrections");
    }

    private static BookEntry entryOfVersionOne(ResultSet row) throws SQLException {
        QuoteStatus status = QuoteStatus.valueOf(row.getString("status").toUpperCase(Locale.ROOT));
        double hours = number(row, "hours");
        String answer = row.getString("answer");
        Order order = Order.builder()
                .id(Objects.requireNonNullElse(row.getString("reference"), ""))
                .customer(row.getString("customer"))
                .requested(date(row, "requested_on"))
                .promised(date(row, "promised_on"))
                .decided(status.outcome() == Outcome.WON ? date(row, "won_on") : null)
                .delivered(date(row, "delivered_on"))
                .route(Double.isNaN(hours) ? List.of() : List.of(Operation.of(hours)))
                .leadDays(number(row, "lead_days"))
                .price(number(row, "price"))
                .outcome(status.outcome())
                .deliveredUndated(status == QuoteStatus.DELIVERED)
                .build();
        return BookEntry.of(0, status, order)
                .withId(row.getLong("id"))
                .with(status, order, OrderTrail.ofRow(0).decidedAt(row.getLong("turn")))
                .with(Offered.NONE.withChance(
                        answer.isEmpty()
                                ? Double.NaN
                                : Documents.json(answer, "the book").number("onTimeProbability", Double.NaN)));
    }

    private static @Nullable LocalDate date(ResultSet row, String column) throws SQLException {
        String text = row.getString(column);
        return text == null ? null : LocalDate.parse(text);
    }

    private static double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? Double.NaN : value;
    }
}
