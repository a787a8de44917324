package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/**
 * Scores whole readings of a log, and takes the best:
 *
 * <pre>score = Σ belief in each role's heading − Σ weight of the cells' objections</pre>
 *
 * The three dates are tried together, since each is judged by the others. The id and the numbers are then judged by the dates.
 */
final class ReadingSearch {
    private static final List<ColumnRole> DATES =
            List.of(ColumnRole.REQUESTED, ColumnRole.PROMISED, ColumnRole.DELIVERED);
    private static final List<ColumnRole> OTHERS =
            List.of(ColumnRole.QUANTITY, ColumnRole.SIZE, ColumnRole.PRICE, ColumnRole.LEAD_TIME, ColumnRole.ID);
    private static final int MOST_CANDIDATES = 5;

    /** A reading that scores within this of the best is offered to the planner as an alternative. */
    private static final double CLOSE = 3.3;

    final SampleDates dates;

    /** The warnings about uncertain columns, each with the setting that settles it. */
    final List<Message> doubts = new ArrayList<>();

    private final ColumnMapping mapping;
    private final SampleRows sample;
    private final SampleNumbers numbers;

    /** A column, or −1, for each of some roles. */
    private record Reading(List<Integer> columns, double score, List<Objection> objections) {}

    /** Changes the mapping's columns, which the headings alone have chosen. */
    ReadingSearch(ColumnMapping mapping, SampleRows sample, LogOptions options) {
        this.mapping = mapping;
        this.sample = sample;
        dates = new SampleDates(mapping, sample, options);
        numbers = new SampleNumbers(mapping, sample, dates);
        Map<ColumnRole, Integer> byHeadings = new EnumMap<>(mapping.positions);
        Stream.concat(DATES.stream(), OTHERS.stream())
                .filter(role -> !mapping.isSettled(role))
                .forEach(mapping.positions::remove);
        List<Reading> readings = new ArrayList<>();
        List<List<Integer>> columns =
                DATES.stream().map(role -> candidates(role, byHeadings)).toList();
        for (int requested : columns.get(0)) {
            for (int promised : columns.get(1)) {
                for (int delivered : columns.get(2)) {
                    List<Integer> chosen = List.of(requested, promised, delivered);
                    if (chosen.stream().allMatch(column -> column < 0 || Collections.frequency(chosen, column) == 1)
                            || DATES.stream().allMatch(mapping::isSettled)
                            || requested == delivered
                                    && mapping.isSettled(ColumnRole.DELIVERED)
                                    && mapping.isSettled(ColumnRole.REQUESTED)) {
                        readings.add(reading(DATES, chosen, dates.against(requested, promised, delivered)));
                    }
                }
            }
        }
        take(DATES, readings, byHeadings);
        for (ColumnRole role : OTHERS) {
            take(
                    List.of(role),
                    candidates(role, byHeadings).stream()
                            .map(column -> reading(
                                    List.of(role),
                                    List.of(column),
                                    column < 0 ? List.of() : numbers.against(role, column)))
                            .toList(),
                    byHeadings);
        }
        double[] late = dates.gaps(column(ColumnRole.PROMISED), column(ColumnRole.DELIVERED));
        if (late.length >= 2 * Objection.FEWEST_ROWS && SampleDates.share(late, gap -> gap == 0) >= 0.95) {
            doubts.add(Message.of(
                    "promiseOverwritten",
                    quoted(column(ColumnRole.PROMISED)),
                    quoted(column(ColumnRole.DELIVERED)),
                    ColumnRole.PROMISED.column("")));
        }
    }

    private int column(ColumnRole role) {
        return mapping.positions.getOrDefault(role, -1);
    }

    private String quoted(int column) {
        return UserText.quoted(mapping.headings.get(column).text());
    }

    private double belief(ColumnRole role, int column) {
        return column < 0 ? 0 : HeadingBelief.of(mapping.headings.get(column), role);
    }

