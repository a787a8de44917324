package org.lltq.api.spi;

import org.lltq.api.erp.Connection;
import org.lltq.api.erp.Session;

/** A plugin that talks to one kind of ERP system. Anything added later will be a default method. */
public interface Connector {
    /** Returns the {@code kind} that selects it: lower-case letters, digits, '-' and '_', starting with a letter. */
    String name();

    /** Returns a session with the system. It need not reach the system until it is asked something. */
    Session open(Connection connection);

    /** Returns one line for the list of plugins. */
    default String description() {
        return "";
    }
}
