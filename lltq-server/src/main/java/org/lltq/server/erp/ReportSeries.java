package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lltq.message.Message;
import org.lltq.shop.orders.Order;

/** One report that an ERP saves again and again: its approved layouts, and its newest issue. Later releases read these fields. */
final class ReportSeries {
    /** A layout that lacks no more of another's columns may be that report, changed. */
    private static final int MOST_RENAMED = 2;

    /** The identity of each layout. */
    final List<List<String>> layouts = new ArrayList<>();

    /** Whether it is taken even while its reading is unconfirmed, as a connection of version 1 or 2 expects. */
    boolean goesOnUnconfirmed;

    /** The options by which the newest issue was read; empty until one is taken. */
    String readAs = "";

    /** The orders that it last had as open, with those whose absence was not believed. */
    final SortedSet<String> listed = new TreeSet<>();

    /** The listed orders that the newest issue lacks, until a person says what became of them. */
    final SortedSet<String> doubted = new TreeSet<>();

    /** The largest share of its orders that a person has confirmed as gone at once. */
    double confirmedShare;

    private String file = "";
    private List<String> headings = List.of();
    private long modified;
    /** The latest day on which anything in it happened, and the {@link #mark} of that order. */
    private LocalDate asOf = LocalDate.EPOCH;

    private String newest = "";

    /** Goes on from what an earlier release knew. That release believed times and dates in the future. */
    static ReportSeries of(FolderMemory.Series earlier, LocalDate today) {
        ReportSeries series = new ReportSeries();
        series.goesOnUnconfirmed = true;
        series.readAs = "an earlier release";
        series.listed.addAll(earlier.listed());
        series.listed.addAll(earlier.doubted());
        series.modified = earlier.modified() > System.currentTimeMillis() ? 0 : earlier.modified();
        series.asOf = earlier.asOf().isAfter(today) ? LocalDate.EPOCH : earlier.asOf();
        return series;
    }

    boolean isNew() {
        return readAs.isEmpty();
    }

    /** Tells whether an issue of another layout has nearly these columns, and some of these orders. */
    boolean isContinuedBy(ReportIssue issue) {
        List<String> columns = issue.layout().identity();
        return !Collections.disjoint(listed, issue.undelivered())
                && layouts.stream()
                        .anyMatch(known -> known.stream()
                                        .filter(column -> !columns.contains(column))
                                        .count()
                                <= MOST_RENAMED);
    }

    /**
     * Tells whether an issue is older than the newest. A copy has a fresh time, so its rows count too, though never one date alone.
     *
     * @param listsClosed whether it has orders that have left the report
     */
    boolean isNewerThan(ReportIssue issue, boolean listsClosed, LocalDate today) {
        LocalDate itsDay =
                latest(issue, today).map(order -> lastDay(order, today)).orElse(asOf);
        boolean lacksNewest = newest.isEmpty()
                || issue.orders().stream().map(ReportSeries::mark).noneMatch(newest::equals);
        // An open list also loses its newest order by shipping it.
        return issue.file().modified() < modified && !itsDay.isAfter(asOf)
                || itsDay.isBefore(asOf) && lacksNewest && (listsClosed || !issue.onlyOpen());
    }

    /** Takes an issue as the newest. A time or a date in the future is a mistake, and is not kept. */
    void moveOnTo(ReportIssue issue, String options, LocalDate today) {
        readAs = options;
        file = issue.file().name();
        headings = issue.layout().headings();
        if (issue.file().modified() <= System.currentTimeMillis()) {
            modified = issue.file().modified();
        }
        latest(issue, today).ifPresent(order -> {
            asOf = lastDay(order, today);
            newest = order.id().isEmpty() ? "" : mark(order);
        });
    }

    private static Optional<Order> latest(ReportIssue issue, LocalDate today) {
        return issue.orders().stream().max(Comparator.comparing(order -> lastDay(order, today)));
    }

    private static LocalDate lastDay(Order order, LocalDate today) {
        return Stream.of(order.requested(), order.decided(), order.delivered())
                .flatMap(Optional::stream)
                .filter(day -> !day.isAfter(today))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
    }

    /** Returns what stays the same when one of an order's dates is corrected. */
    private static String mark(Order order) {
        return order.id() + " " + order.outcome() + " " + order.delivered().isPresent();
    }

    Optional<FolderQuestion> question() {
        return doubted.isEmpty()
                ? Optional.empty()
                : Optional.of(FolderQuestion.of(
                        List.of(layouts, doubted),
                        Message.of("folderOrdersVanished", file, doubted.size(), SyncReport.names(doubted)),
                        headings,
                        FolderQuestion.Action.CLOSE_ORDERS,
                        FolderQuestion.Action.KEEP_ORDERS,
                        FolderQuestion.Action.NEVER_CLOSE));
    }
}
