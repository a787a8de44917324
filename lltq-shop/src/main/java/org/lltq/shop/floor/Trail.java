package org.lltq.shop.floor;

import java.time.LocalDate;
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
 */
public record Trail(long asked, long decided, long delivered, List<Move> moves, Optional<LocalDate> firstPromise) {
    public Trail {
        moves = List.copyOf(moves);
    }

    /** In a log, a day's deliveries come first, and then its rows in order. */
    public static Trail ofRow(long row) {
        return new Trail(row, row, -1, List.of(), Optional.empty());
    }

    /** Returns the moves, with the one that is left unsaid. */
    public List<Move> movesOf(Order order) {
        return moves.isEmpty() && order.outcome() == Outcome.WON
                ? List.of(new Move(
                        order.decided().or(order::requested).orElse(LocalDate.EPOCH),
                        decided,
                        Move.Kind.JOIN,
                        order.route()))
                : moves;
    }

    public long lastTurn() {
        return Math.max(
                Math.max(asked, Math.max(decided, delivered)),
                moves.stream().mapToLong(Move::turn).max().orElse(0));
    }

    public Trail withMoves(List<Move> all) {
        return new Trail(asked, decided, delivered, all, firstPromise);
    }

    public Trail decidedAt(long turn) {
        return new Trail(asked, turn, delivered, moves, firstPromise);
    }

    public Trail deliveredAt(long turn) {
        return new Trail(asked, decided, turn, moves, firstPromise);
    }

    public Trail withFirstPromise(Optional<LocalDate> date) {
        return new Trail(asked, decided, delivered, moves, date);
    }
}