    /** Lists a role's candidate columns. The one chosen by its heading stays even if it is empty, as deliveries are in a young log. */
    private List<Integer> candidates(ColumnRole role, Map<ColumnRole, Integer> byHeadings) {
        if (mapping.isSettled(role)) {
            return List.of(column(role));
        }
        List<Integer> found = mapping.free()
                .filter(column -> belief(role, column) >= HeadingBelief.SILENT && suits(role, column))
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -belief(role, column)))
                .limit(MOST_CANDIDATES)
                .toList();
        Stream<Integer> unproven = Stream.ofNullable(byHeadings.get(role))
                .filter(column -> !mapping.positions.containsValue(column)
                        && !sample.suits(role, column)
                        && found.stream().noneMatch(other -> belief(role, other) > HeadingBelief.HINTED));
        return Stream.of(found.stream(), unproven, Stream.of(-1))
                .flatMap(columns -> columns)
                .distinct()
                .toList();
    }

    /** A usual heading needs one cell that suits it, and any other needs most. */
    private boolean suits(ColumnRole role, int column) {
        if (role == ColumnRole.LEAD_TIME && sample.holdsDates(column) || !sample.suits(role, column)) {
            return false;
        }
        return mapping.headings.get(column).rank(role) < Vocabulary.NO_MATCH
                || belief(role, column) > HeadingBelief.HINTED
                || (DATES.contains(role)
                        ? sample.holdsDates(column)
                        : role == ColumnRole.ID
                                ? !sample.holdsDates(column)
                                        && (belief(role, column) > HeadingBelief.SILENT || numbers.support(column) > 0)
                                : sample.filled(column).stream().allMatch(cell -> NumberText.parse(cell) != null));
    }

    private Reading reading(List<ColumnRole> roles, List<Integer> columns, List<Objection> objections) {
        double score = -objections.stream().mapToDouble(Objection::weight).sum();
        for (int at = 0; at < roles.size(); at++) {
            ColumnRole role = roles.get(at);
            int column = columns.get(at);
            if (column >= 0 && !mapping.isSettled(role)) {
                double belief = belief(role, column);
                score += belief == HeadingBelief.SILENT
                        ? role == ColumnRole.ID ? numbers.support(column) : dates.support(role, column, columns.get(0))
                        : belief + (role == ColumnRole.ID ? numbers.grouping(column) : 0);
            }
        }
        return new Reading(columns, score, objections);
    }

    private void take(List<ColumnRole> roles, List<Reading> readings, Map<ColumnRole, Integer> byHeadings) {
        List<Reading> ranked = readings.stream()
                .sorted(Comparator.comparingDouble(reading -> -reading.score))
                .toList();
        for (int at = 0; at < roles.size() && !ranked.isEmpty(); at++) {
            ColumnRole role = roles.get(at);
            int column = ranked.get(0).columns.get(at);
            if (column >= 0) {
                mapping.positions.put(role, column);
            }
            if (!mapping.isSettled(role)) {
                overruled(role, at, byHeadings.getOrDefault(role, -1), ranked).ifPresent(doubts::add);
                rival(role, at, ranked).ifPresent(doubts::add);
            }
        }
    }

    /** Says why the column that the headings chose was not taken. */
    private Optional<Message> overruled(ColumnRole role, int at, int byHeading, List<Reading> ranked) {
        int column = ranked.get(0).columns.get(at);
        return ranked.stream()
                .filter(reading -> byHeading >= 0 && byHeading != column && reading.columns.get(at) == byHeading)
                .sorted(Comparator.comparingInt(reading -> Collections.frequency(reading.columns, -1)))
                .limit(1)
                .flatMap(reading -> reading.objections.stream())
                .filter(objection -> objection.role() == role
                        && !(objection.weight() < CLOSE && ranked.get(0).columns.contains(byHeading)))
                .findFirst()
                .map(objection -> Message.of(
                        "columnOverruled",
                        quoted(byHeading),
                        role.term(),
                        Message.of(objection.code()),
                        role.column(mapping.headings.get(byHeading).text())));
    }

    /** Names another reading that is nearly as good, or else says that this one is a guess. */
    private Optional<Message> rival(ColumnRole role, int at, List<Reading> ranked) {
        Reading best = ranked.get(0);
        int column = best.columns.get(at);
        if (column < 0) {
            return Optional.empty();
        }
        Heading heading = mapping.headings.get(column);
        Message taken = Message.of("columnTaken", quoted(column), role.term());
        for (Reading other : ranked) {
            int instead = other.columns.get(at);
            int elsewhere = other.columns.indexOf(column);
            if (other.score < best.score - CLOSE
                    || instead == column
                    || !DATES.contains(role) && belief(role, column) > HeadingBelief.HINTED) {
                continue;
            }
            if (elsewhere >= 0 && best.columns.get(elsewhere) < 0) {
                return Optional.of(Message.of(
                        "promiseOrDelivery", taken, DATES.get(elsewhere).column(heading.text())));
            }
            if (instead >= 0
                    && !mapping.headings.get(instead).whole().equals(heading.whole())
                    && (!DATES.contains(role) || dates.differ(column, instead))
                    && (!best.columns.contains(instead) || belief(role, instead) == HeadingBelief.SILENT)) {
                return Optional.of(Message.of(
                        "columnHasRival",
                        taken,
                        quoted(instead),
                        role.column(mapping.headings.get(instead).text())));
            }
        }
        boolean guess = belief(role, column) <= HeadingBelief.HINTED
                && (role != ColumnRole.ID || belief(role, column) == HeadingBelief.SILENT)
                && role != ColumnRole.QUANTITY;
        return Optional.of(Message.of("columnGuessed", taken, role.anyColumn(), role.column("")))
                .filter(any -> guess);
    }
}
