package org.lltq.io.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Gathers what was used, but that the log's owner should look at. */
final class LogWarnings {

    private final RoleColumns columns;
    private final List<Integer> wideLines = new ArrayList<>();
    private final List<Integer> reusedLines = new ArrayList<>();
    private final Map<ColumnRole, List<Integer>> unusableLines = new EnumMap<>(ColumnRole.class);

    LogWarnings(RoleColumns columns) {
        this.columns = columns;
    }

    void wide(int row) {
        wideLines.add(columns.line(row));
    }

    void reusedId(int row) {
        reusedLines.add(columns.line(row));
    }

    void unusable(ColumnRole role, int row) {
        unusableLines.computeIfAbsent(role, key -> new ArrayList<>()).add(columns.line(row));
    }

    void report(Consumer<Message> warnings) {

        tell(
                warnings,
                wideLines,
                "too many cells, but the mapped ones parse, and were used",
                "put text with a separator in quotes");
        tell(
                warnings,
                reusedLines,
                "an id is repeated with another request date or outcome, and counts as a quote of its own",
                "remove any that are outdated");
        unusableLines.forEach((role, lines) -> tell(
                warnings,
                lines,
                UserText.quoted(columns.cell(role, columns.rowOn(lines.get(0)))) + " under "
                        + UserText.quoted(columns.heading(role)) + " is no "
                        + (role == ColumnRole.QUANTITY ? "quantity" : "date") + ", and the row was used without it",
                "correct the cell, or empty it"));

        if (columns.has(ColumnRole.SIZE)
                && columns.options.hoursPerPiece().isEmpty()
                && Vocabulary.mentions(columns.heading(ColumnRole.SIZE), "quantities")) {
            warnings.accept(columns.placed(Message.of(
                    "piecesAsHours", UserText.quoted(columns.heading(ColumnRole.SIZE)), Setting.HOURS_PER_PIECE)));
        }
    }

    private void tell(Consumer<Message> warnings, List<Integer> lines, String what, String remedy) {
        if (!lines.isEmpty()) {
            warnings.accept(Message.of(
                            "rowsInDoubt",
                            LogReading.someLines(lines),
                            lines.size() == 1 ? "" : " (" + Numbers.grouped(lines.size()) + " rows)",
                            what,
                            remedy)
                    .in(columns.sheet.source()));
        }
    }
}
