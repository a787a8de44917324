package org.lltq.report.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lltq.api.Scenario;
import org.lltq.api.study.StudyResult;
import org.lltq.io.study.PublishedFigures;
import org.lltq.io.study.StudyFile;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;

/** A study as a page, with the paper's numbering of tables and figures. */
record StudyReport(StudyResult result, StudyFile study) {
    HtmlReport page() {
        StudyTables tables = new StudyTables(result, study.published());
        HtmlReport page = new HtmlReport(result.plan().name()).text(tables.extent() + ".");
        if (study.published().exists()) {
            page.text(
                    "Figures in brackets are those printed in Slotnick (2013), \"Lead-time quotation when customers are sensitive to reputation\". Its shares of running time stand beside our shares of lead times tried.");
        }
        if (!study.settings().isEmpty()) {
            page.warning(Wording.PAGE.of(Message.of("studySettingsChanged", study.settings())));
        }
        if (result.tests().size() > StudyTables.MOST_TESTS_SHOWN) {
            page.text("Tables show the first " + StudyTables.MOST_TESTS_SHOWN + " tests; the CSV files hold all.");
        }
        if (!result.heuristics().isEmpty()) {
            page.text(tables.speed());
        }
        page.heading("Table 1. The tests").table(tables.design());
        page.heading("Table 2. Regression of the optimal lead time")
                .text(Numbers.grouped(result.regression().rows()) + " rows, " + tables.fit()
                        + ". T is the reputation's grid index, and both sides of an interaction are centred.")
                .table(tables.regression());
        if (!result.regression().dropped().isEmpty()) {
            page.text("Left out, since they add nothing to the other terms: "
                    + String.join(", ", result.regression().dropped()) + ".");
        }
        result.priceRegression()
                .ifPresent(price -> page.heading("Regression of the optimal price factor")
                        .text(StudyTables.fit(price, PublishedFigures.NONE) + ". A factor of 1 is the list price.")
                        .table(StudyTables.regression(price, PublishedFigures.NONE)));
        if (!result.heuristics().isEmpty()) {
            addHeuristics(page, tables);
        }
        page.heading("Where the optimum is not monotone").table(tables.breaks());
        page.heading("Convergence")
                .text("The largest bound on what further stages could change is "
                        + study.published()
                                .beside(Numbers.significant(result.convergenceBound(), 4), "convergenceBound")
                        + ".");
        page.heading("Policy heat maps");
        Map<String, List<Chart>> maps = new LinkedHashMap<>();
        for (int test = 0;
                test < result.tests().size()
                        && !result.tests().get(test).heatMaps().isEmpty();
                test++) {
            Scenario scenario = result.plan().scenario(test);
            maps.put(
                    "Test " + (test + 1) + ": "
                            + String.join(", ", result.plan().levels(test)),
                    result.tests().get(test).heatMaps().stream()
                            .map(map -> Chart.heatMap(map, scenario))
                            .toList());
        }
        return page.choice(maps);
    }

    private void addHeuristics(HtmlReport page, StudyTables tables) {
        page.heading("Table 3. The heuristics, in percent").table(tables.heuristics());
        page.charts(List.of(
                figure("Figure 1. Average deviation", StudyResult.Summary::averageDeviation, "averageDeviation"),
                figure("Figure 2. Worst deviation", StudyResult.Summary::worstDeviation, "worstDeviation"),
                figure(
                        "Figure 3. Average worst deviation",
                        StudyResult.Summary::averageWorstDeviation,
                        "averageWorstDeviation"),
                figure(
                        "Figure 4. Effort against the exact solver, as lead times tried",
                        StudyResult.Summary::evaluationShare,
                        "timeShare")));
        for (int index = 0; index < result.heuristics().size(); index++) {
            page.heading("Table " + (4 + index) + ". "
                            + result.heuristics().get(index).name() + " against the optimum")
                    .table(tables.perTest(index));
        }
    }

    private Chart figure(String title, ToDoubleFunction<StudyResult.Summary> ours, String publishedKey) {
        List<String> names =
                result.heuristics().stream().map(StudyResult.Summary::name).toList();
        Map<String, List<Double>> series = new LinkedHashMap<>();
        series.put("lltq", result.heuristics().stream().map(ours::applyAsDouble).toList());
        if (study.published().exists()) {
            series.put(
                    "paper",
                    names.stream()
                            .map(name -> study.published().figure("heuristics", name, publishedKey))
                            .toList());
        }
        return Chart.bars(title, "percent", names, series);
    }
}
