package org.lltq.report.result;

import java.util.List;
import java.util.stream.IntStream;
import org.lltq.api.Performance;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;

/** The six figures by which a policy is judged, in the order and spelling of the command-line contract. */
final class PerformanceFigures {
    static final List<String> KEYS =
            List.of("value", "profitPerArrival", "winRate", "onTimeRate", "meanLeadTime", "meanTardiness");
    static final List<String> LABELS =
            List.of("value", "profit/inquiry", "win rate", "on time", "lead time", "tardiness");

    private PerformanceFigures() {}

    static List<Double> of(Performance performance) {
        return List.of(
                performance.value(),
                performance.profitPerArrival(),
                performance.winRate(),
                performance.onTimeRate(),
                performance.meanLeadTime(),
                performance.meanTardiness());
    }

    static List<String> cells(Performance performance, Units units) {
        return IntStream.range(0, KEYS.size())
                .mapToObj(index -> show(index, of(performance).get(index), units))
                .toList();
    }

    static String show(int index, double figure, Units units) {
        if (!Double.isFinite(figure)) {
            return "-";
        }
        return switch (index) {
            case 0, 1 -> Numbers.fixed(figure, Numbers.decimalsFor(Math.max(1, Math.abs(figure))));
            case 2, 3 -> Numbers.percent(figure);
            default -> Numbers.fixed(units.timeValue(figure), 2) + (units.shop().isPresent() ? "d" : "");
        };
    }
}
