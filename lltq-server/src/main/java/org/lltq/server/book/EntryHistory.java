package org.lltq.server.book;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry as it stands, with its changes from the oldest on. */
public record EntryHistory(BookEntry entry, List<Change> changes) {

    /**
     * One step of an entry's history.
     *
     * @param earlier the entry before it; empty for a step that cannot be undone
     */
    public record Change(long turn, AuditStamp stamp, String words, Optional<BookEntry> earlier, boolean undone) {}

    /** Returns the entry as it was before its first change. */
    public BookEntry asFirstStored() {
        return changes.stream()
                .flatMap(change -> change.earlier.stream())
                .findFirst()
                .orElse(entry);
    }

    /** Returns the changes that can be undone and have not been, newest first. */
    public Stream<Change> standing() {
        return changes.stream()
                .filter(change -> change.earlier.isPresent() && !change.undone)
                .sorted(Comparator.comparingLong(Change::turn).reversed());
    }

    /** Returns the entry as it was when it was last in work. */
    public Optional<BookEntry> lastInWork() {
        return standing()
                .flatMap(change -> change.earlier.stream())
                .filter(earlier -> earlier.marked() == QuoteStatus.WON)
                .findFirst();
    }

    /** Returns the changes after a version. They are all there are if that version was never the entry's. */
    public List<Change> since(String version) {
        int at = changes.stream()
                .map(change -> Long.toString(change.turn))
                .toList()
                .indexOf(version);
        return changes.subList(at + 1, changes.size());
    }
}
