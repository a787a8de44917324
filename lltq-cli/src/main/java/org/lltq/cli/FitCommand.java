package org.lltq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.fit.FitView;
import org.lltq.report.fit.FittedScenario;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ScenarioFitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Estimate a scenario from a log of past quotes.",
        footer = {
            "%nExamples:",
            "  lltq fit quotes.xlsx -o shop.yaml --hours-per-day 16 --penalty 50/d",
            "  lltq fit export.csv --map size=Qty --hours-per-piece 0.25 --report fit.html"
        })
final class FitCommand extends Subcommand {

    @Parameters(paramLabel = "LOG", description = "The past quotes: CSV, xlsx, xls, ods or an HTML table.")
    Path file;

    @Mixin
    LogReadingOptions reading;

    @Mixin
    FitOptions given;

    @Option(names = "--penalty", paramLabel = "AMOUNT/d", description = "What a late order costs for each working day.")
    @Nullable
    String penalty;

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "The share of a price that the shop keeps, as in 40%% (assumed: all).")
    @Nullable
    String margin;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SCENARIO",
            description = "Write the scenario.")
    @Nullable
    Path output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Draw the fit, with a check on later quotes.")
    @Nullable
    Path report;

    @Option(
            names = "--left-out",
            paramLabel = "FILE.csv",
            description = "Write the rows that were left out, with the reasons.")
    @Nullable
    Path leftOut;

    @Option(names = "--explain", description = "List every figure, with those that only the model needs.")
    boolean explain;

    @Override
    public void run() {
        ScenarioSource.requireDistinct(file, output, report, leftOut);
        ScenarioSource.requireDistinct(given.base.orElse(null), report, leftOut);
        FitInputs givens = given.read(prices(), context);
        LogReading read = reading.log(file, givens.calendar(), givens.log(), context);
        if (leftOut != null) {
            read.rows().writeLeftOut(leftOut);
        }
        context.progress().step("Fitting the shop");
        ScenarioFitter fitter = new ScenarioFitter(read.usable(), givens, read.asksAboutDates());
        Fit fit = fitter.fit();
        FitView view =
                new FitView(read, fit, new FittedScenario(fit, "Fitted from " + file.getFileName(), read.toRemember()));
        if (output != null) {
            AtomicFile.keepEarlier(output, view.scenario().text())
                    .ifPresent(copy -> context.warn(Message.of("scenarioReplaced", String.valueOf(output), copy)));
            AtomicFile.writeString(output, view.scenario().text());
        }
        if (report != null) {
            context.progress().step("Writing the report");
            view.page(fitter.evidence()).write(report, RootCommand.version());
        }
        if (context.json) {
            read.leftOut().forEach(rows -> context.warn(rows.describe()));
            fit.caveats().forEach(context::warn);
        }
        context.print(
                view::json,
                () -> view.text(explain)
                        + (output == null
                                ? "\nAdd -o shop.yaml to keep this as a scenario.\n"
                                : "\nWrote " + output + "\n"));
    }

    private List<Overrides.Setting> prices() {
        if (penalty != null && !Units.hasUnit(penalty) && !penalty.equals("0")) {
            throw Refusal.of(Message.of("penaltyWithoutUnit", penalty, penalty, penalty));
        }
        List<Overrides.Setting> all = new ArrayList<>();
        Optional.ofNullable(penalty)
                .ifPresent(value -> all.add(Overrides.Setting.of("customers.penalty", value, "--penalty", value)));
        Optional.ofNullable(margin)
                .ifPresent(value -> all.add(Overrides.Setting.of("customers.margin", value, "--margin", value)));
        return all;
    }
}
