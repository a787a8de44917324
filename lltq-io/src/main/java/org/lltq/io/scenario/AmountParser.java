package org.lltq.io.scenario;

import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;

/** Reads durations and rates from nodes, in model units. An amount with a unit is rounded; a bare number must be whole. */
record AmountParser(Units units) {
    double duration(Node node) {
        try {
            return units.duration(node.path(), node.text());
        } catch (InvalidInputException e) {
            throw node.placed(e);
        }
    }

    double rate(Node node) {
        try {
            return units.rate(node.path(), node.text());
        } catch (InvalidInputException e) {
            throw node.placed(e);
        }
    }

    int roundedUp(Node node) {
        return node.whole(Units.hasUnit(node.text()) ? Math.ceil(duration(node)) : duration(node));
    }

    int roundedDown(Node node) {
        return node.whole(Units.hasUnit(node.text()) ? Math.floor(duration(node)) : duration(node));
    }
}
