package org.lltq.io.log;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.message.Message;

/** Drops a column that was recognised by its heading, but whose cells show that it means something else. */
final class ColumnTypeCheck {
    private static final int ROWS_SAMPLED = 500;

    private ColumnTypeCheck() {}

    static void drop(RoleColumns columns, DateColumns dates, NumberColumns numbers, Consumer<Message> warnings) {
        if (columns.has(ColumnRole.OUTCOME)
                && !columns.mapping.isSettled(ColumnRole.OUTCOME)
                && Cells.letters(columns.heading(ColumnRole.OUTCOME)).matches("state|estado|stato|stage")
                && columns.options.outcomeWords().isEmpty()
                && columns.rows > 0
                && columns.column(ColumnRole.OUTCOME).stream()
                        .limit(ROWS_SAMPLED)
                        .noneMatch(OutcomeWords::isUsual)) {
            Message cell = columns.describe(ColumnRole.OUTCOME, 0);
            warnings.accept(
                    Message.of("noOutcomes", cell, ColumnRole.OUTCOME.column(columns.heading(ColumnRole.OUTCOME)))
                            .at(cell));
            columns.drop(ColumnRole.OUTCOME);
        }
        if (columns.has(ColumnRole.PART) && !columns.mapping.isSettled(ColumnRole.PART) && numbersTheLines(columns)) {
            columns.drop(ColumnRole.PART);
        }
        for (ColumnRole role : Stream.concat(ColumnRole.NUMBERS.stream(), ColumnRole.DATES.stream())
                .toList()) {
            if (!columns.has(role)
                    || columns.mapping.isSettled(role)
                    || role == ColumnRole.REQUESTED
                            && !Cells.letters(columns.heading(role)).matches("on|requested|received|created")) {
                continue;
            }
            boolean isDate = ColumnRole.DATES.contains(role);
            int[] filled = IntStream.range(0, columns.rows)
                    .filter(row -> !columns.cell(role, row).isEmpty())
                    .limit(ROWS_SAMPLED)
                    .toArray();
            if (filled.length > 0
                    && Arrays.stream(filled)
                            .noneMatch(row -> holds(() ->
                                    isDate ? dates.read(role, row) != null : !Double.isNaN(numbers.read(role, row))))) {
                Message cell = columns.describe(role, filled[0]);
                warnings.accept(
                        Message.of("wrongKindOfCell", cell, isDate ? "date" : "number", role.term(), role.anyColumn())
                                .at(cell));
                columns.drop(role);
            }
        }
    }

    /** In many systems an "Item" is a line's place in its order, so that every order starts with item 1 or 10. */
    private static boolean numbersTheLines(RoleColumns columns) {
        List<String> firstOfOrder = IntStream.range(0, Math.min(ROWS_SAMPLED, columns.rows))
                .filter(row -> !columns.cell(ColumnRole.ID, row).isEmpty()
                        && (row == 0 || !columns.cell(ColumnRole.ID, row).equals(columns.cell(ColumnRole.ID, row - 1))))
                .mapToObj(row -> columns.cell(ColumnRole.PART, row))
                .toList();
        return firstOfOrder.stream().filter(cell -> cell.matches("0*10?")).count() > 0.9 * firstOfOrder.size();
    }

    @FunctionalInterface
    interface RowTest {
        boolean test() throws BadRow;
    }

    private static boolean holds(RowTest test) {
        try {
            return test.test();
        } catch (BadRow unreadable) {
            return false;
        }
    }
}
