package org.lltq.io.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.log.LoggedQuote;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;

/** Gathers what was used, but that the log's owner should look at. */
final class Doubts {
    private static final int FAR_DAYS = 2 * 365;
    private static final int FEWEST_TO_JUDGE = 20;

    private final Columns columns;
    private final List<Integer> wideLines = new ArrayList<>();
    private final List<Integer> reusedLines = new ArrayList<>();
    private final SortedSet<Integer> farLines = new TreeSet<>();
    /** The request's day and then the row, in one word each. */
    private final LongStream.Builder requests = LongStream.builder();

    Doubts(Columns columns) {
        this.columns = columns;
    }

    void wide(int row) {
        wideLines.add(columns.line(row));
    }

    void reusedId(int row) {
        reusedLines.add(columns.line(row));
    }

    void dated(int row, LoggedQuote quote) {
        LocalDate requested = quote.requested();
        if (requested != null) {
            requests.add(requested.toEpochDay() << Integer.SIZE | row);
            if (isFar(requested, quote.promised()) || isFar(requested, quote.delivered())) {
                farLines.add(columns.line(row));
            }
        }
    }

    private static boolean isFar(LocalDate requested, @Nullable LocalDate later) {
        return later != null && later.toEpochDay() - requested.toEpochDay() > FAR_DAYS;
    }

    void report(LogOptions options, Consumer<String> warnings) {
        long[] sorted = requests.build().sorted().toArray();
        if (sorted.length >= FEWEST_TO_JUDGE) {
            long early = sorted[sorted.length / FEWEST_TO_JUDGE] >> Integer.SIZE;
            long late = sorted[sorted.length - 1 - sorted.length / FEWEST_TO_JUDGE] >> Integer.SIZE;
            long margin = Math.max(FAR_DAYS / 2, (late - early) / 2);
            Arrays.stream(sorted)
                    .filter(key -> key >> Integer.SIZE < early - margin || key >> Integer.SIZE > late + margin)
                    .forEach(key -> farLines.add(columns.line((int) key)));
        }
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
        tell(
                warnings,
                List.copyOf(farLines),
                "a date is years from the rest",
                "check the year, since one wrong date can spoil a fit");
        if (columns.has(Role.SIZE)
                && options.hoursPerPiece() == 1
                && Cells.letters(columns.heading(Role.SIZE)).matches(".*(qty|quantity|pieces|menge).*")) {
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
