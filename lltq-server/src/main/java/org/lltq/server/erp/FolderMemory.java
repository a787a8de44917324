package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lltq.io.ask.Layout;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.RecordJson;

/** What the book remembers of a folder's reports. What is written here is read by every later release. */
final class FolderMemory {
    static final String SETTING = "erpFolder";

    /** Holds {@link #contents} once more. Undoing a pass puts the memory back but not this, which shows what was taken back. */
    private static final String EVER_TAKEN = "erpFolderTaken";

    private static final int CONTENTS_KEPT = 500;
    private static final int CLOSED_KEPT = 5000;

    /** The options by which the files were read; under others they are read again. */
    String terms = "";

    /** A digest of all else that may lift a question. When it changes, the files with one are read again. */
    String askedUnder = "";

    /** The size and time of each file when it was last handled, by name. */
    final Map<String, String> stamps = new TreeMap<>();

    /** What is open about each file, by name. */
    final Map<String, FolderQuestion> questions = new TreeMap<>();

    final List<ReportSeries> reports = new ArrayList<>();

    /** The identities of the layouts to leave out. */
    final List<List<String>> unwanted = new ArrayList<>();

    /** The identities of the layouts that list only some of the open orders. */
    final List<List<String>> partial = new ArrayList<>();

    /** The orders that were closed since a list lacked them, oldest first. They come back if one has them again. */
    final LinkedHashSet<String> closed = new LinkedHashSet<>();

    /** Of an earlier release: the reports that it took, by the headings that it used. Each goes once its layout is met. */
    final Map<String, Series> series = new TreeMap<>();

    /** Of an earlier release: why each refused file was not taken, by name. */
    private final Map<String, String> problems = new TreeMap<>();

    private final List<String> contents = new ArrayList<>();

    /** The newest file of one report, as an earlier release kept it. */
    record Series(long modified, LocalDate asOf, Set<String> listed, Set<String> closed, Set<String> doubted) {}

    static FolderMemory of(Book book) {
        FolderMemory memory = book.setting(SETTING)
                .map(text -> RecordJson.read(text, FolderMemory.class))
                .orElseGet(FolderMemory::new);
        memory.stamps.keySet().removeAll(memory.problems.keySet());
        memory.problems.clear();
        return memory;
    }

    /** Returns the report that has this layout, if it is approved or an earlier release took it. */
    Optional<ReportSeries> reportOf(Layout layout, LocalDate today) {
        return reports.stream()
                .filter(report -> report.layouts.contains(layout.identity()))
                .findAny()
                .or(() -> inherit(layout, today));
    }

    private Optional<ReportSeries> inherit(Layout layout, LocalDate today) {
        List<String> headings = List.of(String.join(", ", layout.headings()).split(", "));
        return series.keySet().stream()
                .filter(used -> headings.containsAll(
                        List.of(used.substring(1, used.length() - 1).split(", "))))
                .max(Comparator.comparingInt(String::length))
                .map(series::remove)
                .map(earlier -> {
                    closed.addAll(earlier.closed);
                    return approve(layout, ReportSeries.of(earlier, today));
                });
    }

    ReportSeries approve(Layout layout, ReportSeries report) {
        withdraw(layout);
        report.layouts.add(layout.identity());
        if (!reports.contains(report)) {
            reports.add(report);
        }
        return report;
    }

    void withdraw(Layout layout) {
        reports.forEach(report -> report.layouts.remove(layout.identity()));
        reports.removeIf(report -> report.layouts.isEmpty());
    }

    /** Returns each open question once. */
    List<FolderQuestion> open() {
        Set<String> ids = new HashSet<>();
        return Stream.concat(
                        questions.values().stream(), reports.stream().flatMap(report -> report.question().stream()))
                .filter(question -> ids.add(question.id()))
                .toList();
    }

    boolean hasTaken(ReportIssue issue) {
        return !Collections.disjoint(contents, issue.digests());
    }

    boolean wasTakenBack(ReportIssue issue, Book book) {
        return !hasTaken(issue) && everTaken(book).contains(issue.digests().get(0));
    }

    private static List<String> everTaken(Book book) {
        return book.setting(EVER_TAKEN).map(text -> List.of(text.split(" "))).orElse(List.of());
    }

    void noteTaken(ReportIssue issue, Book book, BookWrites writes) {
        writes.set(EVER_TAKEN, String.join(" ", addTo(new ArrayList<>(everTaken(book)), issue)));
        addTo(contents, issue);
    }

    private static List<String> addTo(List<String> digests, ReportIssue issue) {
        digests.remove(issue.digests().get(0));
        digests.add(issue.digests().get(0));
        digests.subList(0, Math.max(0, digests.size() - CONTENTS_KEPT)).clear();
        return digests;
    }

    boolean isSavedIn(Book book) {
        return book.setting(SETTING).equals(Optional.of(RecordJson.text(this)));
    }

    void save(BookWrites writes) {
        closed.stream().limit(Math.max(0, closed.size() - CLOSED_KEPT)).toList().forEach(closed::remove);
        writes.set(SETTING, RecordJson.text(this));
    }
}
