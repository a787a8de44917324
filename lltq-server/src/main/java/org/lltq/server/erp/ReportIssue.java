package org.lltq.server.erp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.lltq.io.ask.Layout;
import org.lltq.io.file.InputFile;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.sheet.Sheet;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.Book;
import org.lltq.server.desk.Desk;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * One file of a report, as read.
 *
 * @param digests the first stands for its rows, however they were saved; the second for its bytes, as earlier releases noted them
 * @param onlyOpen whether it lists only what is still open
 * @param warnings what a person should correct or know
 */
record ReportIssue(
        ReportFolder.Report file, LogReading reading, List<String> digests, boolean onlyOpen, List<Message> warnings) {
    /** A report without deliveries lists only open orders if most of its promises are no older than this. */
    private static final int RECENT_DAYS = 30;

    private static final int FEWEST_STRANGERS = 3;

    static ReportIssue read(ReportFolder.Report file, LogSurvey survey, ReportFolder folder, Desk desk) {
        List<Message> messages = new ArrayList<>();
        LogReading reading = LogReader.read(survey, desk.quoter().shop(), messages::add);
        byte[] content = InputFile.read(file.path(), Sheet.MOST_MEGABYTES, Message.of("aTableFile"));
        if (!file.isUnchanged() || breaksOff(file.path(), content, reading)) {
            throw Refusal.of(Message.of("folderReportBreaksOff", file.name()));
        }
        // A single row that is no order is a notice, such as "No data found".
        if (!reading.log().orders().isEmpty() || reading.rows().read() > 1) {
            reading.history(desk.quoter().shop(), messages::add);
        }
        reading.leftOut().forEach(rows -> messages.add(rows.describe().in(file.name())));
        messages.removeIf(message ->
                message.severity() != Message.Severity.ACT || message.code().matches("unconfirmed|openQuestion"));
        reading.onHold().ifPresent(messages::add);
        return new ReportIssue(
                file,
                reading,
                List.of(digestOfRows(reading), UUID.nameUUIDFromBytes(content).toString()),
                folder.settings()
                        .onlyOpen()
                        .orElseGet(() -> listsOnlyOpen(reading.log().orders(), desk.today())),
                Message.arranged(messages));
    }

    /** Tells whether a text ends in the middle of a row: without a line break, and with fewer cells than its headings. */
    private static boolean breaksOff(Path path, byte[] content, LogReading reading) {
        if (!path.toString().matches("(?is).*\\.(csv|tsv|txt)") || endsItsLine(content)) {
            return false;
        }
        int[] cells = new int[2];
        reading.sheet().read((line, row) -> {
            cells[line == reading.headingLine() ? 0 : 1] = row.size();
            return true;
        });
        return cells[1] < cells[0];
    }

    /** Tells whether the content ends in a line break, which in UTF-16 may be followed by a zero byte. */
    private static boolean endsItsLine(byte[] content) {
        int last = content.length - 1 - (content.length > 1 && content[content.length - 1] == 0 ? 1 : 0);
        return last >= 0 && (content[last] == '\n' || content[last] == '\r');
    }

    /** Adds up the rows' digests, so that their order does not count. Nor do titles and footers, which may hold the time of printing. */
    private static String digestOfRows(LogReading reading) {
        Set<Integer> footers = Set.copyOf(reading.rows().footers());
        long[] sum = {0};
        reading.sheet().read((line, cells) -> {
            String row = cells.stream()
                    .map(String::strip)
                    .collect(Collectors.joining("\t"))
                    .stripTrailing();
            if (line >= reading.headingLine() && !footers.contains(line) && !row.isEmpty()) {
                sum[0] += UUID.nameUUIDFromBytes(row.getBytes(UTF_8)).getMostSignificantBits();
            }
            return true;
        });
        return Long.toHexString(sum[0]);
    }

    private static boolean listsOnlyOpen(List<Order> orders, LocalDate today) {
        boolean anyEnded = orders.stream().anyMatch(order -> isDelivered(order) || order.outcome() == Outcome.LOST);
        long old = orders.stream()
                .flatMap(order -> order.promised().or(order::requested).stream())
                .filter(today.minusDays(RECENT_DAYS)::isAfter)
                .count();
        return !anyEnded && 2 * old <= orders.size();
    }

    private static boolean isDelivered(Order order) {
        return order.delivered().isPresent() || order.isDeliveredUndated();
    }

    List<Order> orders() {
        return reading.log().orders();
    }

    Layout layout() {
        return reading.columns().layout();
    }

    /** Returns the references that it shows as not delivered. */
    Set<String> undelivered() {
        return orders().stream()
                .filter(order -> (onlyOpen || reading.log().hasDeliveries())
                        && !isDelivered(order)
                        && !order.id().isEmpty())
                .map(Order::id)
                .collect(Collectors.toSet());
    }

    /** Returns the references that occur in unreadable rows. Those orders still count as listed. */
    Set<String> inRowsLeftOut(Set<String> references) {
        Set<Integer> lines = reading.leftOut().stream()
                .flatMap(rows -> rows.lines().stream())
                .collect(Collectors.toSet());
        Set<String> found = new HashSet<>();
        reading.sheet().read((line, cells) -> {
            cells.stream()
                    .filter(any -> lines.contains(line))
                    .map(String::strip)
                    .filter(references::contains)
                    .forEach(found::add);
            return !lines.isEmpty();
        });
        return found;
    }

    /** Tells whether the book knows none of its orders and none of its customers, as with purchases in the columns of sales. */
    boolean isOfStrangers(Book book) {
        return orders().size() >= FEWEST_STRANGERS
                && orders().stream()
                        .allMatch(order -> book.byReference(order.id()).isEmpty()
                                && !CustomerNames.of(order.customerName(), order.customer())
                                        .isEmpty()
                                && book.customers().spelling(order.customer()).isEmpty());
    }
}
