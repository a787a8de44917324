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

/** Collects warnings about rows that were used despite a doubt. */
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

        tell(warnings, wideLines, Message.of("wideRows"));
        tell(warnings, reusedLines, Message.of("reusedIds"));
        unusableLines.forEach((role, lines) -> tell(
                warnings,
                lines,
                Message.of(
                        role == ColumnRole.QUANTITY ? "cellNoQuantity" : "cellNoDate",
                        columns.cell(role, columns.rowOn(lines.get(0))),
                        columns.heading(role))));

        if (columns.has(ColumnRole.SIZE)
                && columns.options.hoursPerPiece().isEmpty()
                && Vocabulary.mentions(columns.heading(ColumnRole.SIZE), "quantities")) {
            warnings.accept(columns.placed(Message.of(
                    "piecesAsHours", UserText.quoted(columns.heading(ColumnRole.SIZE)), Setting.HOURS_PER_PIECE)));
        }
    }

    private void tell(Consumer<Message> warnings, List<Integer> lines, Message doubt) {
        if (!lines.isEmpty()) {
            Message some = RowAccount.someLines(lines);
            Message where = lines.size() == 1 ? some : Message.of("linesAndCount", some, Numbers.grouped(lines.size()));
            warnings.accept(Message.of("rowsInDoubt", where, doubt).in(columns.sheet.source()));
        }
    }
}
