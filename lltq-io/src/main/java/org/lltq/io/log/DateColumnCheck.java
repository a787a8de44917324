package org.lltq.io.log;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lltq.io.text.UserText;
import org.lltq.shop.message.Message;
import org.lltq.shop.orders.Outcome;

/** Tries the columns taken as the promise and the delivery against each other and the outcomes, and mends what cannot be. */
final class DateColumnCheck {
    private static final int FEWEST_TO_JUDGE = 10;
    private static final int ROWS_SAMPLED = 5000;
    private static final double NEARLY_ALL = 0.95;

    private final RoleColumns columns;
    private final DateColumns dates;
    private final Consumer<Message> warnings;

    private DateColumnCheck(RoleColumns columns, DateColumns dates, Consumer<Message> warnings) {
        this.columns = columns;
        this.dates = dates;
        this.warnings = warnings;
    }

    static void correct(RoleColumns columns, DateColumns dates, OutcomeWords outcomes, Consumer<Message> warnings) {
        DateColumnCheck check = new DateColumnCheck(columns, dates, warnings);
        if (columns.has(ColumnRole.DELIVERED)
                && columns.has(ColumnRole.OUTCOME)
                && !columns.mapping.isSettled(ColumnRole.DELIVERED)) {
            check.deliveriesOfLostQuotes(outcomes);
        }
        if (columns.has(ColumnRole.DELIVERED) && columns.has(ColumnRole.PROMISED)) {
            check.promisesAgainstDeliveries();
        }
    }

    private int[] rows(IntPredicate test) {
        return IntStream.range(0, Math.min(ROWS_SAMPLED, columns.rows))
                .filter(test)
                .toArray();
    }

    private boolean isDated(ColumnRole role, int row) {
        return ColumnTypeCheck.holds(() -> dates.read(role, row) != null);
    }

    private void deliveriesOfLostQuotes(OutcomeWords outcomes) {
        int[] unwon = rows(row ->
                ColumnTypeCheck.holds(() -> outcomes.read(columns.cell(ColumnRole.OUTCOME, row), true) != Outcome.WON));
        if (2 * unwon.length < FEWEST_TO_JUDGE
                || Arrays.stream(unwon)
                                .filter(row -> isDated(ColumnRole.DELIVERED, row))
                                .count()
                        < NEARLY_ALL * unwon.length) {
            return;
        }
        String heading = columns.heading(ColumnRole.DELIVERED);
        if (columns.mapping.heading(ColumnRole.DELIVERED).isPromiseOrDelivery()
                && !columns.has(ColumnRole.PROMISED)
                && !columns.mapping.isSettled(ColumnRole.PROMISED)) {
            columns.recast(ColumnRole.DELIVERED, ColumnRole.PROMISED);
            dates.recast(ColumnRole.DELIVERED, ColumnRole.PROMISED);
        } else {
            warnings.accept(columns.placed(Message.of(
                    "lostQuotesDelivered",
                    UserText.quoted(heading),
                    ColumnRole.DELIVERED.column(heading),
                    ColumnRole.DECIDED.column(heading))));
            columns.drop(ColumnRole.DELIVERED);
        }
    }

    private void promisesAgainstDeliveries() {
        int[] both = rows(row -> isDated(ColumnRole.PROMISED, row) && isDated(ColumnRole.DELIVERED, row));
        if (both.length < FEWEST_TO_JUDGE) {
            return;
        }
        String promise = columns.heading(ColumnRole.PROMISED);
        String delivery = UserText.quoted(columns.heading(ColumnRole.DELIVERED));
        if (count(both, 0) >= NEARLY_ALL * both.length && both.length >= 2 * FEWEST_TO_JUDGE) {
            warnings.accept(columns.placed(Message.of(
                    "promiseOverwritten", UserText.quoted(promise), delivery, ColumnRole.PROMISED.column(""))));
        } else if (columns.mapping.heading(ColumnRole.PROMISED).isPromiseOrDelivery()
                && !columns.mapping.isSettled(ColumnRole.PROMISED)
                && count(both, -1) == 0
                && rows(row -> isDated(ColumnRole.PROMISED, row)).length == both.length) {
            warnings.accept(columns.placed(Message.of(
                    "promiseIsArrival", UserText.quoted(promise), delivery, ColumnRole.PROMISED.column(promise))));
            columns.drop(ColumnRole.PROMISED);
        }
    }

    /** Counts the rows whose promise less their delivery has this sign. */
    private long count(int[] rows, int sign) {
        return Arrays.stream(rows)
                .filter(row -> ColumnTypeCheck.holds(() ->
                        Long.signum(ColumnTypeCheck.day(dates.read(ColumnRole.PROMISED, row))
                                        - ColumnTypeCheck.day(dates.read(ColumnRole.DELIVERED, row)))
                                == sign))
                .count();
    }
}
