package org.lltq.io.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a sample's cells say against taking a column as the id, the size, the price or the lead time, given the dates. */
record SampleNumbers(ColumnMapping mapping, SampleRows sample, SampleDates dates) {
    /** The most hours that an order is likely to have: about a year of one machine. */
    static final double MOST_USUAL_HOURS = 2000;

    List<Objection> against(ColumnRole role, int column) {
        double[] values =
                Arrays.stream(sample.numbers(column)).filter(Double::isFinite).toArray();
        String code = sample.rows().size() < Objection.FEWEST_ROWS && role != ColumnRole.LEAD_TIME
                ? ""
                : switch (role) {
                    case ID -> ofId(column);
                    case PRICE ->
                        isRunning(values) && !mapping.headings.get(column).hints("money") ? "runningNumber" : "";
                    case SIZE ->
                        mapping.headings.get(column).rank(role) >= Vocabulary.GUESS
                                        && SampleDates.share(values, hours -> hours == 0 || hours > MOST_USUAL_HOURS)
                                                > 0.5
                                ? "noShopsHours"
                                : "";
                    case LEAD_TIME -> ofLeadTime(column);
                    default -> "";
                };
        return code.isEmpty()
                ? List.of()
                : List.of(new Objection(
                        role, role == ColumnRole.ID ? HeadingBelief.HINTED + 0.5 : Objection.DECISIVE, code));
    }

    /** Tells whether a column holds whole numbers that leave few gaps, and only rise or only fall. */
    private static boolean isRunning(double[] values) {
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(at -> values[at] - values[at - 1])
                .toArray();
        return Arrays.stream(values).allMatch(value -> value % 1 == 0)
                && SampleDates.share(steps, step -> step != 0) > 0.2
                && Math.max(
                                SampleDates.share(steps, step -> step >= 0 && step <= 10),
                                SampleDates.share(steps, step -> step <= 0 && step >= -10))
                        > 0.8;
    }

    private int column(ColumnRole role) {
        return mapping.positions.getOrDefault(role, -1);
    }

    private String ofId(int column) {
        List<String> cells = sample.filled(column);
        return cells.stream().filter(RowLayout::isPlaceholder).count() > Math.max(1, 0.2 * cells.size())
                ? "placeholders"
                : "";
    }

    /** Scores a column as the id, by how well it groups rows that share their day of request. */
    double grouping(int column) {
        double[] gaps = RowLayout.daysAfterFirst(sample.cells(column), dates.of(column(ColumnRole.REQUESTED)));
        return gaps.length >= 0.1 * sample.rows().size() && SampleDates.share(gaps, gap -> gap == 0) > 0.9 ? 1 : 0;
    }

    /** Under a heading that says nothing, an id must join many rows, always of one request, and tell more orders apart than their dates do. */
    double support(int column) {
        int requested = column(ColumnRole.REQUESTED);
        double[] gaps = RowLayout.daysAfterFirst(sample.cells(column), dates.of(requested));
        boolean joins = gaps.length
                        >= Math.max(Objection.FEWEST_ROWS, 0.3 * sample.rows().size())
                && SampleDates.share(gaps, gap -> gap == 0) == 1;
        return joins
                        && sample.filled(column).stream().distinct().count()
                                > Arrays.stream(dates.of(requested)).distinct().count()
                ? 1
                : HeadingBelief.EXCLUDED;
    }

    /** A quoted lead time agrees with the promised date, in calendar days, working days or weeks. */
    private String ofLeadTime(int column) {
        double[] days = sample.numbers(column);
        double[] requested = dates.of(column(ColumnRole.REQUESTED));
        double[] taken = IntStream.range(0, days.length)
                .mapToDouble(row -> dates.of(column(ColumnRole.DELIVERED))[row] - requested[row] - days[row])
                .filter(Double::isFinite)
                .toArray();
        if (!mapping.headings.get(column).whole().equals("leadtime")
                && taken.length >= Math.min(Objection.FEWEST_ROWS, Math.max(2, days.length / 2))
                && Arrays.stream(taken).filter(gap -> gap == 0).count() >= 0.9 * taken.length) {
            return "timeTaken";
        }
        double[] ratios = IntStream.range(0, days.length)
                .mapToDouble(row -> (dates.of(column(ColumnRole.PROMISED))[row] - requested[row] + 2) / (days[row] + 2))
                .filter(Double::isFinite)
                .toArray();
        boolean inWeeks = mapping.headings.get(column).whole().matches(".*(weeks?|wks?|wochen)")
                || sample.filled(column).stream().anyMatch(cell -> cell.matches("(?i).*\\d ?[wh].*"));
        return ratios.length >= Objection.FEWEST_ROWS
                        && !inWeeks
                        && SampleDates.share(ratios, ratio -> ratio > 0.7 && ratio < 1.9) < 0.5
                ? "notThePromise"
                : "";
    }
}
