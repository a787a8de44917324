package org.lltq.io.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The first rows under the headings, by which the columns are judged.
 *
 * @param isWhole whether the file has no others
 */
record Sample(List<List<String>> rows, boolean isWhole) {
    /** Fewer rows than this prove nothing about a column. */
    static final int FEWEST_ROWS = 5;

    static final double NEARLY_ALL = 0.95;
    static final double MOST = 0.8;
    static final double MANY = 0.2;

    private static final int ROWS_FOR_DATE_ORDER = 200;
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]\\d");

    /** Returns the share of the values that pass; 0 if they are so few that one typing mistake would weigh too much. */
    static double share(double[] values, DoublePredicate test) {
        return values.length < FEWEST_ROWS
                ? 0
                : Arrays.stream(values).filter(test).count() / (double) values.length;
    }

    /** Picks at most so many of the indexes. It steps by the golden ratio, since an even stride could coincide with a pattern in the rows. */
    static IntStream spread(int count, int most) {
        return count <= most
                ? IntStream.range(0, count)
                : IntStream.range(0, most).map(step -> (int) (step * 0.6180339887498949 % 1 * count));
    }

    static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElse(Double.NaN);
    }

    List<SampleColumn> columns(List<Heading> headings, LogOptions options) {
        String order = options.one("dateFormat")
                .or(() -> options.usual("dateFormat"))
                .orElseGet(this::dateOrder)
                .toLowerCase(Locale.ROOT);
        return IntStream.range(0, headings.size())
                .mapToObj(at -> new SampleColumn(at, headings.get(at), rows, order))
                .toList();
    }

    private String dateOrder() {
        int lean = rows.stream()
                .limit(ROWS_FOR_DATE_ORDER)
                .flatMap(List::stream)
                .map(DAY_AND_MONTH::matcher)
                .filter(Matcher::lookingAt)
                .mapToInt(date ->
                        Boolean.compare(Integer.parseInt(date.group(1)) > 12, Integer.parseInt(date.group(2)) > 12))
                .sum();
        return lean < 0 ? "mdy" : "dmy";
    }
}
