package org.lltq.io.log;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lltq.message.Message;

/**
 * What the headings and the cells say about one role of a log.
 *
 * <p>The role is <em>sure</em> if a column has a usual heading, or a hint that its cells bear out; if they raise no suspicion; and if
 * no other column would do as well. It is <em>missing</em> if no column could have it. Otherwise it is <em>doubtful</em>, and the owner is asked. Until then
 * it has a column only if something speaks for one.
 */
abstract class RoleEvidence {

    final ColumnRole role;
    final Message wording;
    final ColumnMapping mapping;

    RoleEvidence(ColumnRole role, Message wording, ColumnMapping mapping) {
        this.wording = wording;
        this.role = role;
        this.mapping = mapping;
    }

    /** Tells whether the cells are of the right kind, so that the column is offered as an answer. */
    boolean suits(SampleColumn column) {
        return column.holdsDates();
    }

    /** Tells whether something speaks for the column, which is usually its heading. */
    abstract boolean suggests(SampleColumn column);

    /** Orders the suggested columns, the likeliest first. */
    abstract Comparator<SampleColumn> preference();

    /** Returns the code of a reason not to take the column. */
    Optional<String> objection(SampleColumn column) {
        return Optional.empty();
    }

    /** Returns the code of a reason to ask, although the column is taken. */
    Optional<String> suspicion(SampleColumn taken) {
        return Optional.empty();
    }

    /** Tells whether another column would do as well as the one taken. */
    abstract boolean rivals(SampleColumn other, SampleColumn taken);

    /** Tells whether a column is worth asking about, when none was taken. */
    abstract boolean mayFill(SampleColumn column);

    /** Rates a column that nothing but its cells speaks for. */
    double merit(SampleColumn column) {
        return ColumnRole.DATES.contains(role) ? column.dates().length : 0;
    }

    /** Says what would follow from taking the column. */
    Optional<Message> consequence(SampleColumn column) {
        return Optional.empty();
    }

    /** Tells whether the cells confirm a heading that is only a hint. */
    abstract boolean isBorneOut(SampleColumn taken);

    final boolean isUsual(SampleColumn column) {
        return column.heading.isUsual(role);
    }

    /** Orders those that pass before those that do not. */
    static Comparator<SampleColumn> first(Predicate<SampleColumn> test) {
        return Comparator.comparing(column -> !test.test(column));
    }

    static Optional<String> when(boolean holds, String code) {
        return holds ? Optional.of(code) : Optional.empty();
    }

    private Comparator<SampleColumn> order() {
        return first(column -> !column.isEmpty())
                .thenComparing(first(this::suggests))
                .thenComparing(preference())
                .thenComparingInt(column -> column.heading.rank(role));
    }

    /** An empty column stays if its heading is usual, as the deliveries of a young log do. */
    private Stream<SampleColumn> candidates(Stream<SampleColumn> columns) {
        return columns.filter(column -> column.isEmpty() ? isUsual(column) : suits(column))
                .sorted(order());
    }

    final Optional<SampleColumn> choose() {
        return candidates(mapping.free().filter(this::suggests))
                .filter(column -> objection(column).isEmpty())
                .findFirst();
    }

    /** Returns why the role is in doubt, once every role has its column. */
    final Optional<Message> doubt() {
        return mapping.column(role).map(this::doubtOf).orElseGet(this::doubtWithoutColumn);
    }

    private Optional<Message> doubtOf(SampleColumn taken) {
        List<SampleColumn> others = candidates(mapping.free()).toList();
        String name = taken.heading.text();
        return overruled(others.stream().filter(other -> order().compare(other, taken) < 0))
                .or(() -> suspicion(taken).map(code -> Message.of("columnSuspect", name, Message.of(code))))
                .or(() -> unopposed(others)
                        .filter(other -> taken.isEmpty() ? mayFill(other) : rivals(other, taken))
                        .findFirst()
                        .map(other -> Message.of("columnHasRival", name, other.heading.text())))
                .or(() -> isUsual(taken) || isBorneOut(taken)
                        ? Optional.empty()
                        : Optional.of(Message.of("columnGuessed", name)));
    }

    private Optional<Message> doubtWithoutColumn() {
        // A "Close Date" is the day of the answer in one system, and of the delivery in another.
        List<SampleColumn> others = candidates(mapping.columns.stream()
                        .filter(column -> mapping.roleOf(column)
                                .map(holder -> holder == ColumnRole.DECIDED
                                        && mapping.isHeldLoosely(column)
                                        && suggests(column))
                                .orElse(true)))
                .toList();
        return overruled(others.stream())
                .or(() -> unopposed(others)
                        .filter(this::mayFill)
                        .findFirst()
                        .map(other -> Message.of("columnUnnamed", other.heading.text())));
    }

    private Stream<SampleColumn> unopposed(List<SampleColumn> columns) {
        return columns.stream()
                .filter(column -> !column.isEmpty() && objection(column).isEmpty());
    }

    private Optional<Message> overruled(Stream<SampleColumn> columns) {
        return columns.filter(column -> ColumnRole.DATES.contains(role) ? suggests(column) : isUsual(column))
                .flatMap(
                        column -> objection(column)
                                .map(code -> Message.of("columnOverruled", column.heading.text(), Message.of(code)))
                                .stream())
                .findFirst();
    }

    /** Returns the columns that an answer could give the role, the one taken first. */
    final Stream<SampleColumn> offered() {
        Stream<SampleColumn> others = candidates(mapping.columns.stream()
                        .filter(column -> mapping.canBeNamed(column)
                                && (mapping.roleOf(column).isEmpty() || mapping.isHeldLoosely(column))))
                .sorted(first(column -> mapping.roleOf(column).isEmpty()));
        return Stream.concat(mapping.column(role).stream(), others).distinct();
    }

    /** Returns the column to propose to the owner, if the cells say nothing against one. */
    final Optional<SampleColumn> likeliest(Predicate<SampleColumn> available) {
        return unopposed(offered().filter(available).toList())
                .filter(column -> (suggests(column) || mayFill(column))
                        && suspicion(column).isEmpty())
                .min(first(this::suggests).thenComparingDouble(column -> -merit(column)));
    }
}
