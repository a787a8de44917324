package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.ItemText;
import org.lltq.message.Message;

/** A column without a role, which may become an attribute. */
final class SpareColumn {
    private static final int CELLS_SAMPLED = 2000;

    /** Equal cells share one string, up to this many different ones. */
    private static final int MOST_SHARED = 200_000;

    final Heading heading;
    /** The attribute's name. */
    final String name;

    /** Whether the desk wrote the cells, so that each means what it says. */
    private final boolean verbatim;

    private final Map<String, String> shared = new HashMap<>();
    private List<String> cells = new ArrayList<>();
    private Optional<Message> leftOut = Optional.empty();
    private boolean holdsNumbers;
    private char decimalMark = '.';

    SpareColumn(Heading heading, boolean verbatim) {
        this.heading = heading;
        this.verbatim = verbatim;
        name = ItemText.cut(verbatim ? AttributeHeadings.name(heading.text()) : heading.text());
    }

    void add(String raw) {
        if (leftOut.isEmpty()) {
            String known = shared.get(raw);
            if (known == null) {
                known = tidy(raw);
                if (shared.size() < MOST_SHARED) {
                    shared.put(raw, known);
                }
            }
            cells.add(known);
        }
    }

    /** Empties placeholders, but keeps "none" and "NA", which may be a finish and a region. */
    private String tidy(String raw) {
        String cell = Cells.clean(raw);
        boolean blank = cell.equals(Sheet.UNCALCULATED)
                || !verbatim && Cells.isPlaceholder(cell) && !cell.equalsIgnoreCase("none") && !cell.equals("NA");
        return blank ? "" : ItemText.cut(cell);
    }

    /** Rejects the column as an attribute, and frees its cells. The first reason given is kept. */
    void leaveOut(Message reason) {
        leftOut = leftOut.or(() -> Optional.of(reason));
        cells = List.of();
        shared.clear();
    }

    Optional<Message> leftOut() {
        return leftOut;
    }

    List<String> cells() {
        return cells;
    }

    /** Spells the cells as an item has them, once the whole column can say which are numbers and what their marks mean. */
    void respell(RoleColumns columns, NumberColumns numbers, Consumer<Message> warnings) {
        shared.clear();
        int[] rows = IntStream.range(0, cells.size())
                .filter(row -> !Cells.isPlaceholder(cells.get(row)))
                .limit(CELLS_SAMPLED)
                .toArray();
        int[] numeric = Arrays.stream(rows)
                .filter(row -> NumberText.bare(cells.get(row)) != null)
                .toArray();
        holdsNumbers = !verbatim && 2 * numeric.length > rows.length;
        if (holdsNumbers) {
            decimalMark = numbers.decimalMark(
                    Arrays.stream(numeric).mapToObj(cells::get).toList(),
                    at -> columns.describe(cells.get(numeric[at]), heading.text(), numeric[at]),
                    warnings);
        }
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            String known = shared.size() < MOST_SHARED ? shared.computeIfAbsent(cell, this::spelled) : shared.get(cell);
            cells.set(row, known == null ? spelled(cell) : known);
        }
        shared.clear();
    }

    private String spelled(String cell) {
        if (holdsNumbers && Cells.isPlaceholder(cell)) {
            return "";
        }
        NumberText number = holdsNumbers ? NumberText.bare(cell) : null;
        return ItemText.value(number == null ? cell : number.plain(decimalMark).orElse(cell));
    }
}
