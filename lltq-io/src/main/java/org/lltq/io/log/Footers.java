package org.lltq.io.log;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.sheet.Sheet;

/** Tells totals, notes and an order's further lines from the rows that start a quote. */
final class Footers {
    private static final List<Role> OWN = List.of(Role.ID, Role.CUSTOMER, Role.REQUESTED, Role.LEAD_TIME, Role.OUTCOME);
    static final List<Role> AMOUNTS = List.of(Role.SIZE, Role.PRICE, Role.QUANTITY);

    private final Columns columns;
    private final NumberColumns numbers;
    private final boolean hasIdentity;
    /** The roles that tell a quote from a note, one for each column. A part is words either way. */
    private final List<Role> telling;
    /** The last row that starts a quote. */
    private final int lastQuote;

    Footers(Columns columns, NumberColumns numbers) {
        this.columns = columns;
        this.numbers = numbers;
        hasIdentity = columns.has(Role.ID) || columns.has(Role.REQUESTED) || columns.has(Role.OUTCOME);
        telling = columns.positions.keySet().stream()
                .filter(role -> !(role == Role.PART && hasIdentity)
                        && !(role == Role.QUANTITY && columns.mapping.sizeIsQuantity()))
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
                        || Stream.of(Role.ID, Role.REQUESTED, Role.OUTCOME)
                                .anyMatch(role -> !columns.cell(role, row).isEmpty()));
    }

    private boolean isDated(int row) {
        return DateText.parse(columns.cell(Role.REQUESTED, row), columns.sheet.serialOrigin(), false) != null;
    }

    /** A row with nothing mapped, or with one cell of words where a quote would have several cells. */
    private boolean isNote(int row) {
        String only = "";
        for (Role role : telling) {
            String cell = columns.cell(role, row);
            if (!cell.isEmpty() && !only.isEmpty()) {
                return false;
            }
            only = cell.isEmpty() ? only : cell;
        }
        return only.isEmpty()
                || !Sample.isDate(only)
                        && !isOperation(row)
                        && (only.chars().noneMatch(Character::isLetterOrDigit) && telling.size() > 1
                                || telling.size() > 1
                                        && only.length() > 1
                                        && only.replaceAll("\\P{L}", "").length() > 3
                                        && (only.contains(" ") || !Cells.hasDigit(only)));
    }

    private boolean isOperation(int row) {
        return !columns.cell(Role.WORK_CENTRE, row).isEmpty();
    }

    boolean isFurtherLine(int row) {
        for (Role role : OWN) {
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

    /** An export with a row for each line of an order may show nothing of it but the product. */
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
                && Stream.of(Role.SIZE, Role.PRICE, Role.LEAD_TIME, Role.QUANTITY)
                        .anyMatch(role -> !columns.cell(role, 0).isEmpty())
                && columns.positions.keySet().stream().noneMatch(role -> Cells.hasDigit(columns.cell(role, 0)));
    }

    /** A total without a label looks like a further line of the last order, but for its value. */
    private boolean isColumnTotal(Role role, int row) {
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

    private double amount(Role role, int row) {
        try {
            double value = numbers.read(role, row);
            return Double.isNaN(value) ? 0 : value;
        } catch (BadRow unreadable) {
            return 0;
        }
    }
}
