package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.book.Transit;
import org.lltq.server.catalog.PartList;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.InquiryAppraisal;

/** Changes what was agreed: the work, the price, the item and the promise. */
public record TermsEditor(EntryDraft draft) {
    private static final int FURTHEST_YEARS = 10;

    public void promise(LocalDate date) {
        if (draft.entry().marked() == QuoteStatus.DECLINED) {
            throw RefusedException.conflict(
                    Message.of("declinedHasNoPromise", draft.entry().name()));
        }
        if (date.isBefore(draft.requested()) || date.isAfter(draft.today.plusYears(FURTHEST_YEARS))) {
            throw Refusal.of(Message.of("promiseDateRange", Setting.of("promiseDate"), date, draft.requested()));
        }
        if (!draft.entry().order().promised().equals(Optional.of(date))) {
            SolvedShop.requireOpen(draft.layout.shop(), date);
            repromise(date);
        }
    }

    /**
     * Sets the promise. Once the order is won, its first promise and quoted lead time are kept; until then they follow the
     * date.
     */
    void repromise(LocalDate date) {
        Order order = draft.entry().order();
        draft.set(draft.entry()
                .trail()
                .withFirstPromise(draft.entry()
                        .firstPromise()
                        .filter(first -> !first.equals(date) && order.outcome() == Outcome.WON)));
        draft.set(order.toBuilder()
                .promised(date)
                .leadDays(
                        draft.entry().marked() == QuoteStatus.OPEN
                                        && order.leadDays().isPresent()
                                ? draft.layout.shop().workingDaysBetween(draft.requested(), date)
                                : order.leadDays().orElse(Double.NaN))
                .lines(order.lines().stream()
                        .map(line -> repromised(order, line, date))
                        .toList()));
    }

    /** Sets a date as the one on which the order was quoted and won. */
    void firstPromise(LocalDate date) {
        repromise(date);
        draft.set(draft.entry().trail().withFirstPromise(Optional.empty()));
        if (draft.entry().order().leadDays().isPresent()) {
            draft.set(draft.entry().order().toBuilder()
                    .leadDays(draft.layout.shop().workingDaysBetween(draft.requested(), date)));
        }
    }

    private static Line repromised(Order order, Line line, LocalDate date) {
        boolean follows = line.promised().equals(order.promised())
                || line.delivered().isEmpty() && line.promised().orElse(date).isAfter(date);
        boolean shippedAhead = line.delivered().isPresent() && order.delivered().isEmpty();
        return follows && !shippedAhead
                ? new Line(line.hours(), Optional.of(date), line.delivered(), line.pieces(), line.lineItem())
                : line;
    }

    /** Keeps the route, and scales its operations. */
    public void size(double hours) {
        draft.layout.check(Inquiry.of(Operation.of(hours)).route());
        scale(hours);
        draft.noteTyped(false, List.of(TypedFacts.WORK));
    }

    void scale(double hours) {
        rework(RouteEdits.scaled(
                draft.entry().order().route(),
                hours,
                step -> new WorkParser(draft.layout.shop()).isOutside(step.workCentre())));
    }

    /** Replaces the route. A step may omit its hours if the item or the price lets the forecast estimate them. */
    public void work(List<Operation> route, List<String> labels) {
        requireOneLine();
        boolean judged = ItemText.saysWhat(draft.entry().order().item())
                || draft.entry().order().price().isPresent();
        for (Operation step : Inquiry.of(route.toArray(Operation[]::new)).route()) {
            if (judged && step.hours() == 0 && !step.workCentre().isEmpty()) {
                draft.layout.require(step.workCentre());
            } else {
                draft.layout.check(List.of(step));
            }
        }
        rework(route);
        draft.set(draft.entry().notes().withLabels(labels));
        draft.noteTyped(false, List.of(TypedFacts.WORK));
    }

    /** Replaces the work, the items and the prices by those of these lines. A total stays only while it covers every line. */
    public void lines(Inquiry lines, List<String> labels) {
        lines.lines().forEach(line -> InquiryAppraisal.check(line, draft.layout));
        boolean sameLumpSum = lines.lines().size() == draft.entry().lineItems().size()
                && lines.lines().stream().allMatch(line -> line.price().isEmpty());
        if (!sameLumpSum) {
            draft.set(draft.entry().order().toBuilder().price(Double.NaN));
        }
        replaceLines(lines);
        draft.set(draft.entry().notes().withLabels(labels));
    }

    void replaceLines(Inquiry lines) {
        rework(lines.route());
        draft.set(draft.entry().order().toBuilder().item(lines.item()).lineItems(lines.lineItems()));
        lines.price().ifPresent(this::price);
    }

    private void requireOneLine() {
        if (!draft.entry().order().lineItems().isEmpty()) {
            throw Refusal.of(Message.of("orderHasSeveralLines", draft.entry().name()));
        }
    }

