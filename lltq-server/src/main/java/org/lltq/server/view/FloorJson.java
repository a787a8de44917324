package org.lltq.server.view;

import java.time.LocalDate;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.report.result.ShopStateView;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.shop.backtest.Reliability;
import org.lltq.shop.floor.QueuedOperation;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.promise.CustomerClasses;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.ShopState;

/** The floor, and what a change would do to it. */
public record FloorJson(Desk desk) {
    private static final int WEEKS = 8;
    private static final int MOST_EFFECTS = 200;

    public Json state() {
        Scenario scenario = desk.quoter().scenario();
        LocalDate today = desk.today();
        DoubleSummaryStatistics open = desk.book().entries().stream()
                .filter(entry -> entry.statusOn(today) == QuoteStatus.OPEN)
                .mapToDouble(entry -> entry.order().hours())
                .summaryStatistics();
        return new ShopStateView(desk.quoter().ledger().on(today))
                .json()
                .with("openQuotes", open.getCount())
                .with("openQuoteHours", open.getSum())
                .with("name", scenario.name())
                .with(
                        "customers",
                        scenario.customers().stream().map(CustomerClass::name).toList())
                .with("defaultCustomer", CustomerClasses.of(scenario, "").name())
                .with("smoothing", scenario.reputation().smoothing())
                .with("serviceLevel", scenario.serviceLevel())
                .with("onTimeTarget", scenario.onTimeTarget());
    }

    public Json floor(int limit) {
        FloorProjection schedule = desk.quoter().schedule(desk.today());
        ShopLayout layout = schedule.shopState().loads().layout();
        List<FloorProjection.Week> weeks = schedule.weeks(WEEKS);
        List<FloorProjection.Projection> orders = schedule.projections();
        Map<Long, Double> toDo = schedule.shopState().runSheet().operations().stream()
                .collect(Collectors.toMap(QueuedOperation::key, QueuedOperation::hours, Double::sum));
        return Json.of("on", schedule.shopState().on())
                .with("weeks", weeks.stream().map(FloorProjection.Week::from).toList())
                .with(
                        "workCentres",
                        IntStream.range(0, layout.size())
                                .filter(centre -> !layout.centre(centre).isOutside())
                                .mapToObj(centre -> load(schedule.shopState(), centre, weeks))
                                .toList())
                .with(
                        "hoursToDo",
                        schedule.shopState().countedHours()
                                + toDo.values().stream()
                                        .mapToDouble(hours -> hours)
                                        .sum())
                .with("countedHours", schedule.shopState().countedHours())
                .with("openOrders", orders.size())
                .with(
                        "atRisk",
                        orders.stream()
                                .filter(order -> order.isInDanger()
                                        && !desk.find(order.key()).isOnHold())
                                .count())
                .with(
                        "orders",
                        orders.stream()
                                .limit(limit)
                                .map(order -> named(order.key())
                                        .with("projection", projection(order))
                                        .with("hoursToDo", toDo.getOrDefault(order.key(), 0.0)))
                                .toList())
                .withAll(hours());
    }

    private static Json load(ShopState state, int centre, List<FloorProjection.Week> weeks) {
        return centre(state.loads().layout(), centre)
                .with("backlogHours", state.backlogHours(centre))
                .with("hours", weeks.stream().map(week -> week.hours()[centre]).toList())
                .with(
                        "capacity",
                        weeks.stream().map(week -> week.capacity()[centre]).toList());
    }

    static Json centre(ShopLayout layout, int centre) {
        return Json.of("name", layout.listsCentres() ? layout.centre(centre).name() : null);
    }

    /** Returns the overtime and breakdowns, and what the last change of them did. */
    public Json hours(List<FloorProjection.Effect> effects) {
        return hours().with("effects", effects(effects));
    }

    private Json hours() {
        return Json.of(
                "exceptions",
                desk.book().capacityHistory().hours().stream()
                        .map(ScenarioJson::of)
                        .toList());
    }

    Json named(long id) {
        BookEntry entry = desk.find(id);
        return Json.of("id", id)
                .with("reference", QuoteJson.orNull(entry.order().id()))
                .with("customer", entry.order().customer())
                .with("customerName", QuoteJson.orNull(entry.notes().customerName()))
                .with("promiseDate", entry.order().promised())
                .with("rush", entry.isRushed())
                .with("onHold", entry.isOnHold())
                .with("version", entry.version());
    }

    static Json projection(FloorProjection.Projection order) {
        return Json.of(order).without("key").with("inDanger", order.isInDanger());
    }

    public Json effects(List<FloorProjection.Effect> effects) {
        return Json.of(
                        "saved",
                        effects.stream().filter(FloorProjection.Effect::saves).count())
                .with(
                        "broken",
                        effects.stream().filter(FloorProjection.Effect::breaks).count())
                .with("moved", effects.size())
                .with(
                        "orders",
                        effects.stream()
                                .limit(MOST_EFFECTS)
                                .map(effect -> named(effect.after().key())
                                        .with("before", projection(effect.before()))
                                        .with("after", projection(effect.after()))
                                        .with(
                                                "outcome",
                                                effect.saves() ? "saved" : effect.breaks() ? "broken" : "moved"))
                                .toList());
    }

    public Json reliability() {
        LocalDate today = desk.today();
        Reliability all = promises(desk.book().entries(), today);
        return figures(all)
                .with("months", groups("month", all.byMonth()))
                .with("chances", groups("from", all.byChance()));
    }

    private static List<Json> groups(String key, Map<?, Reliability> groups) {
        return groups.entrySet().stream()
                .map(group -> Json.of(key, group.getKey()).withAll(figures(group.getValue())))
                .toList();
    }

    static Reliability promises(Collection<BookEntry> entries, LocalDate today) {
        return new Reliability(
                entries.stream()
                        .filter(entry -> !entry.isOnHold())
                        .flatMap(entry -> Reliability.Judged.of(
                                entry.order(),
                                entry.trail().firstPromise(),
                                entry.offered().statedChance(),
                                today)
                                .stream())
                        .toList());
    }

    private static Json figures(Reliability promises) {
        Reliability stated = promises.stated();
        return Json.of("orders", promises.judged().size())
                .with("firstPromiseKept", promises.firstKept())
                .with("latestPromiseKept", promises.latestKept())
                .with("statedOrders", stated.judged().size())
                .with("statedChance", stated.meanChance())
                .with("statedKept", stated.firstKept());
    }
}
