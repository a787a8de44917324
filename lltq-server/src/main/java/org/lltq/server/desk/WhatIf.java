package org.lltq.server.desk;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Performance;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.study.HeatMap;
import org.lltq.engine.Engine;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.report.layout.Chart;
import org.lltq.shop.promise.Reasons;
import org.lltq.shop.promise.ScenarioVariations;

/** Solves variations of the shop's scenario, one at a time and within limits, on threads that no quote needs. */
public final class WhatIf {
    private static final long MOST_STATES = 2_000_000;
    private static final double MOST_STATE_STAGES = 2e9;
    private static final int MOST_ALONG_AN_AXIS = 2500;
    private static final int MOST_CLASSES = 20;
    private static final int MOST_SECONDS = 20;
    private static final int MOST_WAITING = 4;
    private static final int ARRIVALS = 250;
    private static final double WIDEST_FACTOR = 100;

    private final Engine engine;
    private final Semaphore places = new Semaphore(MOST_WAITING);
    private Map<Solution, Performance> currentFigures = Map.of();

    public WhatIf(Engine engine) {
        this.engine = engine;
    }

    public Json run(Solution current, Node request) {
        request.allow("set scale customer");
        Scenario changed = scaled(
                SolvedShop.requireSupported(withSettings(current, request.optional("set"))), request.optional("scale"));
        requireWithinLimits(changed);
        if (!places.tryAcquire()) {
            throw new RefusedException(RefusedException.TOO_MANY, Message.of("whatIfsWaiting"));
        }
        try {
            return answer(
                    current,
                    changed,
                    request.text(
                            "customer", current.scenario().customers().get(0).name()));
        } catch (CancellationException e) {
            throw new RefusedException(RefusedException.TOO_LARGE, Message.of("whatIfTimedOut", MOST_SECONDS));
        } finally {
            places.release();
        }
    }

    private synchronized Json answer(Solution current, Scenario changed, String customer) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        Engine limited = engine.withCancellation(() -> System.nanoTime() - deadline > 0);
        Performance now = currentFigures.containsKey(current) ? currentFigures.get(current) : figures(limited, current);
        currentFigures = Map.of(current, now);
        Solution solution = changed.equals(current.scenario()) ? current : limited.solve(changed);
        return Json.of("arrivals", ARRIVALS)
                .with("pooled", Reasons.pooled(changed).isPresent())
                .with("current", side(current, now, customer))
                .with("changed", side(solution, solution == current ? now : figures(limited, solution), customer));
    }

    private static Performance figures(Engine engine, Solution solution) {
        return engine.evaluate(solution.scenario(), solution, ARRIVALS).overall();
    }

    private static Json side(Solution solution, Performance figures, String customer) {
        Shop shop = solution.scenario().shop().orElseThrow();
        return Json.of(figures)
                .with("meanLeadDays", shop.days(figures.meanLeadTime()))
                .with("converged", solution.convergence().converged())
                .with(
                        "heatMap",
                        Chart.heatMap(HeatMap.bySize(solution, customer, 0), solution.scenario())
                                .data());
    }

    private static Scenario withSettings(Solution current, @Nullable Node settings) {
        if (settings == null) {
            return current.scenario();
        }
        settings.entries().forEach((key, value) -> {
            // The calendar can name a file, and no request may make the server read one.
            if (Overrides.fullKey(key).startsWith("shop")) {
                throw value.error(Message.of("whatIfChangesShop"));
            }
        });
        return Overrides.applyTo(
                current.scenario(),
                root -> settings.entries().forEach((key, value) -> Overrides.set(root, key, value)),
                Path.of("the scenario"));
    }

    private static Scenario scaled(Scenario scenario, @Nullable Node scale) {
        if (scale == null) {
            return scenario;
        }
        scale.allow("demand leadTimeSensitivity reputationSensitivity revenue penalty");
        Scenario market = ScenarioVariations.withMarket(
                scenario,
                factor(scale, "leadTimeSensitivity"),
                factor(scale, "reputationSensitivity"),
                factor(scale, "revenue"),
                factor(scale, "penalty"));
        return ScenarioVariations.withDemand(market, factor(scale, "demand"));
    }

    private static double factor(Node scale, String key) {
        double factor = scale.number(key, 1);
        if (factor < 0 || factor > WIDEST_FACTOR || factor < 1 / WIDEST_FACTOR && key.equals("demand")) {
            throw scale.get(key)
                    .error(Message.of(
                            "whatIfFactorRange",
                            Setting.of("scale." + key),
                            factor,
                            key.equals("demand") ? 1 / WIDEST_FACTOR : 0));
        }
        return factor;
    }

    private static void requireWithinLimits(Scenario scenario) {
        int widest = IntStream.of(
                        scenario.backlog().max(),
                        scenario.orderSize().max(),
                        scenario.reputation().levels(),
                        scenario.leadTime().max(),
                        scenario.slip().max(),
                        -scenario.slip().min())
                .max()
                .orElseThrow();
        if (scenario.states() > MOST_STATES
                || widest > MOST_ALONG_AN_AXIS
                || scenario.customers().size() > MOST_CLASSES
                || (double) scenario.states() * scenario.horizon().orElse(1) > MOST_STATE_STAGES) {
            throw new RefusedException(
                    RefusedException.TOO_LARGE,
                    Message.of(
                            "whatIfTooLarge",
                            Numbers.grouped(scenario.states()),
                            Numbers.grouped(MOST_STATES),
                            Numbers.grouped(MOST_ALONG_AN_AXIS),
                            MOST_CLASSES));
        }
    }
}
