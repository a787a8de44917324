/** Tryton, through JSON-RPC. Start at {@link org.lltq.connectors.tryton.TrytonSession}. */
package org.lltq.connectors.tryton;
