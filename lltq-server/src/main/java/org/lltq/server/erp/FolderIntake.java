package org.lltq.server.erp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lltq.api.InvalidInputException;
import org.lltq.io.ask.Layout;
import org.lltq.io.ask.Question;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogSurvey;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskLayouts;
import org.lltq.server.desk.HeapBudget;
import org.lltq.server.desk.ImportBatch;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.erp.FolderQuestion.Action;

/** Takes the answers and the files of one pass into the book, and holds back each file that a person should see first. */
final class FolderIntake {
    private final Desk desk;
    private final ReportFolder folder;
    private final FolderMemory memory;
    private final SyncReport report;
    private final ImportBatch batch;
    private final OpenOrderLists lists;
    /** What a person has just said about each file, by name. */
    private final Map<String, Action> answered = new HashMap<>();

    /** The answers and the files, for the history. */
    private final List<Message> steps = new ArrayList<>();

    FolderIntake(Desk desk, ReportFolder folder, FolderMemory memory, SyncReport report) {
        this.desk = desk;
        this.folder = folder;
        this.memory = memory;
        this.report = report;
        batch = ImportBatch.ofFolder(desk, FolderMemory.SETTING);
        lists = new OpenOrderLists(desk, memory, batch, report);
    }

    private void addStep(Message step) {
        steps.add(step);
        batch.setTitle(Message.of("historyPass", SyncReport.firstOf(steps)));
    }

    void answer(FolderQuestion question, FolderQuestion.Answer answer) {
        Layout layout = DeskLayouts.of(desk).of(question.headings());
        Optional<ReportSeries> series = memory.reports.stream()
                .filter(known -> known.layouts.contains(layout.identity()))
                .findAny();
        addStep(Message.of("historyAnswer", answer.label()));
        batch.listAnyway();
        switch (answer.action()) {
            case APPROVE_LAYOUT -> memory.approve(layout, series.orElseGet(ReportSeries::new));
            case IGNORE_LAYOUT -> {
                memory.withdraw(layout);
                memory.unwanted.add(layout.identity());
            }
            case READ_AS ->
                DeskLayouts.keep(desk, LogOptions.of(answer.options()).answering(layout));
            case CLOSE_ORDERS -> series.ifPresent(lists::confirm);
            case KEEP_ORDERS -> series.ifPresent(known -> known.doubted.clear());
            case NEVER_CLOSE -> {
                series.ifPresent(known -> known.doubted.clear());
                memory.partial.add(layout.identity());
            }
            default -> {
                /* The answer is about the file alone. */
            }
        }
        memory.questions.forEach((name, open) -> {
            if (open.id().equals(question.id())) {
                answered.put(name, answer.action());
                if (answer.action() != Action.IGNORE_FILE) {
                    memory.stamps.remove(name);
                }
            }
        });
        memory.questions.keySet().removeAll(answered.keySet());
        batch.store(memory::save);
    }

    /** Takes a file or notes its question. It is stamped only after it is in the book. */
    void handle(ReportFolder.Report file) {
        memory.questions.remove(file.name());
        try {
            read(file);
        } catch (InvalidInputException e) {
            ask(file, Reason.of(e), List.of(), Action.READ_AGAIN, Action.IGNORE_FILE);
        }
        memory.stamps.put(file.name(), file.stamp());
        desk.store(memory::save);
    }

    private void ask(ReportFolder.Report file, Message text, List<String> headings, Action... answers) {
        memory.questions.put(
                file.name(),
                FolderQuestion.of(List.of(file.name(), file.stamp(), text.code()), text, headings, answers));
    }

    private void read(ReportFolder.Report file) {
        LogSurvey survey = folder.survey(file, desk);
        Layout layout = survey.layout();
        boolean inConnection =
                folder.approvedLayouts().stream().map(Layout::identity).anyMatch(layout.identity()::equals);
        if (!inConnection && memory.unwanted.contains(layout.identity())) {
            return;
        }
        HeapBudget.of(desk.book()).require(survey.sheet());
        ReportSeries known = memory.reportOf(layout, desk.today()).orElse(null);
        boolean isFirst = memory.reports.isEmpty()
                && memory.series.isEmpty()
                && folder.approvedLayouts().isEmpty();
        boolean welcome = known != null || inConnection || isFirst;
        ReportIssue issue;
        try {
            issue = ReportIssue.read(file, survey, folder, desk);
        } catch (InvalidInputException e) {
            Question question =
                    survey.questionsAfter(Reason.of(e)).stream().findFirst().orElseThrow(() -> e);
            if (isFirst && Question.from(Reason.of(e)).isPresent()) {
                memory.approve(layout, new ReportSeries());
            }
            holdBack(file, layout, Optional.of(question).filter(any -> welcome));
            return;
        }
        if (!welcome) {
            holdBack(file, layout, Optional.empty());
        } else if (known != null) {
            consider(issue, known);
        } else if (!issue.orders().isEmpty()) {
            ReportSeries fresh = memory.approve(layout, new ReportSeries());
            fresh.goesOnUnconfirmed = folder.settings().layouts().isEmpty()
                    && !issue.reading().questions().isEmpty();
            consider(issue, fresh);
        }
    }

