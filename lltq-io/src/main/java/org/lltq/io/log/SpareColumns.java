package org.lltq.io.log;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.orders.Item;

/** Gathers the cells of the columns without a role, as far as they can become attributes. */
final class SpareColumns {
    private static final String NONE = "none";
    /** After so many rows, a column of dates or free text is given up, since it would fill the memory. */
    private static final int ROWS_TO_JUDGE = 20_000;

    private final ColumnMapping mapping;
    /** The attributes that the user or the scenario has named, if any. */
    private final Optional<Set<Integer>> named;

    private final SortedMap<Integer, SpareColumn> columns = new TreeMap<>();
    private final SortedMap<Integer, SpareColumn> read = new TreeMap<>();
    private int rows;

    SpareColumns(ColumnMapping mapping, LogOptions options, UnaryOperator<Message> place) {
        this.mapping = mapping;
        named = options.all("attributes").isEmpty()
                ? options.remembered().map(usual -> usual.all("attributes")).flatMap(this::recall)
                : Optional.of(require(options.all("attributes"), place));
        for (int position = 0; position < mapping.headings.size(); position++) {
            if (!mapping.positions.containsValue(position)) {
                open(position);
            }
        }
    }

    private static boolean isNone(List<String> names) {
        return names.size() == 1 && names.get(0).strip().equalsIgnoreCase(NONE);
    }

    /** A comma parts the names, unless the whole is a heading. */
    private Stream<String> each(List<String> names) {
        return names.stream()
                .flatMap(text -> find(text) >= 0 ? Stream.of(text) : Arrays.stream(text.split(",", -1)))
                .filter(name -> !name.isBlank());
    }

    private int find(String name) {
        int marked = mapping.profile.isDeskExport() ? mapping.find(AttributeHeadings.of(name.strip(), List.of())) : -1;
        return marked >= 0 ? marked : mapping.find(name);
    }

    /** The scenario's remembered attributes apply only to a file that has at least one of them. */
    private Optional<Set<Integer>> recall(List<String> names) {
        if (isNone(names)) {
            return Optional.of(Set.of());
        }
        List<Integer> found = each(names).map(this::find).filter(at -> at >= 0).toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(Set.copyOf(found));
    }

    private Set<Integer> require(List<String> names, UnaryOperator<Message> place) {
        Set<Integer> found = new LinkedHashSet<>();
        for (String name : isNone(names) ? List.<String>of() : each(names).toList()) {
            if (find(name) < 0) {
                throw Refusal.of(place.apply(Message.of(
                        "noSuchAttribute",
                        LogOptions.ATTRIBUTES,
                        UserText.quoted(name),
                        UserText.suggest(name, mapping.someHeadings()))));
            }
            found.add(find(name));
        }
        if (found.size() > Item.MOST_ATTRIBUTES) {
            throw Refusal.of(place.apply(
                    Message.of("tooManyAttributes", LogOptions.ATTRIBUTES, found.size(), Item.MOST_ATTRIBUTES)));
        }
        return found;
    }

    private void open(int position) {
        Heading heading = mapping.headings.get(position);
        boolean export = mapping.profile.isDeskExport();
        if (heading.text().isEmpty()
                || export && mapping.profile.forbids(heading) && !AttributeHeadings.isMarked(heading.text())) {
            return;
        }
        SpareColumn column = new SpareColumn(heading, export);
        if (named.isPresent() && !named.get().contains(position)) {
            column.leaveOut(Message.of("spareNotNamed"));
        } else if (column.name.isEmpty()
                || read.values().stream().anyMatch(other -> other.name.equalsIgnoreCase(column.name))) {
            column.leaveOut(Message.of("spareHeadingTwice"));
        } else if (read.size() == AttributeReport.MOST_COLUMNS) {
            column.leaveOut(Message.of("pastMostSpares", AttributeReport.MOST_COLUMNS));
        } else {
            read.put(position, column);
        }
        columns.put(position, column);
    }

    void add(List<String> row) {
        if (read.isEmpty()) {
            return;
        }
        for (Map.Entry<Integer, SpareColumn> column : read.entrySet()) {
            column.getValue().add(column.getKey() < row.size() ? row.get(column.getKey()) : "");
        }
        if (++rows == ROWS_TO_JUDGE && !isGiven()) {
            read.values()
                    .forEach(column -> UnusableAttributes.ofText(column.cells()).ifPresent(column::leaveOut));
        }
    }

    boolean isTaken(int position) {
        SpareColumn column = read.get(position);
        return column != null && column.leftOut().isEmpty();
    }

    boolean isNamed() {
        return named.isPresent();
    }

    /** Tells whether the attributes are settled: named by the user, or written by the desk. */
    boolean isGiven() {
        return isNamed() || mapping.profile.isDeskExport();
    }

    /** Returns the spare columns in the file's order. */
    Collection<SpareColumn> all() {
        return columns.values();
    }

    List<SpareColumn> remaining() {
        return all().stream().filter(column -> column.leftOut().isEmpty()).toList();
    }
}
