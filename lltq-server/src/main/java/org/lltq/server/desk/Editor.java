package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.WorkParser;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryDetails;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Changes one entry, a fact at a time, and keeps its floor history in step. Nothing is stored until the result is written. */
public final class Editor {
    private static final int FURTHEST_YEARS = 10;

    private final LocalDate today;
    private final long turn;
    private final ShopLayout layout;
    private BookEntry entry;

    Editor(BookEntry entry, ShopLayout layout, LocalDate today, long turn) {
        this.entry = entry;
        this.layout = layout;
        this.today = today;
        this.turn = turn;
    }

    public BookEntry entry() {
        return entry;
    }

    /** Returns the entry, under a new version if anything changed. */
    BookEntry result(BookEntry before) {
        return entry.equals(before)
                ? before
                : new BookEntry(entry.id(), turn, entry.marked(), entry.order(), entry.trail(), entry.details());
    }

    /** Marks it as a person does, one step at a time. */
    public void mark(QuoteStatus to, int validDays) {
        QuoteStatus from = entry.statusOn(today);
        if (!from.next().contains(to)) {
            throw new RefusedException(
                    RefusedException.CONFLICT,
                    "quote " + entry.id() + " is " + UserText.key(from) + ", so it cannot become " + UserText.key(to)
                            + "; it can be: "
                            + from.next().stream().map(UserText::key).collect(Collectors.joining(", ")));
        }
        if (to != from) {
            become(to, today);
        }
        if (to == QuoteStatus.OPEN && entry.statusOn(today) != to) {
            validUntil(today.plusDays(validDays));
        }
    }

    /** Takes any step, as a file may; a delivery dated {@code on} is of an order that is won. */
    void become(QuoteStatus to, LocalDate on) {
        boolean wasWon = entry.marked().outcome() == Outcome.WON;
        if (to == QuoteStatus.DELIVERED) {
            deliver(on);
            return;
        }
        if (wasWon && to == QuoteStatus.WON && entry.wonOn().isPresent()) {
            deliver(null);
            return;
        }
        if (wasWon && to != QuoteStatus.WON) {
            move(FloorEvent.Kind.LEAVE, today, List.of());
        }
        if (to == QuoteStatus.WON && !entry.trail().moves().isEmpty()) {
            move(FloorEvent.Kind.JOIN, on, entry.order().route());
        }
        boolean sameAnswer = to.outcome() == entry.marked().outcome() && !wasWon;
        entry = new BookEntry(
                entry.id(),
                entry.version(),
                to,
                sameAnswer
                        ? entry.order()
                        : entry.order().toBuilder()
                                .outcome(to.outcome())
                                .decided(to == QuoteStatus.OPEN ? null : on)
                                .deliveredUndated(false)
                                .build(),
                sameAnswer ? entry.trail() : entry.trail().decidedAt(turn),
                entry.details());
    }

    /** Notes that it is done, on a day unknown. */
    void deliverUndated() {
        entry = new BookEntry(
                entry.id(),
                entry.version(),
                QuoteStatus.DELIVERED,
                entry.order().toBuilder().deliveredUndated(true).build(),
                entry.trail(),
                entry.details());
    }

    /** The last delivery takes all open lines with it, and gives them back. */
    private void deliver(@Nullable LocalDate on) {
        Order order = entry.order();
        List<Line> lines = order.lines().stream()
                .map(line -> line.delivered().isEmpty() || line.delivered().equals(order.delivered())
                        ? new Line(line.hours(), line.promised(), Optional.ofNullable(on))
                        : line)
                .toList();
        entry = new BookEntry(
                entry.id(),
                entry.version(),
                on == null ? QuoteStatus.WON : QuoteStatus.DELIVERED,
                order.toBuilder()
                        .delivered(on)
                        .deliveredUndated(false)
                        .lines(lines)
                        .build(),
                entry.trail().deliveredAt(turn),
                entry.details());
    }

    public void deliveredOn(LocalDate day) {
        if (entry.marked() != QuoteStatus.DELIVERED || day.isBefore(requested()) || day.isAfter(today.plusYears(1))) {
            throw new InvalidInputException(
                    "deliveredOn is " + day + "; it goes with the status delivered, and must be from " + requested()
                            + ", the day of the request, to a year from today");
        }
        if (!entry.order().delivered().equals(Optional.of(day))) {
            deliver(day);
        }
    }

    public void wonOn(LocalDate day) {
        LocalDate last = entry.order().delivered().filter(today::isAfter).orElse(today);
        if (entry.marked().outcome() != Outcome.WON || day.isBefore(requested()) || day.isAfter(last)) {
            throw new InvalidInputException("wonOn is " + day + "; it goes with an order that is won, and must be from "
                    + requested() + ", the day of the request, to " + last);
        }
        decided(day);
    }

