package org.lltq.io.log;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.history.OrderDraft;
import org.lltq.shop.history.OutcomeResolver;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/** Reads a log of past quotes, as people really save them. */
public final class LogReader {
    private static final int EXAMPLE_VALUES = 3;
    static final int LONGEST_ROUTE_DAYS = 366;

    private final RoleColumns columns;
    private final LogOptions options;
    private final DateColumns dates;
    private final NumberColumns numbers;
    private final OutcomeWords outcomes;
    private final RowClassifier footers;
    private final LogWarnings doubts;
    private final List<OrderDraft> orders = new ArrayList<>();
    private final Map<String, OrderDraft> byId = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<LocalDate, LocalDate> sharedDates = new HashMap<>();
    private final Map<Message, RowAccount.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<Integer> footerLines = new ArrayList<>();
    private final Shop calendar;
    private final double hoursPerPiece;
    private final boolean priceIsTotal;
    private final boolean quantityIsTotal;
    private final boolean priceIsPerPiece;
    private final FieldColumns<Item> itemFields;
    private final FieldColumns<Order> orderFields;
    private final RowLayout layout;
    private final boolean zeroIsAnId;
    /** The order that a further line would add to; null after a row that was left out. */
    private @Nullable OrderDraft current;

    private LogReader(RoleColumns columns, Shop calendar, Consumer<Message> warnings) {
        this.columns = columns;
        this.calendar = calendar;
        options = columns.options;
        hoursPerPiece = options.hoursPerPiece().orElse(1);
        dates = new DateColumns(columns, calendar.timeZone(), warnings);
        numbers = new NumberColumns(columns, calendar, warnings);
        ColumnTypeCheck.drop(columns, dates, numbers, warnings);
        outcomes = new OutcomeWords(columns, warnings);

        columns.mapping.doubts(doubt -> warnings.accept(columns.placed(doubt)));
        footers = new RowClassifier(columns, numbers);
        doubts = new LogWarnings(columns);
        priceIsTotal = columns.has(ColumnRole.PRICE)
                && (Cells.letters(columns.heading(ColumnRole.PRICE))
                                .matches("(grand|net|amount)?total|untaxedamount|ordervalue")
                        || operationsShareTheirPrice(columns));
        layout = columns.mapping.rows;
        zeroIsAnId = columns.column(ColumnRole.ID).stream()
                                .filter(RowLayout::isPlaceholder)
                                .limit(2)
                                .count()
                        < 2
                || columns.mapping.profile.isDeskExport();
        priceIsPerPiece = columns.has(ColumnRole.PRICE)
                && columns.has(ColumnRole.QUANTITY)
                && columns.mapping.heading(ColumnRole.PRICE).hints("perPiece");
        quantityIsTotal = columns.has(ColumnRole.QUANTITY)
                && Cells.letters(columns.heading(ColumnRole.QUANTITY)).startsWith("total");
        itemFields = new FieldColumns<>(OrderFields.ITEM, columns, dates, numbers);
        orderFields = new FieldColumns<>(OrderFields.ORDER, columns, dates, numbers);
    }

    /** Tells whether each operation's row repeats the whole order's price: the prices agree although the sizes do not. */
    static boolean operationsShareTheirPrice(RoleColumns columns) {
        int[] further = IntStream.range(1, columns.has(ColumnRole.WORK_CENTRE) ? columns.rows : 0)
                .filter(row -> !columns.cell(ColumnRole.ID, row).isEmpty()
                        && repeats(columns, ColumnRole.ID, row)
                        && !(columns.has(ColumnRole.SIZE) && repeats(columns, ColumnRole.SIZE, row)))
                .toArray();
        return further.length > 0 && Arrays.stream(further).allMatch(row -> repeats(columns, ColumnRole.PRICE, row));
    }

    private static boolean repeats(RoleColumns columns, ColumnRole role, int row) {
        return columns.cell(role, row).equals(columns.cell(role, row - 1));
    }

    /** Reads the file; {@code name} is what messages call it. */
    public static LogReading read(
            Path file, String name, LogOptions options, Shop calendar, Consumer<Message> warnings) {
        return new LogReader(new RoleColumns(file, name, ColumnRole.OF_LOG, options, warnings), calendar, warnings)
                .read(warnings);
    }

