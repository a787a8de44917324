package org.lltq.connectors.odoo;

import org.lltq.api.erp.Connection;
import org.lltq.api.erp.Session;
import org.lltq.api.spi.Connector;

/** The connector for Odoo. */
public final class OdooConnector implements Connector {
    @Override
    public String name() {
        return "odoo";
    }

    @Override
    public String description() {
        return "Odoo 19 or later, with an API key";
    }

    @Override
    public Session open(Connection connection) {
        return new OdooSession(connection);
    }
}