    /** Changes the item. Work and material from the list of parts follow a new part or quantity, while what was typed stays. */
    public void item(Item ordered, PartList parts) {
        Item held = draft.entry().order().item();
        if (ordered.equals(held)) {
            return;
        }
        requireOneLine();
        boolean otherPart = !ordered.part().equalsIgnoreCase(held.part());
        item(otherPart ? parts.withMaterialOfNewPart(held, ordered) : ordered);
        if (TypedFacts.isWorkFromList(draft.entry())
                && (otherPart || !ordered.quantity().equals(held.quantity()))) {
            List<Operation> route = parts.route(ordered);
            // The forecast judges the work of a part without a route. The floor would read no route as no work.
            if (!route.isEmpty() || otherPart && draft.entry().awaitsAnswer()) {
                rework(route);
            }
        }
    }

    void rework(List<Operation> route) {
        Order order = draft.entry().order();
        if (route.equals(order.route())) {
            return;
        }
        double hours = route.stream().mapToDouble(Operation::hours).sum();
        boolean inWork = draft.entry().isInWork(draft.today);
        double shipped = draft.entry().marked() == QuoteStatus.DELIVERED
                ? 0
                : draft.entry().hoursDelivered();
        if (shipped > 0 && hours <= shipped && !draft.deliveries().goesByLine()) {
            throw Refusal.of(Message.of("sizeBelowDelivered", hours, shipped));
        }
        if (inWork) {
            draft.move(FloorEvent.Kind.AMEND, draft.today, RouteEdits.remaining(route, line -> stillDone(route, line)));
        }
        double factor = order.hours() > shipped ? Math.max(0, hours - shipped) / (order.hours() - shipped) : 1;
        draft.set(order.toBuilder()
                .route(route)
                .lines(order.lines().stream()
                        .map(line -> shipped > 0 && line.delivered().isPresent()
                                ? line
                                : new Line(
                                        line.hours() * factor,
                                        line.promised(),
                                        line.delivered(),
                                        line.pieces(),
                                        line.lineItem()))
                        .toList()));
    }

    /** Counts the operations of a line that are ticked off, and that a new route begins with too. */
    private int stillDone(List<Operation> route, int line) {
        List<Operation> was = ShopLayout.ofLine(draft.entry().operations(), line);
        List<Operation> is = ShopLayout.ofLine(route, line);
        return (int) IntStream.range(0, Math.min(draft.entry().operationsDone(line), is.size()))
                .takeWhile(at ->
                        is.get(at).workCentre().equalsIgnoreCase(was.get(at).workCentre()))
                .count();
    }

    /** Sets the total price, and drops the lines' prices if they no longer add up to it. */
    public void price(double price) {
        Order order = draft.entry().order();
        boolean addsUp = order.lineItems().stream()
                        .anyMatch(line -> line.price().isEmpty())
                || Math.abs(price
                                - order.lineItems().stream()
                                        .mapToDouble(line -> line.price().orElse(0))
                                        .sum())
                        < 0.005;
        draft.set(order.toBuilder()
                .price(Inquiry.of(Operation.of(1)).withPrice(price).price().orElseThrow())
                .lineItems(order.lineItems().stream()
                        .map(line -> addsUp ? line : new LineItem(line.item(), OptionalDouble.empty()))
                        .toList()));
    }

    void item(Item ordered) {
        draft.set(draft.entry().order().toBuilder().item(ordered));
    }

    public void validUntil(LocalDate day) {
        if (day.isBefore(draft.requested())) {
            throw Refusal.of(Message.of("validUntilRange", Setting.of("validUntil"), day, draft.requested()));
        }
        draft.set(draft.entry().notes().withValidUntil(Optional.of(day)));
    }

    /** Takes the order with other values in the plain fields of {@link OrderFields#ORDER}. */
    public void fields(Order changed) {
        draft.set(draft.entry().marked(), changed, draft.entry().trail());
    }

    public void notes(QuoteNotes changed) {
        draft.set(changed);
    }

    public void lostReason(String reason) {
        if (!reason.isEmpty() && draft.entry().statusOn(draft.today).outcome() != Outcome.LOST) {
            throw Refusal.of(Message.of("lostReasonNotLost", Setting.of("lostReason"), reason));
        }
        draft.set(draft.entry().notes().withLostReason(reason));
    }

    /** Sets the transit, as when the quote passes to another customer. */
    public void transit(Transit transit) {
        draft.set(draft.entry().offered().with(transit));
    }

    void warnIfPriceStayed(BookEntry before) {
        Order is = draft.entry().order();
        if (is.price().isPresent()
                && is.price().equals(before.order().price())
                && before.order().item().quantity().isPresent()
                && !is.item().quantity().equals(before.order().item().quantity())) {
            draft.warn(Message.of("priceStayed", is.price().getAsDouble()));
        }
    }

    /** Protects terms that a person has changed from later files. */
    void noteEdits(BookEntry before) {
        Order was = before.order();
        Order is = draft.entry().order();
        draft.noteTyped(
                !was.route().equals(is.route())
                        || !was.price().equals(is.price())
                        || !was.promised().equals(is.promised()),
                TypedFacts.between(was, is));
    }
}
