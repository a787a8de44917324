package org.lltq.io.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.ask.Question;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.history.OrderDraft;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/** Reads a log of past quotes, as people really save them, and accounts for every row and column. */
public final class LogReader {

    private final LogSurvey survey;
    private final Shop calendar;
    private final RoleColumns columns;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final OutcomeWords outcomes;
    private final Consumer<Message> warnings;

    private LogReader(LogSurvey survey, Shop calendar) {
        this.survey = survey;
        this.calendar = calendar;
        warnings = survey.warnings::add;
        columns = new RoleColumns(survey);
        dates = new DateColumns(columns, calendar.timeZone(), warnings);
        numbers = new NumberColumns(columns, calendar, warnings);
        outcomes = new OutcomeWords(columns, warnings);
        Stream.concat(ColumnCautions.passedOver(columns.mapping), ColumnCautions.of(columns.mapping).stream())
                .map(columns::placed)
                .forEach(warnings);
    }

    /** Reads the file; {@code name} is what messages call it. */
    public static LogReading read(
            Path file, String name, LogOptions options, Shop calendar, Consumer<Message> warnings) {
        return read(LogSurvey.of(file, name, options), calendar, warnings);
    }

    /** Reads the rows of a surveyed file, once. The warnings begin with any open questions, even if the file is refused. */
    public static LogReading read(LogSurvey survey, Shop calendar, Consumer<Message> warnings) {
        List<Question> open = survey.questions();
        try {
            LogReading reading = new LogReader(survey, calendar).read();
            open = reading.questions();
            return reading;
        } finally {
            Stream.concat(LogReading.unconfirmed(open).stream(), open.stream().map(Question::asWarning))
                    .map(message -> message.in(survey.sheet.source()))
                    .forEach(warnings);
            survey.warnings.forEach(warnings);
        }
    }

    private void warn(Message warning) {
        warnings.accept(warning.in(columns.sheet.source()));
    }

    private LogReading read() {
        RowTally tally = new RowTally(columns);
        OrderRows rows = new OrderRows(
                columns,
                new RowValues(columns, dates, numbers, tally),
                outcomes,
                new RowClassifier(columns, numbers),
                tally);
        List<OrderDraft> drafts = rows.read();
        tally.report(warnings);
        OutcomeResolver resolver = new OutcomeResolver();
        List<Order> settled = resolver.resolve(drafts, rows.byId(), columns.has(ColumnRole.DELIVERED));
        RowAccount account = tally.account(resolver.lines());
        account.resolved().forEach(kind -> warn(kind.describe()));
        List<Order> orders = withAttributes(settled, drafts);
        boolean hasDeliveries = columns.has(ColumnRole.DELIVERED)
                || outcomes.tellWorkInHand()
                || orders.stream().anyMatch(order -> order.delivered().isPresent());
        OrderLog log = new OrderLog(orders, columns.has(ColumnRole.OUTCOME), hasDeliveries);
        LogSummary summary = LogSummary.of(log, calendar);
        summary.doubts(log).forEach(this::warn);
        ColumnAccount taken = new ColumnAccount(
                survey.layout(),
                columns.mapping.chosen(),
                columns.unusedHeadings(),
                AttributeReport.of(columns.spare.all()),
                columns.mapping.profile.name());
        return new LogReading(log, summary, account, taken, questions(), toRemember());
    }

    private List<Order> withAttributes(List<Order> settled, List<OrderDraft> drafts) {
        Map<Integer, Integer> largestLines = new HashMap<>();
        for (OrderDraft draft : drafts) {
            if (draft.largestLine() != draft.order().line()) {
                largestLines.put(draft.order().line(), draft.largestLine());
            }
        }
        return new AttributeChoice(columns, numbers, warnings)
                .forLog(settled, order -> largestLines.getOrDefault(order.line(), order.line()), calendar);
    }

    /** Whether rows are steps changes the orders. Whether they repeat changes only their amounts, and so is a warning. */
    private List<Question> questions() {
        List<Question> questions = new ArrayList<>(survey.questions());
        ColumnMapping mapping = columns.mapping;
        if (survey.isOpenedSurely()) {
            outcomes.question()
                    .filter(any -> !mapping.isDoubtful(ColumnRole.OUTCOME))
                    .ifPresent(questions::add);
            mapping.rows()
                    .question()
                    .filter(any -> !mapping.isDoubtful(ColumnRole.ID))
                    .ifPresent(
                            mapping.rows().kind() == RowLayout.Kind.EVENTS
                                    ? questions::add
                                    : doubt -> warn(doubt.asWarning()));
        }
        return questions.stream().limit(LogSurvey.MOST_QUESTIONS).toList();
    }

    /** Returns the options that later files of this kind will need; empty if this file needed none. A doubt is never among them. */
    private Map<String, List<String>> toRemember() {
        LogOptions options = columns.options;
        ColumnMapping mapping = columns.mapping;
        Map<String, List<String>> values =
                new TreeMap<>(options.remembered().map(LogOptions::values).orElse(Map.of()));
        values.keySet().retainAll(List.of("sheet", "encoding", "dateFormat", "decimal", "rows", "attributes"));
        dates.order().ifPresent(order -> values.put("dateFormat", List.of(order)));
        numbers.decimal().ifPresent(mark -> values.put("decimal", List.of(mark)));
        values.putAll(options.values());
        if (!values.isEmpty() || options.remembered().isPresent()) {
            Map<ColumnRole, String> chosen = mapping.chosen();
            values.put(
                    "map",
                    ColumnRole.OF_LOG.stream()
                            .filter(role -> mapping.isSettled(role)
                                    || !mapping.isDoubtful(role)
                                            && mapping.column(role)
                                                    .filter(mapping::canBeNamed)
                                                    .isPresent())
                            .map(role -> UserText.key(role) + "=" + chosen.getOrDefault(role, ""))
                            .toList());
        }
        return values;
    }
}
