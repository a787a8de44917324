package org.lltq.io.log;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;

/** Every order has an id, and the rows that share one were asked for on the same day. */
final class IdEvidence extends RoleEvidence {
    private static final int LONGEST_CODE = 40;
    private static final Pattern FRACTION = Pattern.compile("[-\\p{Sc} ]*[\\d.,]+[.,]\\d?[1-9]\\d*");

    private final Map<SampleColumn, double[]> repeatGaps = new HashMap<>();

    IdEvidence(ColumnMapping mapping) {
        super(ColumnRole.ID, Message.of("whichId"), mapping);
    }

    @Override
    boolean suits(SampleColumn column) {
        return isUsual(column) || !column.holdsDates() && (suggests(column) || holdsCodes(column) && isVaried(column));
    }

    @Override
    boolean suggests(SampleColumn column) {
        Heading heading = column.heading;
        return isUsual(column)
                || !namesSomethingElse(heading)
                        && heading.hints("order")
                        && (heading.hints("number") || heading.words().size() == 1);
    }

    private static boolean namesSomethingElse(Heading heading) {
        return heading.foreign() || heading.hasWordOf("notOrder") || heading.hints("count") || heading.hints("money");
    }

    private static boolean holdsCodes(SampleColumn column) {
        return column.share(cell -> column.holdsThePlace(cell)
                        || Cells.hasDigit(cell)
                                && cell.length() <= LONGEST_CODE
                                && !FRACTION.matcher(cell).matches())
                >= Sample.MOST;
    }

    private boolean isVaried(SampleColumn column) {
        return column.counts().size()
                >= Math.max(2, 0.02 * mapping.sample.rows().size());
    }

    /** Unlike a measure, a document's numbers run on, or are all about as long. */
    private boolean looksLikeIds(SampleColumn column) {
        int length = column.examples().stream().findFirst().orElse("").length();
        return !namesSomethingElse(column.heading)
                && column.counts().size() >= Sample.FEWEST_ROWS
                && (column.share(cell -> cell.length() == length && length > 3
                                        || Character.isLetter(cell.charAt(0)) && !cell.contains(" "))
                                >= Sample.MOST
                        || column.isRunning());
    }

    private double[] repeatGaps(SampleColumn column) {
        return repeatGaps.computeIfAbsent(column, key -> column.repeatGaps(mapping.days(ColumnRole.REQUESTED)));
    }

    private boolean joinsLines(SampleColumn column) {
        return repeatGaps(column).length >= 0.1 * column.filled()
                && Sample.share(repeatGaps(column), gap -> gap == 0) > 0.9;
    }

    private boolean joinsStrangers(SampleColumn column) {
        return repeatGaps(column).length >= 0.1 * column.filled()
                && Sample.share(repeatGaps(column), gap -> gap != 0) > Sample.MANY;
    }

    private static boolean hasPlaceholders(SampleColumn column) {
        return column.filled() >= 2 * Sample.FEWEST_ROWS && column.share(column::holdsThePlace) > Sample.MANY;
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(column -> !hasPlaceholders(column))
                .thenComparing(first(this::isUsual))
                .thenComparing(first(column -> !column.heading.hints("theirs")))
                .thenComparing(first(column -> suggests(column) ? joinsLines(column) : looksLikeIds(column)))
                .thenComparingInt(
                        column -> suggests(column) ? 0 : -column.counts().size());
    }

    /** A further line may lack the id, but then it has the date of the row above. */
    @Override
    Optional<String> objection(SampleColumn column) {
        double[] requested = mapping.days(ColumnRole.REQUESTED);
        long strays = IntStream.range(1, requested.length)
                .filter(row -> column.cells().get(row).isEmpty() && Math.abs(requested[row] - requested[row - 1]) > 0)
                .count();
        return when(
                        strays >= Sample.FEWEST_ROWS
                                && !column.isEmpty()
                                && column.filled() < Sample.MANY * requested.length,
                        "mostlyEmpty")
                .or(() -> when(column.heading.hints("theirs") && hasPlaceholders(column), "placeholders"));
    }

    @Override
    Optional<String> suspicion(SampleColumn taken) {
        boolean steps = mapping.has(ColumnRole.WORK_CENTRE)
                || mapping.rows().kind() == RowLayout.Kind.EVENTS && mapping.namesSteps();
        return when(hasPlaceholders(taken), "placeholders").or(() -> when(!steps && joinsStrangers(taken), "idReused"));
    }

    @Override
    boolean isBorneOut(SampleColumn taken) {
        return suggests(taken) && looksLikeIds(taken);
    }

    /** A guess, a customer's reference or a bare "No" yields to any column of ids. An order's number yields only to one that counts other orders. */
    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        if (joinsStrangers(other) || 2 * other.filled() < taken.filled()) {
            return false;
        }
        if (!isUsual(taken) || taken.heading.hints("theirs") || taken.heading.isOneOf("vagueIds")) {
            return suggests(other) || looksLikeIds(other) && other.counts().size() >= Sample.MANY * other.filled();
        }
        return other.counts().size() != taken.counts().size() && suggests(other) && !other.heading.hints("theirs");
    }

    @Override
    boolean mayFill(SampleColumn column) {
        Heading heading = column.heading;
        boolean mayBeNamed = namesSomethingElse(heading)
                ? heading.hints("order") && !heading.hints("count") && !heading.hints("money")
                : heading.hasWordOf("numberWords")
                        || joinsLines(column)
                        || column.share(cell -> !Cells.isNumber(cell) && !cell.contains(" ")) >= Sample.MOST;
        return suggests(column)
                || looksLikeIds(column)
                || mayBeNamed && column.counts().size() >= Sample.FEWEST_ROWS;
    }

    @Override
    Optional<Message> consequence(SampleColumn column) {
        return Optional.of(
                Message.of("differentIds", Numbers.grouped(column.counts().size()), Numbers.grouped(column.filled())));
    }
}
