package org.lltq.server.desk;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lltq.shop.orders.Item;

/** Tells an item's facts apart by name, so that a file can bring some while a person's edits of others stay. The book stores the names. */
final class ItemEdits {
    private static final String PART = "part";
    private static final String QUANTITY = "quantity";
    private static final String MATERIAL_DATE = "materialDate";

    private ItemEdits() {}

    private static String attribute(String name) {
        return "attributes." + name.toLowerCase(Locale.ROOT);
    }

    static List<String> between(Item was, Item is) {
        return Stream.concat(
                        Stream.of(
                                        was.part().equals(is.part()) ? "" : PART,
                                        was.quantity().equals(is.quantity()) ? "" : QUANTITY,
                                        was.materialDate().equals(is.materialDate()) ? "" : MATERIAL_DATE)
                                .filter(fact -> !fact.isEmpty()),
                        changedAttributes(was, is).stream().map(ItemEdits::attribute))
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
        return new Item(
                (filed.part().isEmpty() || keep.contains(PART) ? held : filed).part(),
                (filed.quantity().isEmpty() || keep.contains(QUANTITY) ? held : filed).quantity(),
                (filed.materialDate().isEmpty() || keep.contains(MATERIAL_DATE) ? held : filed).materialDate(),
                attributes);
    }
}
