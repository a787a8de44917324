package org.lltq.shop.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Resolves what the rows of a log say only together, or say against each other, and counts each kind. */
public final class OutcomeResolver {
    private final Map<Kind, List<Integer>> lines = new EnumMap<>(Kind.class);

    /** What a log's rows left to be resolved. */
    public enum Kind {
        REVISED,
        SHIPPED,
        EXPIRED,
        PARTLY_DELIVERED,
        UNDATED
    }

    /** A quote without a status is still open, unless it was delivered. */
    public static Outcome withoutStatus(boolean delivered) {
        return delivered ? Outcome.WON : Outcome.OPEN;
    }

    /** Returns the orders in order of request. Those of one day keep the file's order, turned round if it lists the newest first. */
    public List<Order> resolve(List<OrderDraft> drafts, Map<String, OrderDraft> byId, boolean hasDeliveries) {
        long rising = IntStream.range(1, drafts.size())
                .map(i -> Long.signum(drafts.get(i).moment - drafts.get(i - 1).moment))
                .sum();
        if (rising < 0) {
            Collections.reverse(drafts);
        }
        LocalDate lastDay = drafts.stream()
                .map(OrderDraft::order)
                .flatMap(order -> Stream.of(order.requested(), order.delivered()))
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        Set<OrderDraft> revised = Collections.newSetFromMap(new IdentityHashMap<>());
        for (OrderDraft draft : drafts) {
            OrderDraft parent = byId.get(draft.replaces);
            if (parent != null
                    && parent != draft
                    && !parent.replaces.equals(draft.order().id())
                    && revised.add(parent)) {
                note(Kind.REVISED, parent.order());
                // The customer has been waiting since the first version.
                draft.moment = Math.min(draft.moment, parent.moment);
                parent.order()
                        .requested()
                        .filter(day -> day.isBefore(draft.order().requested().orElse(day)))
                        .ifPresent(day -> draft.change(order -> order.requested(day)));
            }
        }
        return drafts.stream()
                .filter(draft -> !revised.contains(draft))
                .sorted(Comparator.comparingLong(draft -> draft.moment))
                .map(draft -> resolved(draft, lastDay, hasDeliveries))
                .toList();
    }

    private Order resolved(OrderDraft draft, LocalDate lastDay, boolean hasDeliveries) {
        Order order = draft.whole();
        if (order.delivered().isPresent() && (order.outcome() == Outcome.LOST || order.outcome() == Outcome.OPEN)) {
            order = note(Kind.SHIPPED, order).outcome(Outcome.WON).build();
        }
        if (order.outcome() == Outcome.OPEN && draft.expires != null && QuoteExpiry.hasPassed(draft.expires, lastDay)) {
            note(Kind.EXPIRED, order);
            order = QuoteExpiry.lost(order, draft.expires);
        }
        if (order.delivered().isPresent() && draft.unfinished) {
            order = note(Kind.PARTLY_DELIVERED, order).delivered(null).build();
        }
        if (order.isDeliveredUndated() && hasDeliveries) {
            note(Kind.UNDATED, order);
        }
        return order;
    }

    private Order.Builder note(Kind kind, Order order) {
        lines.computeIfAbsent(kind, key -> new ArrayList<>()).add(order.line());
        return order.toBuilder();
    }

    /** Returns the file's lines that were resolved, by kind. */
    public Map<Kind, List<Integer>> lines() {
        lines.values().forEach(Collections::sort);
        return lines;
    }
}
