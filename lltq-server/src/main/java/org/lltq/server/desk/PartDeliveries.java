package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.lltq.api.InvalidInputException;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;

/** Delivers some of an order, from its earliest open lines. */
public record PartDeliveries(EntryDraft draft) {
    private static final double SLACK = 1e-9;

    public void ofHours(double hours) {
        ofHours(hours, draft.today);
    }

    void ofHours(double hours, LocalDate on) {
        double open = draft.inWork(Message.of("canBeDeliveredInPart")).hours()
                - draft.entry().hoursDelivered();
        if (!(hours > 0 && hours < open - SLACK) || draft.entry().marked() != QuoteStatus.WON) {
            throw InvalidInputException.of(Message.of("hoursDeliveredRange", Setting.of("deliverPart"), hours, open));
        }
        deliver(lines(0), hours, Line::hours, on);
    }

    /** Delivers pieces today. Delivering the last one marks the order as delivered. */
    public void ofPieces(double pieces) {
        ofPieces(pieces, draft.today);
    }

    void ofPieces(double pieces, LocalDate on) {
        OptionalDouble quantity =
                draft.inWork(Message.of("canBeDeliveredInPart")).item().quantity();
        double open = quantity.orElse(0) - draft.entry().piecesDelivered();
        if (!(pieces > 0 && pieces <= open + SLACK) || draft.entry().marked() != QuoteStatus.WON) {
            throw InvalidInputException.of(
                    quantity.isEmpty()
                            ? Message.of("piecesWithoutQuantity", Setting.of("deliverPieces"), pieces)
                            : Message.of("piecesDeliveredRange", Setting.of("deliverPieces"), pieces, open));
        }
        if (pieces > open - SLACK) {
            draft.status().become(QuoteStatus.DELIVERED, on);
        } else {
            deliver(lines(open), pieces, Line::pieces, on);
        }
    }

    /** Returns the order's lines, with {@code openPieces} shared among the open ones. With 0 their pieces stay as they are. */
    private List<Line> lines(double openPieces) {
        Order order = draft.entry().order();
        boolean measured = order.lines().stream().anyMatch(line -> line.hours() > 0 || line.pieces() > 0);
        List<Line> lines = measured
                ? order.lines()
                : List.of(new Line(order.hours(), order.promised(), Optional.empty(), openPieces));
        ToDoubleFunction<Line> size = order.hours() > 0 ? Line::hours : Line::pieces;
        double open = lines.stream()
                .filter(line -> line.delivered().isEmpty())
                .mapToDouble(size)
                .sum();
        return lines.stream()
                .map(line -> line.delivered().isPresent() || openPieces == 0 || open == 0
                        ? line
                        : new Line(
                                line.hours(),
                                line.promised(),
                                line.delivered(),
                                openPieces * size.applyAsDouble(line) / open))
                .toList();
    }

    private void deliver(List<Line> held, double amount, ToDoubleFunction<Line> measure, LocalDate on) {
        List<Line> lines = new ArrayList<>();
        double left = amount;
        for (Line line : held) {
            double whole = measure.applyAsDouble(line);
            double part = line.delivered().isPresent() ? 0 : Math.min(left, whole);
            left -= part;
            if (part > 0) {
                lines.add(share(line, part, whole, Optional.of(on)));
            }
            if (part < whole || whole == 0) {
                lines.add(part == 0 ? line : share(line, whole - part, whole, line.delivered()));
            }
        }
        draft.set(draft.entry().order().toBuilder().lines(lines));
    }

    private static Line share(Line line, double part, double whole, Optional<LocalDate> delivered) {
        return new Line(
                Math.rint(1e9 * line.hours() * part / whole) / 1e9,
                line.promised(),
                delivered,
                Math.rint(1e9 * line.pieces() * part / whole) / 1e9);
    }
}
