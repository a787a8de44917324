package org.lltq.server.setup;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.book.DeskChange;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.Precondition;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.desk.SolvedShop;
import org.lltq.shop.fit.ShopSketch;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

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
            Precondition seen,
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
        desk.adopt(
                solution,
                new Desk.ShopChange(false, desk.renamesIn(shop)),
                settings,
                CapacityHistory.NONE,
                Optional.empty());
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
        return Precondition.versionOf(List.of(own(SCENARIO), own(ANSWERS)));
    }

    private Optional<SetUpAnswers> answers() {
        return own(ANSWERS).map(text -> new SetUpAnswers(Documents.json(text, "the book")));
    }

    /** Tells whether the planner's own figures still stand in for a history. */
    private boolean followsSketch() {
        return desk.book().size() < ProposedSettings.FEWEST_QUOTES;
    }

    /** Returns the settings, without the answers that a change would no longer follow. */
    public Json json() {
        return Json.of("editable", editable)
                .with("version", version())
                .with(
                        "settings",
                        answers()
                                .map(answers -> followsSketch()
                                        ? answers.json()
                                        : answers.json().without("sketch"))
                                .or(() -> desk.quoterIfSetUp()
                                        .map(quoter -> SetUpAnswers.of(quoter.scenario())
                                                .with("validDays", desk.validDays()))));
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

    private void requireEditable() {
        if (!editable) {
            throw RefusedException.conflict(Message.of("settingsFromFile"));
        }
    }

    /** Goes back to the settings before a change, as if it had not been made. */
    public void undo(DeskChange.Made made) {
        requireEditable();
        Scenario earlier =
                ProposedSettings.scenario(made.change().earlierSettings().getOrDefault(SCENARIO, ""));
        desk.adopt(
                engine.solve(earlier),
                new Desk.ShopChange(true, desk.renamesIn(earlier.shop().orElseThrow())),
                Map.of(),
                CapacityHistory.NONE,
                Optional.of(writes -> writes.undo(made)));
    }

    /** Returns what the change does; a preview stores nothing. */
    public synchronized Json change(Change change, boolean preview, List<Message> warnings) {
        requireEditable();
        SetUpAnswers answers = new SetUpAnswers(change.answers);
        if (!own(ANSWERS).equals(Optional.of(answers.json().toString()))) {
            change.seen.require(version(), () -> Message.of("settingsChangedSinceSeen", lastChange()));
        }
        List<String> edited = answers().map(answers::differencesFrom).orElse(List.of());
        boolean sketchEdited = edited.contains("sketch") && answers.sketch().isPresent();
        if (sketchEdited && !followsSketch()) {
            warnings.add(Message.of("sketchOutgrown", desk.book().size()));
        }
        boolean refit = change.refit || sketchEdited && followsSketch();
        Shop calendar = ProposedSettings.givens(answers).calendar();
        Desk.ShopChange how =
                new Desk.ShopChange(change.alsoPast, answers.renames().orElseGet(() -> desk.renamesIn(calendar)));
        Optional<LogReading> reading = change.history.map(reader -> reader.apply(calendar));
        reading.filter(ShopSettings::hasQuotes).ifPresent(read -> read.history(calendar, warning -> {}));
        List<Object> key = List.of(change.identity, desk.book().revision());
        ProposedSettings proposal =
                previewed.containsKey(key) ? previewed.get(key) : propose(answers, reading, refit, how.renames());
        previewed = preview ? Map.of(key, proposal) : Map.of();
        Scenario scenario = proposal.solution().scenario();
        LocalDate today = desk.clock().in(scenario.shop().orElseThrow().timeZone());
        Optional<ImportPlan> plan;
        CapacityHistory more;
        synchronized (desk) {
            plan = reading.map(read -> new ImportPlan(read, desk.book(), scenario, today, warnings::add));
            more = withWorkInHand(plan.map(ImportPlan::capacityHistory).orElse(CapacityHistory.NONE), answers, today);
            if (!preview) {
                save(proposal, answers, how, more, plan);
            }
        }
        return (preview ? new SettingsPreview(desk, today).json(proposal, how, more, plan) : new Json())
                .with("saved", !preview)
                .with("history", plan.map(ImportPlan::json));
    }

    private List<String> lastChange() {
        return desk.book().history(DeskChange.Area.SETTINGS, 1).stream()
                .filter(made -> !made.undone())
                .map(made -> made.stamp().sign(made.words()))
                .toList();
    }

    /** The export of a young book may have nothing but its floor and its lists. */
    private static boolean hasQuotes(LogReading reading) {
        return !reading.log().orders().isEmpty() || !new ExportedCells(reading).hasOwnRecords();
    }

    /** Counts the work in hand if that answer is new, unless an export has brought the floor along. */
    private CapacityHistory withWorkInHand(CapacityHistory imported, SetUpAnswers answers, LocalDate today) {
        double hours = answers.sketch().map(ShopSketch::hoursInHand).orElse(0.0);
        double earlier = answers()
                .flatMap(SetUpAnswers::sketch)
                .map(ShopSketch::hoursInHand)
                .orElse(0.0);
        return hours == 0 || hours == earlier || !imported.counts().isEmpty()
                ? imported
                : imported.with(BacklogCount.ofAll(today, desk.book().nextTurn(), hours));
    }

    private void save(
            ProposedSettings proposal,
            SetUpAnswers answers,
            Desk.ShopChange how,
            CapacityHistory more,
            Optional<ImportPlan> plan) {
        Map<String, String> settings = Map.of(
                SCENARIO,
                proposal.text(),
                ANSWERS,
                answers.json().toString(),
                Desk.VALID_DAYS,
                Integer.toString(answers.validDays()),
                Desk.CUT_OFF,
                answers.cutOff());
        DeskChange change = DeskChange.ofSettings(DeskChange.Area.SETTINGS, "", desk.book(), settings.keySet());
        List<Setting> edited = answers().map(answers::differencesFrom).orElse(List.of()).stream()
                .map(key -> Setting.of("setUp." + key))
                .toList();
        boolean first = own(SCENARIO).isEmpty();
        desk.adopt(proposal.solution(), how, settings, more, Optional.of(writes -> {
            plan.ifPresent(imported -> imported.writeTo(writes));
            if (first) {
                writes.made(DeskChange.FINAL_SETTINGS, Message.of("historySetUp"));
            } else if (!settings.equals(change.earlierSettings())) {
                writes.made(
                        change, edited.isEmpty() ? Message.of("historyRefit") : Message.of("historySettings", edited));
            }
        }));
    }

    private ProposedSettings propose(
            SetUpAnswers answers, Optional<LogReading> reading, boolean refit, CentreRenames renames) {
        Optional<Scenario> present = desk.quoterIfSetUp().map(SolvedShop::scenario);
        if (present.isPresent() && !refit && reading.isEmpty()) {
            List<String> emptied = answers.emptiedSince(answers());
            return ProposedSettings.changed(
                    present.get().toBuilder()
                            .shop(renames.of(present.get().shop().orElseThrow()))
                            .build(),
                    answers,
                    emptied.isEmpty() ? List.of() : ProposedSettings.proposals(emptied, log(reading, renames), answers),
                    engine);
        }
        return ProposedSettings.fitted(
                log(reading, renames),
                answers,
                reading.map(LogReading::toRemember)
                        .or(() -> present.map(Scenario::log))
                        .orElse(Map.of()),
                engine);
    }

    /** Returns the quotes of the book, and those of a file that the book lacks. */
    private OrderLog log(Optional<LogReading> reading, CentreRenames renames) {
        LocalDate today = desk.today();
        List<Order> orders = Stream.concat(
                        desk.book().entries().stream()
                                .map(entry -> renames.of(entry.withoutSurcharge(entry.orderOn(today)))),
                        reading.stream()
                                .filter(ShopSettings::hasQuotes)
                                .flatMap(read -> read.usable().orders().stream())
                                .filter(order ->
                                        desk.book().byReference(order.id()).isEmpty()))
                .toList();
        return new OrderLog(
                orders,
                orders.stream().anyMatch(order -> order.outcome() != Outcome.WON),
                orders.stream().anyMatch(order -> order.delivered().isPresent()));
    }
}
