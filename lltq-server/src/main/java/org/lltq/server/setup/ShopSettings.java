package org.lltq.server.setup;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.view.FloorJson;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;

/** The settings in a book. A desk that was started with a scenario file shows them, and leaves changes to that file. */
public final class ShopSettings {
    /** The scenario as the page made it, the answers behind it, and the last one that came from a file. */
    private static final String SCENARIO = "scenario";

    private static final String ANSWERS = "answers";
    private static final String SERVED = "served";

    private final Desk desk;
    private final Engine engine;
    private final boolean editable;
    /** The last preview, so that saving it does not fit again. */
    private Map<List<Object>, ProposedSettings> previewed = Map.of();

    /**
     * A change of the settings.
     *
     * @param history reads a spreadsheet to import with them
     * @param alsoPast the machines and hours were wrong before, and have not changed in the shop
     * @param identity equal for equal requests
     */
    public record Change(
            Node answers,
            Optional<Function<Shop, LogReading>> history,
            boolean refit,
            boolean alsoPast,
            Optional<String> seenVersion,
            String identity) {}

    private ShopSettings(Desk desk, Engine engine, boolean editable) {
        this.desk = desk;
        this.engine = engine;
        this.editable = editable;
    }

    public static ShopSettings fromFile(Desk desk, Engine engine, Solution solution) {
        adoptFile(desk, solution);
        return new ShopSettings(desk, engine, false);
    }

    /** Quotes by a scenario from a file, and keeps it in the book for a desk that is later opened without one. */
    public static void adoptFile(Desk desk, Solution solution) {
        adopt(
                desk,
                solution,
                Map.of(SERVED, ScenarioJson.of(solution.scenario()).toString()));
    }

    private static void adopt(Desk desk, Solution solution, Map<String, String> settings) {
        Shop shop = solution.scenario().shop().orElseThrow();
        desk.adopt(solution, new Desk.ShopChange(false, desk.renamesIn(shop)), settings, Optional.empty());
    }

    public static ShopSettings fromBook(Desk desk, Engine engine) {
        desk.book()
                .setting(SCENARIO)
                .or(() -> desk.book().setting(SERVED))
                .map(ProposedSettings::scenario)
                .ifPresent(scenario -> adopt(desk, engine.solve(scenario), Map.of()));
        return new ShopSettings(desk, engine, true);
    }

    private Optional<String> own(String name) {
        return desk.book().setting(name).filter(text -> editable);
    }

    private String version() {
        return Integer.toHexString(List.of(own(SCENARIO), own(ANSWERS)).hashCode());
    }

    public String json() {
        Json json = Json.of("editable", editable).with("version", version());
        return own(ANSWERS)
                .map(answers -> json.over("{\"settings\":" + answers + "}"))
                .orElseGet(() -> json.with(
                                "settings",
                                desk.quoterIfSetUp()
                                        .map(quoter -> SetUpAnswers.of(quoter.scenario())
                                                .with("validDays", desk.validDays())))
                        .toString());
    }

    /** Returns the settings as a scenario file, with the overtime and breakdowns. */
    public String scenarioFile() {
        Scenario scenario = desk.quoter().scenario();
        CapacityHistory capacityHistory = desk.book().capacityHistory();
        return own(SCENARIO)
                .filter(text -> capacityHistory.hours().isEmpty())
                .orElseGet(() -> ScenarioJson.of(scenario.toBuilder()
                                        .shop(capacityHistory.applyTo(
                                                scenario.shop().orElseThrow()))
                                        .build())
                                .pretty()
                        + "\n");
    }

