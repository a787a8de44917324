package org.lltq.report.result;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.api.Estimate;
import org.lltq.api.Scenario;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/**
 * A simulation, for a person or a program.
 *
 * @param advantage a baseline's name, and the profit per arrival gained over it
 */
public record SimulationView(
        Scenario scenario,
        String policy,
        SimulationPlan plan,
        Simulation simulation,
        Optional<Map.Entry<String, Estimate>> advantage) {

    public static Json interval(Estimate estimate) {
        return Json.of(estimate).without("value");
    }

    public Json json() {
        Json json = Json.of("policy", policy)
                .with("arrivals", plan.arrivals())
                .with("runs", plan.runs())
                .with("seed", plan.seed())
                .with("continuous", plan.continuous());
        Json intervals = new Json();
        for (PerformanceFigure figure : PerformanceFigure.values()) {
            Estimate estimate = figure.simulated.apply(simulation);
            json.with(figure.key, estimate.value());
            intervals.with(figure.key, interval(estimate));
        }
        advantage.ifPresent(over -> {
            json.with("baseline", over.getKey())
                    .with("advantage", over.getValue().value());
            intervals.with("advantage", interval(over.getValue()));
        });
        Simulation.Spread spread = simulation.spread();
        return json.with("intervals", intervals)
                .with(
                        "profitSpread",
                        Json.of("standardDeviation", spread.standardDeviation())
                                .with("p5", spread.low())
                                .with("median", spread.median())
                                .with("p95", spread.high()));
    }

    public String text() {
        Units units = Units.of(scenario);
        Table table = new Table("", "estimate", "95% from", "to").words(0);
        PerformanceFigure.shownFor(scenario)
                .forEach(figure -> add(table, figure.label, figure, figure.simulated.apply(simulation)));
        advantage.ifPresent(
                over -> add(table, "profit/inquiry over " + over.getKey(), PerformanceFigure.PROFIT, over.getValue()));
        Simulation.Spread spread = simulation.spread();
        return UserText.printable(policy) + " in " + Numbers.grouped(plan.runs())
                + (plan.runs() == 1 ? " run of " : " runs of ")
                + Numbers.grouped(plan.arrivals()) + " customers, seed " + plan.seed()
                + (plan.continuous() ? ", off the grid\n" : "\n") + table
                + (plan.runs() == 1
                        ? ""
                        : "\nNine runs in ten earn between " + PerformanceFigure.PROFIT.show(spread.low(), units)
                                + " and "
                                + PerformanceFigure.PROFIT.show(spread.high(), units)
                                + " an inquiry (standard deviation "
                                + PerformanceFigure.PROFIT.show(spread.standardDeviation(), units) + ").\n");
    }

    private void add(Table table, String label, PerformanceFigure figure, Estimate estimate) {
        table.add(Table.row(
                label,
                Stream.of(estimate.value(), estimate.low(), estimate.high())
                        .map(value -> figure.show(value, Units.of(scenario)))
                        .toList()));
    }
}
