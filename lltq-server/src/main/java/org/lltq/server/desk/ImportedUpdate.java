package org.lltq.server.desk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryHistory;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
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

    /** How the history of an entry begins a change that a file made. Released books have no other mark of it. */
    private static final String FROM_FILE = Wording.PAGE.of(Message.of("historyFromFile", ""));

    final Row row;
    final BookEntry before;
    final BookEntry after;
    /** What the file says and the book does not follow, in words; empty if they agree. */
    final Optional<Message> passedOver;

    /** Whether the file calls off an order that the book keeps in work. */
    final boolean cancelsInVain;

    /**
     * What a file says of one quote.
     *
     * @param datesAnswer whether the file gives the day on which the customer answered
     * @param statesDelivery false where the floor, and not the file, says that it is done
     * @param statesHold whether the file would say so if the order were on hold
     */
    record Row(BookEntry filed, int line, boolean datesAnswer, boolean statesDelivery, boolean statesHold) {}

    /** Applies the row to the draft. */
    ImportedUpdate(EntryDraft draft, Row row, Book book) {
        this.row = row;
        before = draft.entry();
        BookEntry filed = row.filed;
        OrderUpdate update = new OrderUpdate(draft);
        Order news = filed.order();
        QuoteStatus held = before.statusOn(draft.today);
        boolean untouched = before.version() == before.trail().asked();
        QuoteStatus status = filed.marked() == QuoteStatus.DELIVERED
                        && !row.statesDelivery
                        && (held.outcome() != Outcome.WON || !untouched)
                ? QuoteStatus.WON
                : held == QuoteStatus.WON
                                && filed.marked() == QuoteStatus.LOST
                                && (untouched || wasWonByFile(before, book))
                        ? QuoteStatus.CANCELLED
                        : filed.marked();
        boolean behind = COURSE.indexOf(status) < COURSE.indexOf(held) && status != before.marked();
        cancelsInVain = held == QuoteStatus.WON && status == QuoteStatus.LOST;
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
                    row.datesAnswer ? news : news.toBuilder().decided(null).build());
            if (changesHold(draft.entry()) && isHoldLeftToFiles(before, book)) {
                draft.progress().hold(filed.isOnHold());
            }
        }
        after = draft.result();
        if (!behind && before.id() != 0) {
            update.takeFields(news, List.of());
            update.takeTerms(news);
            if (changesHold(draft.entry())) {
                draft.progress().hold(filed.isOnHold());
            }
        }
        BookEntry followed = draft.result();
        passedOver = behind
                ? Optional.of(Message.of("importBehind", UserText.key(status), UserText.key(held)))
                : followed.equals(after)
                        ? Optional.empty()
                        : Optional.of(Message.of("importPassedOver", ChangeDescriptions.between(after, followed)));
    }

    private boolean changesHold(BookEntry entry) {
        return row.statesHold && entry.marked() == QuoteStatus.WON && entry.isOnHold() != row.filed.isOnHold();
    }

    /** If a person won it, or it had been lost before, a file that has it as lost is merely older. */
    private static boolean wasWonByFile(BookEntry entry, Book book) {
        long won = entry.trail().decided();
        return won == entry.trail().asked()
                || changeByFile(entry, won, book)
                        .flatMap(EntryHistory.Change::earlier)
                        .filter(earlier -> earlier.marked() != QuoteStatus.LOST)
                        .isPresent();
    }

    /** Once a person has put an order on hold, or taken it off, a file leaves that alone. */
    private static boolean isHoldLeftToFiles(BookEntry entry, Book book) {
        return entry.trail()
                .lastMove(FloorEvent.Kind.HOLD, FloorEvent.Kind.RESUME)
                .map(move -> move.turn() == entry.trail().asked()
                        || changeByFile(entry, move.turn(), book).isPresent())
                .orElse(true);
    }

    private static Optional<EntryHistory.Change> changeByFile(BookEntry entry, long turn, Book book) {
        // An entry from an export is not stored yet, and has no history.
        return (entry.id() == 0 ? Stream.<EntryHistory.Change>empty() : book.history(entry).changes().stream())
                .filter(change -> change.turn() == turn && change.words().startsWith(FROM_FILE))
                .findAny();
    }

    boolean changes() {
        return !after.equals(before);
    }

    Message words() {
        return ChangeDescriptions.between(before, after);
    }
}
