package org.lltq.server.book;

import java.util.OptionalDouble;
import org.lltq.io.field.TypedText;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;

/**
 * What a planner has noted of a customer.
 *
 * @param kind the scenario's class; empty to go by the name
 * @param serviceLevel their own, in place of the shop's
 */
public record Customer(String name, String kind, Transit transit, OptionalDouble serviceLevel) {
    public static Customer read(Node node) {
        node.allow("name kind transitDays deliveryDays promised serviceLevel");
        return new Customer(
                TypedText.requiredName(node),
                TypedText.name(node, "kind"),
                Transit.read(node),
                node.numberUpTo("serviceLevel", 1));
    }

    /** Returns the customer as the book, the export and the routes spell it. */
    public Json json() {
        return Json.of("name", name)
                .with("kind", kind)
                .withAll(Json.of(transit))
                .with("serviceLevel", serviceLevel);
    }
}
