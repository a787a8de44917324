package org.lltq.server.book;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lltq.io.field.TypedText;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.shop.orders.Operation;

/**
 * How a part is made. It is stored, exported and sent under the names of its components.
 *
 * @param operations none if its work is left to the forecast
 * @param materialDays the working days that its material takes to come, once an order is placed
 */
public record Part(String name, String description, List<Step> operations, OptionalDouble materialDays) {
    private static final int MOST_STEPS = 200;
    private static final double MOST_HOURS = 1e6;
    private static final int MOST_DAYS = 2500;

    /** One operation, which takes its set-up and its time for each piece, or so many days outside. */
    public record Step(
            String workCentre,
            double setupHours,
            double hoursPerPiece,
            OptionalDouble outsideDays,
            String description) {
        public Operation forQuantity(double quantity) {
            return new Operation(
                    workCentre, Math.rint(1e6 * (setupHours + hoursPerPiece * quantity)) / 1e6, outsideDays, 0);
        }
    }

    public static Part read(Node node) {
        List<Node> steps =
                node.allow("name description operations materialDays").items("operations");
        if (steps.size() > MOST_STEPS) {
            throw node.error(Message.of("partTooManySteps", steps.size(), MOST_STEPS));
        }
        return new Part(
                TypedText.requiredName(node),
                TypedText.name(node, "description"),
                steps.stream().map(Part::step).toList(),
                node.numberUpTo("materialDays", MOST_DAYS));
    }

    private static Step step(Node node) {
        return new Step(
                TypedText.name(node.allow("workCentre setupHours hoursPerPiece outsideDays description"), "workCentre"),
                node.numberUpTo("setupHours", MOST_HOURS).orElse(0),
                node.numberUpTo("hoursPerPiece", MOST_HOURS).orElse(0),
                node.numberUpTo("outsideDays", MOST_DAYS),
                TypedText.name(node, "description"));
    }

    /** Returns a part whose hours do not grow with the quantity, which is what a saved route is. */
    public static Part ofRoute(String name, List<Operation> route, List<String> labels) {
        return new Part(
                name,
                "",
                IntStream.range(0, route.size())
                        .mapToObj(at -> new Step(
                                route.get(at).workCentre(),
                                route.get(at).hours(),
                                0,
                                route.get(at).outsideDays(),
                                labels.get(at)))
                        .toList(),
                OptionalDouble.empty());
    }

    public List<Operation> route(double quantity) {
        return operations.stream().map(step -> step.forQuantity(quantity)).toList();
    }
}
