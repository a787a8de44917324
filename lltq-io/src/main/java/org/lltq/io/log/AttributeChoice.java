package org.lltq.io.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Chooses a file's attributes among its spare columns, and gives each order its values. */
final class AttributeChoice {
    private static final int ORDERS_SAMPLED = 4000;
    private static final int MOST_SHARED_ITEMS = 50_000;

    private final RoleColumns columns;
    private final NumberColumns numbers;
    private final Consumer<Message> warnings;
    private final Map<List<Object>, Item> sharedItems = new HashMap<>();
    private List<SpareColumn> taken = List.of();

    AttributeChoice(RoleColumns columns, NumberColumns numbers, Consumer<Message> warnings) {
        this.columns = columns;
        this.numbers = numbers;
        this.warnings = warnings;
    }

    /** Returns a log's orders with their attributes; {@code largestLine} tells which of an order's lines supplies them. */
    List<Order> forLog(List<Order> orders, ToIntFunction<Order> largestLine, Shop calendar) {
        List<SpareColumn> candidates = columns.spare.remaining();
        if (candidates.isEmpty()) {
            return orders;
        }
        List<Order> sample = sample(orders);
        LateFilledColumns hindsight = new LateFilledColumns(sample, calendar);
        for (SpareColumn column : candidates) {
            List<Message> doubts = new ArrayList<>();
            column.respell(columns, numbers, doubts::add);
            List<String> values = sample.stream()
                    .map(order ->
                            value(column, columns.rowOn(largestLine.applyAsInt(order)), columns.rowOn(order.line())))
                    .toList();
            if (!columns.spare.isGiven()) {
                objection(column, values, hindsight).ifPresent(column::leaveOut);
            } else if (columns.spare.isNamed()) {
                hindsight
                        .reason(column.heading, values)
                        .ifPresent(reason -> warnings.accept(columns.placed(Message.of(
                                "lateAttribute", UserText.quoted(column.name), reason, LogOptions.ATTRIBUTES))));
            }
            if (column.leftOut().isEmpty()) {
                doubts.forEach(warnings);
            }
        }
        take();
        return taken.isEmpty()
                ? orders
                : orders.stream()
                        .map(order -> order.toBuilder()
                                .item(described(order.item(), largestLine.applyAsInt(order), order.line()))
                                .build())
                        .toList();
    }

    /** Chooses the attributes of a sheet of requests. No column there can hold hindsight, and a constant one is still wanted. */
    void forRequests() {
        for (SpareColumn column : columns.spare.remaining()) {
            if (!columns.spare.isGiven() && UnusableAttributes.areDates(column.cells())) {
                column.leaveOut(UnusableAttributes.DATES);
            } else {
                column.respell(columns, numbers, warnings);
            }
        }
        List<SpareColumn> candidates = columns.spare.remaining();
        take();
        candidates.stream()
                .filter(column -> column.leftOut().isPresent())
                .forEach(column -> warnings.accept(columns.placed(Message.of(
                        "attributeLeftOut",
                        UserText.quoted(column.name),
                        column.leftOut().orElseThrow(),
                        LogOptions.ATTRIBUTES))));
    }

    /** Applies the limit on attributes, keeping familiar ones first. A desk's export is exempt, since its orders may each have others. */
    private void take() {
        List<SpareColumn> left = columns.spare.remaining();
        if (!columns.mapping.profile.isDeskExport()) {
            Stream.concat(left.stream().filter(this::isFamiliar), left.stream().filter(column -> !isFamiliar(column)))
                    .skip(Item.MOST_ATTRIBUTES)
                    .forEach(column -> column.leaveOut(Message.of("pastMostAttributes", Item.MOST_ATTRIBUTES)));
        }
        taken = columns.spare.remaining();
    }

    private boolean isFamiliar(SpareColumn column) {
        return columns.options.familiar().stream().anyMatch(column.name::equalsIgnoreCase);
    }

    /** Samples orders from the whole log. Orders in work are few and reveal hindsight best, so they are sampled apart. */
    private static List<Order> sample(List<Order> orders) {
        int[] inWork = IntStream.range(0, orders.size())
                .filter(at -> orders.get(at).outcome() == Outcome.WON
                        && orders.get(at).delivered().isEmpty())
                .toArray();
        return IntStream.concat(
                        Sample.spread(orders.size(), ORDERS_SAMPLED),
                        Sample.spread(inWork.length, ORDERS_SAMPLED / 10).map(at -> inWork[at]))
                .distinct()
                .sorted()
                .mapToObj(orders::get)
                .toList();
    }

    private Optional<Message> objection(SpareColumn column, List<String> values, LateFilledColumns hindsight) {
        if (column.cells().stream().allMatch(String::isEmpty)) {
            return Optional.of(Message.of("spareIsEmpty"));
        }
        if (isFamiliar(column)) {
            return hindsight.reason(column.heading, values);
        }
        Optional<Message> shape = UnusableAttributes.ofOrders(column.heading, values);
        return shape.filter(UnusableAttributes.DATES::equals)
                .or(() -> hindsight.reason(column.heading, values))
                .or(() -> shape)
                .or(() -> differsByOperation(column)
                        ? Optional.of(Message.of("spareDiffersByOperation"))
                        : Optional.empty())
                .or(() -> values.stream().distinct().count() == 1 && isConstant(column)
                        ? Optional.of(Message.of("spareIsConstant"))
                        : Optional.empty());
    }

    /** Checks the whole column, since the sample may have missed a rare value. */
    private boolean isConstant(SpareColumn column) {
        return IntStream.range(0, columns.rows)
                        .filter(row ->
                                !columns.cell(ColumnRole.REQUESTED, row).isEmpty() && !columns.continuesAnOrder(row))
                        .mapToObj(column.cells()::get)
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    /** An operator or a step's number describes the operation, and no inquiry could give it for the order. */
    private boolean differsByOperation(SpareColumn column) {
        List<String> cells = column.cells();
        int[] further = IntStream.range(1, Math.min(ORDERS_SAMPLED, columns.rows))
                .filter(row -> !columns.cell(ColumnRole.WORK_CENTRE, row).isEmpty() && columns.continuesAnOrder(row))
                .toArray();
        long differing = IntStream.of(further)
                .filter(row -> !cells.get(row).isEmpty()
                        && !cells.get(row - 1).isEmpty()
                        && !cells.get(row).equals(cells.get(row - 1)))
                .count();
        return 3 * differing > further.length;
    }

    private static String value(SpareColumn column, int largestRow, int firstRow) {
        String own = column.cells().get(largestRow);
        return own.isEmpty() ? column.cells().get(firstRow) : own;
    }

    /** Returns the item with the attributes of its largest line; its first line fills the gaps. Equal items are one object. */
    Item described(Item item, int largestLine, int firstLine) {
        int largestRow = columns.rowOn(largestLine);
        int firstRow = largestLine == firstLine ? largestRow : columns.rowOn(firstLine);
        List<Object> key = new ArrayList<>(taken.size() + 1);
        taken.forEach(column -> key.add(value(column, largestRow, firstRow)));
        key.add(item);
        Item known = sharedItems.get(key);
        if (known != null) {
            return known;
        }
        Map<String, String> values = new HashMap<>();
        for (SpareColumn column : taken) {
            String value = value(column, largestRow, firstRow);
            if (!value.isEmpty() && values.size() < Item.MOST_ATTRIBUTES) {
                values.put(column.name, value);
            }
        }
        Item made = item.withAttributes(values);
        if (sharedItems.size() < MOST_SHARED_ITEMS) {
            sharedItems.put(key, made);
        }
        return made;
    }
}
