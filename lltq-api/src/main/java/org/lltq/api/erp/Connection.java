package org.lltq.api.erp;

import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where an ERP system is, and who asks.
 *
 * @param url without a slash at its end
 * @param database may be empty
 * @param user may be empty
 * @param secret the password or key; {@link #toString()} leaves it out
 * @param timeZone the shop's, in which every date is given
 * @param timeout how long to wait for one answer
 * @param company the name or id of the one to follow; empty for the user's current one
 */
public record Connection(
        URI url, String database, String user, String secret, ZoneId timeZone, Duration timeout, String company) {
    /** Checks that all are given. */
    public Connection {
        Stream.of(url, database, user, secret, timeZone, timeout, company).forEach(Objects::requireNonNull);
    }

    /** Makes a connection that names no company. */
    public Connection(URI url, String database, String user, String secret, ZoneId timeZone, Duration timeout) {
        this(url, database, user, secret, timeZone, timeout, "");
    }

    @Override
    public String toString() {
        return "Connection[" + user + " at " + url + ", database " + database + "]";
    }
}
