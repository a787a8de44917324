package org.lltq.server.erp;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.ImportBatch;

/** Closes the orders that have left a list of open ones, and opens them again when a report has them. */
record OpenOrderLists(Desk desk, FolderMemory memory, ImportBatch batch, SyncReport report) {
    private static final Map<QuoteStatus, QuoteStatus> CLOSING =
            Map.of(QuoteStatus.WON, QuoteStatus.DELIVERED, QuoteStatus.OPEN, QuoteStatus.EXPIRED);
    private static final Map<QuoteStatus, QuoteStatus> REOPENING =
            Map.of(QuoteStatus.DELIVERED, QuoteStatus.WON, QuoteStatus.EXPIRED, QuoteStatus.OPEN);

    /** Returns the orders of an issue that were closed because an earlier one lacked them. */
    List<String> closedIn(ReportIssue issue) {
        return issue.undelivered().stream()
                .filter(memory.closed::contains)
                .sorted()
                .toList();
    }

    void reopen(ReportIssue issue) {
        List<String> back = closedIn(issue);
        move(back, REOPENING, Message.of("historyBackInReport"));
        back.forEach(memory.closed::remove);
    }

    /** Compares an issue with the last. The orders that it lacks are closed if that is plausible, and are asked about if not. */
    void follow(ReportSeries series, ReportIssue issue) {
        series.doubted.removeAll(issue.undelivered());
        if (!issue.onlyOpen() || memory.partial.contains(issue.layout().identity())) {
            series.doubted.retainAll(references(stillOpen(series.doubted)));
            return;
        }
        Set<String> listed = new HashSet<>(issue.undelivered());
        listed.addAll(issue.inRowsLeftOut(series.listed));
        VanishedOrders vanished = vanished(series, reference -> !listed.contains(reference));
        series.doubted.clear();
        series.doubted.addAll(references(vanished.gone()));
        series.listed.clear();
        series.listed.addAll(listed);
        series.listed.addAll(series.doubted);
        if (vanished.arePlausible(series.confirmedShare)) {
            close(series);
        }
    }

    /** Closes the doubted orders on a person's word. As many may then leave this report unasked. */
    void confirm(ReportSeries series) {
        series.confirmedShare = Math.max(
                series.confirmedShare,
                vanished(series, series.doubted::contains).share());
        close(series);
    }

    private VanishedOrders vanished(ReportSeries series, Predicate<String> isGone) {
        return new VanishedOrders(
                stillOpen(series.listed.stream().filter(isGone).toList()),
                stillOpen(series.listed.stream().filter(isGone.negate()).toList()),
                desk.today());
    }

    private List<BookEntry> stillOpen(Collection<String> references) {
        return references.stream()
                .flatMap(reference -> desk.book().byReference(reference).stream())
                .filter(entry -> CLOSING.containsKey(entry.marked()))
                .toList();
    }

    private static Set<String> references(List<BookEntry> entries) {
        return entries.stream().map(entry -> entry.order().id()).collect(Collectors.toSet());
    }

    private void close(ReportSeries series) {
        List<String> gone = List.copyOf(series.doubted);
        series.listed.removeAll(series.doubted);
        series.doubted.clear();
        memory.closed.addAll(gone);
        move(gone, CLOSING, Message.of("historyLeftReport"));
    }

    private void move(List<String> references, Map<QuoteStatus, QuoteStatus> steps, Message why) {
        if (references.isEmpty()) {
            return;
        }
        batch.store(writes -> {
            ErpMirror mirror = new ErpMirror(desk, writes);
            for (String reference : references) {
                desk.book()
                        .byReference(reference)
                        .filter(entry -> entry.order().delivered().isEmpty())
                        .ifPresent(entry -> Optional.ofNullable(steps.get(entry.marked()))
                                .ifPresent(status -> {
                                    mirror.mark(entry, status, why);
                                    report.updated++;
                                }));
            }
            memory.save(writes);
        });
    }
}
