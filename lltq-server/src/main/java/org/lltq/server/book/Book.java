package org.lltq.server.book;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Json;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Documents;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** The order book in SQLite. A write is on disk when its method returns, or did not happen. */
public final class Book implements AutoCloseable {
    private static final String COLUMNS =
            "reference, customer, requested_on, promised_on, hours, lead_days, price, request, answer, status, won_on, turn, delivered_on, closed_on, route, lines";

    private final BookFile file;

    /** A planner's count of the hours on the floor, made after the order of that turn was won. */
    public record Correction(LocalDate on, double hours, long turn) {}

    /** How many quotes have some status, and their work. */
    public record Tally(long quotes, double hours) {}

    @FunctionalInterface
    private interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Opens the file, or without one a book in memory. */
    public Book(Optional<Path> path) {
        file = BookFile.open(path);
    }

    /** Stores all the entries or none, and returns them with their ids. */
    public synchronized List<Entry> add(List<Entry> entries) {
        long id = query("SELECT coalesce(max(id), 0) FROM quotes", row -> row.getLong(1))
                .get(0);
        List<Entry> stored = new ArrayList<>();
        try (Statement control = file.connection().createStatement();
                PreparedStatement insert = file.connection()
                        .prepareStatement("INSERT INTO quotes (id, " + COLUMNS + ") VALUES (?"
                                + ", ?".repeat(COLUMNS.split(",").length) + ")")) {
            control.execute("BEGIN IMMEDIATE");
            try {
                for (Entry entry : entries) {
                    Order order = entry.order();
                    stored.add(entry.withId(++id));
                    bind(
                                    insert,
                                    id,
                                    order.id().isEmpty() ? null : order.id(),
                                    order.customer(),
                                    order.requested(),
                                    order.promised(),
                                    order.route().isEmpty() ? null : order.hours(),
                                    order.leadDays(),
                                    order.price(),
                                    entry.request(),
                                    entry.answer(),
                                    entry.status(),
                                    entry.wonOn(),
                                    entry.turn(),
                                    order.delivered(),
                                    closedOn(entry),
                                    routeText(order),
                                    linesText(order))
                            .executeUpdate();
                }
                control.execute("COMMIT");
            } catch (SQLException e) {
                rollBack(e);
                throw e;
            }
        } catch (SQLException e) {
            throw new BookException(e);
        }
        return stored;
    }

    /** After a full disk SQLite has rolled back by itself, and says that there is no transaction. */
    private void rollBack(SQLException cause) {
        try (Statement control = file.connection().createStatement()) {
            control.execute("ROLLBACK");
        } catch (SQLException e) {
            cause.addSuppressed(e);
        }
    }

    public void update(Entry entry) {
        execute(
                "UPDATE quotes SET status = ?, won_on = ?, turn = ?, delivered_on = ?, closed_on = ?, lines = ? WHERE id = ?",
                entry.status(),
                entry.wonOn(),
                entry.turn(),
                entry.order().delivered(),
                closedOn(entry),
                linesText(entry.order()),
                entry.id());
    }

    private static Optional<LocalDate> closedOn(Entry entry) {
        return entry.order().decided().filter(day -> entry.wonOn().isEmpty());
    }

    /** Work that names no centre needs only its hours. */
    private static @Nullable String routeText(Order order) {
        return order.route().stream()
                        .allMatch(operation -> operation.workCentre().isEmpty())
                ? null
                : Json.text(
                        order.route().stream()
                                .map(operation -> Json.of("workCentre", operation.workCentre())
                                        .with("hours", operation.hours()))
                                .toList(),
                        false);
    }

    private static @Nullable String linesText(Order order) {
        return order.lines().isEmpty()
                ? null
                : Json.text(
                        order.lines().stream()
                                .map(line -> Json.of("hours", line.hours())
                                        .with("promised", line.promised())
                                        .with("delivered", line.delivered()))
                                .toList(),
                        false);
    }

    private static List<Line> lines(@Nullable String text) {
        return text == null
                ? List.of()
                : Documents.json(text, "the book").items().stream()
                        .map(line -> new Line(
                                line.get("hours").number(),
                                Optional.ofNullable(line.optional("promised")).map(day -> LocalDate.parse(day.text())),
                                Optional.ofNullable(line.optional("delivered"))
                                        .map(day -> LocalDate.parse(day.text()))))
                        .toList();
    }

