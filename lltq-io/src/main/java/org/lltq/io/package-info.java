/** The files that an embedder reads and writes. Start at {@link org.lltq.io.ScenarioFiles} or {@link org.lltq.io.LogFiles}. */
package org.lltq.io;
