package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.WorkParser;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Changes what was agreed: the work, the price, the item and the promise. */
public record TermsEditor(EntryDraft draft) {
    private static final int FURTHEST_YEARS = 10;

    public void promise(LocalDate date) {
        if (draft.entry().marked() == QuoteStatus.DECLINED) {
            throw new RefusedException(
                    RefusedException.CONFLICT,
                    draft.entry().name() + " was declined, so it has no promise to change; make a new quote");
        }
        if (date.isBefore(draft.requested()) || date.isAfter(draft.today.plusYears(FURTHEST_YEARS))) {
            throw new InvalidInputException("promiseDate is " + date + "; it must be from " + draft.requested()
                    + ", the day of the request, to ten years from today");
        }
        if (!draft.entry().order().promised().equals(Optional.of(date))) {
            SolvedShop.requireOpen(draft.layout.shop(), date);
            repromise(date);
        }
    }

    /** An open quote's lead time is still being agreed; that of an order is the one on which it was won. */
    void repromise(LocalDate date) {
        Order order = draft.entry().order();
        draft.set(draft.entry()
                .trail()
                .withFirstPromise(draft.entry().firstPromise().filter(first -> !first.equals(date))));
        draft.set(order.toBuilder()
                .promised(date)
                .leadDays(
                        draft.entry().marked() == QuoteStatus.OPEN
                                        && order.leadDays().isPresent()
                                ? draft.layout.shop().workingDaysBetween(draft.requested(), date)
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
        draft.layout.check(Inquiry.of(Operation.of(hours)).route());
        scale(hours);
    }

    void scale(double hours) {
        rework(RouteEdits.scaled(
                draft.entry().order().route(),
                hours,
                step -> new WorkParser(draft.layout.shop()).isOutside(step.workCentre())));
    }

    /** A centre needs no hours where the item or the price can tell them. */
    public void work(List<Operation> route, List<String> labels) {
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
        draft.set(draft.entry().details().withLabels(labels));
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
        if (shipped > 0 && hours <= shipped) {
            throw new InvalidInputException("the size is " + Numbers.plain(hours) + " hours, and "
                    + Numbers.plain(shipped) + " are delivered already; give more, or mark the order delivered");
        }
        if (inWork) {
            int done = 0;
            while (done < Math.min(draft.entry().operationsDone(), route.size())
                    && route.get(done)
                            .workCentre()
                            .equalsIgnoreCase(order.route().get(done).workCentre())) {
                done++;
            }
            draft.move(FloorEvent.Kind.AMEND, draft.today, route.subList(done, route.size()));
        }
        double factor = order.hours() > shipped ? (hours - shipped) / (order.hours() - shipped) : 1;
        draft.set(order.toBuilder()
                .route(route)
                .lines(order.lines().stream()
                        .map(line -> shipped > 0 && line.delivered().isPresent()
                                ? line
                                : new Line(line.hours() * factor, line.promised(), line.delivered()))
                        .toList()));
    }

    public void price(double price) {
        draft.set(draft.entry().order().toBuilder()
                .price(Inquiry.of(Operation.of(1)).withPrice(price).price().orElseThrow()));
    }

    public void item(Item ordered) {
        draft.set(draft.entry().order().toBuilder().item(ordered));
    }

    public void validUntil(LocalDate day) {
        if (day.isBefore(draft.requested())) {
            throw new InvalidInputException("validUntil is " + day + "; it must be " + draft.requested()
                    + ", the day of the request, or later");
        }
        draft.set(draft.entry().details().standingUntil(day));
    }

    public void words(String customerName, String note) {
        draft.set(draft.entry().details().withWords(customerName, note));
    }

    /** Protects terms that a person has changed from later files. */
    void noteEdits(BookEntry before) {
        Order was = before.order();
        Order is = draft.entry().order();
        if (!was.route().equals(is.route())
                || !was.price().equals(is.price())
                || !was.promised().equals(is.promised())) {
            draft.set(draft.entry().details().asEdited());
        }
        draft.set(draft.entry().details().withItemEdits(ItemEdits.between(was.item(), is.item())));
    }
}
