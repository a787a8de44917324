package org.lltq.report.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lltq.api.Comparison;
import org.lltq.api.Evaluation;
import org.lltq.api.Performance;
import org.lltq.api.Scenario;
import org.lltq.api.Warning;
import org.lltq.api.spi.QuotingRule;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;
import org.lltq.report.layout.Table;
import org.lltq.shop.promise.Reasons;

/**
 * A comparison, for a person, a program or a browser.
 *
 * @param rules by name
 */
public record ComparisonView(Scenario scenario, Comparison comparison, Map<String, QuotingRule> rules) {
    private static final int VERSION = 1;
    private static final Map<String, String> LABELS =
            Map.of("optimal", "lltq", "blind", "lltq, ignoring reputation", "myopic", "Best for each order alone");

    /** Spells a policy so that {@code --policy} reads it back. */
    private String name(Comparison.Entry entry) {
        return entry.name() + (entry.parameter().isEmpty() ? "" : ":" + parameter(entry));
    }

    private String parameter(Comparison.Entry entry) {
        QuotingRule rule = rules.get(entry.name());
        return entry.parameter().isEmpty()
                ? ""
                : rule != null && rule.parameterIsDuration()
                        ? Units.of(scenario).exactTime(entry.parameter().getAsDouble())
                        : Numbers.plain(entry.parameter().getAsDouble());
    }

    /** Names a policy in words; one that the user added is spelled as they gave it. */
    private String label(Comparison.Entry entry) {
        String[] given = entry.name().split(":", 2);
        QuotingRule rule = rules.get(given[0]);
        return rule == null
                ? LABELS.getOrDefault(entry.name(), entry.name())
                : given.length == 2 ? rule.label(given[1]) + ", as given" : rule.label(parameter(entry));
    }

    private int arrivals() {
        return comparison.policies().get(0).evaluation().arrivals();
    }

    private int rank(Comparison.Entry entry, ToDoubleFunction<Performance> figure) {
        double own = figure.applyAsDouble(entry.evaluation().overall());
        return Double.isNaN(own)
                ? comparison.policies().size()
                : 1
                        + (int) comparison.policies().stream()
                                .filter(other ->
                                        figure.applyAsDouble(other.evaluation().overall()) > own + 1e-12)
                                .count();
    }

    public Json json() {
        List<Json> policies = comparison.policies().stream()
                .map(entry -> Json.of("name", name(entry))
                        .with("parameter", entry.parameter())
                        .withAll(EvaluationView.summary(entry.evaluation()))
                        .with(
                                "ranks",
                                Json.of("profit", rank(entry, Performance::profitPerArrival))
                                        .with("winRate", rank(entry, Performance::winRate))
                                        .with("onTimeRate", rank(entry, Performance::onTimeRate)))
                        .with("warning", entry.warning()))
                .toList();
        List<Json> frontier = comparison.frontier().stream()
                .map(point -> Json.of("serviceLevel", point.serviceLevel()).withAll(Json.of(point.performance())))
                .toList();
        return Json.of("version", VERSION)
                .with("arrivals", arrivals())
                .with("policies", policies)
                .with("frontier", frontier)
                .with("warnings", scenarioWarnings());
    }

    private Table table(Function<Comparison.Entry, String> naming) {
        List<String> headings = new ArrayList<>(Table.row("policy", PerformanceFigure.labels(scenario), "ranks"));
        if (scenario.serviceLevel() > 0) {
            headings.add(riskyHeading());
        }
        headings.add("");
        Table table = new Table(headings).words(0, headings.size() - 1);
        for (Comparison.Entry entry : comparison.policies()) {
            String ranks = rank(entry, Performance::profitPerArrival) + " " + rank(entry, Performance::winRate) + " "
                    + rank(entry, Performance::onTimeRate);
            List<String> row = new ArrayList<>(Table.row(
                    naming.apply(entry),
                    PerformanceFigure.cells(entry.evaluation().overall(), scenario),
                    ranks));
            if (scenario.serviceLevel() > 0) {
                row.add(EvaluationView.breachShare(entry.evaluation()));
            }
            row.add(entry.warning().isPresent() ? "see warning" : "");
            table.add(row);
        }
        return table;
    }

    private String riskyHeading() {
        return "quotes under " + Numbers.plain(100 * scenario.serviceLevel()) + "%";
    }

    private String introduction() {
        return "Over " + Numbers.grouped(arrivals()) + " customers, each rule at its most profitable parameter.";
    }

    private String costOfPromises() {
        List<Comparison.FrontierPoint> frontier = comparison.frontier();
        double free = frontier.get(0).performance().profitPerArrival();
        double strict = frontier.get(frontier.size() - 1).performance().profitPerArrival();
        Units units = Units.of(scenario);
        return "Keeping every promise earns " + PerformanceFigure.PROFIT.show(strict, units) + " an inquiry, against "
                + PerformanceFigure.PROFIT.show(free, units) + " with no service level.";
    }

