package org.lltq.server.book;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Runs statements with bound parameters on one connection. Not thread-safe, but for {@link #refuseWrites}. */
final class Sql implements AutoCloseable {
    private static final int BUSY_MILLISECONDS = 5000;

    private final Connection connection;
    private volatile boolean refusing;

    private Sql(Connection connection) {
        this.connection = connection;
    }

    /**
     * Connects with a rollback journal, which keeps the book in one file. EXTRA also syncs its folder, and only with fullfsync
     * does macOS empty the drive's own cache.
     */
    static Sql connect(String address) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);

        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        try {
            Sql sql = new Sql(config.createConnection("jdbc:sqlite:" + address));
            // The driver's enableFullSync misspells this pragma, and does nothing.
            sql.execute("PRAGMA fullfsync = ON");
            return sql;
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    /** Reads every page, and fails if SQLite finds fault with one. */
    void requireWhole() {
        if (!query("PRAGMA integrity_check(1)", row -> row.getString(1)).equals(List.of("ok"))) {
            throw BookException.of(BookException.Cause.DAMAGED);
        }
    }

    /** Reads one row. */
    @FunctionalInterface
    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    <T> List<T> query(String sql, Reader<T> reader, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql);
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

    /** Returns the number of rows that it changed. */
    int execute(String sql, @Nullable Object... values) {
        if (refusing) {
            throw BookException.of(BookException.Cause.STOPPING);
        }
        return run(sql, values);
    }

    /** Changes a row that the book is known to have. SQLite takes it as a success if there is none. */
    void updateOne(String sql, @Nullable Object... values) {
        if (execute(sql, values) != 1) {
            throw BookException.of(BookException.Cause.REPLACED);
        }
    }

    void refuseWrites() {
        refusing = true;
    }

    private int run(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values).execute();
            return statement.getUpdateCount();
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    /** Runs the work in one transaction. */
    void transaction(Runnable work) {
        execute("BEGIN IMMEDIATE");
        try {
            work.run();
            execute("COMMIT");
        } catch (RuntimeException | OutOfMemoryError e) {
            try {
                run("ROLLBACK");
            } catch (BookException none) {
                // After a full disk SQLite has rolled back by itself, and says that there is no transaction.
                e.addSuppressed(none);
            }
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new BookException(e);
        }
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
