package org.lltq.server.erp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Finding;
import org.lltq.io.file.InputFile;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskLayouts;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * Takes in each new or changed report of a folder as an import would, and writes the dates of the open quotations beside them.
 * A report is noted only after it is in the book, and taking it twice changes nothing, so a pass can be killed at any point.
 */
final class FolderPass implements OrderSource.Pass {
    /** A report without deliveries lists only open orders if most of its promises are no older than this. */
    private static final int RECENT_DAYS = 30;

    private static final Map<QuoteStatus, QuoteStatus> CLOSING =
            Map.of(QuoteStatus.WON, QuoteStatus.DELIVERED, QuoteStatus.OPEN, QuoteStatus.EXPIRED);
    private static final Map<QuoteStatus, QuoteStatus> REOPENING =
            Map.of(QuoteStatus.DELIVERED, QuoteStatus.WON, QuoteStatus.EXPIRED, QuoteStatus.OPEN);

    private final Desk desk;
    private final ReportFolder folder;
    private final boolean dryRun;
    private final QuotationDates dates;

    FolderPass(Desk desk, ReportFolder folder, boolean dryRun) {
        this.desk = desk;
        this.folder = folder;
        this.dryRun = dryRun;
        dates = new QuotationDates(desk, folder.settings().path().resolve(ReportFolder.DATES));
    }

    @Override
    public void requireFit() {
        if (!Files.isDirectory(folder.settings().path())) {
            throw InvalidInputException.of(
                    "folder", Message.of("folderMissing", folder.settings().path()));
        }
    }

    @Override
    public SyncReport run() {
        SyncReport report = new SyncReport();
        FolderMemory memory = FolderMemory.of(
                desk.book(), folder.settings().log() + " " + folder.settings().onlyOpen());
        List<ReportFolder.Report> all = folder.reports();
        List<String> names = all.stream().map(ReportFolder.Report::name).toList();
        memory.stamps.keySet().retainAll(names);
        memory.problems.keySet().retainAll(names);
        for (ReportFolder.Report file : ReportFolder.settled(all.stream()
                .filter(file -> !file.stamp().equals(memory.stamps.get(file.name())))
                .toList())) {
            memory.problems.remove(file.name());
            try {
                take(file, memory, report);
                memory.stamps.put(file.name(), file.stamp());
            } catch (InvalidInputException e) {
                memory.stamps.put(file.name(), file.stamp());
                memory.problems.put(file.name(), ErpPhrasing.PAGE.of(e.reason()));
            } catch (IOException heldOrGone) {
                report.warnings.add(Message.of("folderReportHeld", file.name()));
            }
            desk.store(memory::save);
        }
        if (report.added + report.updated > 0) {
            desk.learnSoon();
        }
        report.problems = memory.problems.values().stream()
                .map(words -> new SyncReport.Problem(0, words))
                .toList();
        if (dryRun || folder.file().writePromises()) {
            dates.write(report, dryRun);
        }
        return report;
    }

    private LogReading read(ReportFolder.Report file, Consumer<Message> warnings) {
        return LogReader.read(
                file.path(),
                file.name(),
                LogOptions.of(folder.settings().log())
                        .withFamiliar(desk.book().recentAttributes())
                        .withLayouts(DeskLayouts.of(desk))
                        .withRemembered(desk.quoter().scenario().log()),
                desk.quoter().shop(),
                warnings);
    }

