package org.lltq.report.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.Performance;
import org.lltq.api.spi.Axis;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.study.PublishedFigures;
import org.lltq.io.study.StudyFile;
import org.lltq.io.study.TestResultJson;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;

/** A study's results for the terminal, for programs and for spreadsheets. */
public record StudyOutput(StudyResult result, StudyFile study) {
    private static final int VERSION = 1;

    public Json json() {

        Json heuristics = new Json();
        result.heuristics()
                .forEach(summary ->
                        heuristics.with(summary.name(), Json.of(summary).without("name", "timeShare")));
        Json breaks = new Json();
        for (Axis axis : Axis.values()) {
            OptionalInt test = result.firstBreak(axis);
            Json example = test.isEmpty()
                    ? null
                    : Json.of("test", test.getAsInt() + 1).withAll(TestResultJson.example(example(result, axis)));
            breaks.with(
                    UserText.key(axis), Json.of("count", result.breaks(axis)).with("example", example));
        }
        return Json.of("version", VERSION)
                .with("name", result.plan().name())
                .with("scenarios", result.tests().size())
                .with("states", result.states())
                .with("exactSeconds", result.exactSeconds())
                .with("convergenceBound", result.convergenceBound())
                .with("regression", json(result.regression()))
                .with("priceRegression", result.priceRegression().map(StudyOutput::json))
                .with("heuristics", heuristics)
                .with("breaks", breaks);
    }

    private Json json(int test) {
        List<String> levels = result.plan().levels(test);
        Json factors = new Json();
        for (int i = 0; i < levels.size(); i++) {
            factors.with(result.plan().factors().get(i).key(), levels.get(i));
        }
        return Json.of("test", test + 1)
                .with("factors", factors)
                .withAll(TestResultJson.figures(result.tests().get(test)));
    }

    static TestResult.Example example(StudyResult result, Axis axis) {
        return result.tests()
                .get(result.firstBreak(axis).orElseThrow())
                .breaks()
                .get(axis.ordinal())
                .example()
                .orElseThrow();
    }

    private static Json json(StudyResult.Regression regression) {
        return Json.of("rows", regression.rows())
                .with("rSquared", regression.rSquared())
                .with("coefficients", byTerm(regression, StudyResult.Term::coefficient))
                .with("standardErrors", byTerm(regression, StudyResult.Term::standardError))
                .with("tValues", byTerm(regression, StudyResult.Term::t))
                .with("pValues", byTerm(regression, StudyResult.Term::p))
                .with("varianceInflation", byTerm(regression, StudyResult.Term::varianceInflation))
                .with("dropped", regression.dropped());
    }

    private static Json byTerm(StudyResult.Regression regression, ToDoubleFunction<StudyResult.Term> figure) {
        Json json = new Json();
        regression.terms().forEach(term -> json.with(term.name(), figure.applyAsDouble(term)));
        return json;
    }

    public String text() {
        StudyTables tables = new StudyTables(result, study.published());
        String heuristics = result.heuristics().isEmpty()
                ? ""
                : "\nHeuristics, in percent" + tables.bracketNote() + "\n" + tables.heuristics() + tables.speed()
                        + "\n";
        return UserText.printable(result.plan().name()) + ": " + tables.extent()
                + "\n\nRegression of the optimal lead time, " + tables.fit() + "\n" + tables.regression()
                + result.priceRegression()
                        .map(price -> "\nRegression of the optimal price factor, "
                                + StudyTables.fit(price, PublishedFigures.NONE) + "\n"
                                + StudyTables.regression(price, PublishedFigures.NONE))
                        .orElse("")
                + heuristics;
    }

    public void write(Path folder, String version) {
        List<Json> tests =
                IntStream.range(0, result.tests().size()).mapToObj(this::json).toList();
        AtomicFile.writeString(
                folder.resolve("study.json"), json().with("tests", tests).pretty() + "\n");
        write(result.regression(), folder.resolve("regression.csv"));
        result.priceRegression().ifPresent(price -> write(price, folder.resolve("price-regression.csv")));
        AtomicFile.writeText(folder.resolve("tests.csv"), out -> writeTests(new CsvWriter(out)));
        AtomicFile.writeText(folder.resolve("heuristics.csv"), out -> writeScores(new CsvWriter(out)));
        new StudyReport(result, study).page().write(folder.resolve("report.html"), version);
    }

    private static void write(StudyResult.Regression regression, Path file) {
        AtomicFile.writeText(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row("term", "coefficient", "standardError", "t", "p", "varianceInflation");
            for (StudyResult.Term term : regression.terms()) {
                csv.row(
                        term.name(),
                        term.coefficient(),
                        term.standardError(),
                        term.t(),
                        term.p(),
                        term.varianceInflation());
            }
        });
    }

    private void writeTests(CsvWriter csv) {
        csv.row(headings("states value seconds convergenceBound orderSizeBreaks backlogBreaks reputationBreaks"));
        for (int index = 0; index < result.tests().size(); index++) {
            TestResult test = result.tests().get(index);
            csv.row(withFactors(
                    index,
                    test.performance(),
                    test.states(),
                    test.value(),
                    test.seconds(),
                    test.convergenceBound(),
                    test.breaks().get(0).count(),
                    test.breaks().get(1).count(),
                    test.breaks().get(2).count()));
        }
    }

    private void writeScores(CsvWriter csv) {
        csv.row(headings("heuristic averageDeviation worstDeviation evaluationShare seconds"));
        for (int index = 0; index < result.tests().size(); index++) {
            for (TestResult.Score score : result.tests().get(index).scores()) {
                csv.row(withFactors(
                        index,
                        score.performance(),
                        score.heuristic(),
                        score.averageDeviation(),
                        score.worstDeviation(),
                        score.evaluationShare(),
                        score.seconds()));
            }
        }
    }

    /** Returns the headings of {@link #withFactors}; spaces separate those of its cells. */
    private Object[] headings(String ofCells) {
        List<String> row = new ArrayList<>(List.of("test"));
        result.plan().factors().forEach(factor -> row.add(factor.key()));
        row.addAll(List.of((ofCells + " winRate onTimeRate meanLeadTime meanPriceFactor").split(" ")));
        return row.toArray();
    }

    /** Makes a row of a test's number, its levels, the cells and the rates. */
    private Object[] withFactors(int test, Optional<Performance> performance, Object... cells) {
        List<Object> row = new ArrayList<>(List.of(test + 1));
        for (String level : result.plan().levels(test)) {
            row.add(level.matches("-\\d+\\.?\\d*") ? new BigDecimal(level) : level);
        }
        row.addAll(List.of(cells));
        row.addAll(performance
                .map(rates ->
                        List.of(rates.winRate(), rates.onTimeRate(), rates.meanLeadTime(), rates.meanPriceFactor()))
                .orElse(Collections.nCopies(4, Double.NaN)));
        return row.toArray();
    }
}