    private List<String> legend() {
        List<String> lines = new ArrayList<>(
                List.of(
                        "Ranks are by profit, win rate and on-time rate. Value is discounted profit, which the optimal policy, lltq's own, maximises."));
        if (scenario.hasPrices()) {
            lines.add(
                    "Price is the mean over won orders, as a share of the list price. Rules ask the list price, or the nearest one.");
        }
        if (scenario.serviceLevel() > 0) {
            lines.add(
                    "The service level is a floor for each single promise. '" + riskyHeading()
                            + "' is the share of inquiries that get a date with a lower chance than that, so a policy can have some and still be on time more often than one that has none.");
        }
        return lines;
    }

    public String text() {
        return introduction() + "\n" + table(this::name) + String.join("\n", legend()) + "\n" + costOfPromises() + "\n";
    }

    private List<Warning> scenarioWarnings() {
        return Stream.concat(
                        Reasons.pooled(scenario)
                                .map(pooled -> new Warning("shop.workCentres", pooled.toString()))
                                .stream(),
                        comparison.warnings().stream())
                .toList();
    }

    public List<Message> warnings() {
        return warnings(Comparison.Entry::name);
    }

    private List<Message> warnings(Function<Comparison.Entry, String> naming) {
        return Stream.concat(
                        scenarioWarnings().stream().map(warning -> Message.verbatim(warning.message())),
                        comparison.policies().stream()
                                .flatMap(entry -> entry.warning().stream()
                                        .map(warning -> Message.of(
                                                "aboutPolicy", naming.apply(entry), Message.verbatim(warning)))))
                .toList();
    }

    public void write(Path folder, String version) {
        Units units = Units.of(scenario);
        HtmlReport page = new HtmlReport("Quoting policies for " + scenario.name())
                .text(introduction() + " " + String.join(" ", legend()))
                .table(table(this::label));
        List<Chart.Series> positions = new ArrayList<>();

        for (Comparison.Entry entry : comparison.policies()) {
            positions.add(
                    Chart.Series.dot(label(entry), position(entry.evaluation().overall())));
        }
        positions.add(Chart.Series.line("frontier", comparison.frontier(), point -> position(point.performance())));
        Chart.Series byLevel = Chart.Series.line(
                "frontier",
                comparison.frontier(),
                point -> List.of(100 * point.serviceLevel(), point.performance().profitPerArrival()));
        page.heading("What keeping promises costs")
                .text(
                        costOfPromises()
                                + " The frontier is the optimal policy under each service level, which is the least chance of being met that every single quote must have.");
        page.charts(List.of(
                Chart.plot("Profit against service level", "service level, %", "profit per inquiry", List.of(byLevel)),
                Chart.plot("Profit against promises kept", "orders on time, %", "profit per inquiry", positions)));
        page.heading("Over time")
                .charts(List.of(
                        course("Reputation (higher is worse)", Evaluation.Moment::reputation, units),
                        course("Backlog", Evaluation.Moment::backlog, units)));
        if (!warnings().isEmpty()) {
            page.heading("Warnings");
            warnings(this::label).forEach(warning -> page.warning(Wording.PAGE.of(warning)));
        }
        page.write(folder.resolve("report.html"), version);
        AtomicFile.writeString(folder.resolve("comparison.json"), json().pretty() + "\n");
        AtomicFile.writeText(folder.resolve("comparison.csv"), out -> writeFigures(new CsvWriter(out)));
    }

    private void writeFigures(CsvWriter csv) {
        List<PerformanceFigure> figures = PerformanceFigure.shownFor(scenario).toList();
        csv.row(Table.row("name", figures.stream().map(figure -> figure.key).toList())
                .toArray());
        for (Comparison.Entry entry : comparison.policies()) {
            List<Object> row = new ArrayList<>(List.of(name(entry)));
            figures.forEach(figure ->
                    row.add(figure.exact.applyAsDouble(entry.evaluation().overall())));
            csv.row(row.toArray());
        }
    }

    private static List<Double> position(Performance performance) {
        return List.of(100 * performance.onTimeRate(), performance.profitPerArrival());
    }

    private Chart course(String title, ToDoubleFunction<Evaluation.Moment> figure, Units units) {
        Function<Evaluation.Moment, List<Double>> point =
                moment -> List.of((double) moment.arrival(), units.timeValue(figure.applyAsDouble(moment)));
        List<Chart.Series> lines = comparison.policies().stream()
                .map(entry -> Chart.Series.line(label(entry), entry.evaluation().timeline(), point))
                .toList();
        return Chart.plot(title, "customer number", units.timeName(), lines);
    }
}