    void decided(LocalDate day) {
        List<FloorEvent> moves = new ArrayList<>(entry.trail().moves());
        int join = moves.stream().map(FloorEvent::kind).toList().lastIndexOf(FloorEvent.Kind.JOIN);
        if (join >= 0) {
            moves.set(
                    join,
                    new FloorEvent(
                            day,
                            moves.get(join).turn(),
                            FloorEvent.Kind.JOIN,
                            moves.get(join).work()));
        }
        set(entry.trail().withMoves(moves));
        set(entry.order().toBuilder().decided(day));
    }

    public void promise(LocalDate date) {
        if (entry.marked() == QuoteStatus.DECLINED) {
            throw new RefusedException(
                    RefusedException.CONFLICT,
                    entry.name() + " was declined, so it has no promise to change; make a new quote");
        }
        if (date.isBefore(requested()) || date.isAfter(today.plusYears(FURTHEST_YEARS))) {
            throw new InvalidInputException("promiseDate is " + date + "; it must be from " + requested()
                    + ", the day of the request, to ten years from today");
        }
        if (!entry.order().promised().equals(Optional.of(date))) {
            SolvedShop.requireOpen(layout.shop(), date);
            repromise(date);
        }
    }

    /** An open quote's lead time is still being agreed; that of an order is the one on which it was won. */
    void repromise(LocalDate date) {
        Order order = entry.order();
        set(entry.trail().withFirstPromise(entry.firstPromise().filter(first -> !first.equals(date))));
        set(order.toBuilder()
                .promised(date)
                .leadDays(
                        entry.marked() == QuoteStatus.OPEN && order.leadDays().isPresent()
                                ? layout.shop().workingDaysBetween(requested(), date)
                                : order.leadDays().orElse(Double.NaN))
                .lines(order.lines().stream()
                        .map(line -> line.promised().equals(order.promised())
                                        || line.delivered().isEmpty()
                                                && line.promised().orElse(date).isAfter(date)
                                ? new Line(
                                        line.hours(),
                                        line.delivered().isPresent()
                                                        && order.delivered().isEmpty()
                                                ? line.promised()
                                                : Optional.of(date),
                                        line.delivered())
                                : line)
                        .toList()));
    }

    /** Keeps the route, and scales its operations. */
    public void size(double hours) {
        layout.check(Inquiry.of(Operation.of(hours)).route());
        scale(hours);
    }

    void scale(double hours) {
        rework(RouteEdits.scaled(
                entry.order().route(), hours, step -> new WorkParser(layout.shop()).isOutside(step.workCentre())));
    }

    /** A centre needs no hours where the item or the price can tell them. */
    public void work(List<Operation> route, List<String> labels) {
        boolean judged =
                ItemText.saysWhat(entry.order().item()) || entry.order().price().isPresent();
        for (Operation step : Inquiry.of(route.toArray(Operation[]::new)).route()) {
            if (judged && step.hours() == 0 && !step.workCentre().isEmpty()) {
                layout.require(step.workCentre());
            } else {
                layout.check(List.of(step));
            }
        }
        rework(route);
        set(entry.details().withLabels(labels));
    }

    void rework(List<Operation> route) {
        Order order = entry.order();
        if (route.equals(order.route())) {
            return;
        }
        double hours = route.stream().mapToDouble(Operation::hours).sum();
        boolean inWork = entry.isInWork(today);
        double shipped = entry.marked() == QuoteStatus.DELIVERED ? 0 : entry.hoursDelivered();
        if (shipped > 0 && hours <= shipped) {
            throw new InvalidInputException("the size is " + Numbers.plain(hours) + " hours, and "
                    + Numbers.plain(shipped) + " are delivered already; give more, or mark the order delivered");
        }
        if (inWork) {
            int done = 0;
            while (done < Math.min(entry.operationsDone(), route.size())
                    && route.get(done)
                            .workCentre()
                            .equalsIgnoreCase(order.route().get(done).workCentre())) {
                done++;
            }
            move(FloorEvent.Kind.AMEND, today, route.subList(done, route.size()));
        }
        double factor = order.hours() > shipped ? (hours - shipped) / (order.hours() - shipped) : 1;
        set(order.toBuilder()
                .route(route)
                .lines(order.lines().stream()
                        .map(line -> shipped > 0 && line.delivered().isPresent()
                                ? line
                                : new Line(line.hours() * factor, line.promised(), line.delivered()))
                        .toList()));
    }

