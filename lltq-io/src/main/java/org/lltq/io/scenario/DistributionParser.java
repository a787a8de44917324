package org.lltq.io.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lltq.api.Distribution;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.MessageSubject;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Reason;

/** Reads the three forms of a distribution. */
record DistributionParser(AmountParser amounts) {
    Distribution sizes(Node node) {
        return parse(node.allow("weights geometric min max"), false);
    }

    Distribution gaps(Node node) {
        return parse(node.allow("weights geometric min max exponentialMean"), true);
    }

    Distribution slips(Node node) {
        return parse(node.allow("weights geometric min max"), true);
    }

    /** With {@code keepMean}, an amount between two units is split between them; otherwise it rounds up. */
    private Distribution parse(Node node, boolean keepMean) {
        Node weights = node.optional("weights");
        Node mean = node.optional("exponentialMean");
        if (node.entries().isEmpty()
                || (weights != null || mean != null) && node.entries().size() > 1) {
            throw node.error(Message.of("distributionForm", node.setting(), node.toString()));
        }
        try {
            if (weights != null) {
                return Distribution.weights(weights(weights, keepMean));
            }
            if (mean != null) {
                return Distribution.exponential(amounts.duration(mean));
            }
            return Distribution.geometric(
                    node.get("geometric").number(),
                    amounts.roundedUp(node.get("min")),
                    amounts.roundedUp(node.get("max")));
        } catch (InvalidInputException e) {
            throw node.placedBelow(e);
        }
    }

    private Map<Integer, Double> weights(Node node, boolean keepMean) {
        Map<Integer, Double> weights = new HashMap<>();
        Set<Double> seen = new HashSet<>();
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
            Node weight = entry.getValue();
            double value;
            try {
                value = amounts.units().duration(node.path(), entry.getKey());
            } catch (InvalidInputException e) {
                throw weight.error(MessageSubject.called(Message.of("keyOfMapping", node.path()), Reason.of(e)));
            }
            if (!seen.add(value)) {
                throw weight.error(Message.of("weightGivenTwice", entry.getKey(), node.path()));
            }
            if (!Units.hasUnit(entry.getKey()) && value != Math.rint(value)) {
                throw weight.error(Message.of("weightKeyNotWhole", node.path(), entry.getKey()));
            }
            if (weight.number() < 0) {
                throw weight.error(Message.of("negativeValue", weight.setting(), weight.text()));
            }
            double lower = keepMean ? Math.ceil(value) - value : 0;
            weights.merge((int) Math.ceil(value), (1 - lower) * weight.number(), Double::sum);
            if (lower > 0) {
                weights.merge((int) Math.floor(value), lower * weight.number(), Double::sum);
            }
        }
        return weights;
    }
}
