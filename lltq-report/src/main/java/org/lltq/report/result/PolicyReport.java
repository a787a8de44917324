package org.lltq.report.result;

import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.study.HeatMap;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;

/** One policy as a page. */
public final class PolicyReport {
    private static final int CLASSES_SHOWN = 12;

    private PolicyReport() {}

    public static HtmlReport of(SolveView view) {
        Solution solution = view.solution();
        Scenario scenario = solution.scenario();
        HtmlReport page = new HtmlReport(scenario.name()).facts(view.facts());
        view.warnings().forEach(warning -> page.warning(warning.message()));
        page.heading("Policy heat maps").text("Darker is a longer lead time; a blank cell is declined.");
        for (CustomerClass customer : scenario.customers()
                .subList(0, Math.min(CLASSES_SHOWN, scenario.customers().size()))) {
            Stream<HeatMap> bySize = PolicyTable.telling(scenario.reputation()).stream()
                    .map(level -> HeatMap.bySize(
                            solution, customer.name(), scenario.reputation().at(level)));
            page.charts(Stream.concat(bySize, Stream.of(HeatMap.byReputation(solution, customer.name())))
                    .map(map -> Chart.heatMap(map, scenario))
                    .toList());
        }
        return page;
    }
}
