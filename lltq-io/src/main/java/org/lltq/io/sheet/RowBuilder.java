package org.lltq.io.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Gathers cells into rows, carries merged cells down, and holds a table to its limits. Rows and columns count from 0. */
final class RowBuilder {

    private static final long MOST_CELLS = 100_000_000;
    private static final int MOST_MERGES = 1_000_000;
    private static final int LONGEST_CELL = 100_000;

    /** The lines that were found to be hidden. */
    final BitSet hidden = new BitSet();

    private final String source;
    private final Sheet.RowHandler handler;
    /** Merges that have not begun, as first row, last row and column. */
    private final PriorityQueue<int[]> merges = new PriorityQueue<>(Comparator.comparingInt(merge -> merge[0]));
    /** The merged cells that continue downwards, by column. */
    private final Map<Integer, Carried> carried = new HashMap<>();

    private List<String> cells = new ArrayList<>();
    private long cellCount;
    private int rowCount;

    private record Carried(String text, int lastRow) {}

    RowBuilder(String source, Sheet.RowHandler handler) {
        this.source = source;
        this.handler = handler;
    }

    /** A merge across columns stays in its first, or a title would look like a row of data. */
    void merge(int firstRow, long rows, int column) {
        if (rows > 1) {
            require(merges.size() < MOST_MERGES, MOST_MERGES, "limitOfMerges");
            merges.add(new int[] {firstRow, (int) Math.min(Integer.MAX_VALUE, firstRow + rows - 1), column});
        }
    }

    /** Tells whether a cell lies under one that is merged from an earlier row. */
    boolean isCovered(int row, int column) {
        Carried above = carried.get(column);
        return above != null && above.lastRow >= row;
    }

    void set(int column, String text) {
        if (!text.isEmpty()) {
            require(column >= 0 && column < Sheet.MOST_COLUMNS, Sheet.MOST_COLUMNS, "limitOfColumns");
            require(text.length() <= LONGEST_CELL, LONGEST_CELL, "limitOfCellText");
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    /** Ends a row that is repeated {@code times} times, and tells whether to go on. An empty row is skipped. */
    boolean end(int row, int times) {
        if (!carried.isEmpty()) {
            carried.values().removeIf(above -> above.lastRow < row);
            carried.forEach((column, above) ->
                    set(column, cells.isEmpty() || above.text.isEmpty() ? "" : Sheet.CONTINUED + above.text));
        }
        while (!merges.isEmpty() && merges.element()[0] <= row) {
            int[] merge = merges.remove();
            if (merge[2] >= 0 && merge[2] < Sheet.MOST_COLUMNS) {
                carried.put(
                        merge[2],
                        new Carried(merge[0] == row && merge[2] < cells.size() ? cells.get(merge[2]) : "", merge[1]));
            }
        }
        List<String> done = cells;
        cells = new ArrayList<>(done.size());
        require(
                done.isEmpty() || (long) rowCount + times <= Sheet.MOST_ROWS + Sheet.TOP_ROWS,
                Sheet.MOST_ROWS,
                "limitOfRows");
        for (int time = 0; time < times && !done.isEmpty(); time++) {
            rowCount++;
            cellCount += done.size() + carried.size();
            require(cellCount <= MOST_CELLS, MOST_CELLS, "limitOfCells");
            if (!handler.row(row + time + 1, done)) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a sheet that is past a limit; the message {@code code} names what was counted. */
    void require(boolean within, long limit, String code) {
        if (!within) {
            throw pastLimit(source, limit, code);
        }
    }

    static InvalidInputException pastLimit(String source, long limit, String code) {
        return Refusal.of(Message.of("sheetPastLimit", source, Message.of(code, Numbers.grouped(limit))));
    }

    /** Notes that a row, which is repeated {@code times} times, is hidden. */
    void hide(int row, int times) {
        if (row >= 0 && row < Sheet.MOST_ROWS) {
            hidden.set(row + 1, row + 1 + Math.min(times, Sheet.MOST_ROWS));
        }
    }

    /** Adds text to a cell that is being read, so that an endless one is refused before it fills the heap. */
    void append(StringBuilder cell, CharSequence text) {
        require(cell.length() + text.length() <= LONGEST_CELL, LONGEST_CELL, "limitOfCellText");
        cell.append(text);
    }
}
