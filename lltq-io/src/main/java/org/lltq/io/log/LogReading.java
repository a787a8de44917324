package org.lltq.io.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.fit.OutlierScreening;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/**
 * A log as read, with an account of every row.
 *
 * @param mapping the heading chosen for each role
 * @param unused the headings that have no role and are no attribute
 * @param read the data rows; titles, empty rows, totals and footers are not among them
 * @param footers the lines of the totals and footers
 * @param profile the system whose export it was read as; empty for none
 * @param unusedDates a sentence on the date columns without a role, if a role lacks one
 * @param toRemember the options for a scenario's {@code log} block
 */
public record LogReading(
        OrderLog log,
        LogSummary summary,
        Sheet sheet,
        int headingLine,
        Map<ColumnRole, String> mapping,
        List<String> unused,
        AttributeReport attributes,
        int read,
        List<Integer> footers,
        List<LeftOut> leftOut,
        List<Resolved> resolved,
        String profile,
        Optional<Message> unusedDates,
        Map<String, List<String>> toRemember) {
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

    /** Returns the log, or refuses one in which nothing could be used. */
    public OrderLog usable() {
        if (read == 0) {
            throw InvalidInputException.of(Message.of("noRowsUnderHeadings", sheet.source()));
        }
        if (log.orders().isEmpty()) {
            throw InvalidInputException.of(
                    Message.of("noUsableRow", account(), LogOptions.MAP).in(sheet.source()));
        }
        return log;
    }

    /** Returns the log as an order history, which needs dates, and warns of what else it lacks. */
    public OrderLog history(Shop shop, Consumer<Message> warnings) {
        if (!mapping.containsKey(ColumnRole.REQUESTED)) {
            throw InvalidInputException.of(lacking(ColumnRole.REQUESTED, Message.of("anOrderHistory")));
        }
        if (!profile.isEmpty() && !profile.equals("lltq")) {
            warnings.accept(Message.of("profile", profile).in(sheet.source()));
        }
        if (read == 0) {
            warnings.accept(Message.of("noRows").in(sheet.source()));
        } else if (!hasHours()) {
            warnings.accept(
                    Message.of(log.orders().stream().anyMatch(LogReading::hintsAtWork) ? "noHoursButItems" : "noHours")
                            .in(sheet.source()));
        }
        if (!mapping.containsKey(ColumnRole.DELIVERED)
                || !mapping.containsKey(ColumnRole.PROMISED) && !mapping.containsKey(ColumnRole.LEAD_TIME)) {
            warnings.accept(Message.of("noRecord").in(sheet.source()));
        }
        OutlierScreening.warnings(log, shop).forEach(finding -> warnings.accept(finding.in(sheet.source())));
        return read == 0 ? log : usable();
    }

    /** Says that a role has no column, though {@code purpose} needs one. */
    public Message lacking(ColumnRole role, Message purpose) {
        return Message.of(
                        "columnMissing",
                        role.term(),
                        purpose,
                        role.anyColumn(),
                        unusedDates.<Object>map(hint -> hint).orElse(""))
                .in(sheet.source());
    }

    /** Returns the reading of a file that is known to list only what is still open, however overdue. */
    public LogReading asOpenOrders() {
        return new LogReading(
                new OrderLog(log.orders(), log.hasOutcomes(), true),
                summary,
                sheet,
                headingLine,
                mapping,
                unused,
                attributes,
                read,
                footers,
                leftOut,
                resolved,
                profile,
                unusedDates,
                toRemember);
    }

    public boolean hasHours() {
        return log.orders().stream().anyMatch(order -> order.hours() > 0);
    }

    private static boolean hintsAtWork(Order order) {
        return !order.item().part().isEmpty()
                || order.item().quantity().isPresent()
                || order.price().isPresent();
    }

    public int used() {
        return read - leftOut.stream().mapToInt(rows -> rows.lines().size()).sum();
    }

    public Json json() {

        List<Json> reasons = leftOut.stream()
                .map(rows -> Json.of("reason", rows.reason().toString())
                        .with("count", rows.lines().size())
                        .with("lines", rows.lines().stream().limit(EXAMPLES).toList()))
                .toList();
        return Json.of(
                        "rows",
                        Json.of("read", read)
                                .with("used", used())
                                .with("quotes", log.orders().size())
                                .with("footers", footers.size())
                                .with("leftOut", reasons))
                .with("summary", summary)
                .with("mapping", mapping)
                .withAll(attributes.json())
                .with("profile", profile.isEmpty() ? null : profile)
                .with(
                        "resolved",
                        resolved.stream()
                                .map(kind -> Json.of("kind", kind.kind())
                                        .with("count", kind.lines().size())
                                        .with(
                                                "lines",
                                                kind.lines().stream()
                                                        .limit(EXAMPLES)
                                                        .toList()))
                                .toList());
    }

    /** Tells what became of each row and column. */
    public List<Message> account() {
        List<Message> lines = new ArrayList<>(log.orders().isEmpty() ? List.of() : summary.lines());
        lines.add(
                used() == log.orders().size()
                        ? Message.of("rowsRead", Numbers.grouped(read), Numbers.grouped(used()))
                        : Message.of(
                                "rowsMakeQuotes",
                                Numbers.grouped(read),
                                Numbers.grouped(used()),
                                Numbers.grouped(log.orders().size())));
        List<Message> roles = mapping.entrySet().stream()
                .map(column -> Message.of("column", column.getKey().term(), UserText.quoted(column.getValue())))
                .toList();
        lines.add(profile.isEmpty() ? Message.of("columns", roles) : Message.of("columnsByProfile", profile, roles));
        lines.addAll(attributes.account());
        if (!unused.isEmpty()) {
            lines.add(Message.of(
                    "columnsUnused",
                    LogOptions.MAP,
                    new Message.Names(unused.stream().map(UserText::printable).toList())));
        }
        leftOut.forEach(rows -> lines.add(rows.describe()));
        if (!footers.isEmpty()) {
            lines.add(Message.of("footers", someLines(footers)));
        }
        return lines;
    }

    /** Writes the rows left out as they stood, after their line and the reason. */
    public void writeLeftOut(Path file) {
        Map<Integer, String> reasons = new HashMap<>();
        leftOut.forEach(rows ->
                rows.lines().forEach(line -> reasons.put(line, rows.reason().toString())));
        AtomicFile.writeText(file, out -> {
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
