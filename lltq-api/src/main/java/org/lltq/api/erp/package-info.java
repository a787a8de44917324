/** What passes between lltq and a {@link org.lltq.api.spi.Connector}. Start at {@link org.lltq.api.erp.Session}. */
package org.lltq.api.erp;
