/** The order book on disk: what happened, and nothing that follows from it. Start at {@link org.lltq.server.book.Book}. */
package org.lltq.server.book;
