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
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.multimap.list.MutableListMultimap;
import org.eclipse.collections.impl.multimap.list.FastListMultimap;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.book.Customer;
import org.lltq.server.book.EntryJson;
import org.lltq.server.book.Part;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.ShopState;

/**
 * What a file would do to the book. A quote is matched by its id. Without one, it is matched in order by its day, customer,
 * size and item.
 */
public final class ImportPlan {
    private static final int MOST_LISTED = 200;

    private final LocalDate today;
    private final CapacityHistory capacityHistory;
    private final List<BookEntry> added = new ArrayList<>();
    private final List<ImportedUpdate> updates = new ArrayList<>();
    private final Consumer<Book.Writes> lists;
    private int known;

    public ImportPlan(LogReading reading, Book book, Scenario scenario, LocalDate today, Consumer<Message> warnings) {
        this.today = today;
        Shop shop = scenario.shop().orElseThrow();
        ExportedCells exported = new ExportedCells(reading);
        capacityHistory = exported.capacityHistory();
        List<Part> parts = book.parts().newIn(exported);
        List<Customer> customers = book.customers().newIn(exported);
        lists = writes -> {
            parts.forEach(part -> book.parts().save(writes, part));
            customers.forEach(customer -> book.customers().save(writes, customer));
        };
        boolean floorAlone = reading.log().orders().isEmpty() && exported.hasOwnRecords();
        if (!floorAlone) {
            reading.usable();
        }
        OrderLog log = floorAlone ? reading.log() : reading.history(shop, warnings);
        Map<Integer, BookEntry> restored = new TreeMap<>();
        log.orders()
                .forEach(order -> exported.record(order, node -> EntryJson.entry(0, order.id(), node))
                        .ifPresent(entry -> restored.put(order.line(), entry)));
        restored.values()
                .forEach(entry ->
                        book.passTurn(Math.max(entry.version(), entry.trail().lastTurn())));
        capacityHistory.counts().forEach(count -> book.passTurn(count.turn()));
        MutableListMultimap<List<Object>, BookEntry> unnamed = new FastListMultimap<>();
        book.entries().stream()
                .filter(entry -> entry.order().id().isEmpty())
                .forEach(entry -> unnamed.put(likeness(entry.order()), entry));
        // A log without deliveries would leave every old order open and overdue; the floor says which are done.
        Optional<ShopState> floor = log.hasDeliveries()
                ? Optional.empty()
                : Optional.of(OrderLedger.of(scenario, log).on(today));
        ShopLayout layout = new ShopLayout(shop);
        CentreRenames former = book.formerCentres();
        for (int row : rows(log, !restored.isEmpty())) {
            Order order = former.of(log.orders().get(row));
            boolean made = floor.isPresent()
                    && floor.get().madeEarlier(row)
                    && order.promise(shop).or(order::requested).orElseThrow().isBefore(today);
            boolean answered = order.decided().isPresent();
            long turn = book.nextTurn();
            BookEntry filed = entry(order, made || order.isDeliveredUndated(), exported.status(order), shop, turn);
            BookEntry held = order.id().isEmpty()
                    ? namesake(order, unnamed)
                    : book.byReference(order.id()).orElse(null);
            if (held != null) {
                known++;
                unnamed.remove(likeness(held.order()), held);
                updates.add(new ImportedUpdate(new EntryDraft(held, layout, today, turn), filed, answered, !made));
            } else {
                BookEntry whole = restored.get(order.line());
                added.add(
                        whole == null
                                ? filed
                                : new ImportedUpdate(new EntryDraft(whole, layout, today, turn), filed, answered, true)
                                        .after);
            }
        }
    }

