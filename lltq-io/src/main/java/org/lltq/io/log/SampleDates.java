package org.lltq.io.log;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The dates of a sample's columns, and what they say against taking some as the request, the promise and the delivery. */
final class SampleDates {
    private static final double NEARLY_ALL = 0.95;

    private final ColumnMapping mapping;
    private final SampleRows sample;
    private final boolean dayFirst;
    private final LocalDate today;
    private final Map<Integer, double[]> days = new HashMap<>();
    private final List<Optional<OutcomeWords.Meaning>> statuses;

    SampleDates(ColumnMapping mapping, SampleRows sample, LogOptions options) {
        this.mapping = mapping;
        this.sample = sample;
        today = LocalDate.now(ZoneOffset.UTC);
        dayFirst = !options.one("dateFormat")
                .or(() -> options.usual("dateFormat"))
                .orElse("")
                .matches("(?i)m.*");
        statuses = sample.cells(mapping.positions.getOrDefault(ColumnRole.OUTCOME, Integer.MAX_VALUE)).stream()
                .map(OutcomeWords::usual)
                .toList();
    }

    /** Returns a column's epoch days; all NaN for −1. */
    double[] of(int column) {
        return days.computeIfAbsent(column, key -> sample.days(column < 0 ? Integer.MAX_VALUE : column, dayFirst));
    }

    /** Returns the days from one column to another, in the rows that have both. */
    double[] gaps(int from, int to) {
        double[] first = of(from);
        double[] second = of(to);
        return IntStream.range(0, first.length)
                .mapToDouble(row -> second[row] - first[row])
                .filter(Double::isFinite)
                .toArray();
    }

    int dated(int column) {
        return gaps(column, column).length;
    }

    boolean differ(int one, int other) {
        return dated(other) > 0 && !Arrays.equals(of(one), of(other));
    }

    /** Returns a share that is shrunk towards 0 in a small sample, where one typing mistake would weigh too much. */
    static double share(double[] values, DoublePredicate test) {
        return values.length < Objection.FEWEST_ROWS / 2
                ? 0
                : Arrays.stream(values).filter(test).count() / (double) values.length;
    }

    /** Returns the objections to these columns as the three dates; −1 stands for no column. */
    List<Objection> against(int requested, int promised, int delivered) {
        List<Objection> all = new ArrayList<>();
        int fullest = Math.max(dated(promised), dated(delivered));
        if (requested >= 0
                && fullest >= Objection.FEWEST_ROWS
                && 2 * dated(requested) < fullest
                && !mapping.positions.containsKey(ColumnRole.WORK_CENTRE)) {
            all.add(new Objection(ColumnRole.REQUESTED, HeadingBelief.GUESSED, "mostlyEmpty"));
        }
        afterRequest(ColumnRole.PROMISED, gaps(requested, promised), all);
        afterRequest(ColumnRole.DELIVERED, gaps(requested, delivered), all);
        if (delivered >= 0) {
            ofDelivery(requested, delivered, all);
            if (promised >= 0
                    && !mapping.isSettled(ColumnRole.PROMISED)
                    && HeadingBelief.of(mapping.headings.get(promised), ColumnRole.PROMISED)
                            == HeadingBelief.LAST_RESORT) {
                all.add(new Objection(ColumnRole.PROMISED, Objection.DECISIVE, "isArrival"));
            }
        }
        double[] late = gaps(promised, delivered);
        if (late.length >= Objection.FEWEST_ROWS
                && mapping.headings.get(promised).isPromiseOrDelivery()
                && late.length == dated(promised)
                && share(late, gap -> gap > 0) == 0
                && share(late, gap -> gap == 0) < NEARLY_ALL) {
            all.add(new Objection(ColumnRole.PROMISED, Objection.DECISIVE, "isArrival"));
        }
        return all;
    }

    private static void afterRequest(ColumnRole role, double[] gaps, List<Objection> all) {
        double before = share(gaps, gap -> gap < 0);
        if (before > 0.2) {
            all.add(new Objection(
                    role,
                    (gaps.length < Objection.FEWEST_ROWS ? 0.7 : 1.2) * Objection.DECISIVE * before,
                    "beforeRequest"));
        } else if (gaps.length >= Objection.FEWEST_ROWS && share(gaps, gap -> gap == 0) >= NEARLY_ALL) {
            all.add(new Objection(role, HeadingBelief.HINTED + 0.5, "sameAsRequest"));
        }
    }

    private void ofDelivery(int requested, int delivered, List<Objection> all) {
        // The real date does not apply to a file whose requests lie in the future, since that is a rehearsal.
        double now = today.toEpochDay() + 1.0;
        boolean real = requested >= 0 && Arrays.stream(of(requested)).noneMatch(day -> day > now);
        if (real && share(Arrays.stream(of(delivered)).filter(Double::isFinite).toArray(), day -> day > now) > 0.2) {
            all.add(new Objection(ColumnRole.DELIVERED, Objection.DECISIVE, "inTheFuture"));
        }
        if (share(withStatus(delivered, OutcomeWords.Meaning::isUnwon), Double::isFinite) >= NEARLY_ALL) {
            all.add(new Objection(ColumnRole.DELIVERED, Objection.DECISIVE, "unwonHaveIt"));
        } else if (share(withStatus(delivered, OutcomeWords.Meaning::isUnmade), Double::isFinite) >= NEARLY_ALL) {
            all.add(new Objection(ColumnRole.DELIVERED, HeadingBelief.GUESSED, "unmadeHaveIt"));
        }
    }

    private double[] withStatus(int column, Predicate<OutcomeWords.Meaning> kind) {
        return IntStream.range(0, statuses.size())
                .filter(row -> statuses.get(row).filter(kind).isPresent())
                .mapToDouble(row -> of(column)[row])
                .toArray();
    }

    /** Scores a column for a role by its dates alone, where its heading gives no hint. Only deliveries are missing from some rows. */
    double support(ColumnRole role, int column, int requested) {
        double filled = dated(column) / (double) sample.rows().size();
        if (dated(column) < Objection.FEWEST_ROWS
                || role != ColumnRole.REQUESTED
                        && (requested < 0
                                || HeadingBelief.of(mapping.headings.get(requested), ColumnRole.REQUESTED)
                                        > HeadingBelief.SILENT)) {
            return HeadingBelief.EXCLUDED;
        }
        return role == ColumnRole.REQUESTED
                ? 2 * filled
                : role == ColumnRole.PROMISED ? filled : filled < NEARLY_ALL ? 1.5 : 0.8;
    }
}
