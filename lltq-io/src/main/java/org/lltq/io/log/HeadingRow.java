package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.sheet.Sheet;

/**
 * The headings among a sheet's first rows.
 *
 * @param line the line of the headings; the lower one, if they take two rows
 * @param isData whether the best that could be found is itself a row of data
 */
record HeadingRow(int line, List<String> cells, SampleRows sample, boolean isData) {
    private static final int ROWS_SAMPLED = 1000;

    /** Titles may come first, so the headings are the row that reads best, or failing that the fullest. */
    static Optional<HeadingRow> find(Sheet sheet, ToIntFunction<List<String>> score) {
        List<Integer> lines = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        sheet.read((line, row) -> {
            if (Cells.filledWidth(row) > 0) {
                lines.add(line);
                rows.add(row);
            }
            return rows.size() < Sheet.TOP_ROWS + ROWS_SAMPLED;
        });
        int best = -1;
        long bestRating = 0;
        List<String> cells = List.of();
        for (int at = 0; at < Math.min(Sheet.TOP_ROWS, rows.size()); at++) {
            List<String> row = rows.get(at);
            boolean underWords = at > 0
                    && !looksLikeData(row)
                    && !looksLikeData(rows.get(at - 1))
                    && lines.get(at - 1) + 1 == lines.get(at);
            for (List<String> reading :
                    underWords ? List.of(row, joined(rows.get(at - 1), row, score)) : List.of(row)) {
                int matches = score.applyAsInt(reading);
                long rating = matches > 0 && !(matches == 1 && repeatsInItsColumn(row, rows, score))
                        ? 100_000L * matches
                        : 2L * Cells.filledWidth(row) + (looksLikeData(row) ? 0 : 1);
                if (rating > bestRating) {
                    bestRating = rating;
                    best = at;
                    cells = reading;
                }
            }
        }
        return best < 0
                ? Optional.empty()
                : Optional.of(new HeadingRow(
                        lines.get(best),
                        cells,
                        new SampleRows(rows.subList(best + 1, rows.size())),
                        looksLikeData(cells)));
    }

    /** A row looks like data if it has a date, or if a third of its cells are numbers. */
    static boolean looksLikeData(List<String> row) {
        List<String> filled =
                row.stream().map(Cells::clean).filter(cell -> !cell.isEmpty()).toList();
        long words = filled.stream().filter(cell -> !Cells.hasDigit(cell)).count();
        return 3 * filled.stream().filter(SampleRows::isNumber).count() >= filled.size()
                || words < 5 * filled.stream().filter(SampleRows::isDate).count();
    }

    /** "Won" is a heading, unless other rows have it in the same place. */
    private static boolean repeatsInItsColumn(
            List<String> row, List<List<String>> rows, ToIntFunction<List<String>> score) {
        return IntStream.range(0, row.size())
                .filter(column ->
                        OutcomeWords.isUsual(row.get(column)) && score.applyAsInt(List.of(row.get(column))) > 0)
                .anyMatch(column -> rows.stream()
                                .anyMatch(other -> !other.equals(row)
                                        && column < other.size()
                                        && other.get(column).equals(row.get(column)))
                        || rows.subList(0, rows.indexOf(row)).stream()
                                .anyMatch(above -> above.size() == row.size()
                                        && !above.get(column).isBlank()));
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
