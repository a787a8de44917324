package org.lltq.io.scenario;

import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;

/** Reads durations and rates from nodes, in model units. An amount with a unit is rounded; a bare number must be whole. */
record AmountParser(Units units) {
    double duration(Node node) {
        return node.parse(node.text(), units::duration);
    }

    double rate(Node node) {
        return node.parse(node.text(), units::rate);
    }

    int roundedUp(Node node) {
        return node.whole(Units.hasUnit(node.text()) ? Math.ceil(duration(node)) : duration(node));
    }

    int roundedDown(Node node) {
        return node.whole(Units.hasUnit(node.text()) ? Math.floor(duration(node)) : duration(node));
    }
}
