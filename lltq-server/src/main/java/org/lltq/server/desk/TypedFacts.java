package org.lltq.server.desk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lltq.io.field.OrderFields;
import org.lltq.server.book.BookEntry;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/** Names the facts of an order that a person typed, so that an import updates only the others. The book stores these names. */
public final class TypedFacts {
    static final String WORK = "work";
    private static final String PRICE = "price";

    private TypedFacts() {}

    private static String attribute(String name) {
        return "attributes." + name.toLowerCase(Locale.ROOT);
    }

    static List<String> of(QuoteRequest request) {
        Inquiry typed = request.inquiry();
        List<String> facts = new ArrayList<>(between(
                Order.builder().build(),
                request.fields().toBuilder().item(typed.item()).build()));
        if (typed.lines().stream().anyMatch(line -> !line.route().isEmpty())) {
            facts.add(WORK);
        }
        typed.price().ifPresent(any -> facts.add(PRICE));
        return facts;
    }

    /**
     * Returns a file's order without the work and the price that a person typed. For a quote from a release that did not record
     * this, both count as typed.
     */
    static Order without(BookEntry held, Order filed) {
        List<String> typed = held.edits().facts().isEmpty() && held.offered().statesChance()
                ? List.of(WORK, PRICE)
                : held.edits().facts();
        return filed.toBuilder()
                .route(typed.contains(WORK) && held.order().hours() > 0 ? List.of() : filed.route())
                .price(
                        typed.contains(PRICE) && held.order().price().isPresent()
                                ? Double.NaN
                                : filed.price().orElse(Double.NaN))
                .build();
    }

    /** Tells whether an entry was quoted here, and nobody has typed its hours. */
    public static boolean isWorkFromList(BookEntry entry) {
        List<String> typed = entry.edits().facts();
        return !typed.isEmpty() && !typed.contains(WORK) && entry.offered().statesChance();
    }

    static List<String> between(Order was, Order is) {
        return Stream.of(
                        OrderFields.ORDER.changedColumns(was, is),
                        OrderFields.ITEM.changedColumns(was.item(), is.item()),
                        changedAttributes(was.item(), is.item()).stream().map(TypedFacts::attribute))
                .flatMap(names -> names)
                .toList();
    }

    static Set<String> changedAttributes(Item was, Item is) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(is.attributes().keySet());
        names.addAll(was.attributes().keySet());
        names.removeIf(name ->
                Objects.equals(was.attributes().get(name), is.attributes().get(name)));
        return names;
    }

    /** Returns the held item with all that the file says, but for the facts to keep. An empty cell takes nothing away. */
    static Item filledIn(Item held, Item filed, Collection<String> keep) {
        if (filed.equals(held) || filed.equals(Item.NONE)) {
            return held;
        }
        Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        attributes.putAll(held.attributes());
        filed.attributes().forEach((name, value) -> {
            if (!keep.contains(attribute(name))
                    && (attributes.size() < Item.MOST_ATTRIBUTES || attributes.containsKey(name))) {
                attributes.put(name, value);
            }
        });
        return OrderFields.ITEM.imported(held, filed, keep).withAttributes(attributes);
    }
}
