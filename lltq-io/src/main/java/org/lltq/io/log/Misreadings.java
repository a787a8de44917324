package org.lltq.io.log;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lltq.io.text.Words;
import org.lltq.shop.orders.Outcome;

/** Tries the columns taken as the promise and the delivery against each other and the outcomes, and mends what cannot be. */
final class Misreadings {
    private static final int FEWEST_TO_JUDGE = 10;
    private static final int ROWS_SAMPLED = 5000;
    private static final double NEARLY_ALL = 0.95;

    private final Columns columns;
    private final DateColumns dates;
    private final Consumer<String> warnings;

    private Misreadings(Columns columns, DateColumns dates, Consumer<String> warnings) {
        this.columns = columns;
        this.dates = dates;
        this.warnings = warnings;
    }

    static void correct(Columns columns, DateColumns dates, OutcomeWords outcomes, Consumer<String> warnings) {
        Misreadings check = new Misreadings(columns, dates, warnings);
        if (columns.has(Role.DELIVERED) && columns.has(Role.OUTCOME) && !columns.mapping.isSettled(Role.DELIVERED)) {
            check.deliveriesOfLostQuotes(outcomes);
        }
        if (columns.has(Role.DELIVERED) && columns.has(Role.PROMISED)) {
            check.promisesAgainstDeliveries();
        }
    }

    private int[] rows(IntPredicate test) {
        return IntStream.range(0, Math.min(ROWS_SAMPLED, columns.rows))
                .filter(test)
                .toArray();
    }

    private boolean isDated(Role role, int row) {
        return Misfits.holds(() -> dates.read(role, row) != null);
    }

    private void deliveriesOfLostQuotes(OutcomeWords outcomes) {
        int[] unwon =
                rows(row -> Misfits.holds(() -> outcomes.read(columns.cell(Role.OUTCOME, row), true) != Outcome.WON));
        if (2 * unwon.length < FEWEST_TO_JUDGE
                || Arrays.stream(unwon)
                                .filter(row -> isDated(Role.DELIVERED, row))
                                .count()
                        < NEARLY_ALL * unwon.length) {
            return;
        }
        String heading = columns.heading(Role.DELIVERED);
        if (columns.mapping.heading(Role.DELIVERED).isPromiseOrDelivery()
                && !columns.has(Role.PROMISED)
                && !columns.mapping.isSettled(Role.PROMISED)) {
            columns.recast(Role.DELIVERED, Role.PROMISED);
            dates.recast(Role.DELIVERED, Role.PROMISED);
        } else {
            warnings.accept(columns.place() + ": quotes that were not won have a date under " + Words.quoted(heading)
                    + " too, so it was not used as the delivery; " + Mapping.flag(Role.DELIVERED, heading)
                    + " uses it, and " + Mapping.flag(Role.DECIDED, heading) + " takes it as the day of the answer");
            columns.drop(Role.DELIVERED);
        }
    }

    private void promisesAgainstDeliveries() {
        int[] both = rows(row -> isDated(Role.PROMISED, row) && isDated(Role.DELIVERED, row));
        if (both.length < FEWEST_TO_JUDGE) {
            return;
        }
        String promise = columns.heading(Role.PROMISED);
        String delivery = Words.quoted(columns.heading(Role.DELIVERED));
        if (count(both, 0) >= NEARLY_ALL * both.length && both.length >= 2 * FEWEST_TO_JUDGE) {
            warnings.accept(
                    columns.place() + ": " + Words.quoted(promise) + " nearly always equals " + delivery
                            + ". If your system overwrites the promise on delivery, the shop only looks punctual; --map promised= leaves it out");
        } else if (columns.mapping.heading(Role.PROMISED).isPromiseOrDelivery()
                && !columns.mapping.isSettled(Role.PROMISED)
                && count(both, -1) == 0
                && rows(row -> isDated(Role.PROMISED, row)).length == both.length) {
            warnings.accept(columns.place() + ": " + Words.quoted(promise) + " is never before " + delivery
                    + " and never without it, so it was taken as the day of arrival, and not used; if it is the promise, give "
                    + Mapping.flag(Role.PROMISED, promise));
            columns.drop(Role.PROMISED);
        }
    }

    /** Counts the rows whose promise less their delivery has this sign. */
    private long count(int[] rows, int sign) {
        return Arrays.stream(rows)
                .filter(row -> Misfits.holds(() -> Long.signum(Misfits.day(dates.read(Role.PROMISED, row))
                                - Misfits.day(dates.read(Role.DELIVERED, row)))
                        == sign))
                .count();
    }
}
