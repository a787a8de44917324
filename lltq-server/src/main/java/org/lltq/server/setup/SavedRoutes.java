package org.lltq.server.setup;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.UserText;
import org.lltq.server.book.Book;
import org.lltq.server.book.RecordJson;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Operation;

/** Routes that a planner has named, to start a quote from. */
public record SavedRoutes(Book book) {
    private static final String SETTING = "routes";
    private static final int MOST = 500;

    private record Step(String workCentre, double sizeHours, OptionalDouble outsideDays, String description) {}

    private record Route(String name, List<Step> operations) {}

    private record All(List<Route> routes) {}

    public String json() {
        return RecordJson.text(all());
    }

    private All all() {
        return book.setting(SETTING)
                .map(text -> RecordJson.read(text, All.class))
                .orElse(new All(List.of()));
    }

    /** Replaces any of that name. */
    public void save(String name, List<Operation> route, List<String> labels) {
        change(routes -> {
            routes.put(
                    name,
                    new Route(
                            name,
                            IntStream.range(0, route.size())
                                    .mapToObj(at -> new Step(
                                            route.get(at).workCentre(),
                                            route.get(at).hours(),
                                            route.get(at).outsideDays(),
                                            labels.get(at)))
                                    .toList()));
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

    private void change(Consumer<Map<String, Route>> change) {
        book.write(writes -> {
            Map<String, Route> routes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            all().routes.forEach(route -> routes.put(route.name, route));
            change.accept(routes);
            writes.set(SETTING, RecordJson.text(new All(List.copyOf(routes.values()))));
        });
    }
}
