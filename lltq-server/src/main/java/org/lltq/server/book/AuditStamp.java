package org.lltq.server.book;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/**
 * When a change was made, and by whom.
 *
 * @param on the desk's day, which in a rehearsal is not the clock's
 * @param at nothing for a change that an earlier release stored
 * @param by empty for lltq's own changes, and for those of a program that gave no name
 */
public record AuditStamp(LocalDate on, Optional<Instant> at, String by) {

    public static AuditStamp unknown(LocalDate on) {
        return new AuditStamp(on, Optional.empty(), "");
    }

    /** Reads the time from this column, and the name from the next. */
    static AuditStamp read(LocalDate on, ResultSet row, int column) throws SQLException {
        return new AuditStamp(
                on,
                Optional.ofNullable(row.getString(column)).map(Instant::parse),
                Objects.requireNonNullElse(row.getString(column + 1), ""));
    }

    @Nullable
    String storedTime() {
        return at.map(Instant::toString).orElse(null);
    }

    public Json json() {
        return Json.of("on", on).with("at", at).with("by", by.isEmpty() ? null : by);
    }

    /** Adds the name, if there is one, to the words of a change. */
    public String sign(String words) {
        return by.isEmpty() ? words : Wording.PAGE.of(Message.of("historySigned", words, by));
    }
}