    private LogReading read(Consumer<Message> warnings) {
        for (int row = 0; row < columns.rows; row++) {
            try {
                if (footers.isFooter(row)) {
                    footerLines.add(columns.line(row));
                    continue;
                }
                if (columns.repeated.get(row)) {
                    throw new BadRow(RowAccount.REPEATED, "");
                }
                readRow(row);
                if (columns.wide.get(row)) {
                    doubts.wide(row);
                }
            } catch (BadRow bad) {
                current = footers.isFurtherLine(row) ? current : null;
                Message reason = columns.wide.get(row) ? Message.of("tooManyCellsAnd", bad.reason) : bad.reason;
                RowAccount.LeftOut rows = leftOut.computeIfAbsent(
                        reason, key -> new RowAccount.LeftOut(key, new ArrayList<>(), new LinkedHashSet<>()));
                rows.lines().add(columns.line(row));
                if (rows.values().size() < EXAMPLE_VALUES && !bad.value.isEmpty()) {
                    rows.values().add(bad.value);
                }
            }
        }
        doubts.report(warnings);
        outcomes.questions().forEach(question -> warnings.accept(question.in(columns.sheet.source())));
        OutcomeResolver resolver = new OutcomeResolver();
        List<Order> settled = resolver.resolve(orders, byId, columns.has(ColumnRole.DELIVERED));
        List<RowAccount.Resolved> resolved = resolver.lines().entrySet().stream()
                .map(kind -> new RowAccount.Resolved(kind.getKey(), kind.getValue()))
                .toList();
        resolved.forEach(kind -> warnings.accept(kind.describe().in(columns.sheet.source())));
        columns.mapping.unusedDates().ifPresent(hint -> warnings.accept(hint.in(columns.sheet.source())));
        List<Order> described = withAttributes(settled, warnings);
        AttributeReport attributes = AttributeReport.of(columns.spare.all());
        Map<ColumnRole, String> mapping = new EnumMap<>(ColumnRole.class);
        columns.positions.keySet().forEach(role -> mapping.put(role, columns.heading(role)));
        OrderLog log = new OrderLog(
                described,
                columns.has(ColumnRole.OUTCOME),
                columns.has(ColumnRole.DELIVERED)
                        || outcomes.tellWorkInHand()
                        || described.stream()
                                .anyMatch(order -> order.delivered().isPresent()));
        LogSummary summary = LogSummary.of(log, calendar);
        summary.doubts(log).forEach(doubt -> warnings.accept(doubt.in(columns.sheet.source())));
        RowAccount rows = new RowAccount(
                columns.sheet,
                columns.headingLine,
                columns.rows - footerLines.size(),
                footerLines,
                List.copyOf(leftOut.values()),
                resolved);
        ColumnAccount taken = new ColumnAccount(
                mapping,
                columns.unusedHeadings(),
                attributes,
                columns.mapping.profile.name(),
                columns.mapping.unusedDates());
        return new LogReading(log, summary, rows, taken, toRemember(mapping));
    }

    private List<Order> withAttributes(List<Order> settled, Consumer<Message> warnings) {
        Map<Integer, Integer> largestLines = new HashMap<>();
        for (OrderDraft draft : orders) {
            if (draft.largestLine() != draft.order().line()) {
                largestLines.put(draft.order().line(), draft.largestLine());
            }
        }
        return new AttributeChoice(columns, numbers, warnings)
                .forLog(settled, order -> largestLines.getOrDefault(order.line(), order.line()), calendar);
    }

    /** Returns the options that later files of this kind will need; empty if this file needed none. */
    private Map<String, List<String>> toRemember(Map<ColumnRole, String> mapping) {
        Map<String, List<String>> values =
                new TreeMap<>(options.remembered().map(LogOptions::values).orElse(Map.of()));
        values.keySet().retainAll(List.of("sheet", "encoding", "dateFormat", "decimal", "rows", "attributes"));
        dates.order().ifPresent(order -> values.put("dateFormat", List.of(order)));
        numbers.decimal().ifPresent(mark -> values.put("decimal", List.of(mark)));
        values.putAll(options.values());
        if (!values.isEmpty() || options.remembered().isPresent()) {
            values.put(
                    "map",
                    ColumnRole.OF_LOG.stream()
                            .filter(role -> columns.mapping.isSettled(role) || mapping.containsKey(role))
                            .map(role -> UserText.key(role) + "=" + mapping.getOrDefault(role, ""))
                            .toList());
        }
        return values;
    }

