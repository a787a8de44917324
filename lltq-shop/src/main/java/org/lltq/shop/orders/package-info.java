/** What a shop is asked, what became of it, and what it promises: in hours and dates. Start at {@link org.lltq.shop.orders.Order}. */
package org.lltq.shop.orders;