    private void take(ReportFolder.Report file, FolderMemory memory, SyncReport report) throws IOException {
        byte[] content = InputFile.read(file.path(), Sheet.MOST_MEGABYTES, Message.of("aTableFile"));
        if (memory.hasTaken(content)) {
            return;
        }
        List<Message> messages = new ArrayList<>();
        LogReading reading = read(file, messages::add);
        if (!file.isUnchanged() || ReportFolder.breaksOff(file.path(), content, reading)) {
            throw InvalidInputException.of(Message.of("folderReportBreaksOff", file.name()));
        }
        List<Order> orders =
                reading.history(desk.quoter().shop(), messages::add).orders();
        boolean onlyOpen = listsOnlyOpen(orders);
        String kind = new TreeSet<>(reading.mapping().values()).toString();
        FolderMemory.Series last = memory.series.get(kind);
        Set<String> listed = orders.stream()
                .map(Order::id)
                .filter(id -> onlyOpen && !id.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        if (onlyOpen && last != null) {
            listed.addAll(inRowsLeftOut(reading, last.listed()));
        }
        LocalDate asOf = orders.stream()
                .flatMap(order -> Stream.of(order.requested(), order.decided(), order.delivered()))
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        // A copy has a fresh time, so its rows' dates count too, unless the newest open order was merely shipped.
        boolean older = last != null
                && (file.modified() < last.modified()
                        || asOf.isBefore(last.asOf())
                                && (!onlyOpen || !last.listed().containsAll(listed)));
        if (older) {
            report.warnings.add(
                    onlyOpen
                            ? Message.of("folderOlderSkipped", file.name())
                            : Message.of("folderOlderAdds", file.name()));
        } else {
            memory.series.put(kind, new FolderMemory.Series(file.modified(), asOf, listed, Set.of(), Set.of()));
        }
        if (!older || !onlyOpen) {
            ImportPlan plan = desk.add(onlyOpen ? reading.asOpenOrders() : reading, id -> older, false, message -> {});
            report.read += orders.size();
            report.added += plan.added();
            report.updated += plan.updated();
        }
        if (!older && onlyOpen && last != null) {
            memory.series.put(kind, closeMissing(last, memory.series.getOrDefault(kind, last), file, report));
        }
        reading.leftOut().forEach(rows -> messages.add(rows.describe().in(file.name())));
        report.warnings.addAll(Message.arranged(messages.stream()
                .filter(message -> message.severity() == Message.Severity.ACT)
                .toList()));
        memory.noteTaken(content);
    }

    /** Returns the references that occur in unreadable rows. Those orders still count as listed. */
    private static Set<String> inRowsLeftOut(LogReading reading, Set<String> references) {
        Set<Integer> lines = reading.leftOut().stream()
                .flatMap(rows -> rows.lines().stream())
                .collect(Collectors.toSet());
        Set<String> found = new HashSet<>();
        reading.sheet().read((line, cells) -> {
            cells.stream()
                    .filter(any -> lines.contains(line))
                    .map(String::strip)
                    .filter(references::contains)
                    .forEach(found::add);
            return !lines.isEmpty();
        });
        return found;
    }

    private boolean listsOnlyOpen(List<Order> orders) {
        LocalDate recent = desk.today().minusDays(RECENT_DAYS);
        boolean anyEnded = orders.stream()
                .anyMatch(order ->
                        order.delivered().isPresent() || order.isDeliveredUndated() || order.outcome() == Outcome.LOST);
        long old = orders.stream()
                .flatMap(order -> order.promised().or(order::requested).stream())
                .filter(recent::isAfter)
                .count();
        return folder.settings().onlyOpen().orElse(!anyEnded && 2 * old <= orders.size());
    }

    /**
     * An order that has left a list of open ones is done, and a quotation has run out. Files with no order in common are
     * instalments, and say nothing of each other. If most orders vanish at once, it takes a second report to believe it.
     */
    private FolderMemory.Series closeMissing(
            FolderMemory.Series last, FolderMemory.Series now, ReportFolder.Report file, SyncReport report) {
        Set<String> missing = new TreeSet<>(last.listed());
        missing.removeAll(now.listed());
        boolean instalment =
                folder.settings().onlyOpen().isEmpty() && Collections.disjoint(last.listed(), now.listed());
        boolean believed =
                !instalment && missing.size() <= Math.max(2, last.listed().size() / 2);
        Set<String> closed = last.doubted().stream()
                .filter(id -> !now.listed().contains(id))
                .collect(Collectors.toCollection(TreeSet::new));
        if (believed) {
            closed.addAll(missing);
        } else if (!instalment) {
            report.warnings.add(Message.of(
                    "folderOrdersVanished",
                    file.name(),
                    missing.size(),
                    last.listed().size()));
        }
        desk.store(writes -> {
            ErpMirror mirror = new ErpMirror(desk, writes);
            closed.removeIf(id -> !move(id, CLOSING, mirror, Message.of("historyLeftReport")));
            report.updated += closed.size();
            for (String id : last.closed()) {
                if (now.listed().contains(id) && move(id, REOPENING, mirror, Message.of("historyBackInReport"))) {
                    report.updated++;
                }
            }
        });
        return new FolderMemory.Series(
                now.modified(), now.asOf(), now.listed(), closed, believed || instalment ? Set.of() : missing);
    }

    private boolean move(String reference, Map<QuoteStatus, QuoteStatus> steps, ErpMirror mirror, Message why) {
        Optional<BookEntry> entry = desk.book()
                .byReference(reference)
                .filter(held -> held.order().delivered().isEmpty());
        Optional<QuoteStatus> next = entry.map(held -> steps.get(held.marked()));
        next.ifPresent(status -> mirror.mark(entry.orElseThrow(), status, why));
        return next.isPresent();
    }

    @Override
    public List<Finding> check() {
        requireFit();
        Path path = folder.settings().path();
        List<ReportFolder.Report> reports = folder.reports();
        List<Finding> findings = new ArrayList<>();
        findings.add(OrderSource.Pass.finding(
                "folder",
                reports.isEmpty() ? Message.of("folderEmpty", path) : Message.of("folderReports", path, reports.size()),
                reports.isEmpty()));
        findings.add(OrderSource.Pass.finding(
                "dates",
                !folder.file().writePromises()
                        ? Message.of("folderOnlyReads", ReportFolder.DATES)
                        : Files.isWritable(path)
                                ? Message.of("folderWillWrite", ReportFolder.DATES)
                                : Message.of("folderNotWritable"),
                folder.file().writePromises() && !Files.isWritable(path)));
        reports.stream().skip(Math.max(0, reports.size() - 1)).forEach(newest -> {
            try {
                List<Message> messages = new ArrayList<>();
                LogReading reading = read(newest, messages::add);
                boolean onlyOpen = listsOnlyOpen(
                        reading.history(desk.quoter().shop(), messages::add).orders());
                List<Message> summary =
                        new ArrayList<>(Message.arranged(reading.summary().lines()));
                if (onlyOpen) {
                    summary.add(Message.of("folderOnlyOpen"));
                }
                findings.add(new Finding(newest.name(), Wording.CONNECTION.sentences(summary), false));
                messages.stream()
                        .filter(message -> message.severity() == Message.Severity.ACT)
                        .forEach(message -> findings.add(OrderSource.Pass.finding("reading", message, true)));
            } catch (InvalidInputException e) {
                findings.add(OrderSource.Pass.finding("reading", e.reason(), true));
            }
        });
        return findings;
    }

    @Override
    public List<BookEntry> history(ZoneId zone, Consumer<Message> warnings) {
        throw RefusedException.conflict(Message.of("folderHasNoHistory"));
    }
}
