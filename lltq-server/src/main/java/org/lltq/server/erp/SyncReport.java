package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Phrasing;
import org.lltq.report.layout.Table;

/** What one pass did. */
public final class SyncReport {
    private static final int MOST_LISTED = 200;
    private static final int MOST_NAMED = 10;
    private static final int MOST_PRINTED = 20;

    final List<Date> written = new ArrayList<>();
    final List<Date> typed = new ArrayList<>();
    final List<Message> warnings = new ArrayList<>();
    int read;
    int added;
    int updated;
    int deleted;
    /** The problems that still stand, including those of earlier passes. */
    List<Problem> problems = List.of();

    /** What a person must answer. Each is among the problems too. */
    List<FolderQuestion> questions = List.of();

    /** A promise on an order. */
    public record Date(long id, String reference, LocalDate promiseDate, double onTimeProbability) {}

    /** What is wrong with one order; its entry is 0 if it has none. */
    record Problem(long entry, String words) {}

    /** Takes in a pass that followed at once, to read back what this one wrote. */
    void add(SyncReport later) {
        added += later.added;
        updated += later.updated;
        deleted += later.deleted;
        written.addAll(later.written);
        typed.addAll(later.typed);
        later.warnings.stream()
                .filter(warning -> (later.added > 0 || !later.written.isEmpty()) && !warnings.contains(warning))
                .forEach(warnings::add);
        problems = later.problems;
    }

    static Message names(Collection<String> all) {
        return firstOf(all.stream().map(name -> Message.of("typedText", name)).toList());
    }

    static Message firstOf(List<Message> all) {
        return all.size() > MOST_NAMED
                ? Message.of("andMore", List.copyOf(all.subList(0, MOST_NAMED)), all.size() - MOST_NAMED)
                : Message.of("verbatim", List.copyOf(all));
    }

    public Json json(Phrasing phrasing) {
        return Json.of("read", read)
                .with("added", added)
                .with("updated", updated)
                .with("deleted", deleted)
                .with("written", written)
                .with("typed", typed.stream().limit(MOST_LISTED).toList())
                .with("problemCount", problems.size())
                .with(
                        "problems",
                        problems.stream()
                                .limit(MOST_LISTED)
                                .map(problem -> Json.of("id", problem.entry == 0 ? null : problem.entry)
                                        .with("words", problem.words))
                                .toList())
                .with("questions", questions.stream().map(FolderQuestion::json).toList())
                .with("warnings", warnings.stream().map(phrasing::of).toList());
    }

    /** Returns the warnings, and the first of the problems. */
    public List<String> complaints() {
        List<String> all =
                new ArrayList<>(warnings.stream().map(Wording.CONNECTION::of).toList());
        problems.stream().limit(MOST_PRINTED).map(Problem::words).forEach(all::add);
        if (problems.size() > MOST_PRINTED) {
            all.add(Wording.CONNECTION.of(Message.of("erpMoreProblems", problems.size() - MOST_PRINTED)));
        }
        return all;
    }

    public String text(boolean dryRun) {
        return "Read " + Numbers.grouped(read) + (read == 1 ? " order: " : " orders: ") + Numbers.grouped(added)
                + " new, " + Numbers.grouped(updated) + " changed, " + Numbers.grouped(deleted) + " deleted.\n"
                + table(dryRun ? "would write to" : "wrote to", written, written.size())
                + table("typed in the ERP", typed, MOST_PRINTED)
                + questionsText() + (dryRun ? "This was a dry run: neither the ERP nor the book was changed.\n" : "");
    }

    private String questionsText() {
        return questions.isEmpty()
                ? ""
                : "\n" + Wording.TERMINAL.of(Message.of("folderNotInStep", questions.size())) + "\n"
                        + questions.stream().map(FolderQuestion::withFlags).collect(Collectors.joining());
    }

    private static String table(String title, List<Date> dates, int most) {
        Table table = new Table(title, "date", "chance on time").words(0, 1);
        dates.stream()
                .limit(most)
                .forEach(date -> table.add(
                        date.reference, UserText.day(date.promiseDate), Numbers.percent(date.onTimeProbability)));
        return dates.isEmpty()
                ? ""
                : "\n" + table + (dates.size() > most ? "  and " + (dates.size() - most) + " more\n" : "");
    }
}
