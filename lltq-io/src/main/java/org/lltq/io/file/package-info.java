/** Bytes in and out, with limits, encodings and clear errors. Start at {@link org.lltq.io.file.InputFile} and {@link org.lltq.io.file.AtomicFile}. */
package org.lltq.io.file;
