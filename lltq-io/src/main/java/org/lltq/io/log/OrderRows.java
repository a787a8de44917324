package org.lltq.io.log;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;
import org.lltq.shop.history.OrderDraft;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Gathers the rows of a log into orders: each row starts one, or adds a line, an operation or an event to an earlier one. */
final class OrderRows {
    static final int LONGEST_ROUTE_DAYS = 366;

    private final RoleColumns columns;
    private final RowValues values;
    private final OutcomeWords outcomes;
    private final RowClassifier classifier;
    private final RowTally tally;
    private final RowLayout layout;
    private final List<OrderDraft> orders = new ArrayList<>();
    private final Map<String, OrderDraft> byId = new HashMap<>();

    /** The order that a further line would add to; null after a row that was left out. */
    private @Nullable OrderDraft current;

    OrderRows(RoleColumns columns, RowValues values, OutcomeWords outcomes, RowClassifier classifier, RowTally tally) {
        this.columns = columns;
        this.values = values;
        this.outcomes = outcomes;
        this.classifier = classifier;
        this.tally = tally;
        layout = columns.mapping.rows();
    }

    List<OrderDraft> read() {
        for (int row = 0; row < columns.rows; row++) {
            try {
                if (classifier.isFooter(row)) {
                    tally.footer(row);
                } else if (columns.repeated.get(row)) {
                    throw new BadRow(RowAccount.REPEATED, "");
                } else {
                    current = read(row);
                    tally.used(row);
                }
            } catch (BadRow bad) {
                current = classifier.isFurtherLine(row) ? current : null;
                tally.leaveOut(row, bad);
            }
        }
        return orders;
    }

    /** Returns the latest order of each id. */
    Map<String, OrderDraft> byId() {
        return byId;
    }

    private boolean areEvents() {
        return layout.kind() == RowLayout.Kind.EVENTS;
    }

    private String status(int row) {
        return columns.cell(ColumnRole.OUTCOME, row);
    }

    private OrderDraft read(int row) throws BadRow {
        boolean saysDelivered = outcomes.says(status(row), OutcomeWords.Meaning.DELIVERED);
        boolean isDelivery = areEvents() && !columns.has(ColumnRole.DELIVERED) && saysDelivered;
        LocalDate delivered = values.day(isDelivery ? ColumnRole.REQUESTED : ColumnRole.DELIVERED, row);
        LocalDate promised = values.day(ColumnRole.PROMISED, row);
        Item item = values.item(row);
        Order.Builder facts = Order.builder()
                .promised(promised)
                .delivered(delivered)
                .price(values.price(row, item))
                .line(columns.line(row))
                .route(values.work(row))
                .item(item)
                .onHold(outcomes.saysOnHold(status(row)))
                .deliveredUndated(delivered == null
                        && (saysDelivered
                                || outcomes.says(
                                        columns.cell(ColumnRole.DELIVERY_STATUS, row),
                                        OutcomeWords.Meaning.DELIVERED)));
        boolean further = classifier.isFurtherLine(row);
        OrderDraft earlier = further ? current : sameOrder(row, delivered != null);
        if (earlier == null && further) {
            throw new BadRow(Message.of("orphanLine"), "");
        }
        if (earlier != null && areEvents()) {
            return addEvent(earlier, row, facts, delivered != null);
        }
        LocalDate requested =
                earlier == null ? requestOf(row) : earlier.order().requested().orElse(null);
        facts.requested(requested);
        dropDateBeforeRequest(row, facts, requested, promised, delivered);
        return earlier == null ? start(row, facts, delivered != null) : addLine(earlier, row, facts.build());
    }

    private @Nullable LocalDate requestOf(int row) throws BadRow {
        LocalDate requested = values.day(ColumnRole.REQUESTED, row);
        if (requested == null && columns.has(ColumnRole.REQUESTED)) {
            throw new BadRow(Message.of("rowWithoutRequestDate"), columns.cell(ColumnRole.REQUESTED, row));
        }
        return requested;
    }

    /** One date before the request is taken for a slip, and the order does without it. Two show that the request is wrong. */
    private void dropDateBeforeRequest(
            int row,
            Order.Builder facts,
            @Nullable LocalDate requested,
            @Nullable LocalDate promised,
            @Nullable LocalDate delivered)
            throws BadRow {
        boolean promisedEarly = isBefore(promised, requested);
        boolean deliveredEarly = isBefore(delivered, requested);
        if (promisedEarly && deliveredEarly) {
            throw new BadRow(Message.of("datesBeforeRequest"), "");
        }
        if (promisedEarly) {
            facts.promised(null);
            tally.unusable(ColumnRole.PROMISED, row);
        } else if (deliveredEarly) {
            facts.delivered(null).deliveredUndated(true);
            tally.unusable(ColumnRole.DELIVERED, row);
        }
    }

