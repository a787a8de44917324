package org.lltq.io.log;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lltq.io.text.ItemText;
import org.lltq.message.Message;

/** Tells from a column's own values that orders cannot be compared by it. Each test returns its reason. */
final class UnusableAttributes {
    static final Message DATES = Message.of("spareHoldsDates");

    private static final Message UNIQUE = Message.of("spareIsUnique");
    private static final int FEWEST_TO_JUDGE = 10;
    private static final int MANY = 500;
    private static final int DATES_SAMPLED = 200;
    private static final double NEARLY_ALL = 0.9;
    /** Whole numbers that all have this many digits or more are codes, and no measure. */
    private static final int CODE_DIGITS = 8;

    private UnusableAttributes() {}

    private static List<String> filled(List<String> values) {
        return values.stream().filter(value -> !value.isEmpty()).toList();
    }

    private static boolean nearlyAllDiffer(List<String> values) {
        return values.size() >= FEWEST_TO_JUDGE && values.stream().distinct().count() >= NEARLY_ALL * values.size();
    }

    static boolean areDates(List<String> values) {
        List<String> first = values.stream()
                .filter(value -> !value.isEmpty())
                .limit(DATES_SAMPLED)
                .toList();
        long figures = first.stream().filter(Cells::hasDigit).count();
        return 2 * figures > first.size()
                && first.stream().filter(Cells::isDate).count() >= Sample.MOST * figures;
    }

    /** Judges cells as the file has them. A column of numbers is kept even if no two are equal. */
    static Optional<Message> ofText(List<String> values) {
        List<String> filled = filled(values);
        if (areDates(filled)) {
            return Optional.of(DATES);
        }
        return nearlyAllDiffer(filled)
                        && 2
                                        * filled.stream()
                                                .filter(value -> NumberText.bare(value) == null)
                                                .count()
                                >= filled.size()
                ? Optional.of(UNIQUE)
                : Optional.empty();
    }

    /** Judges one respelled value for each order, in order of request. */
    static Optional<Message> ofOrders(Heading heading, List<String> values) {
        List<String> filled = filled(values);
        if (areDates(filled) || heading.hasWordOf("dateWords")) {
            return Optional.of(DATES);
        }
        if (heading.hasWordOf("remarkWords") || isDocumentNumber(heading, filled)) {
            return Optional.of(UNIQUE);
        }
        return ofText(filled)
                .or(() -> nearlyAllDiffer(filled) && isSerial(heading, filled)
                        ? Optional.of(Message.of("spareIsSerial"))
                        : Optional.empty());
    }

    /** A purchase order's number recurs over its few lines, where a customer's or a drawing's recurs often. */
    private static boolean isDocumentNumber(Heading heading, List<String> filled) {
        return heading.hasWordOf("numberWords")
                && filled.size() >= MANY
                && 2 * filled.stream().distinct().count() > filled.size();
    }

    /** Whole numbers are no measure if they are called numbers, leave few gaps, follow time, or are long codes. */
    private static boolean isSerial(Heading heading, List<String> filled) {
        List<String> numbers = filled.stream().filter(ItemText::isNumber).toList();
        if (numbers.isEmpty() || numbers.stream().anyMatch(value -> value.contains("."))) {
            return false;
        }
        double[] values = numbers.stream().mapToDouble(Double::parseDouble).toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        int digits = numbers.get(0).length();
        return heading.hasWordOf("numberWords")
                || range.getMax() - range.getMin() < 1.5 * values.length
                || followsTime(values)
                || digits >= CODE_DIGITS && numbers.stream().allMatch(value -> value.length() == digits);
    }

    /** A number that is drawn as orders come rises with them, though not within a day. */
    private static boolean followsTime(double[] values) {
        return Math.abs(RankCorrelation.correlation(
                        values,
                        IntStream.range(0, values.length).asDoubleStream().toArray()))
                >= 0.95;
    }
}
