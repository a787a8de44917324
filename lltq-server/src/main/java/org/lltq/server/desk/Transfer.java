package org.lltq.server.desk;

import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import org.lltq.api.Shop;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;
import org.lltq.engine.history.History;
import org.lltq.engine.history.WonOrder;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Words;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;

/** Turns a log into entries of the book, and the book into a log that {@code fit} reads. */
final class Transfer {
    private Transfer() {}

    /** A quote is known by its id or, lacking one, by its day, customer and size and how many alike came before. */
    static List<Entry> newEntries(QuoteLog log, Book book, Shop shop, LocalDate today, LongSupplier turns) {
        Set<String> ids = new HashSet<>();
        Map<List<Object>, Integer> unnamed = new HashMap<>();
        book.forEach(entry -> {
            if (entry.quote().id().isEmpty()) {
                unnamed.merge(likeness(entry.quote()), 1, Integer::sum);
            }
            ids.add(entry.quote().id());
        });

        History history = History.of(log, shop, today);
        int order = 0;
        List<Entry> entries = new ArrayList<>();
        for (LoggedQuote quote : log.quotes()) {
            LocalDate requested = Objects.requireNonNull(quote.requested());
            boolean won = quote.outcome() == Outcome.WON;
            // A log without deliveries would leave every old order open and overdue; the queue says which are done.
            boolean done = won
                    && !requested.isAfter(today)
                    && history.projectedDay(order++) < WonOrder.dayNumber(shop, today)
                    && !log.hasDeliveries()
                    && Objects.requireNonNullElse(quote.promise(shop), requested)
                            .isBefore(today);
            if (quote.id().isEmpty()
                    ? unnamed.merge(likeness(quote), -1, Integer::sum) < 0
                    : !ids.contains(quote.id())) {
                Status status = switch (quote.outcome()) {
                    case WON -> quote.delivered() != null || done ? Status.DELIVERED : Status.WON;
                    case LOST -> Status.LOST;
                    case OPEN -> Status.OPEN;
                    case VOID -> Status.CANCELLED;
                };
                LoggedQuote facts = new LoggedQuote(
                        quote.id(),
                        quote.customer(),
                        requested,
                        quote.promise(shop),
                        won ? quote.delivered() : null,
                        quote.hours(),
                        quote.leadDays(),
                        quote.price(),
                        quote.outcome());
                entries.add(new Entry(
                        0, status, facts, won && !done ? requested : null, won ? turns.getAsLong() : 0, "", ""));
            }
        }
        return entries;
    }

    private static List<Object> likeness(LoggedQuote quote) {
        return List.of(Objects.requireNonNull(quote.requested()), quote.customer(), quote.hours());
    }

    static void export(Book book, Writer out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(
                "id",
                "requested",
                "customer",
                "size",
                "promised",
                "leadTime",
                "outcome",
                "delivered",
                "price",
                "bookStatus");
        book.forEach(entry -> {
            LoggedQuote quote = entry.quote();
            csv.row(
                    quote.id(),
                    quote.requested(),
                    quote.customer(),
                    quote.hours(),
                    quote.promised(),
                    quote.leadDays(),
                    Words.key(quote.outcome()),
                    quote.delivered(),
                    quote.price(),
                    Words.key(entry.status()));
        });
    }
}
