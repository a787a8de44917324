package org.lltq.report.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;

/** Rows of text under headings, for a terminal or a page. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet leftAligned = new BitSet();

    public Table(String... headings) {
        this(List.of(headings));
    }

    public Table(List<String> headings) {
        rows.add(List.copyOf(headings));
    }

    /** Marks columns as words; the others are numbers, and align to the right. */
    public Table words(int... columns) {
        for (int column : columns) {
            leftAligned.set(column);
        }
        return this;
    }

    /** Joins cells and lists of cells into one row. */
    public static List<String> row(String first, List<String> middle, String... last) {
        return Stream.of(List.of(first), middle, List.of(last))
                .flatMap(List::stream)
                .toList();
    }

    public Table add(String... cells) {
        return add(List.of(cells));
    }

    public Table add(List<String> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public boolean isWords(int column) {
        return leftAligned.get(column);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = UserText.printable(row.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(leftAligned.get(column) ? cell + padding : padding + cell);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
