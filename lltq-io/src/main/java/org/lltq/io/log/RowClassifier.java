package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.sheet.Sheet;

/** Tells totals, notes and an order's further lines from the rows that start a quote. */
final class RowClassifier {

    static final List<ColumnRole> AMOUNTS = List.of(ColumnRole.SIZE, ColumnRole.PRICE, ColumnRole.QUANTITY);

    private final RoleColumns columns;
    private final NumberColumns numbers;
    private final boolean hasIdentity;

    /** The roles that only an order's first row has, and those of them by which it is known. Without ids, any date makes a row an order. */
    private final List<ColumnRole> own = new ArrayList<>(List.of(ColumnRole.CUSTOMER, ColumnRole.LEAD_TIME));

    private final List<ColumnRole> identifying =
            new ArrayList<>(List.of(ColumnRole.ID, ColumnRole.REQUESTED, ColumnRole.OUTCOME));
    /** The roles that tell a quote from a note, one for each column. A part is words either way. */
    private final List<ColumnRole> telling;
    /** The last row that starts a quote. */
    private final int lastQuote;

    RowClassifier(RoleColumns columns, NumberColumns numbers) {
        this.columns = columns;
        this.numbers = numbers;
        hasIdentity =
                columns.has(ColumnRole.ID) || columns.has(ColumnRole.REQUESTED) || columns.has(ColumnRole.OUTCOME);
        if (!columns.has(ColumnRole.ID)) {
            identifying.addAll(List.of(ColumnRole.PROMISED, ColumnRole.DELIVERED));
        }
        own.addAll(0, identifying);
        telling = columns.positions.keySet().stream()
                .filter(role -> !(role == ColumnRole.PART && hasIdentity)
                        && !(role == ColumnRole.QUANTITY && columns.mapping.sizeIsQuantity()))
                .toList();
        int last = columns.rows - 1;
        while (last >= 0 && !startsQuote(last)) {
            last--;
        }
        lastQuote = last;
    }

    private boolean startsQuote(int row) {
        return !isNote(row)
                && !(columns.summary.get(row) && !isDated(row))
                && (!hasIdentity
                        || identifying.stream()
                                .anyMatch(role -> !columns.cell(role, row).isEmpty()));
    }

    private boolean isDated(int row) {
        return DateText.parse(columns.cell(ColumnRole.REQUESTED, row), columns.sheet.serialOrigin(), false) != null;
    }

    /** A row with nothing mapped, or with one cell of words where a quote would have several cells. */
    private boolean isNote(int row) {
        String only = "";
        for (ColumnRole role : telling) {
            String cell = columns.cell(role, row);
            if (!cell.isEmpty() && !only.isEmpty()) {
                return false;
            }
            only = cell.isEmpty() ? only : cell;
        }
        return only.isEmpty()
                || !Cells.isDate(only)
                        && !isOperation(row)
                        && (only.chars().noneMatch(Character::isLetterOrDigit) && telling.size() > 1
                                || telling.size() > 1
                                        && only.length() > 1
                                        && only.replaceAll("\\P{L}", "").length() > 3
                                        && (only.contains(" ") || !Cells.hasDigit(only)));
    }

    private boolean isOperation(int row) {
        return !columns.cell(ColumnRole.WORK_CENTRE, row).isEmpty();
    }

    boolean isFurtherLine(int row) {
        for (ColumnRole role : own) {
            if (!columns.cell(role, row).isEmpty()) {
                return false;
            }
        }
        return hasIdentity
                && (isOperation(row)
                        || columns.indented.get(row)
                        || AMOUNTS.stream()
                                .anyMatch(role -> !columns.cell(role, row).isEmpty()));
    }

    /** An export with a row for each line of an order may show only the product on a further line. */
    private boolean isBareLine(int row) {
        return columns.indented.get(row)
                && !columns.summary.get(row)
                && row > 0
                && isFurtherLine(row)
                && AMOUNTS.stream().allMatch(role -> columns.cell(role, row).isEmpty())
                && columns.indented.nextSetBit(0) < lastQuote;
    }

    boolean isFooter(int row) {
        if (isBareLine(row)) {
            return false;
        }
        if (row > lastQuote) {
            return isNote(row)
                    || columns.summary.get(row)
                    || !isFurtherLine(row)
                    || AMOUNTS.stream().anyMatch(role -> isColumnTotal(role, row));
        }
        return columns.summary.get(row) && !isDated(row) || isNote(row) || row == 0 && isUnitsRow();
    }

    /** A second row of headings, such as "(h)", has words where the first quote would have numbers. */
    private boolean isUnitsRow() {
        return columns.rows > 1
                && Stream.of(ColumnRole.SIZE, ColumnRole.PRICE, ColumnRole.LEAD_TIME, ColumnRole.QUANTITY)
                        .anyMatch(role -> !columns.cell(role, 0).isEmpty())
                && columns.positions.keySet().stream().noneMatch(role -> Cells.hasDigit(columns.cell(role, 0)));
    }

    /** Recognises a total without a label by its value, since it otherwise looks like a further line of the last order. */
    private boolean isColumnTotal(ColumnRole role, int row) {
        double own = amount(role, row);
        return row > 1
                && own > 0
                && row <= lastQuote + Sheet.TOP_ROWS
                && Math.abs(IntStream.range(0, row)
                                        .filter(above -> !columns.summary.get(above))
                                        .mapToDouble(above -> amount(role, above))
                                        .sum()
                                - own)
                        <= 1e-3 * own;
    }

    private double amount(ColumnRole role, int row) {
        try {
            double value = numbers.read(role, row);
            return Double.isNaN(value) ? 0 : value;
        } catch (BadRow unreadable) {
            return 0;
        }
    }
}
