/**
 * What the cells of a table mean as quotes. {@link org.lltq.io.log.LogSurvey} finds the columns and what to ask about them, and
 * {@link org.lltq.io.log.LogReader} reads the rows. The words are in vocabulary.yaml.
 */
package org.lltq.io.log;
