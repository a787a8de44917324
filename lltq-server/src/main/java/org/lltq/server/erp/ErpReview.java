package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.Quoting;
import org.lltq.shop.promise.ShopState;

/** Notices how the passing of time and other orders affect the ERP's orders, which the ERP reports as no change. */
record ErpReview(Desk desk, ErpLinks links) {
    /**
     * Marks as stale the dates that lltq wrote and now expects to miss, so that they are written anew. Returns whether there
     * are any.
     */
    boolean findStaleDates() {
        LocalDate today = desk.today();
        Set<String> dated = links.keys(link -> link.written.isPresent()
                && !link.stale
                && entry(link)
                        .filter(entry -> entry.marked() == QuoteStatus.OPEN)
                        .isPresent());
        if (dated.isEmpty()) {
            return false;
        }
        ShopState state = desk.quoter().ledger().withoutQuotes(today, key -> true);
        for (String key : dated) {
            ErpLink link = links.edit(key);
            BookEntry entry = entry(link).orElseThrow();
            LocalDate date = link.written.orElseThrow().date();
            link.stale = date.isBefore(today)
                    || entry.statusOn(today) == QuoteStatus.OPEN
                            && new Quoting(desk)
                                    .appraise(entry, state)
                                    .filter(appraisal -> ErpPromisePlanner.expectsToMiss(appraisal.chanceOnceWon(date)))
                                    .isPresent();
            link.pending |= link.stale;
        }
        return dated.stream().anyMatch(key -> links.edit(key).stale);
    }

    /** Takes an order that no shipment will close as done, once the floor has made it and its date has passed. */
    int closeUntracked() {
        LocalDate today = desk.today();
        List<BookEntry> done = links.all()
                .filter(link -> link.untracked && !link.deleted)
                .flatMap(link -> entry(link).stream())
                .filter(entry -> entry.marked() == QuoteStatus.WON)
                .filter(entry -> {
                    LocalDate due = entry.order().promised().or(entry::wonOn).orElse(today);
                    return due.isBefore(today)
                            && (desk.quoter().ledger().on(today).madeEarlier(entry.id())
                                    || due.plusDays(ErpOrderTranslator.DAYS_UNTIL_SURELY_DONE)
                                            .isBefore(today));
                })
                .toList();
        if (!done.isEmpty()) {
            desk.store(writes -> done.forEach(entry ->
                    new ErpMirror(desk, writes).mark(entry, QuoteStatus.DELIVERED, Message.of("historyTimeIsUp"))));
        }
        return done.size();
    }

    private Optional<BookEntry> entry(ErpLink link) {
        return desk.book().byId(link.entry);
    }
}
