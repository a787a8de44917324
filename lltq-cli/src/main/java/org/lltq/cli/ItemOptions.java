package org.lltq.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.orders.Item;
import picocli.CommandLine.Option;

/** The options that say what is ordered, apart from its hours. */
final class ItemOptions {
    @Option(names = "--part", paramLabel = "NAME", description = "The part's number or name, as the log has it.")
    String part = "";

    @Option(names = "--quantity", paramLabel = "N", description = "How many are ordered; never hours.")
    Optional<String> quantity = Optional.empty();

    @Option(
            names = "--attribute",
            paramLabel = "NAME=VALUE",
            description = "Anything else that is known, named as the log's column is: material=casting. Repeatable.")
    List<String> attributes = new ArrayList<>();

    @Option(names = "--material-date", paramLabel = "DATE", description = "No work starts before this day.")
    Optional<String> materialDate = Optional.empty();

    Item item() {
        return new Item(
                part,
                quantity.stream()
                        .mapToDouble(text -> Units.number("quantity", text))
                        .findFirst(),
                materialDate.map(text -> Units.date("materialDate", text)),
                attributeValues());
    }

    private Map<String, String> attributeValues() {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String typed : attributes) {
            String[] sides = typed.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw Refusal.of(Message.of("attributeWithoutValue", typed));
            }
            if (values.put(sides[0].strip(), ItemText.value(sides[1])) != null) {
                throw Refusal.of(Message.of("attributeFlagTwice", sides[0]));
            }
        }
        return values;
    }

    /** Returns a sheet's item, with the general one's attributes and material date wherever it has none of its own. */
    static Item completed(Item ofSheet, Item general) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(general.attributes());
        values.putAll(ofSheet.attributes());
        return new Item(
                ofSheet.part(), ofSheet.quantity(), ofSheet.materialDate().or(general::materialDate), values);
    }
}