    private static List<Operation> route(@Nullable String text, double hours) {
        if (text == null) {
            return Double.isNaN(hours) ? List.of() : List.of(Operation.of(hours));
        }
        return Documents.json(text, "the book").items().stream()
                .map(step -> new Operation(
                        step.get("workCentre").text(), step.get("hours").number()))
                .toList();
    }

    public void correct(Correction correction) {
        execute(
                "INSERT INTO corrections (made_on, hours, turn) VALUES (?, ?, ?)",
                correction.on(),
                correction.hours(),
                correction.turn());
    }

    public Optional<Correction> lastCorrection() {
        return query(
                        "SELECT made_on, hours, turn FROM corrections ORDER BY id DESC LIMIT 1",
                        row -> new Correction(LocalDate.parse(row.getString(1)), row.getDouble(2), row.getLong(3)))
                .stream()
                .findFirst();
    }

    public Optional<Entry> byId(long id) {
        return query("SELECT * FROM quotes WHERE id = ?", Book::entry, id).stream()
                .findFirst();
    }

    public Optional<Entry> byReference(String reference) {
        return query("SELECT * FROM quotes WHERE reference = ?", Book::entry, reference).stream()
                .findFirst();
    }

    /** Returns quotes with ids below {@code before}, newest first. */
    public List<Entry> page(Optional<Status> status, long before, int limit) {
        return status.isPresent()
                ? query(
                        "SELECT * FROM quotes WHERE status = ? AND id < ? ORDER BY id DESC LIMIT ?",
                        Book::entry,
                        status.get(),
                        before,
                        limit)
                : query("SELECT * FROM quotes WHERE id < ? ORDER BY id DESC LIMIT ?", Book::entry, before, limit);
    }

    /** Visits every quote, oldest first, a slice at a time so that writes can go between. */
    public void forEach(Consumer<Entry> visitor) {
        List<Entry> slice = List.of();
        do {
            slice = query(
                    "SELECT * FROM quotes WHERE id > ? ORDER BY id LIMIT 1000",
                    Book::entry,
                    slice.isEmpty() ? 0 : slice.get(slice.size() - 1).id());
            slice.forEach(visitor);
        } while (!slice.isEmpty());
    }

    /** Writes the whole book as it stands between two changes. */
    public void copyTo(Path emptyFile) {
        execute("VACUUM INTO ?", emptyFile.toAbsolutePath().toString());
    }

    public Tally tally(Status status) {
        return query(
                        "SELECT count(*), total(hours) FROM quotes WHERE status = ?",
                        row -> new Tally(row.getLong(1), row.getDouble(2)),
                        status)
                .get(0);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        Status status = Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT));
        Order order = Order.builder()
                .id(Objects.requireNonNullElse(row.getString("reference"), ""))
                .customer(row.getString("customer"))
                .requested(date(row, "requested_on"))
                .promised(date(row, "promised_on"))
                .decided(date(row, status.outcome() == Outcome.WON ? "won_on" : "closed_on"))
                .delivered(date(row, "delivered_on"))
                .route(route(row.getString("route"), number(row, "hours")))
                .leadDays(number(row, "lead_days"))
                .price(number(row, "price"))
                .outcome(status.outcome())
                .lines(lines(row.getString("lines")))
                .deliveredUndated(status == Status.DELIVERED)
                .build();
        return new Entry(
                row.getLong("id"),
                status,
                order,
                row.getLong("turn"),
                row.getString("request"),
                row.getString("answer"));
    }

    private static @Nullable LocalDate date(ResultSet row, String column) throws SQLException {
        String text = row.getString(column);
        return text == null ? null : LocalDate.parse(text);
    }

    private static double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? Double.NaN : value;
    }

    private synchronized <T> List<T> query(String sql, Reader<T> reader, Object... values) {
        try (PreparedStatement statement = file.connection().prepareStatement(sql);
                ResultSet rows = bind(statement, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    private synchronized void execute(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = file.connection().prepareStatement(sql)) {
            bind(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    /** SQLite stores NaN as NULL. */
    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof Optional<?> optional
                    ? optional.orElse(null)
                    : values[i] instanceof OptionalDouble optional ? (Object) optional.orElse(Double.NaN) : values[i];
            statement.setObject(
                    i + 1,
                    value instanceof Status status
                            ? Words.key(status)
                            : value instanceof LocalDate date ? date.toString() : value);
        }
        return statement;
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
