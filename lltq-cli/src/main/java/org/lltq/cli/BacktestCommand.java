package org.lltq.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.io.file.SpreadsheetCsv;
import org.lltq.io.log.LogReading;
import org.lltq.report.fit.BacktestView;
import org.lltq.shop.fit.FitInputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backtest",
        description = "Replay a log, and tell how often lltq's dates would have held.",
        footer = {"%nExample:", "  lltq backtest quotes.xlsx --base machines.yaml --report backtest.html"})
final class BacktestCommand extends Subcommand {

    @Parameters(paramLabel = "LOG", description = "Past orders, with the days of request and delivery.")
    Path file;

    @Mixin
    LogReadingOptions reading;

    @Mixin
    FitOptions given;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Draw how true the chances were.")
    @Nullable
    Path report;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Write each order's forecast dates beside its delivery.")
    @Nullable
    Path output;

    @Override
    public void run() {
        Stream.of(file, given.base.orElse(null))
                .forEach(input -> ScenarioSource.requireDistinct(input, report, output));
        FitInputs givens = given.read(List.of(), context);
        Shop shop = givens.calendar();
        LogReading read = reading.log(file, shop, givens.log(), context);
        context.progress().step("Replaying the log");
        BacktestView view = BacktestView.of(read, shop, context::warn, context.progress());
        if (report != null) {
            view.page().write(report, RootCommand.version());
        }
        if (output != null) {
            SpreadsheetCsv.write(output, view::writeForecasts);
        }
        if (context.json) {
            read.leftOut().forEach(rows -> context.warn(rows.describe()));
        }
        context.print(view::json, view::text);
    }
}