    public void price(double price) {
        set(entry.order().toBuilder()
                .price(Inquiry.of(Operation.of(1)).withPrice(price).price().orElseThrow()));
    }

    public void item(Item ordered) {
        set(entry.order().toBuilder().item(ordered));
    }

    public void validUntil(LocalDate day) {
        if (day.isBefore(requested())) {
            throw new InvalidInputException(
                    "validUntil is " + day + "; it must be " + requested() + ", the day of the request, or later");
        }
        set(entry.details().standingUntil(day));
    }

    public void words(String customerName, String note) {
        set(entry.details().withWords(customerName, note));
    }

    /** Ticks off so many operations, from the first on. */
    public void operationsDone(int count) {
        List<Operation> route = inWork("have operations ticked off").route();
        if (count < 0 || count > route.size()) {
            throw new InvalidInputException("operationsDone is " + count + "; it must be from 0 to " + route.size()
                    + ", the operations of this order");
        }
        if (count != entry.operationsDone()) {
            move(FloorEvent.Kind.PROGRESS, today, route.subList(count, route.size()));
        }
    }

    public void rush(boolean first) {
        if (first != entry.isRushed()) {
            inWork("be put first");
            move(first ? FloorEvent.Kind.RUSH : FloorEvent.Kind.CALM, today, List.of());
        }
    }

    /** Delivers so many of its hours today, from its earliest open lines. */
    public void deliverPart(double hours) {
        deliverPart(hours, today);
    }

    void deliverPart(double hours, LocalDate on) {
        Order order = inWork("be delivered in part");
        double open = order.hours() - entry.hoursDelivered();
        if (!(hours > 0 && hours < open - 1e-9) || entry.marked() != QuoteStatus.WON) {
            throw new InvalidInputException(
                    "deliverPart is " + Numbers.plain(hours) + " hours; it must be above 0 and below the "
                            + Numbers.plain(open) + " still open. For the rest, mark the order delivered");
        }
        List<Line> lines = new ArrayList<>();
        double left = hours;
        for (Line line : order.lines().stream().allMatch(each -> each.hours() == 0)
                ? List.of(new Line(order.hours(), order.promised(), Optional.empty()))
                : order.lines()) {
            double part = line.delivered().isPresent() ? 0 : Math.min(left, line.hours());
            left -= part;
            if (part > 0) {
                lines.add(new Line(part, line.promised(), Optional.of(on)));
            }
            if (part < line.hours()) {
                lines.add(new Line(line.hours() - part, line.promised(), line.delivered()));
            }
        }
        lines(lines);
    }

    void reference(String text) {
        set(entry.order().toBuilder().id(text));
    }

    void customer(String name) {
        set(entry.order().toBuilder().customer(name));
    }

    /** Takes a date as the first promise, with its chance. */
    void promiseAfresh(LocalDate date, double chance) {
        repromise(date);
        set(entry.trail().withFirstPromise(Optional.empty()));
        chance(chance);
    }

    void chance(double stated) {
        set(entry.details().withChance(stated));
    }

    void lines(List<Line> lines) {
        set(entry.order().toBuilder().lines(lines));
    }

    /** Protects terms that a person has changed from later files. */
    void noteEdits(BookEntry before) {
        Order was = before.order();
        Order is = entry.order();
        if (!was.route().equals(is.route())
                || !was.price().equals(is.price())
                || !was.promised().equals(is.promised())) {
            set(entry.details().asEdited());
        }
        set(entry.details().withItemEdits(ItemEdits.between(was.item(), is.item())));
    }

    private Order inWork(String what) {
        if (!entry.isInWork(today)) {
            throw new RefusedException(
                    RefusedException.CONFLICT,
                    entry.name() + " is " + UserText.key(entry.statusOn(today)) + "; only an order in work can "
                            + what);
        }
        return entry.order();
    }

    private LocalDate requested() {
        return entry.order().requested().orElseThrow();
    }

    private void move(FloorEvent.Kind kind, LocalDate on, List<Operation> work) {
        set(entry.trail()
                .withMoves(Stream.concat(
                                entry.trail().movesOf(entry.order()).stream(),
                                Stream.of(new FloorEvent(on, turn, kind, work)))
                        .toList()));
    }

    private void set(Order.Builder order) {
        entry = new BookEntry(
                entry.id(), entry.version(), entry.marked(), order.build(), entry.trail(), entry.details());
    }

    private void set(OrderTrail trail) {
        entry = new BookEntry(entry.id(), entry.version(), entry.marked(), entry.order(), trail, entry.details());
    }

    private void set(EntryDetails details) {
        entry = new BookEntry(entry.id(), entry.version(), entry.marked(), entry.order(), entry.trail(), details);
    }
}
