package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.lltq.io.sheet.Sheet;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * The headings among a sheet's first rows.
 *
 * @param line the line of the headings; the lower one, if they take two rows
 * @param isData whether the best that could be found is itself a row of data
 */
record HeadingRow(int line, List<String> cells, Sample sample, boolean isData) {
    /** The sample ends at this many rows or cells. It is large, since the orders that are still in work come last. */
    private static final int ROWS_SAMPLED = 10_000;

    private static final int CELLS_SAMPLED = 400_000;

    /** Outweighs any width, but not a usual heading. */
    private static final long RATING_ABOVE_DATA = 10_000;

    /** Titles may come first, so the headings are the row that reads best, or failing that the fullest above the dated rows. */
    static HeadingRow find(Sheet sheet, ToIntFunction<List<String>> score) {
        List<Integer> lines = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        int[] cellCount = {0};
        sheet.read((line, row) -> {
            if (Cells.filledWidth(row) > 0) {
                lines.add(line);
                rows.add(row);
            }
            cellCount[0] += row.size();
            return rows.size() < Sheet.TOP_ROWS + ROWS_SAMPLED && cellCount[0] < CELLS_SAMPLED;
        });
        boolean isWhole = rows.size() <= ROWS_SAMPLED && cellCount[0] < CELLS_SAMPLED;
        double usualWidth = Sample.median(rows.stream()
                .limit(2L * Sheet.TOP_ROWS)
                .mapToDouble(HeadingRow::filledCells)
                .toArray());
        Predicate<List<String>> isFull = row -> filledCells(row) >= Sample.MOST * usualWidth;
        long aboveData = rows.stream()
                .limit(Sheet.TOP_ROWS)
                .takeWhile(row ->
                        !isFull.test(row) || row.stream().map(Cells::clean).noneMatch(Cells::isDate))
                .count();
        int best = -1;
        long bestRating = 0;
        List<String> cells = List.of();
        for (int at = 0; at < Math.min(Sheet.TOP_ROWS, rows.size()); at++) {
            List<String> row = rows.get(at);
            boolean underWords = at > 0
                    && !looksLikeData(row)
                    && !looksLikeData(rows.get(at - 1))
                    && lines.get(at - 1) + 1 == lines.get(at);
            long place = looksLikeData(row) ? 0 : at < aboveData && isFull.test(row) ? RATING_ABOVE_DATA : 1;
            for (List<String> reading :
                    underWords ? List.of(row, joined(rows.get(at - 1), row, score)) : List.of(row)) {
                // A title such as "Customer: ACME" has a usual word too, but is much narrower than the table.
                int matches = 2 * filledCells(reading) < usualWidth ? 0 : score.applyAsInt(reading);
                // "Won" alone may be a status as well as a heading.
                long rating = matches > (row.stream().anyMatch(OutcomeWords::isUsual) ? 1 : 0)
                        ? 100_000L * matches
                        : 2L * Cells.filledWidth(row) + place;
                if (rating > bestRating) {
                    bestRating = rating;
                    best = at;
                    cells = reading;
                }
            }
        }
        if (best < 0) {
            throw Refusal.of(Message.of("tableEmpty", sheet.source()));
        }
        List<List<String>> under = rows.stream()
                .skip(best + 1)
                .filter(Predicate.not(cells::equals))
                .limit(ROWS_SAMPLED)
                .toList();
        return new HeadingRow(lines.get(best), cells, new Sample(under, isWhole), looksLikeData(cells));
    }

    private static long filledCells(List<String> row) {
        return row.stream().filter(cell -> !cell.isBlank()).count();
    }

    List<String> headings() {
        return cells.stream().map(Cells::clean).toList();
    }

    /** A row looks like data if it has a date, or if a third of its cells are numbers. */
    static boolean looksLikeData(List<String> row) {
        List<String> filled =
                row.stream().map(Cells::clean).filter(cell -> !cell.isEmpty()).toList();
        long words = filled.stream().filter(cell -> !Cells.hasDigit(cell)).count();
        return 3 * filled.stream().filter(Cells::isNumber).count() >= filled.size()
                || words < 5 * filled.stream().filter(Cells::isDate).count();
    }

    /** Reads two rows as one. An upper heading reaches to the right over the lower ones, as "Dates" does over three. */
    private static List<String> joined(List<String> upper, List<String> lower, ToIntFunction<List<String>> score) {
        List<String> joined = new ArrayList<>();
        String over = "";
        for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
            String top = column < upper.size() ? Cells.clean(upper.get(column)) : "";
            String bottom = column < lower.size() ? Cells.clean(lower.get(column)) : "";
            over = top.isEmpty() && !bottom.isEmpty() ? over : top;
            joined.add(
                    bottom.isEmpty() || over.isEmpty() || bottom.equals(over)
                            ? over.isEmpty() ? bottom : over
                            : Stream.of(over + " " + bottom, bottom + " " + over, bottom)
                                    .filter(text -> score.applyAsInt(List.of(text)) > 0)
                                    .findFirst()
                                    .orElse(over + " " + bottom));
        }
        return joined;
    }
}
