package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.book.Exported;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.Words;
import org.lltq.server.book.Book;
import org.lltq.server.book.Details;
import org.lltq.server.book.Entry;
import org.lltq.server.book.EntryJson;
import org.lltq.server.book.Status;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.Trail;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.Ledger;
import org.lltq.shop.promise.ShopState;

/** What a file would do to the book. A quote is known by its id or, lacking one, by its day, customer, size and item and how many alike came before. */
public final class Import {
    private static final int MOST_LISTED = 200;

    private final LocalDate today;
    private final CapacityHistory capacityHistory;
    private final List<Entry> added = new ArrayList<>();
    private final List<Update> updates = new ArrayList<>();
    private int known;

    public Import(LogReading reading, Book book, Scenario scenario, LocalDate today, Consumer<String> warnings) {
        this.today = today;
        Shop shop = scenario.shop().orElseThrow();
        Exported exported = new Exported(reading);
        capacityHistory = exported.capacityHistory();
        boolean floorAlone = reading.log().orders().isEmpty() && !capacityHistory.equals(CapacityHistory.NONE);
        if (!floorAlone) {
            reading.usable();
        }
        OrderLog log = floorAlone ? reading.log() : reading.history(shop, warnings);
        Map<Integer, Entry> restored = new TreeMap<>();
        log.orders()
                .forEach(order -> exported.record(order, node -> EntryJson.entry(0, order.id(), node))
                        .ifPresent(entry -> restored.put(order.line(), entry)));
        restored.values()
                .forEach(entry ->
                        book.passTurn(Math.max(entry.version(), entry.trail().lastTurn())));
        capacityHistory.counts().forEach(count -> book.passTurn(count.turn()));
        MutableListMultimap<List<Object>, Entry> unnamed = new FastListMultimap<>();
        book.entries().stream()
                .filter(entry -> entry.order().id().isEmpty())
                .forEach(entry -> unnamed.put(likeness(entry.order()), entry));
        // A log without deliveries would leave every old order open and overdue; the floor says which are done.
        Optional<ShopState> floor = log.hasDeliveries()
                ? Optional.empty()
                : Optional.of(Ledger.of(scenario, log).on(today));
        Layout layout = new Layout(shop);
        for (int row : rows(log, !restored.isEmpty())) {
            Order order = log.orders().get(row);
            boolean made = floor.isPresent()
                    && floor.get().madeEarlier(row)
                    && order.promise(shop).or(order::requested).orElseThrow().isBefore(today);
            long turn = book.nextTurn();
            Entry filed = entry(order, made || order.isDeliveredUndated(), exported.status(order), shop, turn);
            Entry held = order.id().isEmpty()
                    ? namesake(order, unnamed)
                    : book.byReference(order.id()).orElse(null);
            if (held != null) {
                known++;
                unnamed.remove(likeness(held.order()), held);
                updates.add(new Update(
                        held, filed, order.decided().isPresent(), !made, new Editor(held, layout, today, turn), today));
            } else {
                Entry whole = restored.get(order.line());
                added.add(
                        whole == null
                                ? filed
                                : new Update(
                                                whole,
                                                filed,
                                                order.decided().isPresent(),
                                                true,
                                                new Editor(whole, layout, today, turn),
                                                today)
                                        .after);
            }
        }
    }

    /** An export keeps the book's order. */
    private static List<Integer> rows(OrderLog log, boolean byLine) {
        return IntStream.range(0, log.orders().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        row -> byLine ? log.orders().get(row).line() : row))
                .toList();
    }

    private static Entry entry(Order order, boolean done, String marked, Shop shop, long turn) {
        boolean won = order.outcome() == Outcome.WON;
        Status status = switch (order.outcome()) {
            case WON -> order.delivered().isPresent() || done ? Status.DELIVERED : Status.WON;
            case LOST -> marked.equals(Words.key(Status.EXPIRED)) ? Status.EXPIRED : Status.LOST;
            case OPEN -> Status.OPEN;
            case VOID -> marked.equals(Words.key(Status.DECLINED)) ? Status.DECLINED : Status.CANCELLED;
        };
        Order facts = order.toBuilder()
                .promised(order.promise(shop).orElse(null))
                .decided(
                        done || status == Status.OPEN
                                ? null
                                : order.decided().orElse(won ? order.requested().orElseThrow() : null))
                .delivered(won ? order.delivered().orElse(null) : null)
                .deliveredUndated(done)
                .line(0)
                .build();
        return new Entry(0, turn, status, facts, Trail.ofRow(turn), Details.NONE);
    }

    /** Finds the entry that a quote without an id is. Where there are no hours, only the item tells one of a day from the next. */
    private static @Nullable Entry namesake(Order order, MutableListMultimap<List<Object>, Entry> unnamed) {
        Item item = order.item();
        List<Entry> alike = unnamed.get(likeness(order));
        Predicate<Entry> sameItem = entry -> entry.order().item().part().equals(item.part())
                && entry.order().item().quantity().equals(item.quantity());
        Predicate<Entry> noItem = entry -> !ItemText.saysWhat(entry.order().item());
        return alike.stream()
                .filter(sameItem)
                .findFirst()
                .or(() -> alike.stream()
                        .filter(noItem.or(entry -> order.hours() > 0
                                || !ItemText.saysWhat(item)
                                || !entry.details().itemEdits().isEmpty()))
                        .findFirst())
                // An earlier release took this file's quantities as hours.
                .or(() -> item.quantity().stream()
                        .filter(quantity -> order.hours() == 0)
                        .boxed()
                        .flatMap(quantity -> unnamed.get(likeness(order, quantity)).stream())
                        .filter(noItem.or(sameItem))
                        .findFirst())
                .orElse(null);
    }

    private static List<Object> likeness(Order order) {
        return likeness(order, order.hours());
    }

    private static List<Object> likeness(Order order, double hours) {
        return List.of(order.requested(), order.customer(), Math.rint(1e6 * hours));
    }

    CapacityHistory capacityHistory() {
        return capacityHistory;
    }

    void writeTo(Book.Writes writes) {
        added.forEach(writes::add);
        updates.stream()
                .filter(Update::changes)
                .forEach(update -> writes.change(update.before, update.after, today, "From a file: " + update.words()));
    }

    /** Tells what became of the quotes that the book had. */
    public void report(Consumer<String> log) {
        updates.stream()
                .filter(Update::changes)
                .limit(MOST_LISTED)
                .forEach(update -> log.accept(update.before.name() + ": " + update.words()));
    }

    public Json json() {
        List<Update> changed = updates.stream().filter(Update::changes).toList();
        List<Update> kept =
                updates.stream().filter(update -> !update.passedOver.isEmpty()).toList();
        return Json.of("imported", added.size())
                .with("known", known)
                .with("updated", changed.size())
                .with("changes", listed(changed, Update::words))
                .with("differing", kept.size())
                .with("kept", listed(kept, update -> update.passedOver));
    }

    private static List<Json> listed(List<Update> updates, Function<Update, String> words) {
        return updates.stream()
                .limit(MOST_LISTED)
                .map(update -> Json.of("id", update.before.id())
                        .with("name", update.before.name())
                        .with("words", words.apply(update)))
                .toList();
    }
}
