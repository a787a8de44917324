/** What the cells of a table mean as quotes. Start at {@link org.lltq.io.log.LogReader}; the words are in vocabulary.yaml. */
package org.lltq.io.log;
