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
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.book.Customer;
import org.lltq.server.book.EntryJson;
import org.lltq.server.book.Part;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.OrderTrail;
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
    private static final int MOST_LOGGED = 200;
    private static final int MOST_NEW_LISTED = 10_000;

    private final Book book;
    private final Shop shop;
    private final ShopLayout layout;
    private final LocalDate today;
    private final CapacityHistory capacityHistory;
    private final List<Addition> added = new ArrayList<>();
    private final List<ImportedUpdate> updates = new ArrayList<>();
    private final List<Part> parts;
    private final List<Customer> customers;
    private int known;

    /** What is to be left out: the changes to known quotes by their ids, and new quotes by their lines in the file. */
    public record Refused(LongPredicate ids, LongPredicate lines) {
        public static final Refused NONE = new Refused(id -> false, line -> false);
        public static final Refused ALL_CHANGES = new Refused(id -> true, line -> false);
    }

    private record Addition(ImportedUpdate.Row row, BookEntry entry) {}

    public ImportPlan(LogReading reading, Book book, Scenario scenario, LocalDate today, Consumer<Message> warnings) {
        this.today = today;
        this.book = book;
        shop = scenario.shop().orElseThrow();
        layout = new ShopLayout(shop);
        ExportedCells exported = new ExportedCells(reading);
        capacityHistory = exported.capacityHistory();
        parts = new ArrayList<>(book.parts().newIn(exported));
        customers = new ArrayList<>(book.customers().newIn(exported));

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
        boolean statesHold = log.hasOutcomes() && !reading.profile().equals("lltq");
        CentreRenames former = book.formerCentres();
        for (int at : rows(log, !restored.isEmpty())) {
            Order order = former.of(log.orders().get(at));
            boolean made = floor.isPresent()
                    && !order.isOnHold()
                    && floor.get().madeEarlier(at)
                    && order.promise(shop).or(order::requested).orElseThrow().isBefore(today);
            BookEntry filed =
                    entry(order, made || order.isDeliveredUndated(), exported.status(order), shop, book.nextTurn());
            BookEntry held = order.id().isEmpty()
                    ? namesake(order, unnamed)
                    : book.byReference(order.id()).orElse(null);
            BookEntry whole = held == null ? restored.get(order.line()) : null;
            ImportedUpdate.Row row = new ImportedUpdate.Row(
                    filed, order.line(), order.decided().isPresent(), !made || whole != null, statesHold);
            if (held != null) {
                known++;
                unnamed.remove(likeness(held.order()), held);
                updates.add(update(held, row));
            } else {
                added.add(new Addition(row, whole == null ? filed : update(whole, row).after));
            }
        }
    }

    private ImportedUpdate update(BookEntry held, ImportedUpdate.Row row) {
        return new ImportedUpdate(new EntryDraft(held, layout, today, book.nextTurn()), row, book);
    }

    boolean isFor(Scenario scenario) {
        return scenario.shop().equals(Optional.of(shop));
    }

    /** Plans again for the quotes that were recorded or changed since. Call it with the desk locked. */
    void followBook() {
        updates.replaceAll(update -> book.byId(update.before.id())
                .filter(present -> !present.equals(update.before))
                .map(present -> update(present, update.row))
                .orElse(update));
        added.removeIf(addition -> {
            Optional<BookEntry> recorded =
                    book.byReference(addition.entry.order().id());
            recorded.ifPresent(present -> {
                known++;
                updates.add(update(present, addition.row));
            });
            return recorded.isPresent();
        });
        parts.removeIf(part -> book.parts().saved(part.name()).isPresent());
        customers.removeIf(customer -> book.customers().saved(customer.name()).isPresent());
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
        // The book keeps a hold in the trail alone.
        return BookEntry.of(turn, status, facts)
                .with(status, facts.toBuilder().onHold(false).build(), OrderTrail.ofRow(turn, facts));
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

    void leaveOut(Refused refused) {
        updates.removeIf(update -> refused.ids.test(update.before.id()));
        added.removeIf(addition -> refused.lines.test(addition.row.line()));
    }

    boolean changesNothing() {
        return added() + updated() == 0 && listSettings().isEmpty() && capacityHistory.equals(CapacityHistory.NONE);
    }

    /** Returns the names of the settings that will hold the new parts and customers. */
    List<String> listSettings() {
        return Stream.concat(
                        parts.stream().map(part -> book.parts().settingOf(part.name())),
                        customers.stream().map(customer -> book.customers().settingOf(customer.name())))
                .toList();
    }

    /** Names the orders that the file has as lost or cancelled, and that stay in work. */
    public List<String> notCancelled() {
        return updates.stream()
                .filter(update -> update.cancelsInVain)
                .map(update -> update.before.name())
                .toList();
    }

    /** Returns the new entries, with the ids that they would get after this one. */
    public Stream<BookEntry> addedAfter(long lastId) {
        return IntStream.range(0, added.size())
                .mapToObj(at -> added.get(at).entry.withId(lastId + 1 + at));
    }

    public int added() {
        return added.size();
    }

    public int updated() {
        return (int) updates.stream().filter(ImportedUpdate::changes).count();
    }

    public void writeTo(BookWrites writes) {
        parts.forEach(part -> book.parts().save(writes, part));
        customers.forEach(customer -> book.customers().save(writes, customer));
        added.forEach(addition -> writes.add(addition.entry));
        updates.stream()
                .filter(ImportedUpdate::changes)
                .forEach(update ->
                        writes.change(update.before, update.after, Message.of("historyFromFile", update.words())));
    }

    /** Logs the changes to quotes that the book already had. */
    public void report(Consumer<String> log) {
        updates.stream()
                .filter(ImportedUpdate::changes)
                .limit(MOST_LOGGED)
                .forEach(update -> log.accept(update.before.name() + ": " + Wording.PAGE.of(update.words())));
    }

    public Json json() {
        List<ImportedUpdate> changed =
                updates.stream().filter(ImportedUpdate::changes).toList();
        List<ImportedUpdate> kept =
                updates.stream().filter(update -> update.passedOver.isPresent()).toList();
        return Json.of("imported", added.size())
                .with(
                        "additions",
                        added.stream()
                                .limit(MOST_NEW_LISTED)
                                .map(ImportPlan::listed)
                                .toList())
                .with("known", known)
                .with("updated", changed.size())
                .with("changes", listed(changed, ImportedUpdate::words))
                .with("differing", kept.size())
                .with("kept", listed(kept, update -> update.passedOver.orElseThrow()));
    }

    private static Json listed(Addition addition) {
        return Json.of("line", addition.row.line())
                .with("name", addition.entry.order().id())
                .with("customer", addition.entry.customerName())
                .with("part", addition.entry.order().item().part())
                .with("promiseDate", addition.entry.order().promised())
                .with("status", addition.entry.marked())
                .with("onHold", addition.entry.isOnHold());
    }

    private static List<Json> listed(List<ImportedUpdate> updates, Function<ImportedUpdate, Message> words) {
        return updates.stream()
                .map(update -> Json.of("id", update.before.id())
                        .with("name", update.before.name())
                        .with("words", Wording.PAGE.of(words.apply(update))))
                .toList();
    }
}
