package org.lltq.server.desk;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Words;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Writes the book as a log that {@code fit} reads, with a row for each line or operation. */
final class Export {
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
            "bookStatus",
            "decided",
            "workCentre");

    private Export() {}

    /** The columns for answers and routes are there only if the book has something to put in them. */
    static void write(Book book, Writer out) {
        List<Entry> entries = new ArrayList<>();
        book.forEach(entries::add);
        boolean answers = entries.stream()
                .map(Entry::order)
                .anyMatch(
                        order -> order.decided().isPresent() && !order.decided().equals(order.requested()));
        boolean routes = entries.stream()
                .flatMap(entry -> entry.order().route().stream())
                .anyMatch(step -> !step.workCentre().isEmpty());
        int width = HEADINGS.size() - (routes ? 0 : answers ? 1 : 2);
        CsvWriter csv = new CsvWriter(out);
        csv.row(HEADINGS.subList(0, width).toArray());
        for (Entry entry : entries) {
            Order order = entry.order();
            int parts = isByLines(order)
                    ? order.lines().size()
                    : Math.max(1, order.route().size());
            for (int part = 0; part < parts; part++) {
                csv.row(Arrays.copyOf(row(entry, part), width));
            }
        }
    }

    private static boolean isByLines(Order order) {
        return !order.lines().isEmpty() && order.route().size() <= 1;
    }

    private static @Nullable Object[] row(Entry entry, int part) {
        Order order = entry.order();
        Optional<Operation> step = order.route().stream().skip(part).findFirst();
        Line line = isByLines(order)
                ? order.lines().get(part)
                : new Line(step.map(Operation::hours).orElse(0.0), order.promised(), order.delivered());
        // Rows without an id can be told to belong together only by leaving out the order's own cells.
        Optional<Order> own = part > 0 && order.id().isEmpty() ? Optional.empty() : Optional.of(order);
        return new Object[] {
            order.id(),
            own.flatMap(Order::requested).orElse(null),
            own.map(Order::customer).orElse(null),
            order.route().isEmpty() ? null : line.hours(),
            line.promised().orElse(null),
            own.isEmpty() ? null : order.leadDays().orElse(Double.NaN),
            own.isEmpty() ? null : order.isDeliveredUndated() ? "delivered" : Words.key(order.outcome()),
            line.delivered().orElse(null),
            part == 0 ? order.price().orElse(Double.NaN) : null,
            own.isEmpty() ? null : Words.key(entry.status()),
            own.flatMap(Order::decided).orElse(null),
            step.map(Operation::workCentre).orElse(null)
        };
    }
}
