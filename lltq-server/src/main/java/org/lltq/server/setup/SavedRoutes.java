package org.lltq.server.setup;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Documents;
import org.lltq.server.book.Book;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.view.QuoteJson;
import org.lltq.shop.orders.Operation;

/** Routes that a planner has named, to start a quote from. */
public record SavedRoutes(Book book) {
    private static final String SETTING = "routes";
    private static final int MOST = 500;

    private SortedMap<String, List<Json>> all() {
        SortedMap<String, List<Json>> routes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        book.setting(SETTING)
                .ifPresent(text -> Documents.json(text, "the book")
                        .items("routes")
                        .forEach(route -> routes.put(
                                route.get("name").text(),
                                route.items("operations").stream()
                                        .map(step -> QuoteJson.operation(
                                                new Operation(
                                                        step.text("workCentre", ""),
                                                        step.get("sizeHours").number(),
                                                        step.numberIfAny("outsideDays")),
                                                step.text("description", "")))
                                        .toList())));
        return routes;
    }

    public Json json() {
        return json(all());
    }

    private static Json json(Map<String, List<Json>> routes) {
        return Json.of(
                "routes",
                routes.entrySet().stream()
                        .map(route -> Json.of("name", route.getKey()).with("operations", route.getValue()))
                        .toList());
    }

    /** Replaces any of that name. */
    public void save(String name, List<Operation> route, List<String> labels) {
        change(routes -> {
            routes.put(
                    name,
                    IntStream.range(0, route.size())
                            .mapToObj(at -> QuoteJson.operation(route.get(at), labels.get(at)))
                            .toList());
            if (routes.size() > MOST) {
                throw new InvalidInputException(
                        "the book is at its limit of " + MOST + " saved routes; remove one first");
            }
        });
    }

    public void remove(String name) {
        change(routes -> {
            if (routes.remove(name) == null) {
                throw new RefusedException(
                        RefusedException.NOT_FOUND, "there is no saved route " + UserText.quoted(name));
            }
        });
    }

    private void change(Consumer<Map<String, List<Json>>> change) {
        book.write(writes -> {
            Map<String, List<Json>> routes = all();
            change.accept(routes);
            writes.set(SETTING, json(routes).toString());
        });
    }
}
