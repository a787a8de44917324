package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.Reasons;

/** What winning a quote does to its own promise, and to earlier ones. */
record Winning(Desk desk) {

    /** Makes the floor's projection start from the quote's chance, and warns if its date is less safe than it was. */
    void review(EntryDraft draft) {
        BookEntry entry = draft.entry();
        entry.order()
                .promised()
                .ifPresent(promised -> new Quoting(desk)
                        .appraise(entry, desk.quoter().ledger().withoutQuotes(draft.today, key -> true))
                        .ifPresent(appraisal ->
                                review(draft, appraisal.chanceOnceWon(promised), appraisal.doneOnceWon())));
    }

    private void review(EntryDraft draft, double chance, LocalDate done) {
        BookEntry entry = draft.entry();
        double stated = entry.offered().statedChance();
        if (!Double.isNaN(stated)) {
            // The stated chance allowed for a slow answer, so a quick win raises it a little.
            // On the day of the quote the floor shows no more than was stated, so that the two figures agree.
            double shown = draft.requested().equals(draft.today) ? Math.min(stated, chance) : chance;
            desk.quoter()
                    .scheduleAfter(entry, draft.today)
                    .ifPresent(floor -> draft.set(entry.trail().withOddsShift(floor.oddsShiftFor(entry.id(), shown))));
        }
        OpenQuotes.warnIfLessSafe(draft, chance, Message.of("outlookDone", done));
    }

    /** Names the earlier promises that the win has put in danger, if any. */
    Optional<Message> endangered(FloorProjection before, FloorProjection after) {
        List<Message> named = before.endangeredIn(after).stream()
                .map(effect -> Message.of(
                        "endangeredPromise",
                        desk.find(effect.after().key()).name(),
                        Numbers.percent(effect.before().onTimeProbability()),
                        Numbers.percent(effect.after().onTimeProbability())))
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Message.of("endangers", Reasons.someOf(named)));
    }
}
