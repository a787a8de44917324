package org.lltq.report.study;

import java.util.List;
import java.util.function.BinaryOperator;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.io.study.PublishedFigures;
import org.lltq.io.text.Numbers;
import org.lltq.report.layout.Table;

/** A study's tables and plain findings, with the paper's figures in brackets where there are any. */
record StudyTables(StudyResult result, PublishedFigures published) {
    /** The most tests that a page lists; the CSV files have them all. */
    static final int MOST_TESTS_SHOWN = 500;

    String extent() {
        return Numbers.grouped(result.tests().size()) + " tests, " + Numbers.grouped(result.states()) + " states";
    }

    String bracketNote() {
        return published.exists() ? " (the paper's figures in brackets)" : "";
    }

    String fit() {
        return fit(result.regression(), published) + bracketNote();
    }

    static String fit(StudyResult.Regression regression, PublishedFigures published) {
        return regression.rows() == 0
                ? "empty since every state is declined"
                : "R-squared " + published.beside(Numbers.fixed(regression.rSquared(), 3), "rSquared");
    }

    /** Says whether the heuristics or the exact solver ran faster, since the paper's case for its heuristics is their speed. */
    String speed() {
        String exact = "The exact solver took " + Numbers.fixed(result.exactSeconds(), 1) + " s";
        if (result.heuristics().stream().allMatch(summary -> summary.evaluationShare() == 0)) {
            return exact + ".";
        }
        List<String> faster = result.heuristics().stream()
                .filter(summary -> summary.timeShare() < 100 && summary.evaluationShare() > 0)
                .map(StudyResult.Summary::name)
                .toList();

        return faster.isEmpty()
                ? exact + " and was faster than every heuristic: here they save lead times tried, not time."
                : exact + ". Faster than it: " + String.join(", ", faster) + "; any others were slower.";
    }

    Table design() {
        List<String> factors =
                result.plan().factors().stream().map(StudyPlan.Factor::key).toList();
        Table table = new Table(Table.row("test", factors, "start value"));
        for (int test = 0; test < Math.min(MOST_TESTS_SHOWN, result.tests().size()); test++) {
            String value = Numbers.significant(result.tests().get(test).value(), 7);
            table.add(Table.row("" + (test + 1), result.plan().levels(test), value));
        }
        return table;
    }

    Table regression() {
        return regression(result.regression(), published);
    }

    static Table regression(StudyResult.Regression regression, PublishedFigures published) {
        Table table = new Table("term", "coefficient", "std. error", "t", "p", "VIF").words(0);
        for (StudyResult.Term term : regression.terms()) {
            table.add(
                    term.name(),
                    published.beside(Numbers.significant(term.coefficient(), 6), "coefficients", term.name(), "value"),
                    Numbers.significant(term.standardError(), 3),
                    published.beside(Numbers.fixed(term.t(), 1), "coefficients", term.name(), "t"),
                    term.p() < 1e-4 ? "< 0.0001" : Numbers.fixed(term.p(), 4),
                    Numbers.fixed(term.varianceInflation(), 2));
        }
        return table;
    }

    Table heuristics() {
        Table table = new Table(
                        "heuristic", "avg. deviation", "worst", "avg. worst", "lead times tried", "time vs exact")
                .words(0);
        for (StudyResult.Summary summary : result.heuristics()) {
            BinaryOperator<String> beside = (ours, key) -> published.beside(ours, "heuristics", summary.name(), key);
            table.add(
                    summary.name(),
                    beside.apply(Numbers.fixed(summary.averageDeviation(), 3), "averageDeviation"),
                    beside.apply(Numbers.fixed(summary.worstDeviation(), 2), "worstDeviation"),
                    beside.apply(Numbers.fixed(summary.averageWorstDeviation(), 2), "averageWorstDeviation"),
                    beside.apply(Numbers.fixed(summary.evaluationShare(), 1), "timeShare"),
                    Numbers.fixed(summary.timeShare(), 0));
        }
        return table;
    }

    Table perTest(int heuristic) {
        Table table = new Table(
                "test", "average deviation %", "worst deviation %", "lead times tried %", "exact, s", "heuristic, s");
        for (int test = 1; test <= Math.min(MOST_TESTS_SHOWN, result.tests().size()); test++) {
            TestResult.Score score = result.tests().get(test - 1).scores().get(heuristic);
            String name = score.heuristic();
            table.add(
                    test + (score.converged() ? "" : " (not settled)"),
                    published.beside(Numbers.significant(score.averageDeviation(), 4), name, test, "averageDeviation"),
                    published.beside(Numbers.significant(score.worstDeviation(), 4), name, test, "worstDeviation"),
                    published.beside(Numbers.fixed(score.evaluationShare(), 1), name, test, "timeShare"),
                    published.beside(
                            Numbers.fixed(result.tests().get(test - 1).seconds(), 2), name, test, "optimalSeconds"),
                    published.beside(Numbers.fixed(score.seconds(), 2), name, test, "heuristicSeconds"));
        }
        return table;
    }

    Table breaks() {
        Table table = new Table("property", "states that break it", "share", "example").words(0, 3);
        List<String> properties = List.of(
                "L does not fall as size rises",
                "L does not fall as backlog rises",
                "L does not rise as reputation worsens");
        for (Axis axis : Axis.values()) {
            String text = "";
            if (result.firstBreak(axis).isPresent()) {
                TestResult.Example example = StudyOutput.example(result, axis);
                State state = example.state();
                text = "test " + (result.firstBreak(axis).getAsInt() + 1) + ", size " + Numbers.plain(state.orderSize())
                        + ", backlog " + Numbers.plain(state.backlog()) + ", reputation "
                        + Numbers.plain(state.reputation()) + ": " + example.leadTime() + ", after "
                        + example.previousLeadTime();
            }
            table.add(
                    properties.get(axis.ordinal()),
                    Numbers.grouped(result.breaks(axis)),
                    Numbers.fixed(100.0 * result.breaks(axis) / result.states(), 2) + "%",
                    text);
        }
        return table;
    }
}