    /** Returns the positions of the log's orders. An export's are taken by line, which keeps the book's order. */
    private static List<Integer> rows(OrderLog log, boolean byLine) {
        return IntStream.range(0, log.orders().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        row -> byLine ? log.orders().get(row).line() : row))
                .toList();
    }

    private static BookEntry entry(Order order, boolean done, String marked, Shop shop, long turn) {
        boolean won = order.outcome() == Outcome.WON;
        QuoteStatus status = switch (order.outcome()) {
            case WON -> order.delivered().isPresent() || done ? QuoteStatus.DELIVERED : QuoteStatus.WON;
            case LOST -> marked.equals(UserText.key(QuoteStatus.EXPIRED)) ? QuoteStatus.EXPIRED : QuoteStatus.LOST;
            case OPEN -> QuoteStatus.OPEN;
            case VOID ->
                marked.equals(UserText.key(QuoteStatus.DECLINED)) ? QuoteStatus.DECLINED : QuoteStatus.CANCELLED;
        };
        Order facts = order.toBuilder()
                .promised(order.promise(shop).orElse(null))
                .decided(
                        done || status == QuoteStatus.OPEN
                                ? null
                                : order.decided().orElse(won ? order.requested().orElseThrow() : null))
                .delivered(won ? order.delivered().orElse(null) : null)
                .deliveredUndated(done)
                .line(0)
                .build();
        return BookEntry.of(turn, status, facts);
    }

    /** Finds the entry that matches a quote without an id. Quotes of one day without hours differ only in their items. */
    private static @Nullable BookEntry namesake(Order order, MutableListMultimap<List<Object>, BookEntry> unnamed) {
        Item item = order.item();
        List<BookEntry> alike = unnamed.get(likeness(order));
        Predicate<BookEntry> sameItem = entry -> entry.order().item().part().equals(item.part())
                && entry.order().item().quantity().equals(item.quantity());
        Predicate<BookEntry> noItem = entry -> !ItemText.saysWhat(entry.order().item());
        return alike.stream()
                .filter(sameItem)
                .findFirst()
                .or(() -> alike.stream()
                        .filter(noItem.or(entry -> order.hours() > 0
                                || !ItemText.saysWhat(item)
                                || !entry.edits().facts().isEmpty()))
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

    public CapacityHistory capacityHistory() {
        return capacityHistory;
    }

    /** Drops the changes to some entries, by id. */
    void leaveAlone(LongPredicate refused) {
        updates.removeIf(update -> refused.test(update.before.id()));
    }

    /** Returns the new entries, with the ids that they would get after this one. */
    public Stream<BookEntry> addedAfter(long lastId) {
        return IntStream.range(0, added.size()).mapToObj(at -> added.get(at).withId(lastId + 1 + at));
    }

    public int added() {
        return added.size();
    }

    public int updated() {
        return (int) updates.stream().filter(ImportedUpdate::changes).count();
    }

    public void writeTo(Book.Writes writes) {
        lists.accept(writes);
        added.forEach(writes::add);
        updates.stream()
                .filter(ImportedUpdate::changes)
                .forEach(update -> writes.change(
                        update.before, update.after, today, Message.of("historyFromFile", update.words())));
    }

    /** Logs the changes to quotes that the book already had. */
    public void report(Consumer<String> log) {
        updates.stream()
                .filter(ImportedUpdate::changes)
                .limit(MOST_LISTED)
                .forEach(update -> log.accept(update.before.name() + ": " + Wording.PAGE.of(update.words())));
    }

    public Json json() {
        List<ImportedUpdate> changed =
                updates.stream().filter(ImportedUpdate::changes).toList();
        List<ImportedUpdate> kept =
                updates.stream().filter(update -> update.passedOver.isPresent()).toList();
        return Json.of("imported", added.size())
                .with("known", known)
                .with("updated", changed.size())
                .with("changes", listed(changed, ImportedUpdate::words))
                .with("differing", kept.size())
                .with("kept", listed(kept, update -> update.passedOver.orElseThrow()));
    }

    private static List<Json> listed(List<ImportedUpdate> updates, Function<ImportedUpdate, Message> words) {
        return updates.stream()
                .limit(MOST_LISTED)
                .map(update -> Json.of("id", update.before.id())
                        .with("name", update.before.name())
                        .with("words", Wording.PAGE.of(words.apply(update))))
                .toList();
    }
}
