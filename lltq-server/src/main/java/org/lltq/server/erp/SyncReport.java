package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/** What one pass did. */
public final class SyncReport {
    private static final int MOST_LISTED = 200;
    private static final int MOST_NAMED = 10;
    private static final int MOST_PRINTED = 20;

    final List<Date> written = new ArrayList<>();
    final List<Date> typed = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    int read;
    int added;
    int updated;
    int deleted;
    /** All that still stand, from earlier passes too. */
    List<Problem> problems = List.of();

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

    static String names(Collection<String> all) {
        return all.stream().limit(MOST_NAMED).map(UserText::quoted).collect(Collectors.joining(", "))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }

    public Json json() {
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
                .with("warnings", warnings);
    }

    /** Returns the warnings, and the first of the problems. */
    public List<String> complaints() {
        List<String> all = new ArrayList<>(warnings);
        problems.stream().limit(MOST_PRINTED).map(Problem::words).forEach(all::add);
        if (problems.size() > MOST_PRINTED) {
            all.add("and " + (problems.size() - MOST_PRINTED) + " more orders have a problem");
        }
        return all;
    }

    public String text(boolean dryRun) {
        return "Read " + Numbers.grouped(read) + (read == 1 ? " order: " : " orders: ") + Numbers.grouped(added)
                + " new, " + Numbers.grouped(updated) + " changed, " + Numbers.grouped(deleted) + " deleted.\n"
                + table(dryRun ? "would write to" : "wrote to", written, written.size())
                + table("typed in the ERP", typed, MOST_PRINTED)
                + (dryRun ? "This was a dry run: neither the ERP nor the book was changed.\n" : "");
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
