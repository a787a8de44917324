/** The connection file. Start at {@link org.lltq.io.erp.ConnectionFile}. */
package org.lltq.io.erp;
