package org.lltq.report.result;

import java.util.stream.IntStream;
import org.lltq.api.Evaluation;
import org.lltq.api.Scenario;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/** An exact evaluation, for a person or a program. */
public record EvaluationView(Scenario scenario, String policy, Evaluation evaluation) {
    private static final int MOMENTS_SHOWN = 6;

    /** Tells whether the policy makes promises that the service level forbids, beyond rounding. */
    public static boolean breaksServiceLevel(Evaluation evaluation) {
        return evaluation.serviceBreachRate() > 1e-12;
    }

    static Json summary(Evaluation evaluation) {
        return Json.of(evaluation.overall())
                .with("utilisation", evaluation.utilisation())
                .with("declineRate", evaluation.declineRate())
                .with("breaksServiceLevel", breaksServiceLevel(evaluation));
    }

    public Json json() {
        return Json.of("policy", policy)
                .with("arrivals", evaluation.arrivals())
                .withAll(summary(evaluation))
                .with(
                        "customers",
                        IntStream.range(0, scenario.customers().size())
                                .mapToObj(k -> Json.of(
                                                "name",
                                                scenario.customers().get(k).name())
                                        .withAll(Json.of(evaluation.customers().get(k))))
                                .toList())
                .with("timeline", evaluation.timeline());
    }

    public String text() {
        Units units = Units.of(scenario);
        Table figures = new Table(Table.row("customers", PerformanceFigures.LABELS))
                .words(0)
                .add(Table.row("overall", PerformanceFigures.cells(evaluation.overall(), units)));
        for (int k = 0; k < scenario.customers().size() && scenario.customers().size() > 1; k++) {
            figures.add(Table.row(
                    scenario.customers().get(k).name(),
                    PerformanceFigures.cells(evaluation.customers().get(k), units)));
        }
        Table course = new Table("customer no.", "backlog", "reputation", "utilisation");
        for (int index : PolicyTable.spread(0, evaluation.timeline().size() - 1, MOMENTS_SHOWN)) {
            Evaluation.Moment moment = evaluation.timeline().get(index);
            course.add(
                    Numbers.grouped(moment.arrival()),
                    units.time(moment.backlog()),
                    units.time(moment.reputation()),
                    Numbers.percent(moment.utilisation()));
        }
        String breach = breaksServiceLevel(evaluation)
                ? " It breaks the service level for " + Numbers.percent(evaluation.serviceBreachRate())
                        + " of customers."
                : "";
        return UserText.printable(policy) + " over " + Numbers.grouped(evaluation.arrivals()) + " customers, exactly\n"
                + figures + "\nUtilisation " + Numbers.percent(evaluation.utilisation()) + ", declined "
                + Numbers.percent(evaluation.declineRate()) + "." + breach + "\n\nOver time, on average\n" + course;
    }
}