    /** Returns what the change does; a preview stores nothing. */
    public synchronized Json change(Change change, boolean preview, List<Message> warnings) {
        if (!editable) {
            throw RefusedException.conflict(Message.of("settingsFromFile"));
        }
        if (!change.seenVersion.orElse(version()).equals(version())) {
            throw RefusedException.conflict(Message.of("settingsChangedSinceSeen"));
        }
        SetUpAnswers answers = new SetUpAnswers(change.answers);
        Map<String, String> settings = new HashMap<>(
                Map.of(Desk.VALID_DAYS, Integer.toString(answers.validDays()), Desk.CUT_OFF, answers.cutOff()));
        Shop calendar = ProposedSettings.givens(answers).calendar();
        Desk.ShopChange how =
                new Desk.ShopChange(change.alsoPast, answers.renames().orElseGet(() -> desk.renamesIn(calendar)));
        Optional<LogReading> reading = change.history.map(reader -> reader.apply(calendar));
        reading.ifPresent(read -> read.history(calendar, warning -> {}));
        List<Object> key = List.of(change.identity, desk.book().revision());
        ProposedSettings proposal = previewed.containsKey(key)
                ? previewed.get(key)
                : propose(answers, reading, change.refit, how.renames());
        previewed = preview ? Map.of(key, proposal) : Map.of();
        Scenario scenario = proposal.solution().scenario();
        Shop shop = scenario.shop().orElseThrow();
        LocalDate today = desk.clock().in(shop.timeZone());
        // Later counts are entered on the floor, so only a desk's first settings bring work in hand.
        Map<String, Double> inHand = answers.sketch()
                .filter(sketch ->
                        sketch.hoursInHand() > 0 && desk.quoterIfSetUp().isEmpty())
                .map(sketch -> Map.of("", sketch.hoursInHand()))
                .orElse(Map.of());
        Json effect = preview ? effect(proposal, how, inHand, today) : new Json();
        synchronized (desk) {
            Optional<ImportPlan> plan =
                    reading.map(read -> new ImportPlan(read, desk.book(), scenario, today, warnings::add));
            if (!preview) {
                settings.putAll(Map.of(
                        SCENARIO, proposal.text(), ANSWERS, answers.json().toString()));
                desk.adopt(proposal.solution(), how, settings, plan);
                if (!inHand.isEmpty()) {
                    desk.correctBacklog(inHand);
                }
            }
            return effect.with("saved", !preview).with("history", plan.map(ImportPlan::json));
        }
    }

    private ProposedSettings propose(
            SetUpAnswers answers, Optional<LogReading> reading, boolean refit, CentreRenames renames) {
        Optional<Scenario> present = desk.quoterIfSetUp().map(SolvedShop::scenario);
        if (present.isPresent() && !refit && reading.isEmpty()) {
            return ProposedSettings.changed(
                    present.get().toBuilder()
                            .shop(renames.of(present.get().shop().orElseThrow()))
                            .build(),
                    answers,
                    engine);
        }
        LocalDate today = desk.today();
        List<Order> orders = Stream.concat(
                        desk.book().entries().stream().map(entry -> renames.of(entry.orderOn(today))),
                        reading.stream()
                                .flatMap(read -> read.usable().orders().stream())
                                .filter(order ->
                                        desk.book().byReference(order.id()).isEmpty()))
                .toList();
        OrderLog log = new OrderLog(
                orders,
                orders.stream().anyMatch(order -> order.outcome() != Outcome.WON),
                orders.stream().anyMatch(order -> order.delivered().isPresent()));
        return ProposedSettings.fitted(
                log,
                answers,
                reading.map(LogReading::toRemember)
                        .or(() -> present.map(Scenario::log))
                        .orElse(Map.of()),
                engine);
    }

    private Json effect(ProposedSettings proposal, Desk.ShopChange how, Map<String, Double> inHand, LocalDate today) {
        Scenario scenario = proposal.solution().scenario();
        Shop shop = scenario.shop().orElseThrow();
        Optional<SolvedShop> present = desk.quoterIfSetUp();
        SolvedShop changed = present.map(quoter -> SolvedShop.of(
                        proposal.solution(),
                        desk.capacityHistoryUnder(shop, how),
                        desk.book().entries().stream().map(how.renames()::of).toList()))
                .orElseGet(() -> new SolvedShop(
                        proposal.solution(),
                        OrderLedger.of(
                                scenario,
                                proposal.log(),
                                inHand.isEmpty()
                                        ? CapacityHistory.NONE
                                        : CapacityHistory.NONE.with(new BacklogCount(today, 0, inHand)),
                                order -> Optional.empty(),
                                order -> false)));
        double hours = Double.parseDouble(Numbers.significant(
                scenario.orderSize().mean()
                        * shop.hoursPerUnit()
                        / shop.workflow().overrun(),
                2));
        return proposal.evidence()
                .with("serviceLevel", scenario.serviceLevel())
                .with("onTimeTarget", scenario.onTimeTarget())
                .with(
                        "usualOrder",
                        Json.of("sizeHours", hours)
                                .with("before", present.map(quoter -> usualOffer(quoter, hours, today)))
                                .with("after", usualOffer(changed, hours, today)))
                .with(
                        "effects",
                        present.map(quoter -> new FloorJson(desk)
                                .effects(quoter.schedule(today).effectsOf(changed.schedule(today)))));
    }

    private static Json usualOffer(SolvedShop quoter, double hours, LocalDate today) {
        Optional<DatedOffer> offer = InquiryAppraisal.of(
                        quoter.solution(),
                        quoter.ledger().on(today),
                        Inquiry.of(Operation.of(hours))
                                .withCustomer(
                                        quoter.scenario().customers().get(0).name()))
                .offer();
        return Json.of("promiseDate", offer.map(DatedOffer::date))
                .with("onTimeProbability", offer.map(given -> given.terms().onTimeProbability()))
                .with("winProbability", offer.map(given -> given.terms().winProbability()));
    }
}
