package org.lltq.report.fit;

import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Progress;
import org.lltq.api.Shop;
import org.lltq.io.log.ColumnRole;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.layout.Chart;
import org.lltq.report.layout.HtmlReport;
import org.lltq.report.layout.Table;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.backtest.Backtester;
import org.lltq.shop.fit.OutlierScreening;
import org.lltq.shop.fit.WinBacktest;
import org.lltq.shop.floor.WorkTimeline;
import org.lltq.shop.orders.BacktestResult;
import org.lltq.shop.orders.Order;

/** A backtest, for a person, a program or a browser. */
public record BacktestView(LogReading reading, Backtest backtest, Optional<WinBacktest> wins, Shop shop) {
    private static final int ORDERS_IN_A_PERIOD = 50;
    private static final int MOST_PERIODS = 20;
    private static final double PROMISED = 0.9;

    /** Runs the backtest of a log, or says what the log lacks for one. */
    public static BacktestView of(LogReading reading, Shop shop, Consumer<Message> warnings, Progress progress) {
        String source = reading.sheet().source();
        Optional<WinBacktest> wins =
                reading.log().orders().isEmpty() ? Optional.empty() : WinBacktest.of(reading.log(), shop);
        for (ColumnRole role : List.of(ColumnRole.REQUESTED, ColumnRole.DELIVERED)) {
            if (!reading.mapping().containsKey(role) && wins.isPresent()) {
                warnings.accept(Message.of("winsAlone", UserText.key(role)).in(source));
                return new BacktestView(reading, Backtest.NONE, wins, shop);
            }
            if (!reading.mapping().containsKey(role)) {
                throw Refusal.of(reading.lacking(role, Message.of("aBacktestOfLog")));
            }
        }
        OutlierScreening.warnings(reading.usable(), shop).forEach(finding -> warnings.accept(finding.in(source)));
        Backtest backtest = Backtester.run(reading.usable(), shop, progress);
        if (backtest.trials().isEmpty() && wins.isEmpty()) {
            throw Refusal.of(Backtest.nothingScored().in(source));
        }
        return new BacktestView(reading, backtest, wins, shop);
    }

    public Json json() {
        return reading.json().withAll(json(backtest)).with("wins", wins);
    }

    public static Json json(Backtest backtest) {
        BacktestResult result = backtest.result();
        return Json.of("orders", result.orders())
                .with("skipped", result.skipped())
                .with("levels", result.levels())
                .with("ownPromises", backtest.own())
                .with("deliveriesFollowPromises", result.deliveriesFollowPromises())
                .with("shareByLikeOrders", backtest.shareByLikeOrders());
    }

    private String summary() {
        return "Scored " + Numbers.grouped(backtest.trials().size())
                + " orders of the last three quarters, each from what was known on its day."
                + (backtest.skipped() == 0
                        ? ""
                        : " " + Numbers.grouped(backtest.skipped())
                                + " more came too early to forecast, or are still open.");
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>(List.of(Numbers.percent(backtest.shareByLikeOrders())
                + " of the dates went by like orders, and the rest by the load, whichever had done better so far."));
        backtest.own().ifPresent(own -> {
            String onTheDay = "Deliveries follow the promises: " + Numbers.percent(own.deliveredOnTheDay())
                    + " went out exactly on the promised day";
            remarks.add(
                    switch (backtest.habit()) {
                        case WHEN_READY -> statedChance(own);
                        case ON_PROMISED_DAY ->
                            onTheDay
                                    + ". The dates above forecast that habit; a quote goes by when orders were ready, which may be earlier. "
                                    + statedChance(own);
                        case FOLLOWS_PROMISE ->
                            onTheDay
                                    + ", and short promises held as well as long ones. Either the promise sets the delivery, or it was overwritten by it,"
                                    + " so the shop's own promises are no fair rival for a forecast.";
                    });
        });
        return remarks;
    }

    private static String words(WinBacktest wins) {
        return "The chance of winning was tried on " + Numbers.grouped(wins.quotes())
                + (wins.crossValidated()
                        ? " quotes, each tenth from the other nine."
                        : " quotes, each from those decided before it.")
                + " lltq expected to win " + Numbers.percent(wins.statedWinRate()) + ", and "
                + Numbers.percent(wins.winRate()) + " were won. Its mean squared error is "
                + Numbers.fixed(wins.brier(), 4)
                + ", against " + Numbers.fixed(wins.constantBrier(), 4) + " for one constant rate: "
                + (wins.brier() < wins.constantBrier() ? "better." : "no better, so do not lean on it.");
    }

    private static String statedChance(Backtest.Own own) {
        return "lltq would have given the shop's own promises a chance of " + Numbers.percent(own.statedChance())
                + ", and " + Numbers.percent(own.coverage()) + " held.";
    }

