/** A shop's settings, kept in its book and changed on the page. Start at {@link org.lltq.server.setup.ShopSettings}. */
package org.lltq.server.setup;
