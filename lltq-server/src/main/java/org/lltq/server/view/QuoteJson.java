package org.lltq.server.view;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.desk.TypedFacts;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Entries as they stand on a day. */
public record QuoteJson(SolvedShop quoter, LocalDate today) {
    public Json summary(BookEntry entry) {
        Order quote = entry.order();

        boolean itemised = quote.route().size() > 1
                || !entry.notes().labels().isEmpty()
                || quote.route().stream().anyMatch(step -> !step.workCentre().isEmpty());
        return Json.of("id", entry.id())
                .with("reference", orNull(quote.id()))
                .with("status", entry.statusOn(today))
                .with("customer", quote.customer())
                .with("sizeHours", quote.route().isEmpty() ? null : quote.hours())
                .with("operations", operations(entry, at -> itemised))
                .with(
                        "lines",
                        IntStream.range(0, quote.lineItems().size())
                                .mapToObj(line -> line(entry, line))
                                .toList())
                .withAll(item(quote.item()))
                .withAll(OrderFields.ORDER.shown(quote))
                .withAll(QuoteNotes.FIELDS.shown(entry.notes()))
                .with("options", options(entry))
                .with("requestedOn", quote.requested())
                .with("promiseDate", quote.promised())
                .with("arrivalDate", quote.promised().flatMap(entry.offered().transit()::arrivalIfOther))
                .with("promised", entry.offered().transit().promised())
                .with("piecesDelivered", entry.marked() == QuoteStatus.WON ? entry.piecesDelivered() : null)
                .with("workFromList", TypedFacts.isWorkFromList(entry))
                .with("wonOn", entry.wonOn())
                .with("deliveredOn", quote.delivered())
                .with("daysLate", quoter.ledger().daysLate(entry.id(), today))
                .with("version", entry.version())
                .with("firstPromiseDate", entry.firstPromise())
                .with("statedOnTimeProbability", entry.offered().statedChance())
                .with("operationsDone", entry.operationsDone())
                .with("rush", entry.isRushed())
                .with("onHold", entry.isOnHold())
                .with("hoursDelivered", entry.marked() == QuoteStatus.WON ? entry.hoursDelivered() : null)
                .with(
                        "projection",
                        entry.isInWork(today)
                                ? quoter.schedule(today).of(entry.id()).map(FloorJson::projection)
                                : null);
    }

    private static List<Json> options(BookEntry entry) {
        List<QuoteOption> options = entry.options();
        return IntStream.range(0, options.size())
                .mapToObj(at -> Json.of("option", at + 1)
                        .withAll(option(entry, options.get(at)))
                        .with("onTimeProbability", options.get(at).chance())
                        .with(
                                "taken",
                                entry.marked().outcome() == Outcome.WON
                                        && entry.ownOption().equals(Optional.of(options.get(at)))))
                .toList();
    }

    /** Returns what a customer may see of an option. The quote's page and its letter both have it from here. */
    static Json option(BookEntry entry, QuoteOption option) {
        return Json.of("quantity", option.quantity())
                .with("price", option.price())
                .with("promiseDate", option.promiseDate())
                .with("arrivalDate", entry.offered().transit().arrivalIfOther(option.promiseDate()))
                .with("orderBy", entry.marked().outcome() == Outcome.WON ? null : entry.orderBy(option));
    }

    private static Json item(Item item) {
        return OrderFields.ITEM.shown(item).with("attributes", ItemText.attributes(item));
    }

    private static Json line(BookEntry entry, int line) {
        LineItem ordered = entry.lineItems().get(line);
        return item(ordered.item())
                .with("price", ordered.price())
                .with(
                        "operations",
                        operations(entry, at -> entry.order().route().get(at).line() == line))
                .with("operationsDone", entry.operationsDone(line))
                .with("piecesDelivered", entry.marked() == QuoteStatus.WON ? entry.piecesDelivered(line) : null);
    }

    private static List<Json> operations(BookEntry entry, IntPredicate shown) {
        List<Operation> route = entry.order().route();
        return IntStream.range(0, route.size())
                .filter(shown)
                .mapToObj(at -> operation(route.get(at), entry.notes().label(at)))
                .toList();
    }

    static Json operation(Operation step, String description) {
        return Json.of("workCentre", step.workCentre())
                .with("sizeHours", step.hours())
                .with("outsideDays", step.outsideDays())
                .with("description", description);
    }

    /** Returns the summary with the answer that was first given, which no later change rewrites. */
    public String whole(Book book, BookEntry entry, Json more) {
        Json fields = summary(entry).withAll(more);
        entry.offered().orderBy().ifPresent(day -> fields.with("orderBy", day));
        return book.answer(entry.id()).map(answer -> fields.over(answer.json())).orElseGet(fields::toString);
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
