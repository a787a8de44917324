package org.lltq.io.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.WorkingHours;
import org.lltq.io.field.OrderFields;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** The floor's history as JSON, in the book and in its export. What is written here is read by every later release. */
public final class FloorRecords {
    private FloorRecords() {}

    public static List<Json> json(List<Operation> route) {
        return route.stream()
                .map(step -> Json.of(step)
                        .with("line", step.line() == 0 ? null : step.line())
                        .sparse())
                .toList();
    }

    public static List<Operation> route(List<Node> steps) {
        return steps.stream()
                .map(step -> new Operation(
                        step.text("workCentre", ""), step.get("hours").number(), step.numberIfAny("outsideDays"), (int)
                                step.number("line", 0)))
                .toList();
    }

    /** Returns the fields that an item adds to its order's record. Attributes are kept as text, to the letter. */
    public static Json json(Item item) {
        return OrderFields.ITEM
                .stored(item)
                .with("attributes", item.attributes())
                .sparse();
    }

    public static Item item(Node record) {
        Map<String, String> attributes = new HashMap<>();
        Optional.ofNullable(record.optional("attributes"))
                .ifPresent(all -> all.entries().forEach((name, value) -> attributes.put(name, value.text())));
        Item item = OrderFields.ITEM.restored(Item.NONE, record);
        return attributes.isEmpty() ? item : item.withAttributes(attributes);
    }

    /** Returns an order with the route, the items and the lines that its record has. */
    public static Order withWork(Order order, Node record) {
        return order.toBuilder()
                .route(route(record.items("route")))
                .item(item(record))
                .lines(record.items("lines").stream()
                        .map(line -> new Line(
                                line.get("hours").number(),
                                line.date("promised"),
                                line.date("delivered"),
                                line.number("pieces", 0),
                                line.numberIfAny("lineItem").stream()
                                        .mapToInt(line::whole)
                                        .findAny()))
                        .toList())
                .lineItems(record.items("lineItems").stream()
                        .map(line -> new LineItem(item(line), line.numberIfAny("price")))
                        .toList())
                .build();
    }

    public static Json json(OrderTrail trail) {
        return Json.of("turns", List.of(trail.asked(), trail.decided(), trail.delivered()))
                .with("firstPromise", trail.firstPromise())
                .with("oddsShift", trail.oddsShift() == 0 ? null : trail.oddsShift())
                .with(
                        "moves",
                        trail.moves().stream()
                                .map(move -> Json.of(move)
                                        .with("work", json(move.work()))
                                        .sparse())
                                .toList())
                .sparse();
    }

    public static OrderTrail trail(Node node) {
        List<Node> turns = node.items("turns");
        if (turns.size() != 3) {
            throw node.error(Message.of("exportTurnsMissing"));
        }
        return new OrderTrail(
                turns.get(0).integer(),
                turns.get(1).integer(),
                turns.get(2).integer(),
                node.items("moves").stream()
                        .map(move -> new FloorEvent(
                                day(move, "on"),
                                move.get("turn").integer(),
                                move.get("kind").choice(FloorEvent.Kind.values()),
                                route(move.items("work"))))
                        .toList(),
                node.date("firstPromise"),
                node.number("oddsShift", 0));
    }

    /** Returns a record for each count, era and change of hours. */
    public static List<Json> json(CapacityHistory all) {
        return Stream.of(
                        all.counts().stream().map(FloorRecords::json),
                        all.eras().stream()
                                .map(era ->
                                        Json.of("through", era.through()).with("shop", ScenarioJson.of(era.shop()))),
                        all.hours().stream().map(change -> Json.of("exception", ScenarioJson.of(change))))
                .flatMap(records -> records)
                .toList();
    }

    private static Json json(BacklogCount count) {
        return Json.of("on", count.on())
                .with("turn", count.turn())
                .with(
                        "counted",
                        json(new TreeMap<>(count.hours())
                                .entrySet().stream()
                                        .map(centre -> new Operation(centre.getKey(), centre.getValue()))
                                        .toList()));
    }

    public static CapacityHistory capacityHistory(List<Node> records) {
        List<BacklogCount> counts = new ArrayList<>();
        List<CapacityHistory.Era> eras = new ArrayList<>();
        List<WorkingHours.Change> hours = new ArrayList<>();
        for (Node record : records) {
            if (record.optional("shop") != null) {
                eras.add(
                        new CapacityHistory.Era(day(record, "through"), ScenarioParser.storedShop(record.get("shop"))));
            } else if (record.optional("exception") != null) {
                hours.add(ScenarioParser.exception(record.get("exception")));
            } else {
                counts.add(new BacklogCount(
                        day(record, "on"),
                        record.get("turn").integer(),
                        route(record.get("counted").items()).stream()
                                .collect(Collectors.toMap(Operation::workCentre, Operation::hours, Double::sum))));
            }
        }
        return new CapacityHistory(counts, eras, hours);
    }

    public static LocalDate day(Node node, String key) {
        return Units.date(key, node.get(key).text());
    }
}
