package org.lltq.io.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;
import org.lltq.shop.fit.Screening;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * A log as read, with an account of every row.
 *
 * @param mapping the heading chosen for each role
 * @param read the data rows; titles, empty rows, totals and footers are not among them
 * @param footers the lines of the totals and footers
 */
public record LogReading(
        OrderLog log,
        Sheet sheet,
        int headingLine,
        Map<Role, String> mapping,
        List<String> unused,
        int read,
        List<Integer> footers,
        List<LeftOut> leftOut) {
    private static final int EXAMPLES = 5;

    /** The rows left out for one reason, with a few of the values at fault. */
    public record LeftOut(String reason, List<Integer> lines, Set<String> values) {
        public String describe() {
            String examples = values.isEmpty()
                    ? ""
                    : ": " + values.stream().map(Words::quoted).collect(Collectors.joining(", "));
            return Numbers.grouped(lines.size()) + " left out, " + reason + " (" + someLines(lines) + examples + ")";
        }
    }

    static String someLines(List<Integer> lines) {
        return (lines.size() == 1 ? "line " : "lines ")
                + lines.stream().limit(EXAMPLES).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > EXAMPLES ? ", ..." : "");
    }

    /** Returns the log, or refuses one in which nothing could be used. */
    public OrderLog usable() {
        if (log.orders().isEmpty()) {
            throw new InvalidInputException(sheet.source() + ": has no usable row. " + String.join(". ", account())
                    + ". Check the rows, or name the right columns with --map");
        }
        return log;
    }

    /** Returns the log as an order history, which needs dates, and warns of what else it lacks. */
    public OrderLog history(Shop shop, Consumer<String> warnings) {
        if (!mapping.containsKey(Role.REQUESTED)) {
            throw new InvalidInputException(
                    sheet.source()
                            + ": has no request dates, which an order history needs; name the column with --map requested=HEADING");
        }
        long sizeless = log.orders().stream()
                .filter(quote ->
                        quote.outcome() == Outcome.WON && quote.delivered().isEmpty() && quote.hours() == 0)
                .count();
        if (sizeless > 0) {
            warnings.accept(sheet.source() + ": " + Numbers.grouped(sizeless)
                    + " open orders have no size, and add nothing to the backlog");
        }
        if (!mapping.containsKey(Role.DELIVERED)
                || !mapping.containsKey(Role.PROMISED) && !mapping.containsKey(Role.LEAD_TIME)) {
            warnings.accept(
                    sheet.source() + ": lacks promises or deliveries, so the reputation rests on projections alone");
        }
        Screening.warnings(log, shop).forEach(finding -> warnings.accept(sheet.source() + ": " + finding));
        return read == 0 ? log : usable();
    }

    public int used() {
        return read - leftOut.stream().mapToInt(rows -> rows.lines().size()).sum();
    }

    public Json json() {
        Json headings = new Json();
        mapping.forEach((role, heading) -> headings.with(Words.key(role), heading));
        List<Json> reasons = leftOut.stream()
                .map(rows -> Json.of("reason", rows.reason())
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
                .with("mapping", headings);
    }

    public List<String> account() {
        List<String> lines = new ArrayList<>();
        lines.add("Read " + Numbers.grouped(read) + " rows and used " + Numbers.grouped(used())
                + (used() == log.orders().size()
                        ? ""
                        : ", which make " + Numbers.grouped(log.orders().size()) + " quotes"));
        lines.add("Columns: "
                + mapping.entrySet().stream()
                        .map(column -> Words.key(column.getKey()) + "=" + Words.quoted(column.getValue()))
                        .collect(Collectors.joining(", ")));
        if (!unused.isEmpty()) {
            lines.add("Not used, unless --map names them: "
                    + unused.stream().map(Words::quoted).collect(Collectors.joining(", ")));
        }
        leftOut.forEach(rows -> lines.add(rows.describe()));
        if (!footers.isEmpty()) {
            lines.add("Passed over as totals or footers: " + someLines(footers));
        }
        return lines;
    }

    /** Writes the rows left out as they stood, after their line and the reason. */
    public void writeLeftOut(Path file) {
        Map<Integer, String> reasons = new HashMap<>();
        leftOut.forEach(rows -> rows.lines().forEach(line -> reasons.put(line, rows.reason())));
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
