package org.lltq.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.api.Workflow;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;
import org.lltq.report.layout.Table;
import org.lltq.report.result.SimulationView;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitEvidence;
import org.lltq.shop.fit.FittedNumber;

/** A fit, for a person, a program or a browser. */
public record FitView(LogReading reading, Fit fit, FittedScenario scenario) {
    private static final int DIGITS = 3;
    private static final String UNKNOWN = "-";
    private static final String CURVES =
            "An S-shaped curve suits the log, and the scenario uses it instead of the loss per day quoted";

    /** Returns "low to high", or nothing if there is no interval. */
    static String range(Estimate estimate) {
        return Double.isNaN(estimate.low())
                ? ""
                : Numbers.significant(estimate.low(), DIGITS) + " to " + Numbers.significant(estimate.high(), DIGITS);
    }

    private static @Nullable Json interval(FittedNumber figure) {
        return Double.isNaN(figure.estimate().low()) ? null : SimulationView.interval(figure.estimate());
    }

    public Json json() {
        Fit.Grid grid = fit.grid();
        List<Json> customers = fit.customers().stream().map(FitView::customer).toList();
        return reading.json()
                .with("observed", Json.of(fit.observed()).without("quotes"))
                .with("smoothing", fit.reputation().smoothing().told())
                .with("arrivalsPerDay", fit.workload().arrivalsPerDay().told())
                .with("overrun", fit.workload().overrun().told())
                .with("daysToAnswer", fit.workload().daysToAnswer().told())
                .with("latenessSeen", grid.shop().workflow().latenessSeen())
                .with("serviceLevel", fit.aims().serviceLevel().value())
                .with("onTimeTarget", fit.aims().onTimeTarget().value())
                .with("leaving", fit.reputation().leaving().map(LeavingView::json))
                .with(
                        "meanSlipDays",
                        grid.slip().origin() == FittedNumber.Origin.FITTED
                                ? grid.shop().days(grid.slip().units().mean())
                                : Double.NaN)
                .with(
                        "intervals",
                        Json.of("smoothing", interval(fit.reputation().smoothing()))
                                .with("arrivalsPerDay", interval(fit.workload().arrivalsPerDay())))
                .with("customers", customers)
                .with("assumed", scenario.assumed())
                .with("caveats", Wording.TERMINAL.all(fit.caveats()))
                .with("messages", Wording.TERMINAL.json(fit.caveats()));
    }

    private static Json customer(Fit.Segment customer) {
        Json json = Json.of("name", customer.name())
                .with("quotes", customer.quotes())
                .with("share", customer.share().told());
        Json intervals = new Json();
        BiConsumer<String, FittedNumber> add = (name, figure) -> {
            json.with(name, figure.told());
            intervals.with(name, interval(figure));
        };
        add.accept("baseWinRate", customer.response().baseWinRate());
        add.accept("leadTimeSensitivityPerDay", customer.response().leadTimeSensitivity());
        add.accept("reputationSensitivityPerDay", customer.response().reputationSensitivity());
        Optional<Fit.Curve> curve =
                customer.response().curve().filter(any -> customer.response().hasFittedCurve());
        return json.with("revenuePerHour", customer.money().revenuePerHour().told())
                .with("winCurve", curve.map(fitted -> Json.of(fitted).without("origin")))
                .with("intervals", intervals);
    }

    private static String show(FittedNumber figure) {
        String range = range(figure.estimate());
        return Numbers.significant(figure.told(), DIGITS) + (range.isEmpty() ? "" : " (" + range + ")");
    }

    /** Leaves out what the log cannot tell, unless {@code all} is asked for. */
    private Table overall(boolean all) {
        Fit.Observed observed = fit.observed();
        Table table = new Table(
                        "win rate",
                        Numbers.percent(observed.winRate().orElse(Double.NaN)) + " (" + Numbers.grouped(observed.won())
                                + " won, "
                                + Numbers.grouped(observed.lost()) + " lost, " + Numbers.grouped(observed.open())
                                + " open)")
                .words(0, 1);
        BiConsumer<String, String> add = (name, value) -> {
            if (all || !value.equals(UNKNOWN)) {
                table.add(name, value);
            }
        };
        add.accept(
                "on-time rate",
                observed.onTimeRate().isEmpty()
                        ? UNKNOWN
                        : Numbers.percent(observed.onTimeRate().getAsDouble()) + " (" + Numbers.grouped(observed.late())
                                + " of " + Numbers.grouped(observed.delivered()) + " deliveries late)");
        add.accept(
                "orders lost after a late one",
                fit.reputation().leaving().map(LeavingView::text).orElse(UNKNOWN));
        add.accept("inquiries a day", show(fit.workload().arrivalsPerDay()));
        add.accept("hours an estimated hour takes", show(fit.workload().overrun()));
        add.accept("days to answer", show(fit.workload().daysToAnswer()));
        add.accept("weight of the latest order", show(fit.reputation().smoothing()));
        boolean told = fit.reputation().latenessSeen() == FittedNumber.Origin.FITTED;
        add.accept(
                "lateness is seen",
                told || all
                        ? (isSeenAtOrder() ? "at order" : "at delivery") + (told ? "" : " (the log cannot tell)")
                        : UNKNOWN);
        return table;
    }

    private boolean isSeenAtOrder() {
        return fit.grid().shop().workflow().latenessSeen() == Workflow.LatenessSeen.AT_ORDER;
    }