    /** Asks how to read a layout or, without such a question, whether to take it at all. */
    private void holdBack(ReportFolder.Report file, Layout layout, Optional<Question> aboutReading) {
        memory.questions.put(
                file.name(),
                aboutReading
                        .map(question -> FolderQuestion.ofReading(
                                question, layout, Message.of("folderUnconfirmed", file.name(), question.text())))
                        .orElseGet(() -> FolderQuestion.of(
                                layout.identity(),
                                Message.of("folderNewLayout", file.name(), SyncReport.names(layout.headings())),
                                layout.headings(),
                                Action.APPROVE_LAYOUT,
                                Action.IGNORE_LAYOUT)));
    }

    /** Decides what to do with an issue whose layout is approved. */
    private void consider(ReportIssue issue, ReportSeries own) {
        ReportFolder.Report file = issue.file();
        Optional<Question> question = issue.reading().questions().stream()
                .findFirst()
                .filter(any -> !issue.orders().isEmpty());
        if (question.isPresent() && !own.goesOnUnconfirmed) {
            holdBack(file, issue.layout(), question);
            return;
        }
        question.map(open -> FolderQuestion.ofReading(
                        open, issue.layout(), Message.of("folderTakenUnconfirmed", file.name(), open.text())))
                .ifPresent(open -> memory.questions.put(file.name(), open));
        ReportSeries series = memory.reports.stream()
                .filter(other -> own.isNew() && other.isContinuedBy(issue))
                .findFirst()
                .map(earlier -> memory.approve(issue.layout(), earlier))
                .orElse(own);
        String readAs = memory.terms + " " + new TreeMap<>(issue.layout().answers());
        boolean repeated = memory.hasTaken(issue);
        List<String> closed = lists.closedIn(issue);
        if (answered.get(file.name()) == Action.TAKE_FILE) {
            take(issue, series, readAs);
        } else if (!answered.containsKey(file.name()) && memory.wasTakenBack(issue, desk.book())) {
            ask(
                    file,
                    Message.of("folderTakenBack", file.name()),
                    issue.layout().headings(),
                    Action.TAKE_FILE,
                    Action.IGNORE_FILE,
                    Action.IGNORE_LAYOUT);
        } else if (repeated && series.readAs.equals(readAs)) {
            series.doubted.removeAll(issue.undelivered());
            if (!closed.isEmpty()) {
                passOver(issue, Message.of("folderRepeats", file.name(), SyncReport.names(closed)));
            }
        } else if (!series.isNew() && issue.isOfStrangers(desk.book())) {
            passOver(issue, Message.of("folderStrangers", file.name()));
        } else if (series.isNewerThan(issue, !closed.isEmpty(), desk.today())) {
            if (!issue.onlyOpen()) {
                add(issue, ImportPlan.Refused.ALL_CHANGES);
            }
            if (!repeated) {
                passOver(
                        issue,
                        issue.onlyOpen()
                                ? Message.of("folderOlderSkipped", file.name())
                                : Message.of("folderOlderAdds", file.name()));
            }
        } else {
            take(issue, series, readAs);
        }
    }

    private void passOver(ReportIssue issue, Message why) {
        ask(issue.file(), why, issue.layout().headings(), Action.TAKE_FILE, Action.IGNORE_FILE);
    }

    private void take(ReportIssue issue, ReportSeries series, String readAs) {
        add(issue, ImportPlan.Refused.NONE);
        series.moveOnTo(issue, readAs, desk.today());
        lists.follow(series, issue);
        desk.store(writes -> {
            memory.noteTaken(issue, desk.book(), writes);
            memory.save(writes);
        });
    }

    private void add(ReportIssue issue, ImportPlan.Refused refused) {
        addStep(Message.of("typedText", issue.file().name()));
        if (issue.orders().isEmpty()) {
            return;
        }
        if (refused.equals(ImportPlan.Refused.NONE)) {
            lists.reopen(issue);
        }
        ImportPlan plan = desk.imports()
                .add(issue.onlyOpen() ? issue.reading().asOpenOrders() : issue.reading(), refused, batch, told -> {});
        report.read += issue.orders().size();
        report.added += plan.added();
        report.updated += plan.updated();
        report.warnings.addAll(issue.warnings());
        if (!plan.notCancelled().isEmpty()) {
            report.warnings.add(
                    Message.of("folderNotCancelled", issue.file().name(), SyncReport.names(plan.notCancelled())));
        }
    }
}
