/** What lltq asks about a file, and the answers that it remembers. Start at {@link org.lltq.io.ask.Question}. */
package org.lltq.io.ask;