    private List<String> curves() {
        return fit.customers().stream()
                .filter(customer -> customer.response().hasFittedCurve())
                .map(customer -> {
                    Fit.Curve curve = customer.response().curve().orElseThrow();
                    return customer.name() + " wins " + Numbers.percent(curve.baseWinRate())
                            + " at best, and half of that at " + Numbers.fixed(curve.midpointDays(), 1)
                            + " days, with a spread of " + Numbers.fixed(curve.spreadDays(), 1) + " days.";
                })
                .toList();
    }

    private Table classes() {
        Table table = new Table(
                        "customer", "quotes", "base win rate", "loss per day quoted", "loss per day of reputation")
                .words(0);
        fit.customers()
                .forEach(customer -> table.add(
                        customer.name(),
                        Numbers.grouped(customer.quotes()),
                        show(customer.response().baseWinRate()),
                        show(customer.response().leadTimeSensitivity()),
                        show(customer.response().reputationSensitivity())));
        return table;
    }

    /** With {@code explain} it lists every figure, and otherwise those that a planner can judge. */
    public String text(boolean explain) {
        boolean classesTell = fit.customers().stream()
                .anyMatch(customer -> customer.response().baseWinRate().origin() == FittedNumber.Origin.FITTED);
        List<String> account = new ArrayList<>(
                reading.account().stream().map(Wording.TERMINAL::of).toList());
        account.add(reading.questions().isEmpty() ? 1 : 2, Wording.TERMINAL.of(fit.target()));
        return String.join("\n  ", account)
                + "\n\nFitted, with 95% intervals; days are working days\n"
                + overall(explain) + (explain || classesTell ? "\n" + classes() : "") + section(CURVES, curves())
                + section("Correct these first", caveats(Message.Severity.ACT))
                + section("What the log cannot tell", caveats(Message.Severity.CHECK))
                + section(
                        "Assumed; correct these where you know better",
                        explain ? scenario.assumed() : scenario.assumedOfTheShop())
                + section("Details", caveats(Message.Severity.DETAIL));
    }

    private List<String> caveats(Message.Severity severity) {
        return fit.caveats().stream()
                .filter(caveat -> caveat.severity() == severity)
                .map(Wording.TERMINAL::of)
                .toList();
    }

    private static String section(String title, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(UserText::printable)
                        .collect(Collectors.joining("\n  ", "\n" + title + "\n  ", "\n"));
    }

    public HtmlReport page(FitEvidence evidence) {
        HtmlReport page = new HtmlReport("Fit of " + reading.sheet().source());
        reading.account().forEach(line -> page.text(Wording.PAGE.of(line)));
        page.text(Wording.PAGE.of(fit.target()));
        page.heading("Fitted, with 95% intervals")
                .facts(overall(true))
                .text("A loss of 0.03 per day means that each further working day costs about 3% of the orders.")
                .table(classes());
        curves().forEach(curve -> page.text(CURVES + ": " + curve));
        page.messages(fit.caveats());
        page.heading("Win rate against lead time")
                .charts(evidence.curves().stream()
                        .map(curve -> Chart.plot(
                                curve.customer(),
                                "lead time, working days",
                                "win rate",
                                List.of(
                                        new Chart.Series("fitted", true, curve.fitted()),
                                        new Chart.Series("observed", false, curve.observed()))))
                        .toList());
        page.text(
                evidence.curves().isEmpty()
                        ? "The log cannot tell this."
                        : "Past quotes were not random, so this shows association: if hard customers got long lead times, lead time takes their blame.");
        page.heading("Reputation over time");
        if (evidence.reputation().isEmpty()) {
            page.text("The log cannot tell this.");
        } else {
            page.charts(List.of(Chart.plot(
                    "Smoothed lateness (higher is worse)",
                    "working days since the first request",
                    "working days",
                    List.of(new Chart.Series("reputation", true, evidence.reputation())))));
            page.text("An order's lateness counts from the day it was " + (isSeenAtOrder() ? "won." : "delivered."));
        }
        page.heading("A check on later quotes");
        evidence.check()
                .ifPresentOrElse(
                        check -> addCheck(page, check),
                        () -> page.text("There are too few decided quotes to hold some back."));
        page.heading("Assumed");
        scenario.assumedInWords().forEach(page::text);
        return page;
    }

    private static void addCheck(HtmlReport page, FitEvidence.Check check) {
        page.text("A fit of the first " + Numbers.grouped(check.earlier()) + " decided quotes expected to win "
                + Numbers.percent(check.predictedWinRate()) + " of the " + Numbers.grouped(check.later())
                + " later ones; " + Numbers.percent(check.observedWinRate()) + " were won. Its mean squared error is "
                + Numbers.fixed(check.brier(), 4) + ", against " + Numbers.fixed(check.flatBrier(), 4)
                + " for one win rate for all: "
                + (check.brier() < check.flatBrier() ? "better." : "no better, so do not lean on it."));
        List<List<Double>> diagonal = check.groups().stream()
                .map(group -> List.of(group.get(0), group.get(0)))
                .toList();
        page.charts(List.of(Chart.plot(
                "Observed against predicted",
                "predicted win rate",
                "observed win rate",
                List.of(
                        new Chart.Series("perfect", true, diagonal),
                        new Chart.Series("later quotes", false, check.groups())))));
    }
}
