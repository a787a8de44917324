package org.lltq.io.log;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Words;

/** Drops a column that was recognised by its heading, but whose cells show that it means something else. */
final class Misfits {
    private static final int ROWS_SAMPLED = 500;
    private static final int FEWEST_TO_JUDGE = 10;

    private Misfits() {}

    static void drop(Columns columns, DateColumns dates, NumberColumns numbers, Consumer<String> warnings) {
        for (Role role : List.of(Role.SIZE, Role.PRICE, Role.LEAD_TIME, Role.PROMISED, Role.DECIDED, Role.DELIVERED)) {
            if (!columns.has(role) || columns.headings.isMapped(role)) {
                continue;
            }
            boolean isDate = role == Role.PROMISED || role == Role.DECIDED || role == Role.DELIVERED;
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

    private static long day(@Nullable LocalDateTime moment) {
        return Objects.requireNonNull(moment).toLocalDate().toEpochDay();
    }

    @FunctionalInterface
    private interface RowTest {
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
