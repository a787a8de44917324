package org.lltq.server.book;

import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;

/**
 * What a planner has noted of a customer.
 *
 * @param kind the scenario's class; empty to go by the name
 */
public record Customer(String name, String kind, Transit transit) {
    public static Customer read(Node node) {
        node.allow("name kind transitDays deliveryDays promised");
        return new Customer(TypedText.requiredName(node), TypedText.name(node, "kind", ""), Transit.read(node));
    }

    /** Returns it as it is stored, exported and sent. */
    public Json json() {
        return Json.of("name", name).with("kind", kind).withAll(Json.of(transit));
    }
}
