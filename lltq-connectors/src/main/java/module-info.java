/** The connectors to Tryton and Odoo, written against the API alone as anyone else's would be. */
@org.jspecify.annotations.NullMarked
module org.lltq.connectors {
    requires com.fasterxml.jackson.databind;
    requires java.net.http;
    requires org.lltq.api;
    requires static org.jspecify;

    provides org.lltq.api.spi.Connector with
            org.lltq.connectors.odoo.OdooConnector,
            org.lltq.connectors.tryton.TrytonConnector;
}
