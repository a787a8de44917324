package org.lltq.io.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.sheet.Sheets;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;

/** The cells of a sheet that play a role, held by column, since a date or number format is decided by a whole column. */
final class Columns {
    /** Equal cells share one string, up to this many different ones in a column. */
    private static final int MOST_SHARED = 200_000;

    private static final Pattern SUMMARY = Pattern.compile(
            "(grand |sub ?-?)?(totals?|sum|summe|gesamt(summe)?|average|count)\\b[^a-z]*(rows|records|orders|quotes)?[^a-z]*");

    final Sheet sheet;
    final Headings headings;
    final List<String> headingCells = new ArrayList<>();
    final Map<Role, Integer> positions = new EnumMap<>(Role.class);
    /** Rows with more cells than headings, and rows labelled as totals. */
    final BitSet wide = new BitSet();

    final BitSet summary = new BitSet();
    int headingLine;
    int rows;

    private final Map<Role, List<String>> cells = new EnumMap<>(Role.class);
    private final Map<Role, Map<String, String>> shared = new EnumMap<>(Role.class);
    private int[] lines = new int[1024];

    Columns(Path file, String name, Set<Role> roles, LogOptions options, Consumer<String> warnings) {
        headings = new Headings(roles, options.map());
        sheet = Sheets.open(
                file,
                name,
                new Sheets.Choice(
                        options.sheet(), options.encoding(), Optional.empty(), Optional.empty(), headings::score),
                warnings);
        findHeadings();
        if (headingLine == 0) {
            throw new InvalidInputException(
                    sheet.source() + ": is empty; it should hold a row of headings and then the rows");
        }
        positions.putAll(headings.assign(headingCells));
        headings.check(sheet.source() + ", line " + headingLine, headingCells, positions, warnings);
        for (Role role : positions.keySet()) {
            cells.put(role, new ArrayList<>());
            shared.put(role, new HashMap<>());
        }
        sheet.read((line, row) -> {
            if (line > headingLine && filledWidth(row) > 0 && !row.equals(headingCells)) {
                add(line, row);
            }
            return true;
        });
        shared.clear();
    }

    /** Title rows may come first, so the headings are the row that reads best, or failing that the fullest. */
    private void findHeadings() {
        long[] bestAndRows = {0, 0};
        sheet.read((line, row) -> {
            int score = headings.score(row);
            long rating = score > 0 ? 100_000L * score : filledWidth(row);
            if (rating > bestAndRows[0]) {
                bestAndRows[0] = rating;
                headingLine = line;
                headingCells.clear();
                headingCells.addAll(row);
            }
            return ++bestAndRows[1] < Sheet.TOP_ROWS;
        });
    }

    private static int filledWidth(List<String> row) {
        int width = row.size();
        while (width > 0 && Cells.clean(row.get(width - 1)).isEmpty()) {
            width--;
        }
        return width;
    }

    private void add(int line, List<String> row) {
        if (rows == Sheet.MOST_ROWS) {
            throw new InvalidInputException(sheet.source() + ": is past the limit of "
                    + Numbers.grouped(Sheet.MOST_ROWS) + " rows; keep the recent ones");
        }
        positions.forEach((role, position) -> {
            String cell = position < row.size() ? Cells.clean(row.get(position)) : "";
            Map<String, String> known = Objects.requireNonNull(shared.get(role));
            String earlier = role == Role.ID
                    ? null
                    : known.size() < MOST_SHARED ? known.putIfAbsent(cell, cell) : known.get(cell);
            // "NA" may well be a customer class.
            boolean blank = Cells.isPlaceholder(cell) && !(role == Role.CUSTOMER && cell.equals("NA"));
            column(role).add(blank ? "" : earlier == null ? cell : earlier);
        });
        wide.set(rows, filledWidth(row) > headingCells.size());
        summary.set(rows, isLabelledTotal(row));
        lines = rows < lines.length ? lines : Arrays.copyOf(lines, 2 * rows);
        lines[rows++] = line;
    }

    private static boolean isLabelledTotal(List<String> row) {
        for (String cell : row) {
            if (!cell.isBlank()) {
                return "gstacGSTAC".indexOf(cell.charAt(0)) >= 0
                        && cell.length() < 60
                        && SUMMARY.matcher(cell.toLowerCase(Locale.ROOT)).matches();
            }
        }
        return false;
    }

    boolean has(Role role) {
        return positions.containsKey(role);
    }

    List<String> column(Role role) {
        return cells.getOrDefault(role, List.of());
    }

    /** Returns a cell; it is empty for a placeholder, or if no column has the role. */
    String cell(Role role, int row) {
        List<String> column = cells.get(role);
        return column == null ? "" : column.get(row);
    }

    int line(int row) {
        return lines[row];
    }

    String heading(Role role) {
        return Cells.clean(headingCells.get(Objects.requireNonNull(positions.get(role))));
    }

    List<String> unusedHeadings() {
        return IntStream.range(0, headingCells.size())
                .filter(column -> !positions.containsValue(column))
                .mapToObj(column -> Cells.clean(headingCells.get(column)))
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Names a cell in a message. */
    String describe(Role role, int row) {
        return sheet.source() + ", line " + line(row) + ": " + Words.quoted(cell(role, row)) + " under "
                + Words.quoted(heading(role));
    }

    void drop(Role role) {
        positions.remove(role);
        cells.remove(role);
    }
}
