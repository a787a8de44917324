package org.lltq.server.desk;

import java.util.List;
import java.util.Optional;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * What a file's row does to a quote in the book. The status only moves forward, so an older file undoes nothing. Work, price,
 * promise and item that a person typed stay as they are.
 */
final class ImportedUpdate {
    private static final List<QuoteStatus> COURSE = List.of(
            QuoteStatus.OPEN,
            QuoteStatus.EXPIRED,
            QuoteStatus.LOST,
            QuoteStatus.WON,
            QuoteStatus.CANCELLED,
            QuoteStatus.DELIVERED,
            QuoteStatus.DECLINED);

    final BookEntry before;
    final BookEntry after;
    /** What the file says and the book does not follow, in words; empty if they agree. */
    final Optional<Message> passedOver;

    /**
     * Applies the row to the draft.
     *
     * @param datesAnswer whether the file gives the day on which the customer answered
     * @param statesDelivery false where the floor, and not the file, says that it is done
     */
    ImportedUpdate(EntryDraft draft, BookEntry filed, boolean datesAnswer, boolean statesDelivery) {
        before = draft.entry();
        OrderUpdate update = new OrderUpdate(draft);
        Order news = filed.order();
        QuoteStatus held = before.statusOn(draft.today);
        boolean untouched = before.version() == before.trail().asked();
        QuoteStatus status = filed.marked() == QuoteStatus.DELIVERED
                        && !statesDelivery
                        && (held.outcome() != Outcome.WON || !untouched)
                ? QuoteStatus.WON
                : untouched && held == QuoteStatus.WON ? OrderUpdate.meant(filed.marked(), held) : filed.marked();
        boolean behind = COURSE.indexOf(status) < COURSE.indexOf(held) && status != before.marked();
        boolean guarded = before.edits().terms() && before.id() != 0;
        if (!behind) {
            update.takeFields(
                    news, before.id() == 0 ? List.of() : before.edits().facts());
            if (!guarded) {
                update.takeTerms(before.id() == 0 ? news : TypedFacts.without(before, news));
            }
            boolean won = status.outcome() == Outcome.WON;
            update.takeCourse(
                    status == held ? before.marked() : status,
                    !won && held == QuoteStatus.WON
                            ? draft.today
                            : news.decided()
                                    .or(() -> news.requested().filter(any -> won))
                                    .orElse(draft.today),
                    datesAnswer ? news : news.toBuilder().decided(null).build());
        }
        after = draft.result();
        if (!behind && before.id() != 0) {
            update.takeFields(news, List.of());
            update.takeTerms(news);
        }
        BookEntry followed = draft.result();
        passedOver = behind
                ? Optional.of(Message.of("importBehind", UserText.key(status), UserText.key(held)))
                : followed.equals(after)
                        ? Optional.empty()
                        : Optional.of(Message.of("importPassedOver", ChangeDescriptions.between(after, followed)));
    }

    boolean changes() {
        return !after.equals(before);
    }

    Message words() {
        return ChangeDescriptions.between(before, after);
    }
}
