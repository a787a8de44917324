package org.lltq.server.book;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lltq.io.field.FieldTable;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.Numbers;
import org.lltq.shop.orders.Item;

/** The searchable text of each entry. It is cached, since building it took most of a search's time. */
public final class SearchTexts {
    private final Map<Long, String> texts = new ConcurrentHashMap<>();

    SearchTexts() {}

    /** Tests whether all the words of a search occur in an entry, in any letter case. */
    public Predicate<BookEntry> matching(String search) {
        if (search.isBlank()) {
            return entry -> true;
        }
        String[] words = search.strip().toLowerCase(Locale.ROOT).split("\\s+");
        return entry -> Arrays.stream(words).allMatch(texts.getOrDefault(entry.id(), "")::contains);
    }

    private static <H> String texts(FieldTable<H> table, H holder) {
        return table.fields().stream()
                .flatMap(field -> field.valueIn(holder).stream())
                .filter(String.class::isInstance)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    void forget(BookEntry entry) {
        texts.remove(entry.id());
    }

    void keep(BookEntry entry) {
        Item item = entry.order().item();
        String text = String.join(
                "\n",
                entry.name(),
                entry.order().customer(),
                texts(QuoteNotes.FIELDS, entry.notes()),
                texts(OrderFields.ORDER, entry.order()),
                entry.lineItems().stream()
                        .map(line -> texts(OrderFields.ITEM, line.item()))
                        .collect(Collectors.joining("\n")),
                item.quantity().isPresent() ? Numbers.plain(item.quantity().getAsDouble()) : "",
                item.materialDate().map(LocalDate::toString).orElse(""),
                String.join("\n", item.attributes().values()),
                String.join("\n", entry.notes().labels()));
        texts.put(entry.id(), text.toLowerCase(Locale.ROOT));
    }
}
