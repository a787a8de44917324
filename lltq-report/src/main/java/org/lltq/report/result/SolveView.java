package org.lltq.report.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Convergence;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;

/** The summary of a solve. */
public record SolveView(Solution solution, Optional<String> heuristic, Duration time, List<Warning> warnings) {
    public Json json() {
        Convergence convergence = solution.convergence();
        Json json = Json.of("states", solution.scenario().states())
                .with("value", solution.value())
                .withAll(Json.of(convergence).without("evaluationShare"))
                .with("seconds", seconds())
                .with("model", solution.scenario().model())
                .with("kernel", solution.kernel())
                .with("warnings", warnings);
        return heuristic.isEmpty()
                ? json
                : json.with("heuristic", heuristic).with("evaluationShare", 100 * convergence.evaluationShare());
    }

    public Table facts() {
        Scenario scenario = solution.scenario();
        Convergence convergence = solution.convergence();
        String bound = scenario.horizon().isPresent()
                ? "0 (" + Numbers.grouped(convergence.iterations()) + " stages, exact but for rounding)"
                : Numbers.significant(convergence.errorBound(), 2) + " ("
                        + (convergence.converged() ? "converged in " : "NOT converged after ")
                        + convergence.iterations() + " iterations)";
        Table table = new Table("value", Numbers.plain(solution.value()) + " (from an empty shop with a clean record)")
                .words(0, 1)
                .add("error bound", bound)
                .add("time", Numbers.fixed(seconds(), 3) + " s for " + Numbers.grouped(scenario.states()) + " states");
        if (scenario.variant().isPresent()) {
            table.add("model", scenario.model());
        }
        if (heuristic.isPresent()) {
            table.add(
                    "heuristic",
                    heuristic.get() + ", which tried " + Numbers.percent(convergence.evaluationShare())
                            + " of lead times; the bound is to its own value, not the optimum");
        }
        return table;
    }

    public String text() {
        return UserText.printable(solution.scenario().name()) + "\n" + facts() + PolicyTable.glimpse(solution);
    }

    private double seconds() {
        return time.toNanos() / 1e9;
    }
}
