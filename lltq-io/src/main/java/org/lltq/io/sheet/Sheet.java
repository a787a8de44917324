package org.lltq.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Rows of text cells, from a delimited file or a workbook. */
public interface Sheet {
    int MOST_MEGABYTES = 200;
    int MOST_ROWS = 2_000_000;
    int MOST_COLUMNS = 1000;
    LocalDate USUAL_SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);
    /** The headings must be among this many rows from the top. */
    int TOP_ROWS = 60;

    /** Starts a cell that only continues a merged one from above. It is a space of no width, and is stripped like any other space. */
    String CONTINUED = "\u200b";
    /** Stands for a formula whose value was not saved. */
    String UNCALCULATED = "(formula without a value)";

    /** Receives a row with its line number, and returns whether to go on. */
    @FunctionalInterface
    interface RowHandler {
        boolean row(int line, List<String> cells);
    }

    /** Names the sheet in messages. */
    String source();

    /** Tells whether the format itself makes the point the decimal mark, unless the numbers show otherwise. */
    boolean favoursDecimalPoint();

    /** Returns the date that the serial number 0 stands for. */
    default LocalDate serialOrigin() {
        return USUAL_SERIAL_ORIGIN;
    }

    /** Returns the names of the sheets of its workbook. */
    default List<String> worksheets() {
        return List.of();
    }

    /** Tells whether a line that has been read is hidden, as by a filter. */
    default boolean isHidden(int line) {
        return false;
    }

    /** Reads from the top; may be called again. */
    void read(RowHandler handler);

    /** Returns the rows among which the headings must be. */
    default List<List<String>> top() {
        List<List<String>> rows = new ArrayList<>();
        read((line, cells) -> rows.add(cells) && rows.size() < TOP_ROWS);
        return rows;
    }
}
