package org.lltq.server.erp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Finding;
import org.lltq.io.ask.Question;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskLayouts;
import org.lltq.server.desk.HeapBudget;
import org.lltq.server.desk.Precondition;
import org.lltq.server.desk.RefusedException;

/**
 * Takes in each new or changed report of a folder as an import would, and writes the dates of the open quotations beside them.
 * A report is noted only after it is in the book, and taking it twice changes nothing, so a pass can be killed at any point.
 */
final class FolderPass implements OrderSource.Pass {
    /** So many of the files that an earlier release took are looked at, to learn their layouts. */
    private static final int MOST_INHERITED = 50;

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
        folder.requireWithin(folder.settings().path());
        if (!Files.isDirectory(folder.settings().path())) {
            throw Refusal.of(
                    "folder", Message.of("folderMissing", folder.settings().path()));
        }
    }

    @Override
    public SyncReport run() {
        return run(Map.of());
    }

    @Override
    public SyncReport run(Map<String, Integer> answers) {
        SyncReport report = new SyncReport();
        synchronized (desk.imports()) {
            List<ReportFolder.Report> all = folder.reports();
            FolderMemory memory = FolderMemory.of(desk.book());
            FolderIntake intake = new FolderIntake(desk, folder, memory, report);
            chosen(answers, memory.open()).forEach(intake::answer);
            inheritLayouts(memory, all);
            dropOutdated(memory, all);
            ReportFolder.settled(all.stream()
                            .filter(file -> !file.stamp().equals(memory.stamps.get(file.name())))
                            .toList())
                    .forEach(intake::handle);
            if (!memory.isSavedIn(desk.book())) {
                desk.store(memory::save);
            }
            report.questions = memory.open();
        }
        if (report.added + report.updated > 0) {
            desk.learnSoon();
        }
        report.problems = report.questions.stream()
                .map(question -> new SyncReport.Problem(0, question.text()))
                .toList();
        if (dryRun || folder.file().writePromises()) {
            writeDates(report);
        }
        return report;
    }

    /** Refuses all answers if one of them does not fit. */
    private static Map<FolderQuestion, FolderQuestion.Answer> chosen(
            Map<String, Integer> answers, List<FolderQuestion> open) {
        Map<FolderQuestion, FolderQuestion.Answer> chosen = new LinkedHashMap<>();
        answers.forEach((id, number) -> {
            FolderQuestion question = open.stream()
                    .filter(each -> each.id().equals(id))
                    .findAny()
                    .orElseThrow(() -> FolderQuestion.notOpen(id));
            chosen.put(question, question.answer(number));
        });
        return chosen;
    }

    /** An earlier release noted only the headings that it used. The files that it took tell their whole layouts. */
    private void inheritLayouts(FolderMemory memory, List<ReportFolder.Report> all) {
        for (int at = all.size() - 1; at >= Math.max(0, all.size() - MOST_INHERITED); at--) {
            ReportFolder.Report file = all.get(at);
            if (memory.askedUnder.isEmpty()
                    && !memory.series.isEmpty()
                    && file.stamp().equals(memory.stamps.get(file.name()))) {
                try {
                    memory.reportOf(folder.survey(file, desk).layout(), desk.today());
                } catch (InvalidInputException unreadable) {
                    memory.stamps.remove(file.name());
                }
            }
        }
    }

    /** Forgets the files that are gone, and those that may now be read differently. */
    private void dropOutdated(FolderMemory memory, List<ReportFolder.Report> all) {
        Set<String> names = all.stream().map(ReportFolder.Report::name).collect(Collectors.toSet());
        memory.stamps.keySet().retainAll(names);
        memory.questions.keySet().retainAll(names);
        String terms = folder.settings().log() + " " + folder.settings().onlyOpen();
        String askedUnder = Precondition.versionOf(List.of(
                DeskLayouts.of(desk).text(),
                folder.file().json().toString(),
                Runtime.getRuntime().maxMemory()));
        if (!memory.terms.equals(terms)) {
            memory.stamps.clear();
        } else if (!memory.askedUnder.equals(askedUnder)) {
            memory.stamps.keySet().removeAll(memory.questions.keySet());
        }
        memory.terms = terms;
        memory.askedUnder = askedUnder;
    }

    private void writeDates(SyncReport report) {
        Path file = folder.settings().path().resolve(ReportFolder.DATES);
        if (Files.isSymbolicLink(file)) {
            folder.requireWithin(file);
        }
        dates.write(report, dryRun);
    }

    @Override
    public List<FolderQuestion> questions() {
        return FolderMemory.of(desk.book()).open();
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
                LogSurvey survey = folder.survey(newest, desk);
                HeapBudget.of(desk.book()).require(survey.sheet());
                ReportIssue issue = ReportIssue.read(newest, survey, folder, desk);
                LogReading reading = issue.reading();
                List<Message> summary =
                        new ArrayList<>(Message.arranged(reading.summary().lines()));
                if (issue.onlyOpen()) {
                    summary.add(Message.of("folderOnlyOpen"));
                }
                findings.add(new Finding(newest.name(), Wording.CONNECTION.sentences(summary), false));
                Stream.concat(reading.questions().stream().map(Question::asWarning), issue.warnings().stream())
                        .filter(message -> message.severity() == Message.Severity.ACT)
                        .forEach(message -> findings.add(OrderSource.Pass.finding("reading", message, true)));
            } catch (InvalidInputException e) {
                findings.add(OrderSource.Pass.finding("reading", Reason.of(e), true));
            }
        });
        questions().forEach(question -> findings.add(new Finding("question", question.text(), true)));
        return findings;
    }

    @Override
    public List<BookEntry> history(ZoneId zone, Consumer<Message> warnings) {
        throw RefusedException.conflict(Message.of("folderHasNoHistory"));
    }
}
