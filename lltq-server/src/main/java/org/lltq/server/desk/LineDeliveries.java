package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;

/** Lays the deliveries of an order of several lines out line by line, each with its share of that line's hours. */
record LineDeliveries(BookEntry entry) {
    private static final double SLACK = 1e-9;

    /** Returns the deliveries so far and any new one, and then what is open of each line. Pieces that name no line go to the lines in turn. */
    List<Line> laidOut(Optional<Line> delivery) {
        double[] open = IntStream.range(0, entry.lineItems().size())
                .mapToDouble(entry::quantity)
                .toArray();
        List<Line> delivered = Stream.concat(entry.order().lines().stream(), delivery.stream())
                .filter(line -> line.delivered().isPresent())
                .toList();
        List<Line> lines = new ArrayList<>();
        for (Line part : delivered) {
            double left = part.pieces();
            for (int line = part.lineItem().orElse(0); line < open.length && left > SLACK; line++) {
                double pieces = Math.min(left, open[line]);
                if (pieces > SLACK) {
                    lines.add(share(line, pieces, part.promised(), part.delivered()));
                }
                open[line] -= pieces;
                left -= pieces;
            }
        }
        for (int line = 0; line < open.length; line++) {
            if (open[line] > SLACK || entry.quantity(line) == 0) {
                lines.add(share(line, open[line], entry.order().promised(), Optional.empty()));
            }
        }
        return lines;
    }

    private Line share(int line, double pieces, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
        double hours = ShopLayout.ofLine(entry.order().route(), line).stream()
                .mapToDouble(Operation::hours)
                .sum();
        double share = entry.quantity(line) == 0 ? 1 : pieces / entry.quantity(line);
        return new Line(Math.rint(1e9 * hours * share) / 1e9, promised, delivered, pieces, OptionalInt.of(line));
    }
}
