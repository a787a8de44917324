/** Decides what became of each order, from what a log or a book states. Start at {@link org.lltq.shop.history.OutcomeResolver}. */
package org.lltq.shop.history;
