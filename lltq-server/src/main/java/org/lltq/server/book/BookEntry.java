package org.lltq.server.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.history.QuoteExpiry;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * One quote in the book.
 *
 * @param version the turn of the last change that stands
 * @param marked the status as it was last marked; {@link #statusOn} also allows for expiry
 * @param order its facts; the id there is the reference, or empty
 */
public record BookEntry(
        long id,
        long version,
        QuoteStatus marked,
        Order order,
        OrderTrail trail,
        QuoteNotes notes,
        Offered offered,
        HandEdits edits) {
    /** Makes an entry that is not stored yet, and has nothing beside its order. */
    public static BookEntry of(long turn, QuoteStatus marked, Order order) {
        return new BookEntry(
                0, turn, marked, order, OrderTrail.ofRow(turn), QuoteNotes.NONE, Offered.NONE, HandEdits.NONE);
    }

    public BookEntry withId(long stored) {
        return new BookEntry(stored, version, marked, order, trail, notes, offered, edits);
    }

    public BookEntry withVersion(long turn) {
        return new BookEntry(id, turn, marked, order, trail, notes, offered, edits);
    }

    public BookEntry with(QuoteStatus status, Order facts, OrderTrail moves) {
        return new BookEntry(id, version, status, facts, moves, notes, offered, edits);
    }

    public BookEntry with(QuoteNotes noted) {
        return new BookEntry(id, version, marked, order, trail, noted, offered, edits);
    }

    public BookEntry with(Offered told) {
        return new BookEntry(id, version, marked, order, trail, notes, told, edits);
    }

    public BookEntry with(HandEdits typed) {
        return new BookEntry(id, version, marked, order, trail, notes, offered, typed);
    }

    public QuoteStatus statusOn(LocalDate today) {
        return marked == QuoteStatus.OPEN
                        && QuoteExpiry.hasPassed(notes.validUntil().orElse(today), today)
                ? QuoteStatus.EXPIRED
                : marked;
    }

    /** Returns the order as it will end if nobody marks it: an open quote is lost when it expires. */
    public Order inTheEnd() {
        Optional<LocalDate> lastDay = notes.validUntil();
        return marked == QuoteStatus.OPEN && lastDay.isPresent() ? QuoteExpiry.lost(order, lastDay.get()) : order;
    }

    public Order orderOn(LocalDate today) {
        return statusOn(today) == marked ? order : inTheEnd();
    }

    /** Returns the day on which the order was won; nothing for an imported order that was done on an unknown day. */
    public Optional<LocalDate> wonOn() {
        return order.decided().filter(day -> marked.outcome() == Outcome.WON);
    }

    /** Tells whether the order is won and not yet delivered. A delivery with a future date has not happened yet. */
    public boolean isInWork(LocalDate today) {
        return marked == QuoteStatus.WON
                || marked == QuoteStatus.DELIVERED
                        && order.delivered().orElse(today).isAfter(today);
    }

    public Optional<LocalDate> firstPromise() {
        return trail.firstPromise().or(order::promised);
    }

    /** Tells whether the customer may still order. */
    public boolean awaitsAnswer() {
        return marked == QuoteStatus.OPEN || marked == QuoteStatus.EXPIRED;
    }

    /** Returns the order's own terms as an option, if it has a date. Once the order is won, that is the one which was taken. */
    public Optional<QuoteOption> ownOption() {
        return order.promised()
                .map(date -> new QuoteOption(
                        order.item().quantity(),
                        order.price(),
                        date,
                        offered.orderBy().or(order::requested).orElse(date),
                        offered.statesChance() ? OptionalDouble.of(offered.statedChance()) : OptionalDouble.empty()));
    }

    /** Returns all options, by quantity and then by date. Each pair of those occurs once. */
    public List<QuoteOption> options() {
        SortedSet<QuoteOption> all = new TreeSet<>(QuoteOption.BY_QUANTITY_AND_DATE);
        ownOption().ifPresent(own -> {
            all.add(own);
            all.addAll(offered.others());
        });
        return List.copyOf(all);
    }

    /** Returns the day by which an option must be ordered, which is never after the quote's last day. */
    public LocalDate orderBy(QuoteOption option) {
        return notes.validUntil().filter(option.orderBy()::isAfter).orElse(option.orderBy());
    }

    /** Carries a change of the order's own terms through to its other options. Only an order of one line can have other quantities. */
    public BookEntry withOptionsFollowing(BookEntry earlier) {
        QuoteOption was = earlier.ownOption().orElse(null);
        QuoteOption is = ownOption().orElse(null);
        if (was == null || is == null || offered.others().isEmpty()) {
            return this;
        }
        boolean oneLot = order.lineItems().isEmpty() && is.quantity().isPresent();
        return with(offered.withOthers(offered.others().stream()
                .map(other -> other.following(was, is))
                .filter(other -> oneLot || other.quantity().equals(is.quantity()))
                .toList()));
    }

    /** Tells whether the customer was promised the date that they asked for, or better. */
    public boolean meetsWish() {
        return notes.wished()
                .flatMap(wish -> firstPromise().map(date -> !date.isAfter(wish)))
                .orElse(false);
    }

    /** Returns the customer's name, or else the order's customer class. */
    public String customerName() {
        return notes.customerName().isEmpty() ? order.customer() : notes.customerName();
    }

    /** Returns the customer's name; empty if only a catch-all class is known. */
    public String namedCustomer() {
        return CustomerNames.of(notes.customerName(), order.customer());
    }

    /** Returns what each line is for; an order without lines is one. */
    public List<LineItem> lineItems() {
        return order.lineItems().isEmpty() ? List.of(new LineItem(order.item(), order.price())) : order.lineItems();
    }

    public String name() {
        return order.id().isEmpty() ? "quote " + id : order.id();
    }

    /** Returns the operations that can be ticked off. Work that is left to the estimate is one. */
    public List<Operation> operations() {
        return order.route().isEmpty() ? List.of(Operation.of(0)) : order.route();
    }

    /** Returns the operations that are not ticked off. */
    public List<Operation> operationsLeft() {
        return lastMove(FloorEvent.Kind.JOIN, FloorEvent.Kind.AMEND, FloorEvent.Kind.PROGRESS, FloorEvent.Kind.CONFIRM)
                .filter(move ->
                        move.kind() != FloorEvent.Kind.JOIN || !move.work().isEmpty())
                .map(FloorEvent::work)
                .orElse(operations());
    }

    public int operationsDone() {
        return Math.max(0, operations().size() - operationsLeft().size());
    }

    /** Counts the operations of one line, from its first on, that are ticked off. */
    public int operationsDone(int line) {
        return Math.max(
                0,
                ShopLayout.ofLine(operations(), line).size()
                        - ShopLayout.ofLine(operationsLeft(), line).size());
    }

    public boolean isRushed() {
        return lastMove(FloorEvent.Kind.JOIN, FloorEvent.Kind.RUSH, FloorEvent.Kind.CALM)
                .filter(move -> move.kind() == FloorEvent.Kind.RUSH)
                .isPresent();
    }

    public boolean isOnHold() {
        return marked == QuoteStatus.WON && trail.isOnHold();
    }

    /** Returns the pieces of one line that are delivered. Those that name no line count toward the lines in turn. */
    public double piecesDelivered(int line) {
        double unnamed = piecesDelivered()
                - IntStream.range(0, lineItems().size())
                        .mapToDouble(this::piecesNaming)
                        .sum();
        for (int at = 0; at < line; at++) {
            unnamed -= quantity(at) - piecesNaming(at);
        }
        boolean last = line == lineItems().size() - 1;
        return piecesNaming(line)
                + Math.max(0, last ? unnamed : Math.min(unnamed, quantity(line) - piecesNaming(line)));
    }

    private double piecesNaming(int lineItem) {
        return order.lines().stream()
                .filter(line -> line.delivered().isPresent() && line.lineItem().equals(OptionalInt.of(lineItem)))
                .mapToDouble(Line::pieces)
                .sum();
    }

    /** Returns the quantity of one line, or 0 if it has none. */
    public double quantity(int line) {
        return lineItems().get(line).item().quantity().orElse(0);
    }

    public double hoursDelivered() {
        return order.lines().stream()
                .filter(line -> line.delivered().isPresent())
                .mapToDouble(Line::hours)
                .sum();
    }

    /** Returns the pieces delivered. A delivery that gave only hours counts pieces in proportion to them. */
    public double piecesDelivered() {
        double quantity = order.item().quantity().orElse(0);
        return order.lines().stream()
                .filter(line -> line.delivered().isPresent())
                .mapToDouble(line -> line.pieces() > 0 || order.hours() == 0
                        ? line.pieces()
                        : quantity * line.hours() / order.hours())
                .sum();
    }

    private Optional<FloorEvent> lastMove(FloorEvent.Kind... kinds) {
        return trail.lastMove(kinds).filter(any -> marked.outcome() == Outcome.WON);
    }
}
