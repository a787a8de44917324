package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.eclipse.collections.api.bag.MutableBag;
import org.eclipse.collections.api.set.MutableSet;
import org.eclipse.collections.impl.bag.mutable.HashBag;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.Ledger;
import org.lltq.shop.promise.Standing;

/** Turns a log into entries of the book. */
final class Import {
    private Import() {}

    /** A quote is known by its id or, lacking one, by its day, customer and size and how many alike came before. */
    static List<Entry> newEntries(OrderLog log, Book book, Scenario scenario, LocalDate today, LongSupplier turns) {
        Shop shop = scenario.shop().orElseThrow();
        MutableSet<String> ids = new UnifiedSet<>();
        MutableBag<List<Object>> unnamed = new HashBag<>();
        book.forEach(entry -> {
            if (entry.order().id().isEmpty()) {
                unnamed.add(likeness(entry.order()));
            }
            ids.add(entry.order().id());
        });
        // A log without deliveries would leave every old order open and overdue; the floor says which are done.
        Optional<Standing> floor = log.hasDeliveries()
                ? Optional.empty()
                : Optional.of(Ledger.of(scenario, log).on(today));
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < log.orders().size(); row++) {
            Order order = log.orders().get(row);
            if (order.id().isEmpty() ? unnamed.remove(likeness(order)) : ids.contains(order.id())) {
                continue;
            }
            LocalDate requested = order.requested().orElseThrow();
            boolean won = order.outcome() == Outcome.WON;
            boolean done = order.isDeliveredUndated()
                    || floor.isPresent()
                            && floor.get().madeEarlier(row)
                            && order.promise(shop).orElse(requested).isBefore(today);
            Status status = switch (order.outcome()) {
                case WON -> order.delivered().isPresent() || done ? Status.DELIVERED : Status.WON;
                case LOST -> Status.LOST;
                case OPEN -> Status.OPEN;
                case VOID -> Status.CANCELLED;
            };
            Order facts = order.toBuilder()
                    .promised(order.promise(shop).orElse(null))
                    .decided(
                            done || status == Status.OPEN
                                    ? null
                                    : order.decided().orElse(won ? requested : null))
                    .delivered(won ? order.delivered().orElse(null) : null)
                    .deliveredUndated(done)
                    .line(0)
                    .build();
            entries.add(new Entry(0, status, facts, won ? turns.getAsLong() : 0, "", ""));
        }
        return entries;
    }

    private static List<Object> likeness(Order order) {
        return List.of(order.requested(), order.customer(), order.hours());
    }
}
