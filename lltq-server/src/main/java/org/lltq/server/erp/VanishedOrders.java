package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;

/**
 * Judges whether the orders that a list has lost were finished, or whether the list was filtered or cut short.
 *
 * @param gone the open orders that it no longer has
 * @param left those of the last list that it still has
 */
record VanishedOrders(List<BookEntry> gone, List<BookEntry> left, LocalDate today) {
    /** So few may always have been finished. */
    private static final int FEW = 2;

    private static final double USUAL_SHARE = 0.5;
    /** The share of a list that may leave before its turn, as orders do that are rushed or cancelled. */
    private static final double SHARE_OUT_OF_TURN = 0.15;

    double share() {
        return gone.size() / Math.max(1.0, gone.size() + left.size());
    }

    /** Tells whether to close them unasked; {@code confirmedShare} of this report has truly left it at once before. */
    boolean arePlausible(double confirmedShare) {
        return gone.isEmpty()
                || !left.isEmpty()
                        && (gone.size() <= FEW
                                || share() <= Math.max(USUAL_SHARE, confirmedShare)
                                        && !followCustomers()
                                        && !leftOutOfTurn());
    }

    /** Tells whether whole customers are gone and the others have lost nothing, as under a filter. */
    private boolean followCustomers() {
        Set<String> lost = customers(gone);
        Set<String> kept = customers(left);
        return Collections.disjoint(lost, kept) && (kept.size() == 1 || gone.size() > FEW * lost.size());
    }

    private static Set<String> customers(List<BookEntry> entries) {
        return entries.stream().map(BookEntry::customerName).collect(Collectors.toSet());
    }

    /** Tells whether orders that were not yet due are gone, while more urgent ones are left. */
    private boolean leftOutOfTurn() {
        List<LocalDate> due = left.stream()
                .flatMap(entry -> entry.order().promised().stream())
                .sorted()
                .toList();
        return !due.isEmpty()
                && (goneDueAfter(due.get(due.size() - 1)) == gone.size()
                        || goneDueAfter(due.get(due.size() / 2))
                                > Math.max(FEW, SHARE_OUT_OF_TURN * (gone.size() + left.size())));
    }

    private long goneDueAfter(LocalDate day) {
        return gone.stream()
                .filter(entry -> entry.marked() == QuoteStatus.WON)
                .flatMap(entry -> entry.order().promised().stream())
                .filter(promise -> promise.isAfter(day) && promise.isAfter(today))
                .count();
    }
}