    private static boolean isBefore(@Nullable LocalDate day, @Nullable LocalDate requested) {
        return day != null && requested != null && day.isBefore(requested);
    }

    private OrderDraft addEvent(OrderDraft order, int row, Order.Builder facts, boolean delivered) throws BadRow {
        Outcome outcome = outcomes.knows(status(row))
                ? outcomes.read(status(row), delivered)
                : order.order().outcome();
        order.addEvent(
                facts.requested(values.day(ColumnRole.REQUESTED, row))
                        .outcome(outcome)
                        .build(),
                values.moment(row),
                columns.has(ColumnRole.DELIVERED));
        return order;
    }

    private OrderDraft addLine(OrderDraft order, int row, Order line) {
        boolean hasId = !columns.id(row).isEmpty();
        boolean repeatsPrice = hasId
                && values.priceIsTotal
                && line.price().equals(order.order().price());
        boolean repeatsQuantity = hasId
                && values.quantityIsTotal
                && line.item().quantity().equals(order.order().item().quantity());
        order.add(
                repeatsPrice ? line.toBuilder().price(Double.NaN).build() : line,
                !columns.cell(ColumnRole.REQUESTED, row).isEmpty(),
                repeatsQuantity);
        return order;
    }

    private OrderDraft start(int row, Order.Builder facts, boolean delivered) throws BadRow {
        String id = columns.id(row);
        OrderDraft namesake = byId.get(id);
        int number = namesake == null ? 1 : namesake.number + 1;
        // Among events most statuses are steps of the work, and say nothing of the customer.
        boolean isStep = areEvents() && !outcomes.knows(status(row));
        Outcome outcome =
                columns.has(ColumnRole.OUTCOME) && !isStep ? outcomes.read(status(row), delivered) : Outcome.WON;
        Order order = facts.id(number == 1 ? id : id + " (" + number + ")")
                .customer(values.customer(row))
                .decided(outcome == Outcome.OPEN ? null : values.day(ColumnRole.DECIDED, row))
                .leadDays(values.leadDays(row))
                .outcome(outcome)
                .build();
        OrderDraft draft = new OrderDraft(values.moment(row), number, values.withOwnFields(order, row));
        draft.expires = values.day(ColumnRole.EXPIRES, row);
        draft.replaces = columns.cell(ColumnRole.REPLACES, row);
        draft.unfinished = outcomes.says(status(row), OutcomeWords.Meaning.PARTLY)
                || columns.has(ColumnRole.DELIVERY_STATUS)
                        && Vocabulary.mentions(columns.cell(ColumnRole.DELIVERY_STATUS, row), "unfinished");
        if (namesake != null && layout.kind() != RowLayout.Kind.ORDERS) {
            tally.reusedId(row);
        }
        orders.add(draft);
        if (!id.isEmpty()) {
            byId.put(id, draft);
        }
        return draft;
    }

    /**
     * A repeated id with another request date or outcome is another quote: a revision, or a number used again. An operation,
     * though, may carry the day on which it started.
     */
    private @Nullable OrderDraft sameOrder(int row, boolean delivered) throws BadRow {
        OrderDraft earlier =
                layout.blankIdsContinue() && columns.cell(ColumnRole.ID, row).isEmpty()
                        ? current
                        : byId.get(columns.id(row));
        if (earlier == null || layout.kind() == RowLayout.Kind.ORDERS) {
            return null;
        }
        LocalDate requested = values.day(ColumnRole.REQUESTED, row);
        long daysOn = requested == null
                ? 0
                : ChronoUnit.DAYS.between(earlier.order().requested().orElse(requested), requested);
        if (areEvents()) {
            return Math.abs(daysOn) < LONGEST_ROUTE_DAYS ? earlier : null;
        }
        boolean sameRequest = daysOn == 0
                || daysOn > 0
                        && daysOn < LONGEST_ROUTE_DAYS
                        && !columns.cell(ColumnRole.WORK_CENTRE, row).isEmpty();
        return sameRequest
                        && (status(row).isEmpty()
                                || outcomes.read(status(row), delivered)
                                        == earlier.order().outcome())
                ? earlier
                : null;
    }
}
