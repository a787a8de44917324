package org.lltq.connectors.tryton;

import org.lltq.api.erp.Connection;
import org.lltq.api.erp.Session;
import org.lltq.api.spi.Connector;

/** The connector for Tryton. */
public final class TrytonConnector implements Connector {
    @Override
    public String name() {
        return "tryton";
    }

    @Override
    public String description() {
        return "Tryton, with a user and password";
    }

    @Override
    public Session open(Connection connection) {
        return new TrytonSession(connection);
    }
}
