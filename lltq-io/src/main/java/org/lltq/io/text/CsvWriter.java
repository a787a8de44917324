package org.lltq.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 rows in which no text can run as a spreadsheet formula. */
public final class CsvWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r\n";

    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private final BitSet omitted = new BitSet();

    public CsvWriter(Writer out) {
        this.out = out;
    }

    /** Writes the headings but for those {@code without}, whose cells every later row leaves out too. Spaces separate the names. */
    public void headings(String all, String without) {
        List<String> names = List.of(all.split(" "));
        Stream.of(without.split(" ")).filter(names::contains).forEach(name -> omitted.set(names.indexOf(name)));
        row(names.toArray());
    }

    /** Writes one row. Numbers stay numbers; null, and a number that is not finite, give an empty cell. */
    public void row(@Nullable Object... cells) {
        line.setLength(0);
        for (int i = 0; i < cells.length; i = omitted.nextClearBit(i + 1)) {
            line.append(i == 0 ? "" : ",");
            if (cells[i] instanceof Double number) {
                line.append(
                        !Double.isFinite(number)
                                ? ""
                                : number == number.intValue()
                                        ? Integer.toString(number.intValue())
                                        : NumberOutput.toString(number, true));
            } else if (cells[i] instanceof Number number) {
                line.append(number);
            } else if (cells[i] != null) {
                appendText(cells[i].toString());
            }
        }
        try {
            out.append(line.append('\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void appendText(String text) {
        String safe = needsGuard(text) ? "'" + text : text;
        boolean quote = false;
        for (int i = 0; i < safe.length(); i++) {
            // A spreadsheet set to semicolons or tabs would split there, and start a new cell.
            quote |= ",\";\t\r\n".indexOf(safe.charAt(i)) >= 0;
        }
        line.append(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\'')) {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }

    /** Removes the apostrophe that {@link #row} puts before text that looks like a formula. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }
}
