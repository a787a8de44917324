package org.lltq.io.log;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;

/** A delivery has happened, so unfinished orders lack it, and it seldom lies after the file's last order. */
final class DeliveryEvidence extends LaterDateEvidence {
    /** The newest orders are this share of all. */
    private static final double NEWEST = 0.05;

    DeliveryEvidence(ColumnMapping mapping) {
        super(ColumnRole.DELIVERED, Message.of("whichDelivery"), mapping);
    }

    @Override
    boolean suggests(SampleColumn column) {
        return column.heading.namesDate(role);
    }

    @Override
    Comparator<SampleColumn> preference() {
        return first(this::isUsual)
                .thenComparing(first(column -> column.heading.hints("actual")))
                .thenComparing(first(column -> column.heading.isPromiseOrDelivery()));
    }

    /** A list of closed orders has deliveries after its last order too, so those alone do not rule a column out beside a promise. */
    @Override
    Optional<String> objection(SampleColumn column) {
        boolean hasPromise = mapping.columns.stream()
                .anyMatch(other -> other.heading.namesDate(ColumnRole.PROMISED) && other.holdsDates());
        return super.objection(column)
                .or(() -> when(shareDated(column, OutcomeWords.Meaning::isUnwon) >= Sample.NEARLY_ALL, "unwonHaveIt"))
                .or(() -> when(
                        !column.heading.hints("actual")
                                && newestHave(column)
                                && shareInFuture(column) > (hasPromise ? Sample.NEARLY_ALL : 0.5),
                        "inTheFuture"));
    }

    @Override
    Optional<String> suspicion(SampleColumn taken) {
        boolean mayBePlan = !taken.heading.hints("actual");
        return super.suspicion(taken)
                .or(() -> when(
                        Stream.of(OutcomeWords.Meaning.IN_WORK, OutcomeWords.Meaning.PENDING)
                                .anyMatch(unmade -> shareDated(taken, unmade::equals) > 0.5),
                        "unmadeHaveIt"))
                .or(() -> when(mayBePlan && shareInFuture(taken) > Sample.MANY, "inTheFuture"))
                .or(() -> when(mayBePlan && newestHave(taken), "newestHaveIt"));
    }

    private double shareInFuture(SampleColumn column) {
        double lastOrder = Arrays.stream(mapping.days(ColumnRole.REQUESTED))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return mapping.sample.isWhole() ? Sample.share(column.dates(), day -> day > lastOrder) : 0;
    }

    private double shareDated(SampleColumn column, Predicate<OutcomeWords.Meaning> status) {
        return shareDated(
                column,
                IntStream.range(0, column.days().length)
                        .filter(row -> mapping.status(row).filter(status).isPresent()));
    }

    private static double shareDated(SampleColumn column, IntStream rows) {
        return Sample.share(rows.mapToDouble(row -> column.days()[row]).toArray(), Double::isFinite);
    }

    /** Tells whether the newest orders have the date about as often as the others. */
    private boolean newestHave(SampleColumn column) {
        return mapping.has(ColumnRole.REQUESTED)
                ? shareDated(column, newestRows()) >= Sample.MOST * shareDated(column, orderRows())
                        && orderRows().count() >= Sample.FEWEST_ROWS
                : shareDated(column, orderRows()) >= Sample.NEARLY_ALL;
    }

    @Override
    double merit(SampleColumn column) {
        return shareDated(column, orderRows()) - shareDated(column, newestRows());
    }

    private IntStream newestRows() {
        double[] requested = mapping.days(ColumnRole.REQUESTED);
        double[] days = orderRows().mapToDouble(row -> requested[row]).sorted().toArray();
        int newest = Math.max(Sample.FEWEST_ROWS, (int) (NEWEST * days.length));
        return orderRows().filter(row -> days.length >= newest && requested[row] >= days[days.length - newest]);
    }

    /** No suspicion was raised, so the newest orders lack the date, unless the heading says that it is the actual one. */
    @Override
    boolean isBorneOut(SampleColumn taken) {
        return taken.heading.hints("ended")
                && taken.dates().length >= Sample.FEWEST_ROWS
                && mapping.has(ColumnRole.REQUESTED);
    }

    /** Returns the rows that could have been delivered. */
    private IntStream orderRows() {
        double[] requested = mapping.days(ColumnRole.REQUESTED);
        return IntStream.range(0, requested.length)
                .filter(row -> Double.isFinite(requested[row]) || !mapping.has(ColumnRole.REQUESTED))
                .filter(row -> mapping.status(row)
                        .filter(OutcomeWords.Meaning::isNoOrder)
                        .isEmpty());
    }

    @Override
    boolean rivals(SampleColumn other, SampleColumn taken) {
        boolean alike = !taken.heading.hints("actual")
                && !other.heading.namesOtherDate()
                && mayFill(other)
                && !newestHave(other);
        boolean isPlan = other.heading.mayBePlanOrFact() && newestHave(other) && !newestHave(taken);
        return (suggests(other) && !isPlan || alike) && differ(other, taken);
    }

    /** An invoice's date will do, since many systems keep no other. So will a seeming plan, once the owner says that there is no promise. */
    @Override
    boolean mayFill(SampleColumn column) {
        boolean noPromise = mapping.isSettled(ColumnRole.PROMISED) && !mapping.has(ColumnRole.PROMISED);
        boolean isPlan = !noPromise && column.heading.namesDate(ColumnRole.PROMISED) && newestHave(column);
        return suggests(column) || !isPlan && !isWithRequest(column) && !column.heading.hints("start");
    }

    @Override
    Optional<Message> consequence(SampleColumn column) {
        Map<Object, Boolean> delivered = new HashMap<>();
        Optional<List<String>> ids = mapping.column(ColumnRole.ID).map(SampleColumn::cells);
        orderRows()
                .forEach(row -> delivered.merge(
                        ids.map(cells -> cells.get(row))
                                .filter(id -> !id.isEmpty())
                                .<Object>map(id -> id)
                                .orElse(row),
                        Double.isFinite(column.days()[row])
                                || mapping.status(row).equals(Optional.of(OutcomeWords.Meaning.DELIVERED)),
                        Boolean::logicalAnd));
        int done = Collections.frequency(delivered.values(), true);
        return Optional.of(
                Message.of("deliveredAndInWork", Numbers.grouped(done), Numbers.grouped(delivered.size() - done)));
    }
}
