package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.InquiryAppraisal;

/**
 * Makes the book follow another system, within one transaction. Only what has changed there is taken over, so a planner's
 * own entry stands until that system says something new about the same thing.
 */
public record ErpMirror(Desk desk, BookWrites writes) {
    /**
     * Returns the entry as it now stands.
     *
     * @param was what the system said before
     * @param now what it says now
     */
    public BookEntry follow(BookEntry entry, BookEntry was, BookEntry now) {
        return edit(entry, Message.of("historyFromErp"), draft -> {
            Order news = news(was.order(), now.order());
            OrderUpdate update = new OrderUpdate(draft);
            takeWords(was, now, draft);
            if (!news.route().isEmpty()) {
                // Part deliveries were measured in the old hours. takeCourse restores them in the new ones.
                draft.set(draft.entry().order().toBuilder().lines(List.of()));
            }
            if (needsNewLines(draft.entry().order(), was.order(), now.order())) {
                draft.set(draft.entry().order().toBuilder().lines(List.of()));
                draft.terms()
                        .replaceLines(InquiryAppraisal.inquiryOf(
                                now.order().toBuilder().price(Double.NaN).build()));
            }
            update.takeFields(news, List.of());
            update.takeTerms(news);
            QuoteStatus held = draft.entry().marked();
            QuoteStatus status = now.marked() == was.marked() ? held : OrderUpdate.meant(now.marked(), held);
            if (status.outcome() != Outcome.WON || now.marked().outcome() == Outcome.WON) {
                update.takeCourse(status, now.order().decided().orElse(desk.today()), news);
            }
        });
    }

    /** Sets an entry's status. A customer's answer is dated today, and a delivery stays undated. */
    public BookEntry mark(BookEntry entry, QuoteStatus status, Message source) {
        return edit(
                entry,
                source,
                draft -> new OrderUpdate(draft)
                        .takeCourse(
                                status,
                                entry.wonOn()
                                        .filter(any -> status.outcome() == Outcome.WON)
                                        .orElse(desk.today()),
                                Order.builder().build()));
    }

    /**
     * Records the date that lltq wrote to the ERP. It becomes the first promise, since any earlier date of lltq's was for other
     * work.
     */
    public BookEntry promised(BookEntry entry, LocalDate date, double chance) {
        return edit(entry, Message.of("historyToErp"), draft -> {
            draft.terms().repromise(date);
            draft.set(draft.entry().trail().withFirstPromise(Optional.empty()));
            draft.stateChance(chance);
        });
    }

    /** Records the on-time chance of a hand-entered date. Only the first promise's chance counts in the reliability figures. */
    public void judged(BookEntry entry, double chance) {
        EntryDraft draft = draft(entry);
        if (entry.trail().firstPromise().isEmpty() && !entry.offered().statesChance()) {
            draft.stateChance(chance);
        }

        writes.change(
                entry,
                draft.entry().withVersion(draft.turn),
                Message.of("historyErpDate", entry.order().promised().orElseThrow(), Numbers.percent(chance)));
    }

    private EntryDraft draft(BookEntry entry) {
        return new EntryDraft(
                entry,
                desk.quoter().ledger().layout(),
                desk.today(),
                desk.book().nextTurn());
    }

    private BookEntry edit(BookEntry before, Message source, Consumer<EntryDraft> edits) {
        EntryDraft draft = draft(before);
        edits.accept(draft);
        BookEntry after = draft.result();
        if (!after.equals(before)) {
            writes.change(
                    before, after, Message.of("historySource", source, ChangeDescriptions.between(before, after)));
        }
        return after;
    }

    /**
     * Tells whether the lines must be replaced whole. A single line is updated field by field, unless it has lost its hours.
     */
    private static boolean needsNewLines(Order held, Order was, Order now) {
        boolean changed = !was.route().equals(now.route()) || !was.lineItems().equals(now.lineItems());
        return changed
                && now.item().quantity().isPresent()
                && (now.hours() == 0 && was.hours() > 0
                        || !held.lineItems().isEmpty()
                        || !now.lineItems().isEmpty());
    }

    /** Returns the order without the facts that the system had stated before. */
    private static Order news(Order was, Order now) {
        return now.toBuilder()
                .route(now.route().equals(was.route()) ? List.of() : now.route())
                .item(now.item().equals(was.item()) ? Item.NONE : now.item())
                .price(
                        now.price().equals(was.price())
                                ? Double.NaN
                                : now.price().orElse(Double.NaN))
                .promised(ifNew(was.promised(), now.promised()))
                .decided(ifNew(was.decided(), now.decided()))
                .delivered(ifNew(was.delivered(), now.delivered()))
                .build();
    }

    private static @Nullable LocalDate ifNew(Optional<LocalDate> was, Optional<LocalDate> now) {
        return now.equals(was) ? null : now.orElse(null);
    }

    private static void takeWords(BookEntry was, BookEntry now, EntryDraft draft) {
        Order held = draft.entry().order();
        String customer = now.order().customer();
        draft.set(held.toBuilder()
                .id(now.order().id())
                .customer(customer.equals(was.order().customer()) ? held.customer() : customer));
        Optional.ofNullable(ifNew(was.notes().validUntil(), now.notes().validUntil()))
                .ifPresent(draft.terms()::validUntil);
        if (!now.notes().customerName().equals(was.notes().customerName())) {
            draft.set(draft.entry().notes().withCustomerName(now.notes().customerName()));
        }
    }
}
