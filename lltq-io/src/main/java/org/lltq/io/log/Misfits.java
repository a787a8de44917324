package org.lltq.io.log;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Words;

/** Drops a column that was recognised by its heading, but whose cells show that it means something else. */
final class Misfits {
    private static final int ROWS_SAMPLED = 500;
    private static final int FEWEST_TO_JUDGE = 10;

    private Misfits() {}

    static void drop(Columns columns, DateColumns dates, NumberColumns numbers, Consumer<String> warnings) {
        if (columns.has(Role.OUTCOME)
                && !columns.mapping.isSettled(Role.OUTCOME)
                && Cells.letters(columns.heading(Role.OUTCOME)).matches("state|estado|stato|stage")
                && columns.options.outcomeWords().isEmpty()
                && columns.rows > 0
                && columns.column(Role.OUTCOME).stream().limit(ROWS_SAMPLED).noneMatch(OutcomeWords::isUsual)) {
            warnings.accept(columns.describe(Role.OUTCOME, 0)
                    + " is no outcome, nor is any other cell there, so the column was not used; "
                    + Mapping.flag(Role.OUTCOME, columns.heading(Role.OUTCOME)) + " with --won and --lost uses it");
            columns.drop(Role.OUTCOME);
        }
        if (columns.has(Role.PART) && !columns.mapping.isSettled(Role.PART) && numbersTheLines(columns)) {
            columns.drop(Role.PART);
        }
        for (Role role :
                Stream.concat(Role.NUMBERS.stream(), Role.DATES.stream()).toList()) {
            if (!columns.has(role)
                    || columns.mapping.isSettled(role)
                    || role == Role.REQUESTED
                            && !Cells.letters(columns.heading(role)).matches("on|requested|received|created")) {
                continue;
            }
            boolean isDate = Role.DATES.contains(role);
            int[] filled = IntStream.range(0, columns.rows)
                    .filter(row -> !columns.cell(role, row).isEmpty())
                    .limit(ROWS_SAMPLED)
                    .toArray();
            if (filled.length > 0
                    && Arrays.stream(filled)
                            .noneMatch(row -> holds(() ->
                                    isDate ? dates.read(role, row) != null : !Double.isNaN(numbers.read(role, row))))) {
                warnings.accept(columns.describe(role, filled[0]) + " is no " + (isDate ? "date" : "number")
                        + ", nor is any other cell there, so the column was not used as " + Words.key(role)
                        + "; --map names the right one");
                columns.drop(role);
            } else if (role == Role.LEAD_TIME
                    && !Cells.letters(columns.heading(role)).equals("leadtime")
                    && isTimeTaken(columns, dates, numbers, filled)) {
                warnings.accept(
                        columns.sheet.source() + ": " + Words.quoted(columns.heading(role))
                                + " holds the days that delivery took, not a promise, so it was not used; --map leadTime=... uses it anyway");
                columns.drop(role);
            }
        }
    }

    /** In many systems an "Item" is a line's place in its order, so that every order starts with item 1 or 10. */
    private static boolean numbersTheLines(Columns columns) {
        List<String> firstOfOrder = IntStream.range(0, Math.min(ROWS_SAMPLED, columns.rows))
                .filter(row -> !columns.cell(Role.ID, row).isEmpty()
                        && (row == 0 || !columns.cell(Role.ID, row).equals(columns.cell(Role.ID, row - 1))))
                .mapToObj(row -> columns.cell(Role.PART, row))
                .toList();
        return firstOfOrder.stream().filter(cell -> cell.matches("0*10?")).count() > 0.9 * firstOfOrder.size();
    }

    private static boolean isTimeTaken(Columns columns, DateColumns dates, NumberColumns numbers, int[] rows) {
        int[] delivered = Arrays.stream(rows)
                .filter(row ->
                        holds(() -> dates.read(Role.REQUESTED, row) != null && dates.read(Role.DELIVERED, row) != null))
                .toArray();
        long equal = Arrays.stream(delivered)
                .filter(row -> holds(() -> numbers.read(Role.LEAD_TIME, row)
                        == day(dates.read(Role.DELIVERED, row)) - day(dates.read(Role.REQUESTED, row))))
                .count();
        return delivered.length >= Math.min(FEWEST_TO_JUDGE, Math.max(2, columns.rows / 2))
                && equal >= 0.9 * delivered.length;
    }

    static long day(@Nullable LocalDateTime moment) {
        return Objects.requireNonNull(moment).toLocalDate().toEpochDay();
    }

    @FunctionalInterface
    interface RowTest {
        boolean test() throws BadRow;
    }

    static boolean holds(RowTest test) {
        try {
            return test.test();
        } catch (BadRow unreadable) {
            return false;
        }
    }
}
