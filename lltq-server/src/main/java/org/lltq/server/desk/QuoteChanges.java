package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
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
            EntryDraft draft = new EntryDraft(
                    before, present.ledger().layout(), today, desk.book().nextTurn());
            edits.accept(draft);
            draft.terms().noteEdits(before);
            draft.deliveries().review(before);
            if (before.marked() == QuoteStatus.DELIVERED && draft.entry().marked() == QuoteStatus.WON) {
                lastInWork(before).ifPresent(draft.deliveries()::restore);
            }
            boolean wins =
                    draft.entry().marked() == QuoteStatus.WON && before.wonOn().isEmpty();
            if (wins) {
                new Winning(desk).review(draft);
            }
            BookEntry after = draft.result();
            boolean showsEffects =
                    preview || after.isRushed() && !before.isRushed() || after.isOnHold() != before.isOnHold();
            Optional<FloorProjection> earlier =
                    wins || showsEffects ? Optional.of(present.schedule(today)) : Optional.empty();
            SolvedShop changed =
                    preview ? present.supposing(present.solution(), desk.book().capacityHistory(), today) : present;
            if (preview) {
                changed.put(after);
            } else if (!after.equals(before)) {
                desk.store(writes -> writes.change(before, after, today, ChangeDescriptions.between(before, after)));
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

    private Optional<BookEntry> lastInWork(BookEntry entry) {
        return desk.book().history(entry).stream()
                .filter(change -> !change.undone())
                .flatMap(change -> change.earlier().stream())
                .filter(earlier -> earlier.marked() == QuoteStatus.WON)
                .reduce((earlier, later) -> later);
    }

    /** Takes back the last change that still stands. */
    public BookEntry undo(long id, Precondition seen) {
        synchronized (desk) {
            BookEntry entry = findAsSeen(id, seen);
            Book.Change last = desk.book()
                    .lastChange(entry)
                    .orElseThrow(() -> RefusedException.conflict(Message.of("nothingToUndo", entry.name())));
            return desk.store(writes -> writes.undo(last, desk.today())).get(0);
        }
    }

    /** Adds a step to a quote's history, unless it is the last one already. */
    public void note(long id, Message words) {
        synchronized (desk) {
            BookEntry entry = desk.find(id);
            List<Book.Change> history = desk.book().history(entry);
            if (history.isEmpty() || !history.get(history.size() - 1).words().equals(Wording.PAGE.of(words))) {
                desk.store(writes -> writes.note(entry, desk.today(), words));
            }
        }
    }

    private BookEntry findAsSeen(long id, Precondition seen) {
        BookEntry entry = desk.find(id);
        seen.admits(
                entry.version(),
                () -> false,
                () -> Message.of("quoteChangedSinceSeen", entry.name(), changesSince(entry, seen)));
        return entry;
    }

    /** Returns the words of the changes after the version seen. They are all there are if that version was never the entry's. */
    private String changesSince(BookEntry entry, Precondition seen) {
        List<Book.Change> history = desk.book().history(entry);
        int at = history.stream()
                .map(change -> Optional.of(Long.toString(change.turn())))
                .toList()
                .indexOf(seen.seenVersion());
        return history.stream().skip(at + 1L).map(Book.Change::words).collect(Collectors.joining(" "));
    }
}
