package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.ask.Question;
import org.lltq.io.sheet.Sheet;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.fit.OutlierScreening;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/**
 * A log as read, with an account of every row and column.
 * @param questions what is still to be asked; the reading is unconfirmed while there are any
 * @param toRemember the options for a scenario's {@code log} block
 */
public record LogReading(
        OrderLog log,
        LogSummary summary,
        RowAccount rows,
        ColumnAccount columns,
        List<Question> questions,
        Map<String, List<String>> toRemember) {
    private static final int MOST_NAMED = 20;

    public Sheet sheet() {
        return rows.sheet();
    }

    public int headingLine() {
        return rows.headingLine();
    }

    public List<RowAccount.LeftOut> leftOut() {
        return rows.leftOut();
    }

    public Map<ColumnRole, String> mapping() {
        return columns.mapping();
    }

    public String profile() {
        return columns.profile();
    }

    /** Returns the log, or refuses one in which nothing could be used. */
    public OrderLog usable() {
        if (rows.read() == 0) {
            throw Refusal.of(Message.of("noRowsUnderHeadings", sheet().source()));
        }
        if (log.orders().isEmpty()) {
            throw Refusal.of(
                    Message.of("noUsableRow", account(), LogOptions.MAP).in(sheet().source()));
        }
        return log;
    }

    /** Returns the log as an order history, which needs dates, and warns of what else it lacks. */
    public OrderLog history(Shop shop, Consumer<Message> warnings) {
        if (!mapping().containsKey(ColumnRole.REQUESTED)) {
            throw Refusal.of(lacking(ColumnRole.REQUESTED, Message.of("anOrderHistory")));
        }
        if (!profile().isEmpty() && !profile().equals("lltq")) {
            warnings.accept(Message.of("profile", profile()).in(sheet().source()));
        }
        if (rows.read() == 0) {
            warnings.accept(Message.of("noRows").in(sheet().source()));
        } else if (!hasHours()) {
            warnings.accept(
                    Message.of(log.orders().stream().anyMatch(LogReading::hintsAtWork) ? "noHoursButItems" : "noHours")
                            .in(sheet().source()));
        }
        if (!mapping().containsKey(ColumnRole.DELIVERED)
                || !mapping().containsKey(ColumnRole.PROMISED) && !mapping().containsKey(ColumnRole.LEAD_TIME)) {
            warnings.accept(Message.of("noRecord").in(sheet().source()));
        }
        onHold().ifPresent(warnings);
        OutlierScreening.warnings(log, shop).forEach(finding -> warnings.accept(finding.in(sheet().source())));
        return rows.read() == 0 ? log : usable();
    }

    /** Names the orders that are on hold. */
    public Optional<Message> onHold() {
        List<Object> held = log.orders().stream()
                .filter(Order::isOnHold)
                .<Object>map(order ->
                        order.id().isEmpty() ? Message.of("oneLine", order.line()) : UserText.quoted(order.id()))
                .toList();
        Object named = held.size() > MOST_NAMED
                ? Message.of("andMore", held.subList(0, MOST_NAMED), held.size() - MOST_NAMED)
                : held;
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("ordersOnHold", named).in(sheet().source()));
    }

    /** Says that a role has no column, though {@code purpose} needs one. */
    public Message lacking(ColumnRole role, Message purpose) {
        return Message.of("columnMissing", role.term(), purpose, role.anyColumn())
                .in(sheet().source());
    }

    /** Returns the reading of a file that is known to list only what is still open, however overdue. */
    public LogReading asOpenOrders() {
        return new LogReading(
                new OrderLog(log.orders(), log.hasOutcomes(), true), summary, rows, columns, questions, toRemember);
    }

    public boolean hasHours() {
        return log.orders().stream().anyMatch(order -> order.hours() > 0);
    }

    private static boolean hintsAtWork(Order order) {
        return !order.item().part().isEmpty()
                || order.item().quantity().isPresent()
                || order.price().isPresent();
    }

    public Json json() {
        return json(Wording.TERMINAL);
    }

    public Json json(Wording wording) {

        List<Json> reasons = leftOut().stream()
                .map(some -> RowAccount.counted(Json.of("reason", some.reason().toString()), some.lines()))
                .toList();
        List<Json> resolved = rows.resolved().stream()
                .map(some -> RowAccount.counted(Json.of("kind", some.kind()), some.lines()))
                .toList();
        Json counts = Json.of("read", rows.read())
                .with("used", rows.used())
                .with("quotes", log.orders().size())
                .with("footers", rows.footers().size())
                .with("leftOut", reasons);
        return Question.json(questions, wording)
                .with("rows", counts)
                .with("summary", summary)
                .with("mapping", mapping())
                .withAll(columns.attributes().json())
                .with("profile", profile().isEmpty() ? null : profile())
                .with("resolved", resolved);
    }

    static Optional<Message> unconfirmed(List<Question> questions) {
        return questions.isEmpty() ? Optional.empty() : Optional.of(Message.of("unconfirmed", questions.size()));
    }

    /** Returns the lines with which any output about the log begins. */
    public List<Message> overview() {
        return Stream.concat(unconfirmed(questions).stream(), summary.lines().stream())
                .toList();
    }

    /** Tells whether a date may only seem to be lacking, since a question about it is open. */
    public boolean asksAboutDates() {
        return questions.stream()
                .anyMatch(question -> ColumnRole.named(question.role())
                        .filter(ColumnRole.DATES::contains)
                        .isPresent());
    }

    /** Tells what became of each row and column. */
    public List<Message> account() {
        List<Message> lines = new ArrayList<>(log.orders().isEmpty() ? List.of() : overview());
        String read = Numbers.grouped(rows.read());
        String used = Numbers.grouped(rows.used());
        lines.add(
                rows.used() == log.orders().size()
                        ? Message.of("rowsRead", read, used)
                        : Message.of(
                                "rowsMakeQuotes",
                                read,
                                used,
                                Numbers.grouped(log.orders().size())));
        lines.addAll(columns.describe());

        leftOut().forEach(some -> lines.add(some.describe()));
        if (!rows.footers().isEmpty()) {
            lines.add(Message.of("footers", RowAccount.someLines(rows.footers())));
        }
        return lines;
    }
}
