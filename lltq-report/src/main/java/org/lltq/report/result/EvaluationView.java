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

    /** Shows the share of promises under the service level, and never rounds a small one to none. */
    static String breachShare(Evaluation evaluation) {
        return !breaksServiceLevel(evaluation)
                ? "none"
                : evaluation.serviceBreachRate() < 0.001 ? "<0.1%" : Numbers.percent(evaluation.serviceBreachRate());
    }

    static Json summary(Evaluation evaluation) {
        return Json.of(evaluation.overall())
                .with("utilisation", evaluation.utilisation())
                .with("declineRate", evaluation.declineRate())
                .with("breaksServiceLevel", breaksServiceLevel(evaluation))
                .with("serviceBreachRate", evaluation.serviceBreachRate());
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
        Table figures = new Table(Table.row("customers", PerformanceFigure.labels(scenario)))
                .words(0)
                .add(Table.row("overall", PerformanceFigure.cells(evaluation.overall(), scenario)));
        for (int k = 0; k < scenario.customers().size() && scenario.customers().size() > 1; k++) {
            figures.add(Table.row(
                    scenario.customers().get(k).name(),
                    PerformanceFigure.cells(evaluation.customers().get(k), scenario)));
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
                ? " " + breachShare(evaluation)
                        + " of customers get a promise whose own chance is under the service level."
                : "";
        return UserText.printable(policy) + " over " + Numbers.grouped(evaluation.arrivals()) + " customers, exactly\n"
                + figures + "\nUtilisation " + Numbers.percent(evaluation.utilisation()) + ", declined "
                + Numbers.percent(evaluation.declineRate()) + "." + breach + "\n\nOver time, on average\n" + course;
    }
}
