/** Odoo 19 and later, through its JSON-2 interface. Start at {@link org.lltq.connectors.odoo.OdooSession}. */
package org.lltq.connectors.odoo;
