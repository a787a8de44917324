package org.lltq.io.log;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.message.Message;

/** The request is the date that every order has, and that comes before the others. */
final class RequestEvidence extends RoleEvidence {
    RequestEvidence(ColumnMapping mapping) {
        super(ColumnRole.REQUESTED, Message.of("whichRequest"), mapping);
    }

    @Override
    boolean suggests(SampleColumn column) {
        return column.heading.dateRole().map(role::equals).orElseGet(() -> mayFill(column) && precedesAll(column));
    }

    private Stream<SampleColumn> otherDates(SampleColumn column) {
        return mapping.columns.stream()
                .filter(other -> !other.equals(column) && other.holdsDates() && !other.heading.namesOtherDate());
    }

    private boolean precedesAll(SampleColumn column) {
        return column.holdsDates()
                && otherDates(column).anyMatch(other -> isBefore(column, other))
                && otherDates(column)
                        .allMatch(other -> Sample.share(other.daysAfter(column), gap -> gap < 0) < Sample.MANY)
                && !isSparse(column);
    }

    private static boolean isBefore(SampleColumn earlier, SampleColumn later) {
        return Sample.share(later.daysAfter(earlier), gap -> gap > 0) > 0.5;
    }

    private boolean isSparse(SampleColumn column) {
        return !mapping.has(ColumnRole.WORK_CENTRE)
                && otherDates(column)
                        .anyMatch(other ->
                                other.dates().length > Math.max(Sample.FEWEST_ROWS, 2 * column.dates().length));
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(column -> !followsAnEnd(column))
                .thenComparing(first(this::isUsual))
                .thenComparing(first(column -> column.heading.dateRole().isPresent()))
                .thenComparing(first(column -> !column.heading.hints("start")));
    }

    private boolean followsAnEnd(SampleColumn column) {
        return otherDates(column)
                .anyMatch(other -> other.heading.dateRole().orElse(role) != role && isBefore(other, column));
    }

    /** Under a usual heading the other date may be the wrong one, so there it is only a suspicion. */
    @Override
    Optional<String> objection(SampleColumn column) {
        return when(!isUsual(column) && followsAnEnd(column), "afterTheEnd");
    }

    @Override
    Optional<String> suspicion(SampleColumn taken) {
        return when(followsAnEnd(taken), "afterTheEnd")
                .or(() -> when(isSparse(taken), "mostlyEmpty"))
                .or(() -> when(
                        taken.heading.isOneOf("vagueDates")
                                && taken.dates().length >= Sample.FEWEST_ROWS
                                && !precedesAll(taken),
                        "anyDate"));
    }

    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        return isUsual(other) ? LaterDateEvidence.differ(other, taken) : mayFill(other) && isBefore(other, taken);
    }

    @Override
    boolean mayFill(SampleColumn column) {
        return !column.heading.namesOtherDate() || !mapping.has(role) && column.heading.hints("asked");
    }

    @Override
    boolean isBorneOut(SampleColumn taken) {
        return taken.heading.namesDate(role) && !taken.heading.hints("start") && precedesAll(taken);
    }

    @Override
    Optional<Message> consequence(SampleColumn column) {
        DoubleSummaryStatistics days = Arrays.stream(column.dates()).summaryStatistics();
        return days.getCount() == 0
                ? Optional.empty()
                : Optional.of(Message.of(
                        "ordersFromTo", LocalDate.ofEpochDay((long) days.getMin()), LocalDate.ofEpochDay((long)
                                days.getMax())));
    }
}
