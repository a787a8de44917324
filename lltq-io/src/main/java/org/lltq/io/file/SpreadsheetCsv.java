package org.lltq.io.file;

import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;

/**
 * CSV that a person opens in a spreadsheet. Excel reads it as UTF-8 only after a byte-order mark, which many programs take for a
 * part of the first heading. So the mark is written only where Excel would go wrong without it.
 */
public final class SpreadsheetCsv {
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char LAST_ASCII = 127;

    private SpreadsheetCsv() {}

    /** Returns the text with the mark before it, unless it is all ASCII. */
    public static String marked(String csv) {
        return csv.chars().allMatch(character -> character <= LAST_ASCII) ? csv : BYTE_ORDER_MARK + csv;
    }

    /** Writes a file atomically. A pipe leads to a program, and gets no mark. */
    public static void write(Path file, AtomicFile.Content<Writer> rows) {
        AtomicFile.writeText(file, out -> {
            StringWriter csv = new StringWriter();
            rows.writeTo(csv);
            out.write(AtomicFile.isPipeOrDevice(file) ? csv.toString() : marked(csv.toString()));
        });
    }
}