    private void readRow(int row) throws BadRow {
        String status = columns.cell(ColumnRole.OUTCOME, row);
        boolean events = layout.kind() == RowLayout.Kind.EVENTS;
        boolean isDelivery =
                events && !columns.has(ColumnRole.DELIVERED) && outcomes.says(status, OutcomeWords.Meaning.DELIVERED);
        LocalDate delivered = date(dates.read(isDelivery ? ColumnRole.REQUESTED : ColumnRole.DELIVERED, row));
        LocalDate promised = date(dates.read(ColumnRole.PROMISED, row));
        Item item = itemFields.read(Item.NONE, row, doubts);
        double price = numbers.read(ColumnRole.PRICE, row)
                * (priceIsPerPiece ? item.quantity().orElse(Double.NaN) : 1);
        String id = id(row);
        Order.Builder facts = Order.builder()
                .promised(promised)
                .delivered(delivered)
                .price(price)
                .line(columns.line(row))
                .route(work(row))
                .item(item)
                .deliveredUndated(delivered == null
                        && (outcomes.says(status, OutcomeWords.Meaning.DELIVERED)
                                || outcomes.says(
                                        columns.cell(ColumnRole.DELIVERY_STATUS, row),
                                        OutcomeWords.Meaning.DELIVERED)));
        OrderDraft earlier = footers.isFurtherLine(row)
                ? current
                : sameOrder(
                        layout.blankIdsContinue()
                                        && columns.cell(ColumnRole.ID, row).isEmpty()
                                ? current
                                : byId.get(id),
                        row,
                        delivered);
        if (earlier != null && events) {
            LocalDateTime moment = dates.read(ColumnRole.REQUESTED, row);
            boolean known = columns.has(ColumnRole.OUTCOME) && outcomes.knows(status);
            earlier.addEvent(
                    facts.requested(date(moment))
                            .outcome(
                                    known
                                            ? outcomes.read(status, delivered != null)
                                            : earlier.order().outcome())
                            .build(),
                    moment == null ? 0 : moment.toEpochSecond(ZoneOffset.UTC),
                    columns.has(ColumnRole.DELIVERED));
            current = earlier;
        } else if (earlier != null) {
            LocalDate requested = earlier.order().requested().orElse(null);
            requireNotBefore(requested, promised, "promisedBeforeRequest");
            requireNotBefore(requested, delivered, "deliveredBeforeRequest");
            boolean repeatsTotal = !id.isEmpty()
                    && priceIsTotal
                    && price == earlier.order().price().orElse(Double.NaN);
            Order further = facts.requested(requested)
                    .price(repeatsTotal ? Double.NaN : price)
                    .build();
            earlier.add(
                    further,
                    !columns.cell(ColumnRole.REQUESTED, row).isEmpty(),
                    quantityIsTotal
                            && !id.isEmpty()
                            && further.item()
                                    .quantity()
                                    .equals(earlier.order().item().quantity()));
            current = earlier;
        } else if (footers.isFurtherLine(row)) {
            throw new BadRow(Message.of("orphanLine"), "");
        } else {
            startOrder(row, facts, promised, delivered);
        }
    }

    private String id(int row) {
        String id = columns.cell(ColumnRole.ID, row);
        return !zeroIsAnId && RowLayout.isPlaceholder(id) ? "" : id;
    }

    private List<Operation> work(int row) throws BadRow {
        String centre = columns.cell(ColumnRole.WORK_CENTRE, row);
        OptionalDouble outsideDays = numbers.outsideDays(row);
        return outsideDays.isPresent()
                ? List.of(new Operation(centre, 0, outsideDays, 0))
                : OrderDraft.work(centre, hoursPerPiece * numbers.read(ColumnRole.SIZE, row));
    }