    private Table table() {
        Table table = new Table("dates", "held", "mean lead time").words(0);
        Backtest.LEVELS.stream()
                .map(backtest::level)
                .forEach(level -> table.add(
                        "given a chance of " + Math.round(100 * level.level()) + "%",
                        Numbers.percent(level.coverage()),
                        Numbers.fixed(level.meanLeadTimeDays(), 1) + "d"));
        backtest.own()
                .ifPresent(own -> table.add(
                        "the shop's own promises",
                        Numbers.percent(own.coverage()),
                        Numbers.fixed(own.meanLeadTimeDays(), 1) + "d"));
        return table;
    }

    public String text() {
        return reading.account().stream().map(Wording.TERMINAL::of).collect(Collectors.joining("\n  ")) + "\n"
                + (backtest.trials().isEmpty()
                        ? ""
                        : "\n" + summary() + "\n" + table() + "\n" + String.join("\n", remarks()) + "\n")
                + wins.map(scored -> "\n" + words(scored) + "\n").orElse("");
    }

    /** Writes each order's dates beside its delivery. */
    public void writeForecasts(Writer out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(Stream.concat(
                        Stream.of("line", "id", "requested", "promised", "delivered"),
                        Backtest.LEVELS.stream().map(level -> "date" + Math.round(100 * level)))
                .toArray());
        for (Backtest.Trial trial : backtest.trials()) {
            Order order = trial.order();
            LocalDate requested = order.requested().orElseThrow();
            List<Object> row = new ArrayList<>(List.of(order.line(), order.id(), requested));
            row.add(order.promise(shop).map(String::valueOf).orElse(""));
            row.add(order.delivered().map(String::valueOf).orElse(""));
            for (double level : Backtest.LEVELS) {
                row.add(WorkTimeline.dateAfter(shop, requested, trial.leadDays()[Backtest.CHANCES.indexOf(level)]));
            }
            csv.row(row.toArray());
        }
    }

    public HtmlReport page() {
        HtmlReport page = new HtmlReport("Backtest of " + reading.sheet().source());
        if (!backtest.trials().isEmpty()) {
            addDates(page);
        }
        wins.ifPresent(scored -> page.heading("The chance of winning").text(words(scored)));
        page.heading("The log");
        reading.account().forEach(line -> page.text(Wording.PAGE.of(line)));
        return page;
    }

    private void addDates(HtmlReport page) {
        page.text(summary()).table(table());
        remarks().forEach(page::text);
        page.text(
                "Lead times are in working days. The orders were made under the shop's own promises, so this tests the forecast, and not what other dates would have won.");
        List<BacktestResult.Level> levels =
                Backtest.CHANCES.stream().map(backtest::level).toList();
        List<Chart.Series> lengths = new ArrayList<>(List.of(
                Chart.Series.line("lltq", levels, level -> List.of(level.meanLeadTimeDays(), 100 * level.coverage()))));
        backtest.own()
                .ifPresent(own -> lengths.add(Chart.Series.dot(
                        "the shop's own promises", List.of(own.meanLeadTimeDays(), 100 * own.coverage()))));
        page.charts(List.of(
                Chart.plot(
                        "Were the chances true?",
                        "chance given, %",
                        "dates that held, %",
                        List.of(
                                new Chart.Series("perfect", true, List.of(List.of(0.0, 0.0), List.of(100.0, 100.0))),
                                new Chart.Series(
                                        "lltq",
                                        false,
                                        levels.stream()
                                                .map(level -> List.of(100 * level.level(), 100 * level.coverage()))
                                                .toList()))),
                Chart.plot(
                        "How long did reliable dates have to be?",
                        "mean lead time, working days",
                        "dates that held, %",
                        lengths),
                overTime()));
        page.text(
                "A date is a whole day, and has at least the chance given, so dates hold a little more often than that.");
    }

    private Chart overTime() {
        List<Backtest.Trial> trials = backtest.trials();
        int periods = Math.max(1, Math.min(MOST_PERIODS, trials.size() / ORDERS_IN_A_PERIOD));
        List<List<Double>> held = IntStream.range(0, periods)
                .mapToObj(period -> {
                    int start = (int) ((long) period * trials.size() / periods);
                    int end = (int) ((period + 1L) * trials.size() / periods);
                    double coverage =
                            Backtest.level(PROMISED, trials.subList(start, end)).coverage();
                    return List.of((double) end, 100 * coverage);
                })
                .toList();
        return Chart.plot(
                "Dates given a 90% chance, over time",
                "orders scored so far",
                "dates that held, %",
                List.of(
                        new Chart.Series(
                                "90%",
                                true,
                                List.of(List.of(0.0, 100 * PROMISED), List.of((double) trials.size(), 100 * PROMISED))),
                        new Chart.Series("lltq", false, held)));
    }
}
