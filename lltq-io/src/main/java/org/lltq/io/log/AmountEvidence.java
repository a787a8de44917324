package org.lltq.io.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.lltq.message.Message;

/** The quantity, the hours, the price and the days quoted are told mostly by their headings. */
final class AmountEvidence extends RoleEvidence {
    /** The most hours that an order is likely to have: about a year of one machine. */
    static final double MOST_USUAL_HOURS = 2000;

    AmountEvidence(ColumnRole role, ColumnMapping mapping) {
        super(role, mapping);
    }

    @Override
    Message wording() {
        return Message.of(
                switch (role) {
                    case QUANTITY -> "whichQuantity";
                    case SIZE -> "whichSize";
                    case PRICE -> "whichPrice";
                    default -> "whichLeadTime";
                });
    }

    @Override
    boolean suits(SampleColumn column) {
        return isUsual(column)
                ? column.mayHold(role)
                : column.holdsNumbers() && !column.heading.hasWordOf("numberWords");
    }

    @Override
    boolean suggests(SampleColumn column) {
        Heading heading = column.heading;
        boolean hinted = switch (role) {
            case QUANTITY -> heading.hints("count") && !heading.hints("notOrdered");
            case SIZE -> heading.hints("hours") && !heading.hints("notEstimated") && !heading.hints("price");
            case PRICE -> (heading.hints("money") || heading.namesATotal()) && !heading.hints("notPrice");
            default -> false;
        };
        return heading.isUsual(role) || hinted && !heading.foreign();
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(this::isUsual)
                .thenComparing(first(column -> isUsual(column) || !column.heading.hints("perPiece")))
                .thenComparing(first(column ->
                        isUsual(column) || column.heading.hints(role == ColumnRole.QUANTITY ? "count" : "whole")));
    }

    @Override
    boolean isBorneOut(SampleColumn taken) {
        return switch (role) {
            case QUANTITY -> holdsCounts(taken);
            case PRICE -> taken.heading.isOneOf("unitPrices") || taken.heading.namesATotal();
            default -> taken.heading.hints("whole");
        };
    }

    @Override
    Optional<String> objection(SampleColumn column) {
        return switch (role) {
            case PRICE -> when(!column.heading.hints("money") && column.isRunning(), "runningNumber");
            case SIZE ->
                when(
                        !isUsual(column)
                                && Sample.share(
                                                finite(column.numbers()),
                                                hours -> hours == 0 || hours > MOST_USUAL_HOURS)
                                        > 0.5,
                        "noShopsHours");
            case LEAD_TIME ->
                when(isTimeTaken(column), "timeTaken").or(() -> when(contradictsPromise(column), "notThePromise"));
            default -> Optional.empty();
        };
    }

    private static double[] finite(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    /** Compares each row's number with the days from its request to another of its dates. */
    private double[] compared(SampleColumn column, ColumnRole date, DoubleBinaryOperator numberAndDays) {
        double[] numbers = column.numbers();
        double[] requested = mapping.requestDays();
        return mapping.column(date).stream()
                .flatMapToDouble(end -> IntStream.range(0, numbers.length)
                        .mapToDouble(
                                row -> numberAndDays.applyAsDouble(numbers[row], end.days()[row] - requested[row])))
                .filter(Double::isFinite)
                .toArray();
    }

    private boolean isTimeTaken(SampleColumn column) {
        double[] gaps = compared(column, ColumnRole.DELIVERED, (number, days) -> days - number);
        return !column.heading.whole().equals("leadtime")
                && gaps.length >= 2
                && Arrays.stream(gaps).filter(gap -> gap == 0).count() >= 0.9 * gaps.length;
    }

    /** A quoted lead time agrees with the promised date, in calendar days or in working days. */
    private boolean contradictsPromise(SampleColumn column) {
        double[] ratios = compared(column, ColumnRole.PROMISED, (number, days) -> (days + 2) / (number + 2));
        boolean inOtherUnit = column.heading.whole().matches(".*(weeks?|wks?|wochen)")
                || column.share(cell -> cell.matches("(?i).*\\d ?[wh].*")) > 0;
        return !inOtherUnit
                && ratios.length >= 2 * Sample.FEWEST_ROWS
                && Sample.share(ratios, ratio -> ratio > 0.7 && ratio < 1.9) < 0.5;
    }

    /** A "Total" or an "Amount" may count pieces. */
    @Override
    Optional<String> suspicion(SampleColumn taken) {
        return when(
                role == ColumnRole.PRICE
                        && taken.heading.isOneOf("vaguePrices")
                        && !mapping.has(ColumnRole.QUANTITY)
                        && !mapping.has(ColumnRole.SIZE)
                        && mapping.profile.name().isEmpty()
                        && holdsCounts(taken),
                "mayBeCount");
    }

    private static boolean holdsCounts(SampleColumn column) {
        return column.counts().size() >= Sample.FEWEST_ROWS
                && column.share(cell -> cell.matches("[1-9]\\d{0,5}([.,]00?)?")) >= Sample.MOST;
    }

    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        return suggests(other) && !isUsual(taken);
    }

    /** Without hours or a quantity, nothing tells a large order from a small one, so any count is worth a question. */
    @Override
    boolean mayFill(SampleColumn column) {
        return role == ColumnRole.QUANTITY
                && (column.heading.hints("count")
                        || !mapping.has(ColumnRole.SIZE) && holdsCounts(column) && !column.isRunning());
    }
}
