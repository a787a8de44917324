package org.lltq.io.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.history.OutcomeResolver;

/** Notes, as the rows are read, which were passed over, left out, or used despite a doubt. */
final class RowTally {
    private static final int EXAMPLE_VALUES = 3;

    private final RoleColumns columns;
    private final List<Integer> footerLines = new ArrayList<>();
    private final Map<Message, RowAccount.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<Integer> hiddenLines = new ArrayList<>();
    private final List<Integer> wideLines = new ArrayList<>();
    private final List<Integer> reusedLines = new ArrayList<>();
    private final Map<ColumnRole, List<Integer>> unusableLines = new EnumMap<>(ColumnRole.class);

    RowTally(RoleColumns columns) {
        this.columns = columns;
    }

    void footer(int row) {
        footerLines.add(columns.line(row));
    }

    void leaveOut(int row, BadRow bad) {
        Message reason = columns.wide.get(row) ? Message.of("tooManyCellsAnd", bad.reason) : bad.reason;
        RowAccount.LeftOut rows = leftOut.computeIfAbsent(
                reason, key -> new RowAccount.LeftOut(key, new ArrayList<>(), new LinkedHashSet<>()));
        rows.lines().add(columns.line(row));
        if (rows.values().size() < EXAMPLE_VALUES && !bad.value.isEmpty()) {
            rows.values().add(bad.value);
        }
    }

    void used(int row) {
        if (columns.wide.get(row)) {
            wideLines.add(columns.line(row));
        }
        if (columns.sheet.isHidden(columns.line(row))) {
            hiddenLines.add(columns.line(row));
        }
    }

    void reusedId(int row) {
        reusedLines.add(columns.line(row));
    }

    void unusable(ColumnRole role, int row) {
        unusableLines.computeIfAbsent(role, key -> new ArrayList<>()).add(columns.line(row));
    }

    RowAccount account(Map<OutcomeResolver.Kind, List<Integer>> resolved) {
        return new RowAccount(
                columns.sheet,
                columns.headingLine,
                columns.rows - footerLines.size(),
                footerLines,
                List.copyOf(leftOut.values()),
                resolved.entrySet().stream()
                        .map(kind -> new RowAccount.Resolved(kind.getKey(), kind.getValue()))
                        .toList());
    }

    void report(Consumer<Message> warnings) {
        tell(warnings, hiddenLines, Message.of("hiddenRows"));
        tell(warnings, columns.uncalculatedLines, Message.of("uncalculatedRows"));

        tell(warnings, wideLines, Message.of("wideRows"));
        tell(warnings, reusedLines, Message.of("reusedIds"));
        unusableLines.forEach((role, lines) -> tell(
                warnings,
                lines,
                Message.of(
                        switch (role) {
                            case QUANTITY -> "cellNoQuantity";
                            case PRICE -> "cellNoPrice";
                            case PROMISED, DELIVERED -> "cellBeforeRequest";
                            default -> "cellNoDate";
                        },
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
