package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.ask.Question;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.fit.WorthView;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.replay.WorthReplay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "worth",
        description = "Replay the shop's own orders, and tell what an on-time target, a machine or a shift is worth.",
        footer = {"%nExample:", "  lltq worth shop.yaml --orders quotes.xlsx --margin 40%% --report worth.html"})
final class WorthCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "The shop, as fit writes it.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--orders",
            required = true,
            paramLabel = "LOG",
            description = "Past orders, with the days of request, promise and delivery.")
    Path orders;

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description =
                    "The share of a price that is left after material and other costs of the order, as in 40%% (default: the scenario's).")
    Optional<String> margin = Optional.empty();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write the tables as a page, with a chart.")
    @Nullable
    Path report;

    @Mixin
    LogReadingOptions reading;

    @Override
    public void run() {
        Stream.of(file, orders).forEach(input -> ScenarioSource.requireDistinct(input, report));
        Scenario written = source.scenario(file, context);
        Scenario scenario = margin.map(share ->
                        WorthReplay.withMargin(written, Units.number("--margin", share), Setting.of("--margin")))
                .orElse(written);
        Shop shop = scenario.shop()
                .orElseThrow(() -> Refusal.of(Message.of("replayWithoutShop").in(file.toString())));
        LogReading read = reading.log(orders, shop, scenario.log(), context);
        read.leftOut().forEach(rows -> context.warn(rows.describe().in(orders.toString())));

        context.progress().step("Solving");
        Engine engine = context.engineFor(scenario);
        Solution solution = ScenarioSource.about(file, () -> engine.solve(scenario));
        context.progress().step("Replaying the orders");
        OrderLog log = read.history(shop, context::warn);

        // Its threads are daemons, so Ctrl-C ends them with the process. Nothing is written until the replay is over.
        ForkJoinPool pool = new ForkJoinPool(
                Objects.requireNonNullElse(context.threads, Runtime.getRuntime().availableProcessors()));
        WorthView view = new WorthView(new WorthReplay(engine, pool, context.progress(), () -> false)
                .run(
                        solution,
                        WorthReplay.Orders.of(
                                new ExportedCells(read).ledger(scenario, log), lastDay(log), key -> false)));
        if (report != null) {
            view.page(scenario.name()).write(report, RootCommand.version());
        }
        context.print(
                () -> Question.json(read.questions(), Wording.TERMINAL).sparse().withAll(view.json(Wording.TERMINAL)),
                () -> read.overview().stream()
                                .map(line -> Wording.TERMINAL.of(line) + "\n")
                                .collect(Collectors.joining())
                        + view.text());
    }

    /** The log is read as of the day after its last event, so that its age makes no order overdue. */
    private static LocalDate lastDay(OrderLog log) {
        return log.orders().stream()
                .flatMap(order -> Stream.concat(order.requested().stream(), order.delivered().stream()))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH)
                .plusDays(1);
    }
}
