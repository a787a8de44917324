package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;

/** Delivers some of an order: pieces of one of its lines, or else from its earliest open parts. */
public record PartDeliveries(EntryDraft draft) {
    private static final double SLACK = 1e-9;

    public void ofHours(double hours) {
        ofHours(hours, draft.today);
    }

    void ofHours(double hours, LocalDate on) {
        double open = draft.inWork(Message.of("canBeDeliveredInPart")).hours()
                - draft.entry().hoursDelivered();
        if (!(hours > 0 && hours < open - SLACK) || draft.entry().marked() != QuoteStatus.WON) {
            throw Refusal.of(Message.of("hoursDeliveredRange", Setting.of("deliverPart"), hours, open));
        }
        deliver(lines(0), hours, Line::hours, on);
    }

    /** Delivers pieces today, of a line counted from 1. Delivering the last one marks the order as delivered. */
    public void ofPieces(double pieces, OptionalInt line) {
        int lines = draft.entry().lineItems().size();
        if (line.orElse(1) < 1 || line.orElse(1) > lines) {
            throw Refusal.of(Message.of("deliveredLineRange", Setting.of("line"), line.getAsInt(), lines));
        }
        if (line.isEmpty() || lines == 1) {
            ofPieces(pieces, draft.today);
            return;
        }
        draft.inWork(Message.of("canBeDeliveredInPart"));
        int at = line.getAsInt() - 1;
        requireOpen(
                pieces, draft.entry().lineItems().get(at).item(), draft.entry().piecesDelivered(at));
        deliverByLine(
                new Line(0, draft.entry().order().promised(), Optional.of(draft.today), pieces, OptionalInt.of(at)));
    }

    private void requireOpen(double pieces, Item item, double delivered) {
        double open = item.quantity().orElse(0) - delivered;
        if (!(pieces > 0 && pieces <= open + SLACK) || draft.entry().marked() != QuoteStatus.WON) {
            throw Refusal.of(
                    item.quantity().isEmpty()
                            ? Message.of("piecesWithoutQuantity", Setting.of("deliverPieces"), pieces)
                            : Message.of("piecesDeliveredRange", Setting.of("deliverPieces"), pieces, open));
        }
    }

    void ofPieces(double pieces, LocalDate on) {
        Item item = draft.inWork(Message.of("canBeDeliveredInPart")).item();
        requireOpen(pieces, item, draft.entry().piecesDelivered());
        double open = item.quantity().orElse(0) - draft.entry().piecesDelivered();
        if (goesByLine()) {
            deliverByLine(new Line(0, draft.entry().order().promised(), Optional.of(on), pieces));
        } else if (pieces > open - SLACK) {
            draft.status().become(QuoteStatus.DELIVERED, on);
        } else {
            deliver(lines(open), pieces, Line::pieces, on);
        }
    }

    /** Tells whether the order has several lines, and no schedule of its own for delivering them. */
    boolean goesByLine() {
        Order order = draft.entry().order();
        return !order.lineItems().isEmpty()
                && order.lines().stream()
                        .allMatch(line -> line.delivered().isPresent()
                                ? line.pieces() > 0
                                : line.promised().equals(order.promised()));
    }

    private void deliverByLine(Line delivery) {
        List<Line> lines = new LineDeliveries(draft.entry()).laidOut(Optional.of(delivery));
        if (lines.stream().allMatch(line -> line.delivered().isPresent())) {
            draft.status().become(QuoteStatus.DELIVERED, delivery.delivered().orElseThrow());
        } else {
            draft.set(draft.entry().order().toBuilder().lines(lines));
        }
    }

    /** Refuses a change of the lines or the quantity that would take back what has shipped, and fits the rest to it. */
    void review(BookEntry before) {
        BookEntry entry = draft.entry();
        if (before.marked() != QuoteStatus.WON
                || entry.marked() != QuoteStatus.WON
                || before.piecesDelivered() == 0
                || before.lineItems().equals(entry.lineItems())
                        && before.order().route().equals(entry.order().route())) {
            return;
        }
        for (int line = 0; line < before.lineItems().size(); line++) {
            double shipped = before.piecesDelivered(line);
            String part = before.lineItems().get(line).item().part();
            boolean stays = line < entry.lineItems().size()
                    && (before.lineItems().size() == 1
                            || part.equalsIgnoreCase(
                                    entry.lineItems().get(line).item().part()));
            if (shipped > 0 && (!stays || entry.quantity(line) < shipped - SLACK)) {
                throw Refusal.of(Message.of("quantityBelowDelivered", shipped, line + 1));
            }
        }
        if (goesByLine()) {
            draft.set(entry.order().toBuilder().lines(new LineDeliveries(entry).laidOut(Optional.empty())));
        }
    }

    /** Gives an order that is not delivered after all the part deliveries that it had before. */
    void restore(BookEntry undelivered) {
        if (undelivered.order().route().equals(draft.entry().order().route())) {
            draft.set(draft.entry().order().toBuilder()
                    .lines(undelivered.order().lines().stream()
                            .map(line -> line.delivered().isEmpty()
                                            && line.promised()
                                                    .equals(undelivered.order().promised())
                                    ? new Line(
                                            line.hours(),
                                            draft.entry().order().promised(),
                                            line.delivered(),
                                            line.pieces(),
                                            line.lineItem())
                                    : line)
                            .toList()));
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
                                openPieces * size.applyAsDouble(line) / open,
                                line.lineItem()))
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
                Math.rint(1e9 * line.pieces() * part / whole) / 1e9,
                line.lineItem());
    }
}
