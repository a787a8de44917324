package org.lltq.server.web;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lltq.api.InvalidInputException;
import org.lltq.io.field.Field;
import org.lltq.io.field.OrderFields;
import org.lltq.io.field.TypedText;
import org.lltq.io.text.ItemText;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.shop.orders.Item;

/** Reads what a request says of its item. A field that is absent stays as it was, and a null clears it. */
final class ItemFields {
    static final String KEYS = String.join(" ", OrderFields.ITEM.keys(Field.Use.QUOTED)) + " attributes";

    private ItemFields() {}

    static Item over(Item held, Node body, Field.Use use) {
        Item item = OrderFields.ITEM.taken(held, body, use);
        try {
            return body.entries().containsKey("attributes") ? item.withAttributes(attributes(held, body)) : item;
        } catch (InvalidInputException e) {
            throw body.placedBelow(e);
        }
    }

    /** Returns the held attributes, changed by those that the request names. */
    private static Map<String, String> attributes(Item held, Node body) {
        Node all = body.optional("attributes");
        if (all == null) {
            return Map.of();
        }
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(held.attributes());
        Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        all.entries().forEach((name, value) -> {
            if (!TypedText.isOneLine(name)) {
                throw value.error(Message.of("requestAttributeName", name, Item.LONGEST_TEXT));
            }
            if (!named.add(name.strip())) {
                throw value.error(Message.of("requestAttributeTwice", name));
            }
            values.put(name.strip(), ItemText.value(TypedText.name(all, name)));
        });
        values.values().removeIf(String::isEmpty);
        return values;
    }
}
