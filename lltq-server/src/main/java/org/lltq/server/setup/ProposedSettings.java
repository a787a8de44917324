package org.lltq.server.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.WorkingHours;
import org.lltq.engine.Engine;
import org.lltq.io.scenario.FitInputsReader;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.fit.BacktestView;
import org.lltq.report.fit.FittedScenario;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.backtest.Backtester;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ScenarioFitter;
import org.lltq.shop.fit.ShopSketch;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.ScenarioVariations;

/**
 * New settings, solved and not yet in force.
 *
 * @param text the scenario as a file
 * @param fit only if the settings were fitted anew, to {@code log}
 */
record ProposedSettings(Solution solution, String text, Optional<Fit> fit, OrderLog log) {
    /** With fewer quotes than this, the planner's own figures are fitted instead. */
    static final int FEWEST_QUOTES = 30;

    private static final Path PLACE = Path.of("the settings");

    /** Keeps all that was learned, and changes what the answers say. The {@code proposals} stand in for answers that were emptied. */
    static ProposedSettings changed(Scenario earlier, SetUpAnswers answers, List<String> proposals, Engine engine) {
        Scenario present = Overrides.applyTo(earlier, proposals, PLACE);
        Shop shop = present.shop().orElseThrow();
        Scenario answered = withAnswers(present, answers);
        double factor = !answers.listsCentres()
                ? answers.hoursPerDay() / shop.hoursPerDay()
                : capacity(answered.shop().orElseThrow()) / capacity(shop);
        Scenario scenario =
                factor == 1 ? answered : withAnswers(ScenarioVariations.withCapacity(present, factor), answers);
        return new ProposedSettings(
                engine.solve(scenario),
                ScenarioJson.of(scenario).pretty() + "\n",
                Optional.empty(),
                new OrderLog(List.of(), true, true));
    }

    /** Applies the answers to a scenario, and drops the changed hours of centres that no longer exist. */
    private static Scenario withAnswers(Scenario scenario, SetUpAnswers answers) {
        Shop shop = scenario.shop().orElseThrow();
        Scenario bare = scenario.toBuilder()
                .name(answers.name())
                .expressSurcharge(OptionalDouble.empty())
                .shop(shop.withWorkingHours(WorkingHours.USUAL))
                .build();
        Scenario answered = Overrides.applyTo(
                bare, root -> answers.keys().forEach(key -> Overrides.set(root, key.key(), key.value())), PLACE);
        return answered.toBuilder()
                .shop(CapacityHistory.NONE
                        .withHours(shop.workingHours().exceptions())
                        .applyTo(answered.shop().orElseThrow()))
                .build();
    }

    private static double capacity(Shop shop) {
        ShopLayout layout = new ShopLayout(shop);
        return IntStream.range(0, layout.size()).mapToDouble(layout::capacity).sum();
    }

    static FitInputs givens(SetUpAnswers answers) {
        List<Overrides.Setting> keys = new ArrayList<>(answers.keys());
        if (!answers.listsCentres()) {
            keys.add(Overrides.Setting.of("shop.hoursPerDay=" + answers.hoursPerDay()));
        }
        return FitInputsReader.read(Optional.empty(), keys, warning -> {});
    }

    /** Returns what a fit would now take for some answers that were left empty, each as {@code key=value}. */
    static List<String> proposals(List<String> emptied, OrderLog log, SetUpAnswers answers) {
        Fit fit = fit(log, answers);
        Map<String, String> proposed = Map.of(
                "serviceLevel", "serviceLevel=" + fit.aims().serviceLevel().value(),
                "onTimeTarget", "onTimeTarget=" + fit.aims().onTimeTarget().value(),
                "penaltyPerDay",
                        "customers.penalty="
                                + Numbers.plain(fit.customers()
                                        .get(0)
                                        .money()
                                        .penaltyPerDay()
                                        .value()) + "/d",
                "margin",
                        "customers.margin="
                                + fit.customers().get(0).money().margin().value());
        return emptied.stream().map(proposed::get).toList();
    }

    /** Fits the log or, where that is too short, the planner's own figures. */
    private static Fit fit(OrderLog log, SetUpAnswers answers) {
        Optional<ShopSketch> sketch =
                answers.sketch().filter(figures -> log.orders().size() < FEWEST_QUOTES);
        if (sketch.isEmpty() && log.orders().isEmpty()) {
            throw Refusal.of(Message.of("setUpWithoutQuotes"));
        }
        return sketch.isPresent() ? sketch.get().fit(givens(answers)) : new ScenarioFitter(log, givens(answers)).fit();
    }

    static ProposedSettings fitted(
            OrderLog log, SetUpAnswers answers, Map<String, List<String>> reading, Engine engine) {
        Fit fit = fit(log, answers);
        String text = new FittedScenario(fit, answers.name(), reading).text();
        return new ProposedSettings(engine.solve(scenario(text)), text, Optional.of(fit), log);
    }

    static Scenario scenario(String text) {
        return ScenarioParser.parse(Documents.parse(text, "the settings"), PLACE);
    }

    /** Returns what was learned, and how its dates would have held. */
    Json evidence() {
        Shop shop = solution.scenario().shop().orElseThrow();
        Optional<Backtest> backtest = fit.filter(
                        any -> log.hasDeliveries() && !log.orders().isEmpty())
                .map(any ->
                        Backtester.run(log, shop.withWorkflow(shop.workflow().withOverrun(1))))
                .filter(found -> !found.trials().isEmpty());
        List<Message> caveats = fit.map(Fit::caveats).orElse(List.of());
        return Json.of("backtest", backtest.map(BacktestView::json))
                .with("caveats", Wording.PAGE.all(caveats))
                .with("findings", Wording.PAGE.json(caveats))
                .with(
                        "learned",
                        fit.map(found -> Json.of("quotes", log.orders().size())
                                .with("winRate", found.observed().winRate())
                                .with("onTimeRate", found.observed().onTimeRate())
                                .with(
                                        "inquiriesPerWeek",
                                        found.workload().inquiriesPerDay().value() * shop.workingDaysPerWeek())
                                .with(
                                        "quotesPerWeek",
                                        found.workload().arrivalsPerDay().value() * shop.workingDaysPerWeek())
                                .with("overrun", found.workload().overrun().told())
                                .with(
                                        "daysToAnswer",
                                        found.workload().daysToAnswer().told())
                                .with(
                                        "penaltyPerDay",
                                        found.customers()
                                                .get(0)
                                                .money()
                                                .penaltyPerDay()
                                                .value())));
    }
}
