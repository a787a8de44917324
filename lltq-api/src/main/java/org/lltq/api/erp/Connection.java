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
 */
public record Connection(URI url, String database, String user, String secret, ZoneId timeZone, Duration timeout) {
    /** Checks that all are given. */
    public Connection {
        Stream.of(url, database, user, secret, timeZone, timeout).forEach(Objects::requireNonNull);
    }

    @Override
    public String toString() {
        return "Connection[" + user + " at " + url + ", database " + database + "]";
    }
}
