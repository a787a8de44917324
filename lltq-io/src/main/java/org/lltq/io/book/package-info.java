/** What a desk's book knows beyond a log, as it is stored and exported. Start at {@link org.lltq.io.book.ExportedCells}. */
package org.lltq.io.book;
