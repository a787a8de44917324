package org.lltq.report.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
    private List<Estimate> estimates() {
        return List.of(
                simulation.value(),
                simulation.profitPerArrival(),
                simulation.winRate(),
                simulation.onTimeRate(),
                simulation.meanLeadTime(),
                simulation.meanTardiness());
    }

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
        for (int index = 0; index < PerformanceFigures.KEYS.size(); index++) {
            json.with(PerformanceFigures.KEYS.get(index), estimates().get(index).value());
            intervals.with(
                    PerformanceFigures.KEYS.get(index), interval(estimates().get(index)));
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
        IntStream.range(0, PerformanceFigures.KEYS.size())
                .forEach(index -> add(
                        table,
                        PerformanceFigures.LABELS.get(index),
                        index,
                        estimates().get(index)));
        advantage.ifPresent(over -> add(table, "profit/inquiry over " + over.getKey(), 1, over.getValue()));
        Simulation.Spread spread = simulation.spread();
        return UserText.printable(policy) + " in " + Numbers.grouped(plan.runs())
                + (plan.runs() == 1 ? " run of " : " runs of ")
                + Numbers.grouped(plan.arrivals()) + " customers, seed " + plan.seed()
                + (plan.continuous() ? ", off the grid\n" : "\n") + table
                + (plan.runs() == 1
                        ? ""
                        : "\nNine runs in ten earn between " + PerformanceFigures.show(1, spread.low(), units) + " and "
                                + PerformanceFigures.show(1, spread.high(), units) + " an inquiry (standard deviation "
                                + PerformanceFigures.show(1, spread.standardDeviation(), units) + ").\n");
    }

    private void add(Table table, String label, int index, Estimate estimate) {
        table.add(Table.row(
                label,
                Stream.of(estimate.value(), estimate.low(), estimate.high())
                        .map(figure -> PerformanceFigures.show(index, figure, Units.of(scenario)))
                        .toList()));
    }
}
