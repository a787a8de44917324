package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;

/** Gathers what was used, but that the log's owner should look at. */
final class Doubts {

    private final Columns columns;
    private final List<Integer> wideLines = new ArrayList<>();
    private final List<Integer> reusedLines = new ArrayList<>();

    Doubts(Columns columns) {
        this.columns = columns;
    }

    void wide(int row) {
        wideLines.add(columns.line(row));
    }

    void reusedId(int row) {
        reusedLines.add(columns.line(row));
    }

    void report(Consumer<String> warnings) {

        tell(
                warnings,
                wideLines,
                "too many cells, but the mapped ones parse, and were used",
                "put text with a separator in quotes");
        tell(
                warnings,
                reusedLines,
                "an id is repeated with another request date or outcome, and counts as a quote of its own",
                "remove any that are outdated");

        if (columns.has(Role.SIZE)
                && columns.options.hoursPerPiece().isEmpty()
                && Vocabulary.mentions(columns.heading(Role.SIZE), "quantities")) {
            warnings.accept(columns.sheet.source() + ": " + Words.quoted(columns.heading(Role.SIZE))
                    + " was read as hours; if it counts pieces, give --hours-per-piece");
        }
    }

    private void tell(Consumer<String> warnings, List<Integer> lines, String what, String remedy) {
        if (!lines.isEmpty()) {
            warnings.accept(columns.sheet.source() + ", " + LogReading.someLines(lines)
                    + (lines.size() == 1 ? ": " : " (" + Numbers.grouped(lines.size()) + " rows): ") + what + "; "
                    + remedy);
        }
    }
}
