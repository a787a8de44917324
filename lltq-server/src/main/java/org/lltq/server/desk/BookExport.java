package org.lltq.server.desk;

import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.field.Field;
import org.lltq.io.field.OrderFields;
import org.lltq.io.log.AttributeHeadings;
import org.lltq.io.log.AttributeReport;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryJson;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/**
 * Writes the book as a log that {@code fit} reads, with a row for each line or operation. Two columns of JSON records restore
 * the book.
 */
public final class BookExport {
    private static final List<Field<Item, ?>> OF_ITEM = OrderFields.ITEM.with(Field.Use.COLUMN);
    private static final List<Field<Order, ?>> OF_ORDER = OrderFields.ORDER.with(Field.Use.COLUMN);
    private static final List<String> HEADINGS = Stream.of(
                    Stream.of("id requested customer size promised leadTime outcome delivered price".split(" ")),
                    Stream.of(ExportedCells.STATUS, "decided", "workCentre", "customerName", "note", "firstPromise"),
                    Stream.of("validUntil", ExportedCells.RECORD, ExportedCells.FLOOR),
                    OF_ITEM.stream().map(Field::name),
                    OF_ORDER.stream().map(Field::name))
            .flatMap(names -> names)
            .toList();

    private BookExport() {}

    /**
     * Writes the desk's book. The records of the floor, the parts and the customers share the quotes' rows, and add rows only
     * if they outnumber them.
     */
    public static void write(Desk desk, Writer out) {
        List<BookEntry> entries;
        Iterator<Json> floor;
        synchronized (desk) {
            entries = List.copyOf(desk.book().entries());
            Book book = desk.book();
            floor = Stream.of(
                            FloorRecords.json(book.capacityHistory()).stream(),
                            book.parts().exported(),
                            book.customers().exported())
                    .flatMap(records -> records)
                    .toList()
                    .iterator();
        }
        write(entries, floor, desk.today(), out);
    }

    /** Writes entries that are in no book yet. */
    public static void write(List<BookEntry> entries, LocalDate today, Writer out) {
        write(entries, Collections.emptyIterator(), today, out);
    }

    private static void write(List<BookEntry> entries, Iterator<Json> floor, LocalDate today, Writer out) {
        CsvWriter csv = new CsvWriter(out);
        List<String> attributes = attributes(entries);
        csv.row(Stream.concat(HEADINGS.stream(), attributes.stream().map(name -> AttributeHeadings.of(name, HEADINGS)))
                .toArray());
        int floorColumn = HEADINGS.indexOf(ExportedCells.FLOOR);
        Consumer<@Nullable Object[]> row = cells -> {
            @Nullable Object[] whole = Arrays.copyOf(cells, HEADINGS.size() + attributes.size());
            whole[floorColumn] = floor.hasNext() ? floor.next() : null;
            csv.row(whole);
        };

        for (BookEntry entry : entries) {
            Order order = entry.order();
            int parts = isByLines(order)
                    ? order.lines().size()
                    : Math.max(1, order.route().size());
            for (int part = 0; part < parts; part++) {
                row.accept(Stream.concat(
                                cells(entry, part, today), part == 0 ? cells(order, attributes) : Stream.empty())
                        .map(cell -> cell instanceof Optional<?> optional ? optional.orElse(null) : cell)
                        .toArray());
            }
        }
        while (floor.hasNext()) {
            row.accept(new Object[0]);
        }
    }

    /** Returns the attributes that get a column: the most used, if there are too many. The JSON records hold all of them. */
    private static List<String> attributes(List<BookEntry> entries) {
        Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries.forEach(
                entry -> entry.order().item().attributes().keySet().forEach(name -> uses.merge(name, 1, Integer::sum)));
        return uses.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(AttributeReport.MOST_COLUMNS)
                .map(Map.Entry::getKey)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** Returns the cells that only an order's first row has, since a reader adds up the quantities of its rows. */
    private static Stream<Object> cells(Order order, List<String> attributes) {
        Item item = order.item();
        return Stream.<Stream<Object>>of(
                        OF_ITEM.stream().map(field -> field.valueIn(item)),
                        OF_ORDER.stream().map(field -> field.valueIn(order)),
                        attributes.stream()
                                .map(name -> ItemText.cell(item.attributes().getOrDefault(name, ""))))
                .flatMap(cells -> cells);
    }

    private static boolean isByLines(Order order) {
        return !order.lines().isEmpty()
                && order.route().stream().allMatch(step -> step.workCentre().isEmpty());
    }

    private static Stream<Object> cells(BookEntry entry, int part, LocalDate today) {
        Order order = entry.orderOn(today);
        Optional<Operation> step = order.route().stream().skip(part).findFirst();
        Line line = isByLines(order)
                ? order.lines().get(part)
                : new Line(step.map(Operation::hours).orElse(0.0), order.promised(), order.delivered());
        // In an order without an id, further rows leave the order's own cells empty, which marks them as continuations.
        Optional<Order> own = part > 0 && order.id().isEmpty() ? Optional.empty() : Optional.of(order);
        Optional<BookEntry> first = part > 0 ? Optional.empty() : Optional.of(entry);
        OptionalDouble outsideDays = step.map(Operation::outsideDays).orElse(OptionalDouble.empty());
        Object hours = order.route().isEmpty() ? Double.NaN : line.hours();
        return Stream.of(
                order.id(),
                own.flatMap(Order::requested),
                own.map(Order::customer),
                outsideDays.isPresent() ? Numbers.plain(outsideDays.getAsDouble()) + "d" : hours,
                line.promised(),
                own.map(all -> all.leadDays().orElse(Double.NaN)),
                own.map(all -> all.isDeliveredUndated() ? "delivered" : UserText.key(all.outcome())),
                line.delivered(),
                first.map(all -> order.price().orElse(Double.NaN)),
                own.map(all -> UserText.key(entry.statusOn(today))),
                own.flatMap(Order::decided),
                step.map(Operation::workCentre),
                first.map(all -> all.notes().customerName()),
                first.map(all -> all.notes().note()),
                first.flatMap(BookEntry::firstPromise),
                first.flatMap(all -> all.notes().validUntil()),
                first.map(EntryJson::text),
                Optional.empty());
    }
}
