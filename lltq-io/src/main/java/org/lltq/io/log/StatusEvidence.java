package org.lltq.io.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.ask.Question;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** A column of statuses is known by its heading, by its words, or by the orders that it shows to be unfinished. */
final class StatusEvidence extends RoleEvidence {
    private static final int MOST_STATUSES = 20;

    /** These could answer any question. */
    private static final Pattern YES_OR_NO =
            Pattern.compile("(?i)true|false|nein|yes|oui|non|sim|n[aã]o|nee|\\p{ASCII}{1,2}");

    private final boolean wordsAreExplained;

    StatusEvidence(ColumnMapping mapping, LogOptions options) {
        super(ColumnRole.OUTCOME, Message.of("whichStatus"), mapping);
        wordsAreExplained = !options.outcomeWords().isEmpty();
    }

    @Override
    boolean suits(SampleColumn column) {
        return isUsual(column)
                || !column.heading.foreign()
                        && (column.counts().size() <= MOST_STATUSES
                                ? !column.holdsDates()
                                : isNamed(column) && shareKnown(column) > Sample.MANY);
    }

    private static boolean isNamed(SampleColumn column) {
        return Vocabulary.mentions(column.heading.text(), "statusWords");
    }

    private static boolean isStatus(String word) {
        return OutcomeWords.usual(word).isPresent()
                && !Cells.isNumber(word)
                && !YES_OR_NO.matcher(word).matches();
    }

    private static double shareKnown(SampleColumn column) {
        return column.share(StatusEvidence::isStatus);
    }

    /** Counts the values of the rows that have no day of delivery. */
    private Map<String, Integer> undelivered(SampleColumn column) {
        double[] delivered = mapping.days(ColumnRole.DELIVERED);
        Map<String, Integer> counts = new LinkedHashMap<>();
        IntStream.range(0, delivered.length)
                .filter(row ->
                        Double.isNaN(delivered[row]) && !column.cells().get(row).isEmpty())
                .forEach(row -> counts.merge(column.cells().get(row), 1, Integer::sum));
        return counts;
    }

    /** Where some words never have a delivery, the other rows without one may be finished all the same. */
    private boolean marksSomeUnfinished(SampleColumn column) {
        double[] delivered = mapping.days(ColumnRole.DELIVERED);
        long undated = Arrays.stream(delivered).filter(Double::isNaN).count();
        int marked = undelivered(column).entrySet().stream()
                .filter(word -> word.getValue() >= Sample.FEWEST_ROWS
                        && word.getValue()
                                >= Sample.NEARLY_ALL * column.counts().getOrDefault(word.getKey(), 0))
                .mapToInt(Map.Entry::getValue)
                .sum();
        return 2 * undated < delivered.length
                && column.filled() >= Sample.NEARLY_ALL * delivered.length
                && column.share(Cells::hasDigit) == 0
                && marked > Sample.MANY * undated
                && marked < Sample.MOST * undated;
    }

    /** A "State" may be part of an address. */
    @Override
    boolean suggests(SampleColumn column) {
        if (isUsual(column)) {
            return !column.heading.isOneOf("vagueStatuses")
                    || wordsAreExplained
                    || column.isEmpty()
                    || column.mayHold(role);
        }
        return suits(column)
                && shareKnown(column) >= Sample.MOST
                && (isNamed(column)
                        || column.counts().keySet().stream()
                                        .filter(word -> isStatus(word) && OutcomeWords.isUsual(word))
                                        .count()
                                > 1);
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(this::isUsual)
                .thenComparing(first(column -> suggests(column) && column.mayHold(role)))
                .thenComparing(first(this::mayFill))
                .thenComparing(first(StatusEvidence::isNamed))
                .thenComparing(first(column -> column.counts().size() > 1 && !column.holdsNumbers()));
    }

    @Override
    boolean isBorneOut(SampleColumn taken) {
        return true;
    }

    /** Where nothing else tells which orders are finished, a second column of statuses may. */
    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        return !mapping.has(ColumnRole.DELIVERED) && shareKnown(taken) == 0 && isNamed(other) && mayFill(other);
    }

    /** A status cannot change an order that has its day of delivery. */
    @Override
    boolean mayFill(SampleColumn column) {
        boolean namesRegions = isUsual(column) && column.share(cell -> cell.matches("[A-Z]{2}")) >= Sample.MOST;
        return column.counts().size() > 1
                && !namesRegions
                && !undelivered(column).isEmpty()
                && (isUsual(column) || isNamed(column) || shareKnown(column) > 0.5 || marksSomeUnfinished(column));
    }

    /** Returns answers that take the likeliest column and explain its words, which saves a second question. */
    List<Question.Answer> answersWithWords() {
        return likeliest(any -> true).stream()
                .flatMap(column -> {
                    List<String> words = StatusAnswers.commonestFirst(undelivered(column)).stream()
                            .filter(word -> !isStatus(word))
                            .toList();
                    Setting taking = role.column(column.heading.text());
                    return (words.isEmpty() ? Stream.<Question.Answer>empty() : StatusAnswers.about(words).stream())
                            .map(answer -> new Question.Answer(
                                    Message.of("columnAndWords", column.heading.text(), answer.label()),
                                    Stream.concat(Stream.of(taking), answer.choices().stream())
                                            .toList(),
                                    false));
                })
                .toList();
    }
}
