package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryHistory;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.promise.FloorProjection;

/** Changes a quote in the book, or takes its last change back. */
public record QuoteChanges(Desk desk) {
    /** An entry after a change. A preview, a rush or a hold also has the effects on other promises. */
    public record Changed(
            BookEntry entry,
            SolvedShop quoter,
            List<Message> warnings,
            Optional<List<FloorProjection.Effect>> effects) {}

    /** Changes a quote; a preview stores nothing. */
    public Changed change(long id, Precondition seen, boolean preview, Consumer<EntryDraft> edits) {
        synchronized (desk) {
            BookEntry before = findAsSeen(id, seen);
            LocalDate today = desk.today();
            SolvedShop present = desk.quoter();
            EntryDraft draft = edited(before, today, edits);
            BookEntry after = draft.result();
            boolean wins = wins(before, after);
            boolean showsEffects = preview
                    || after.isRushed() && !before.isRushed() && !after.trail().isExpress()
                    || after.isOnHold() != before.isOnHold();
            Optional<FloorProjection> earlier =
                    wins || showsEffects ? Optional.of(present.schedule(today)) : Optional.empty();
            SolvedShop changed =
                    preview ? present.supposing(present.solution(), desk.book().capacityHistory(), today) : present;
            if (preview) {
                changed.put(after);
            } else if (!after.equals(before)) {
                desk.store(writes -> writes.change(before, after, ChangeDescriptions.between(before, after)));
            }
            earlier.filter(any -> wins)
                    .flatMap(unwon -> new Winning(desk).endangered(unwon, changed.schedule(today)))
                    .ifPresent(draft::warn);
            return new Changed(
                    after,
                    changed,
                    draft.warnings(),
                    earlier.filter(any -> showsEffects).map(schedule -> schedule.effectsOf(changed.schedule(today))));
        }
    }

    /** Applies the edits, and then what follows from them. */
    private EntryDraft edited(BookEntry before, LocalDate today, Consumer<EntryDraft> edits) {
        EntryDraft draft = new EntryDraft(
                before, desk.quoter().ledger().layout(), today, desk.book().nextTurn());
        edits.accept(draft);
        draft.terms().noteEdits(before);
        draft.deliveries().review(before);
        draft.terms().warnIfPriceStayed(before);
        boolean inWork = draft.entry().marked() == QuoteStatus.WON;
        if (inWork && before.marked() == QuoteStatus.DELIVERED) {
            desk.book().history(before).lastInWork().ifPresent(draft.deliveries()::restore);
        }
        if (wins(before, draft.entry())) {
            new Winning(desk).review(draft);
        } else if (inWork
                && !before.offered().surcharge().equals(draft.entry().offered().surcharge())) {
            draft.progress().rush(draft.entry().offered().surcharge().isPresent());
        }
        return draft;
    }

    private static boolean wins(BookEntry before, BookEntry after) {
        return after.marked() == QuoteStatus.WON && before.wonOn().isEmpty();
    }

    /** Takes back the last change that still stands. */
    public BookEntry undo(long id, Precondition seen) {
        synchronized (desk) {
            BookEntry entry = findAsSeen(id, seen);
            EntryHistory.Change last = desk.book()
                    .history(entry)
                    .standing()
                    .findFirst()
                    .orElseThrow(() -> RefusedException.conflict(Message.of("nothingToUndo", entry.name())));
            return desk.store(writes -> writes.undo(last)).get(0);
        }
    }

    /** Adds a step to a quote's history, unless it is the last one already. */
    public void note(long id, Message words) {
        synchronized (desk) {
            BookEntry entry = desk.find(id);
            List<EntryHistory.Change> history = desk.book().history(entry).changes();
            if (history.isEmpty() || !history.get(history.size() - 1).words().equals(Wording.PAGE.of(words))) {
                desk.store(writes -> writes.note(entry, words));
            }
        }
    }

    private BookEntry findAsSeen(long id, Precondition seen) {
        BookEntry entry = desk.find(id);
        seen.require(
                entry.version(), () -> Message.of("quoteChangedSinceSeen", entry.name(), changesSince(entry, seen)));
        return entry;
    }

    private String changesSince(BookEntry entry, Precondition seen) {
        return desk.book().history(entry).since(seen.seenVersion().orElseThrow()).stream()
                .map(change -> change.stamp().sign(change.words()))
                .collect(Collectors.joining(" "));
    }
}
