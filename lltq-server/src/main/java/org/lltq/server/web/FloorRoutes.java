package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.view.FloorJson;
import org.lltq.server.view.LearningJson;
import org.lltq.shop.promise.FloorProjection;

/** Where the shop stands, its overtime and breakdowns, and how its promises were kept. */
record FloorRoutes(Desk desk, Supplier<RequestReader> requests) {
    private static final int USUAL_ORDERS = 200;
    private static final int MOST_ORDERS = 10_000;

    void register(RoutesConfig routes) {
        FloorJson view = new FloorJson(desk);
        Http.getJson(routes, "/api/state", http -> view.state());
        routes.patch("/api/state", Http.json(http -> {
            desk.correctBacklog(requests.get()
                    .backlog(RequestReader.json(http).allow("backlog").get("backlog")));
            return view.state();
        }));
        routes.put("/api/today", Http.json(http -> {
            Node body = RequestReader.json(http).allow("today time");
            desk.moveTo(FloorRecords.day(body, "today"), Units.timeOfDay("time", body.text("time", "0:00")));
            return view.state();
        }));
        Http.getJson(routes, "/api/floor", http -> view.floor(limit(http)));
        Http.getJson(routes, "/api/queues", http -> view.queues(limit(http)));
        Http.getJson(routes, "/api/reliability", http -> view.reliability());
        Http.getJson(routes, "/api/learning", http -> new LearningJson(desk).json());
        routes.post("/api/exceptions", Http.json(http -> changeHours(http, exception(RequestReader.json(http)), true)));
        routes.delete("/api/exceptions", Http.json(http -> {
            Node query = QueryReader.of(http);
            query.entries().keySet().retainAll(List.of("date", "workCentre", "hours", "machines", "daysLate"));
            return changeHours(http, ScenarioParser.exception(query), false);
        }));
    }

    private static int limit(Context http) {
        return (int) QueryReader.whole(http, "limit", USUAL_ORDERS, 1, MOST_ORDERS);
    }

    /** Reads a change of hours, and checks its centre by building the shop with it. */
    private WorkingHours.Change exception(Node body) {
        WorkingHours.Change change = ScenarioParser.exception(body);
        Shop shop = desk.quoter().shop();
        shop.withWorkingHours(new WorkingHours(shop.workingHours().byWeekday(), List.of(change)));
        if (change.hours() > 24 && !shop.workflow().workCentres().isEmpty()) {
            throw body.error(Message.of("machineHoursRange", change.hours()));
        }
        return change;
    }

    /**
     * Tells whether a change replaces another for the same days and centre. A change of hours and one of machines can stand
     * together.
     */
    private static boolean replaces(WorkingHours.Change change, WorkingHours.Change other) {
        return other.from().equals(change.from())
                && other.to().equals(change.to())
                && other.workCentre().equals(change.workCentre())
                && (other.machines().isPresent() == change.machines().isPresent()
                        || other.setsHours() && other.hours() == 0);
    }

    private Json changeHours(Context http, WorkingHours.Change change, boolean adding) {
        FloorJson view = new FloorJson(desk);
        UnaryOperator<List<WorkingHours.Change>> edit = held -> {
            if (!adding && !held.contains(change)) {
                throw new RefusedException(RefusedException.NOT_FOUND, Message.of("noSuchHoursChange"));
            }
            List<WorkingHours.Change> kept = new ArrayList<>(held);
            kept.removeIf(other -> adding ? replaces(change, other) : other.equals(change));
            if (adding) {
                kept.add(change);
            }
            return kept;
        };
        List<FloorProjection.Effect> effects = desk.changeHours(edit, QueryReader.isPreview(http));
        return view.hours().with("effects", view.effects(effects));
    }
}
