package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Supplier;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.FloorChanges;
import org.lltq.server.view.FloorJson;
import org.lltq.server.view.LearningJson;
import org.lltq.server.view.RunSheetJson;
import org.lltq.shop.promise.FloorProjection;

/** Where the shop stands, its overtime and breakdowns, and how its promises were kept. */
record FloorRoutes(Desk desk, Supplier<RequestReader> requests) {
    private static final int USUAL_ORDERS = 200;
    private static final int MOST_ORDERS = 10_000;

    void register(RoutesConfig routes) {
        FloorJson view = new FloorJson(desk);
        FloorChanges changes = new FloorChanges(desk);
        Http.getJson(routes, "/api/state", http -> view.state());
        routes.patch("/api/state", Http.json(http -> {
            List<FloorProjection.Effect> effects = changes.count(
                    requests.get()
                            .backlog(RequestReader.json(http).allow("backlog").get("backlog")),
                    QueryReader.isPreview(http));
            return QueryReader.isPreview(http) ? view.state().with("effects", view.effects(effects)) : view.state();
        }));
        routes.put("/api/today", Http.json(http -> {
            Node body = RequestReader.json(http).allow("today time");
            desk.moveTo(FloorRecords.day(body, "today"), Units.timeOfDay("time", body.text("time", "0:00")));
            return view.state();
        }));
        Http.getJson(routes, "/api/floor", http -> view.floor(limit(http)));
        Http.getJson(routes, "/api/queues", http -> new RunSheetJson(desk).json(limit(http)));
        Http.getJson(routes, "/api/reliability", http -> view.reliability());
        Http.getJson(routes, "/api/learning", http -> new LearningJson(desk).json());
        routes.post("/api/exceptions", Http.json(http -> {
            Node body = RequestReader.json(http);
            boolean workingDaysOnly = body.flag("workingDaysOnly");
            body.entries().remove("workingDaysOnly");
            WorkingHours.Change change = exception(body);
            List<String> warnings =
                    changes.warnings(change).stream().map(Wording.PAGE::of).toList();
            return view.hours(changes.add(change, workingDaysOnly, QueryReader.isPreview(http)))
                    .with("warnings", warnings);
        }));
        routes.delete("/api/exceptions", Http.json(http -> {
            Node query = QueryReader.of(http);
            query.entries().keySet().retainAll(List.of("date", "workCentre", "hours", "machines", "daysLate"));
            return view.hours(changes.remove(ScenarioParser.exception(query), QueryReader.isPreview(http)));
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
}
