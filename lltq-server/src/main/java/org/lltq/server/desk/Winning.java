package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.promise.FloorProjection;

/** What winning a quote does to its own promise, and to earlier ones. */
record Winning(Desk desk) {
    private static final int MOST_NAMED = 5;

    /** Hands the quote's chance over to the floor, and warns if its date is less safe than it was. */
    List<String> review(EntryDraft draft) {
        BookEntry entry = draft.entry();
        return entry.order()
                .promised()
                .flatMap(promised -> new Quoting(desk)
                        .appraise(entry, desk.quoter().ledger().withoutQuotes(draft.today, key -> true))
                        .map(appraisal -> review(draft, appraisal.chanceOnceWon(promised), appraisal.doneOnceWon())))
                .orElse(List.of());
    }

    private List<String> review(EntryDraft draft, double chance, LocalDate done) {
        BookEntry entry = draft.entry();
        double stated = entry.offered().statedChance();
        if (!Double.isNaN(stated)) {
            // The stated chance allowed for a slow answer. A quick one adds a little, but a day's two figures must
            // agree.
            double shown = draft.requested().equals(draft.today) ? Math.min(stated, chance) : chance;
            desk.quoter()
                    .scheduleAfter(entry, draft.today)
                    .ifPresent(floor -> draft.set(entry.trail().withOddsShift(floor.oddsShiftFor(entry.id(), shown))));
        }
        return new OpenQuotes(desk).warning(entry, chance, "the work will be done on " + done);
    }

    /** Names the earlier promises that the win has put in danger, if any. */
    Optional<String> endangered(FloorProjection before, FloorProjection after) {
        List<FloorProjection.Effect> effects = before.endangeredIn(after);
        String named = effects.stream()
                .limit(MOST_NAMED)
                .map(effect -> desk.find(effect.after().key()).name() + " (from "
                        + Numbers.percent(effect.before().onTimeProbability()) + " to "
                        + Numbers.percent(effect.after().onTimeProbability()) + ")")
                .collect(Collectors.joining(", "));
        return effects.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                                "endangers",
                                named,
                                effects.size() > MOST_NAMED ? " and " + (effects.size() - MOST_NAMED) + " more" : "")
                        .toString());
    }
}
