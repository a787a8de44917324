package org.lltq.io.log;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lltq.io.file.SpreadsheetCsv;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.history.OutcomeResolver;

/**
 * What became of each row of a log.
 *
 * @param read the number of data rows; titles, empty rows, totals and footers are not among them
 * @param footers the lines of the totals and footers
 */
public record RowAccount(
        Sheet sheet, int headingLine, int read, List<Integer> footers, List<LeftOut> leftOut, List<Resolved> resolved) {
    static final Message REPEATED = Message.of("repeatedRow");

    private static final int EXAMPLES = 5;

    /** The rows left out for one reason, with a few of the values at fault. */
    public record LeftOut(Message reason, List<Integer> lines, Set<String> values) {
        public Message describe() {
            Message where = values.isEmpty()
                    ? someLines(lines)
                    : Message.of(
                            "withExamples",
                            someLines(lines),
                            values.stream().map(UserText::quoted).toList());
            return Message.of(
                    reason.equals(REPEATED) ? "rowsRepeated" : "rowsLeftOut",
                    Numbers.grouped(lines.size()),
                    reason,
                    where);
        }
    }

    /** The quotes that contradicted themselves or each other in one way, and what was made of them. */
    public record Resolved(OutcomeResolver.Kind kind, List<Integer> lines) {
        Message describe() {
            String code = switch (kind) {
                case REVISED -> "rowRevised";
                case SHIPPED -> "rowShipped";
                case EXPIRED -> "rowExpired";
                case PARTLY_DELIVERED -> "rowPartlyDelivered";
                case UNDATED -> "rowUndated";
            };
            return Message.of("contradiction", Numbers.grouped(lines.size()), Message.of(code), someLines(lines));
        }
    }

    static Message someLines(List<Integer> lines) {
        return lines.size() == 1
                ? Message.of("oneLine", lines)
                : Message.of(
                        "severalLines",
                        lines.stream().limit(EXAMPLES).toList(),
                        lines.size() > EXAMPLES ? ", ..." : "");
    }

    public int used() {
        return read - leftOut.stream().mapToInt(rows -> rows.lines().size()).sum();
    }

    /** Counts the lines, and names the first few. */
    static Json counted(Json what, List<Integer> lines) {
        return what.with("count", lines.size())
                .with("lines", lines.stream().limit(EXAMPLES).toList());
    }

    /** Writes the rows left out as they stood, after their line and the reason. */
    public void writeLeftOut(Path file) {
        Map<Integer, String> reasons = new HashMap<>();
        leftOut.forEach(rows ->
                rows.lines().forEach(line -> reasons.put(line, rows.reason().toString())));
        SpreadsheetCsv.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            sheet.read((line, cells) -> {
                if (line == headingLine || reasons.containsKey(line)) {
                    csv.row(Stream.concat(
                                    line == headingLine
                                            ? Stream.of("line", "reason")
                                            : Stream.of(line, reasons.get(line)),
                                    cells.stream())
                            .toArray());
                }
                return true;
            });
        });
    }
}
