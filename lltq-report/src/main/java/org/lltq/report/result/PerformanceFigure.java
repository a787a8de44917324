package org.lltq.report.result;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lltq.api.Estimate;
import org.lltq.api.Performance;
import org.lltq.api.Scenario;
import org.lltq.api.Simulation;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;

/** A figure by which a policy is judged, in the order and spelling of the command-line contract. */
enum PerformanceFigure {
    VALUE("value", "value", Performance::value, Simulation::value),
    PROFIT("profitPerArrival", "profit/inquiry", Performance::profitPerArrival, Simulation::profitPerArrival),
    WIN_RATE("winRate", "win rate", Performance::winRate, Simulation::winRate),
    ON_TIME("onTimeRate", "on time", Performance::onTimeRate, Simulation::onTimeRate),
    LEAD_TIME("meanLeadTime", "lead time", Performance::meanLeadTime, Simulation::meanLeadTime),
    TARDINESS("meanTardiness", "tardiness", Performance::meanTardiness, Simulation::meanTardiness),
    PRICE("meanPriceFactor", "price", Performance::meanPriceFactor, Simulation::meanPriceFactor);

    final String key;
    final String label;
    final ToDoubleFunction<Performance> exact;
    final Function<Simulation, Estimate> simulated;

    PerformanceFigure(
            String key, String label, ToDoubleFunction<Performance> exact, Function<Simulation, Estimate> simulated) {
        this.key = key;
        this.label = label;
        this.exact = exact;
        this.simulated = simulated;
    }

    /** The price is shown only where it can be chosen. */
    static Stream<PerformanceFigure> shownFor(Scenario scenario) {
        return Stream.of(values()).filter(figure -> figure != PRICE || scenario.hasPrices());
    }

    static List<String> labels(Scenario scenario) {
        return shownFor(scenario).map(figure -> figure.label).toList();
    }

    static List<String> cells(Performance performance, Scenario scenario) {
        return shownFor(scenario)
                .map(figure -> figure.show(figure.exact.applyAsDouble(performance), Units.of(scenario)))
                .toList();
    }

    String show(double figure, Units units) {
        if (!Double.isFinite(figure)) {
            return "-";
        }
        return switch (this) {
            case VALUE, PROFIT -> Numbers.fixed(figure, Numbers.decimalsFor(Math.max(1, Math.abs(figure))));
            case WIN_RATE, ON_TIME, PRICE -> Numbers.percent(figure);
            case LEAD_TIME, TARDINESS ->
                Numbers.fixed(units.timeValue(figure), 2) + (units.shop().isPresent() ? "d" : "");
        };
    }
}