    private void startOrder(int row, Order.Builder facts, @Nullable LocalDate promised, @Nullable LocalDate delivered)
            throws BadRow {
        LocalDateTime moment = dates.read(ColumnRole.REQUESTED, row);
        LocalDate requested = date(moment);
        if (requested == null && columns.has(ColumnRole.REQUESTED)) {
            throw new BadRow(Message.of("rowWithoutRequestDate"), columns.cell(ColumnRole.REQUESTED, row));
        }
        requireNotBefore(requested, promised, "promisedBeforeRequest");
        requireNotBefore(requested, delivered, "deliveredBeforeRequest");
        String id = id(row);
        OrderDraft namesake = byId.get(id);
        int number = namesake == null ? 1 : namesake.number + 1;
        // Among events most statuses are steps of the work, and say nothing of the customer.
        boolean isStep =
                layout.kind() == RowLayout.Kind.EVENTS && !outcomes.knows(columns.cell(ColumnRole.OUTCOME, row));
        Outcome outcome = columns.has(ColumnRole.OUTCOME) && !isStep
                ? outcomes.read(columns.cell(ColumnRole.OUTCOME, row), delivered != null)
                : Outcome.WON;
        OrderDraft draft = new OrderDraft(
                moment == null ? 0 : moment.toEpochSecond(ZoneOffset.UTC),
                number,
                orderFields.read(
                        facts.id(number == 1 ? id : id + " (" + number + ")")
                                .customer(customer(row))
                                .requested(requested)
                                .decided(outcome == Outcome.OPEN ? null : date(dates.read(ColumnRole.DECIDED, row)))
                                .leadDays(numbers.read(ColumnRole.LEAD_TIME, row))
                                .outcome(outcome)
                                .build(),
                        row,
                        doubts));
        draft.expires = date(dates.read(ColumnRole.EXPIRES, row));
        draft.replaces = columns.cell(ColumnRole.REPLACES, row);
        draft.unfinished = outcomes.says(columns.cell(ColumnRole.OUTCOME, row), OutcomeWords.Meaning.PARTLY)
                || columns.has(ColumnRole.DELIVERY_STATUS)
                        && Vocabulary.mentions(columns.cell(ColumnRole.DELIVERY_STATUS, row), "unfinished");
        if (namesake != null && layout.kind() != RowLayout.Kind.ORDERS) {
            doubts.reusedId(row);
        }
        current = draft;
        orders.add(draft);
        if (!id.isEmpty()) {
            byId.put(id, draft);
        }
    }

    /**
     * A repeated id with another request date or outcome is another quote: a revision, or a number used again. An
     * operation, though, may carry the day on which it started.
     */
    private @Nullable OrderDraft sameOrder(@Nullable OrderDraft earlier, int row, @Nullable LocalDate delivered)
            throws BadRow {
        if (earlier == null || layout.kind() == RowLayout.Kind.ORDERS) {
            return null;
        }
        LocalDate requested = date(dates.read(ColumnRole.REQUESTED, row));
        String outcome = columns.cell(ColumnRole.OUTCOME, row);
        long daysOn = requested == null
                ? 0
                : ChronoUnit.DAYS.between(earlier.order().requested().orElse(requested), requested);
        if (layout.kind() == RowLayout.Kind.EVENTS) {
            return Math.abs(daysOn) < LONGEST_ROUTE_DAYS ? earlier : null;
        }
        boolean sameRequest = daysOn == 0
                || daysOn > 0
                        && daysOn < LONGEST_ROUTE_DAYS
                        && !columns.cell(ColumnRole.WORK_CENTRE, row).isEmpty();
        return sameRequest
                        && (outcome.isEmpty()
                                || outcomes.read(outcome, delivered != null)
                                        == earlier.order().outcome())
                ? earlier
                : null;
    }

    private static void requireNotBefore(@Nullable LocalDate requested, @Nullable LocalDate later, String code)
            throws BadRow {
        if (requested != null && later != null && later.isBefore(requested)) {
            throw new BadRow(Message.of(code), "");
        }
    }

    private @Nullable LocalDate date(@Nullable LocalDateTime moment) {
        return moment == null ? null : sharedDates.computeIfAbsent(moment.toLocalDate(), date -> date);
    }

    /** Spellings that differ in case or spacing are one customer, named as first seen. */
    private String customer(int row) {
        String cell = columns.cell(ColumnRole.CUSTOMER, row);
        String known = spellings.get(cell);
        if (known == null) {
            String tidy = Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ");
            known = spellings.computeIfAbsent(Spelling.key(tidy), key -> tidy);
            spellings.put(cell, known);
        }
        return known;
    }
}
