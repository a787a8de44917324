package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * What a book knows of an order beyond its dates. A turn is a number that rises with all that happens in a shop, and so
 * puts one day's events in order.
 *
 * @param asked the turn of its request; {@code decided} and {@code delivered} are those of the answer and the delivery
 * @param moves in order; empty if it did no more than join the floor on being won
 * @param firstPromise only if the promise has changed since
 * @param oddsShift the log odds of keeping its promise by the quote's forecast, less those by the floor's, on the day it was won
 */
public record OrderTrail(
        long asked,
        long decided,
        long delivered,
        List<FloorEvent> moves,
        Optional<LocalDate> firstPromise,
        double oddsShift) {
    public OrderTrail {
        moves = List.copyOf(moves);
    }

    /** In a log, a day's deliveries come first, and then its rows in order. */
    public static OrderTrail ofRow(long row) {
        return new OrderTrail(row, row, -1, List.of(), Optional.empty(), 0);
    }

    /** A log does not say since when an order is on hold, so it counts as held from the start, with all its work to do. */
    public static OrderTrail ofRow(long row, Order order) {
        OrderTrail trail = ofRow(row);
        if (!order.isOnHold()) {
            return trail;
        }
        FloorEvent join = trail.movesOf(order).get(0);
        return trail.withMoves(List.of(join, new FloorEvent(join.on(), row, FloorEvent.Kind.HOLD, List.of())));
    }

    /** Returns the moves. A won order without any gets the implied one of joining the floor. */
    public List<FloorEvent> movesOf(Order order) {
        return moves.isEmpty() && order.outcome() == Outcome.WON
                ? List.of(new FloorEvent(
                        order.decided().or(order::requested).orElse(LocalDate.EPOCH),
                        decided,
                        FloorEvent.Kind.JOIN,
                        order.route()))
                : moves;
    }

    /** Returns the last move of some kinds. */
    public Optional<FloorEvent> lastMove(FloorEvent.Kind... kinds) {
        for (int at = moves.size() - 1; at >= 0; at--) {
            if (Arrays.asList(kinds).contains(moves.get(at).kind())) {
                return Optional.of(moves.get(at));
            }
        }
        return Optional.empty();
    }

    /** Tells whether the order was put first in the very act of winning it, as an express order is. */
    public boolean isExpress() {
        return moves.size() > 1
                && lastMove(FloorEvent.Kind.JOIN)
                        .filter(join -> moves.stream()
                                .anyMatch(move -> move.kind() == FloorEvent.Kind.RUSH && move.turn() == join.turn()))
                        .isPresent();
    }

    public boolean isRushed() {
        return lastMove(FloorEvent.Kind.JOIN, FloorEvent.Kind.RUSH, FloorEvent.Kind.CALM)
                .filter(move -> move.kind() == FloorEvent.Kind.RUSH)
                .isPresent();
    }

    public boolean isOnHold() {
        return lastMove(FloorEvent.Kind.JOIN, FloorEvent.Kind.HOLD, FloorEvent.Kind.RESUME)
                .filter(move -> move.kind() == FloorEvent.Kind.HOLD)
                .isPresent();
    }

    public long lastTurn() {
        return Math.max(
                Math.max(asked, Math.max(decided, delivered)),
                moves.stream().mapToLong(FloorEvent::turn).max().orElse(0));
    }

    public OrderTrail withMoves(List<FloorEvent> all) {
        return new OrderTrail(asked, decided, delivered, all, firstPromise, oddsShift);
    }

    public OrderTrail decidedAt(long turn) {
        return new OrderTrail(asked, turn, delivered, moves, firstPromise, 0);
    }

    public OrderTrail deliveredAt(long turn) {
        return new OrderTrail(asked, decided, turn, moves, firstPromise, oddsShift);
    }

    public OrderTrail withFirstPromise(Optional<LocalDate> date) {
        return new OrderTrail(asked, decided, delivered, moves, date, oddsShift);
    }

    public OrderTrail withOddsShift(double shift) {
        return new OrderTrail(asked, decided, delivered, moves, firstPromise, shift);
    }
}
