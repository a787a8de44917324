package org.lltq.io.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.lltq.message.Message;

/** A promise is there before the work is done, so unfinished orders have one too. */
final class PromiseEvidence extends LaterDateEvidence {
    private static final int LONGEST_OFFICE_STEP = 3;

    PromiseEvidence(ColumnMapping mapping) {
        super(ColumnRole.PROMISED, Message.of("whichPromise"), mapping);
    }

    /** A "Ship Date" that was ruled out as the delivery is a plan. */
    @Override
    boolean suggests(SampleColumn column) {
        return column.heading.namesDate(role)
                || column.heading.isPromiseOrDelivery()
                || column.heading.mayBePlanOrFact() && !mapping.has(ColumnRole.DELIVERED);
    }

    /** A promise that was moved is nearly always kept, so the original one comes first. */
    @Override
    Comparator<SampleColumn> preference() {
        return first(column -> column.heading.hints("original"))
                .thenComparing(first(this::isUsual))
                .thenComparing(first(column -> column.heading.isPromiseOrDelivery()))
                .thenComparing(first(column -> column.heading.hints("due")));
    }

    /** A customer's wish is no promise, and a date just after the request is a step in the office. */
    @Override
    boolean isBorneOut(SampleColumn taken) {
        if (taken.heading.isPromiseOrDelivery()) {
            return mapping.has(ColumnRole.DELIVERED) && !onlyDeliveredHave(taken);
        }
        return taken.heading.namesDate(role)
                && !taken.heading.hints("wished")
                && Sample.median(daysAfterRequest(taken)) > LONGEST_OFFICE_STEP;
    }

    private double[] daysLate(SampleColumn column) {
        return mapping.column(ColumnRole.DELIVERED)
                .map(delivered -> delivered.daysAfter(column))
                .orElse(new double[0]);
    }

    private boolean onlyDeliveredHave(SampleColumn column) {
        return daysLate(column).length == column.dates().length;
    }

    @Override
    Optional<String> objection(SampleColumn column) {
        double[] late = daysLate(column);
        boolean isArrival = column.heading.isPromiseOrDelivery()
                && late.length >= 2 * Sample.FEWEST_ROWS
                && onlyDeliveredHave(column)
                && Sample.share(late, gap -> gap > 0) == 0
                && Sample.share(late, gap -> gap == 0) < Sample.NEARLY_ALL;
        return super.objection(column).or(() -> when(isArrival, "isArrival"));
    }

    /** Under a heading that says nothing, a rival is as full as the promise, and about as far from the request. */
    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        boolean alike = (other.heading.dateRole().isEmpty() || other.heading.mayBePlanOrFact() && !isUsual(taken))
                && mayFill(other)
                && other.dates().length >= Sample.MOST * taken.dates().length
                && !(Sample.median(daysAfterRequest(other)) < 0.5 * Sample.median(daysAfterRequest(taken)));
        return (suggests(other) || alike) && differ(other, taken);
    }

    @Override
    boolean mayFill(SampleColumn column) {
        return suggests(column)
                || !isWithRequest(column)
                        && !column.heading.namesOtherDate()
                        && !column.heading.hints("actual")
                        && !column.heading.hints("start");
    }

    @Override
    Optional<Message> consequence(SampleColumn column) {
        double[] late = daysLate(column);
        double lead = Sample.median(daysAfterRequest(column));
        if (late.length > 0) {
            return Optional.of(Message.of(
                    "deliveriesLate", Arrays.stream(late).filter(gap -> gap > 0).count(), late.length));
        }
        return Double.isNaN(lead) ? Optional.empty() : Optional.of(Message.of("daysAfterRequest", lead));
    }
}
