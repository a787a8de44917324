package org.lltq.server.desk;

import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.book.Exported;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Words;
import org.lltq.server.book.Entry;
import org.lltq.server.book.EntryJson;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Writes the book as a log that {@code fit} reads, with a row for each line or operation. Its last columns restore the book. */
public final class Export {
    private static final List<String> HEADINGS = List.of(
            "id",
            "requested",
            "customer",
            "size",
            "promised",
            "leadTime",
            "outcome",
            "delivered",
            "price",
            Exported.STATUS,
            "decided",
            "workCentre",
            "customerName",
            "note",
            "firstPromise",
            "validUntil",
            Exported.RECORD,
            Exported.FLOOR);

    private Export() {}

    /** The floor's own records fill their column from the top, so that a row is still a quote wherever there are enough. */
    public static void write(Desk desk, Writer out) {
        List<Entry> entries;
        Iterator<Json> floor;
        synchronized (desk) {
            entries = List.copyOf(desk.book().entries());
            floor = FloorRecords.json(desk.book().capacityHistory()).iterator();
        }
        write(entries, floor, desk.today(), out);
    }

    /** Writes entries that are in no book yet. */
    public static void write(List<Entry> entries, LocalDate today, Writer out) {
        write(entries, Collections.emptyIterator(), today, out);
    }

    private static void write(List<Entry> entries, Iterator<Json> floor, LocalDate today, Writer out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(HEADINGS.toArray());
        Consumer<@Nullable Object[]> row = cells -> {
            @Nullable Object[] whole = Arrays.copyOf(cells, HEADINGS.size());
            whole[whole.length - 1] = floor.hasNext() ? floor.next() : null;
            csv.row(whole);
        };

        for (Entry entry : entries) {
            Order order = entry.order();
            int parts = isByLines(order)
                    ? order.lines().size()
                    : Math.max(1, order.route().size());
            for (int part = 0; part < parts; part++) {
                row.accept(row(entry, part, today));
            }
        }
        while (floor.hasNext()) {
            row.accept(new Object[0]);
        }
    }

    private static boolean isByLines(Order order) {
        return !order.lines().isEmpty()
                && order.route().stream().allMatch(step -> step.workCentre().isEmpty());
    }

    private static @Nullable Object[] row(Entry entry, int part, LocalDate today) {
        Order order = entry.orderOn(today);
        Optional<Operation> step = order.route().stream().skip(part).findFirst();
        Line line = isByLines(order)
                ? order.lines().get(part)
                : new Line(step.map(Operation::hours).orElse(0.0), order.promised(), order.delivered());
        // Rows without an id can be told to belong together only by leaving out the order's own cells.
        Optional<Order> own = part > 0 && order.id().isEmpty() ? Optional.empty() : Optional.of(order);
        Optional<Entry> first = part > 0 ? Optional.empty() : Optional.of(entry);
        return Stream.of(
                        order.id(),
                        own.flatMap(Order::requested),
                        own.map(Order::customer),
                        order.route().isEmpty() ? Double.NaN : line.hours(),
                        line.promised(),
                        own.map(all -> all.leadDays().orElse(Double.NaN)),
                        own.map(all -> all.isDeliveredUndated() ? "delivered" : Words.key(all.outcome())),
                        line.delivered(),
                        first.map(all -> order.price().orElse(Double.NaN)),
                        own.map(all -> Words.key(entry.statusOn(today))),
                        own.flatMap(Order::decided),
                        step.map(Operation::workCentre),
                        first.map(all -> all.details().customerName()),
                        first.map(all -> all.details().note()),
                        first.flatMap(Entry::firstPromise),
                        first.flatMap(all -> all.details().validUntil()),
                        first.map(EntryJson::text))
                .map(cell -> cell instanceof Optional<?> optional ? optional.orElse(null) : cell)
                .toArray();
    }
}
