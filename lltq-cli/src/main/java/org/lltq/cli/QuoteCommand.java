package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.io.ask.Question;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.MessageSubject;
import org.lltq.io.text.Units;
import org.lltq.io.text.Wording;
import org.lltq.io.text.WorkParser;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.AnswerView;
import org.lltq.report.result.PromiseView;
import org.lltq.report.result.ShopStateView;
import org.lltq.shop.orders.Item;
import org.lltq.shop.promise.OrderLedger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "quote",
        description = "Say which lead time or date to promise, and why.",
        footer = {
            "%nExamples:",
            "  lltq quote examples/paper.yaml --size 5 --backlog 8 --reputation 0.5",
            "  lltq quote shop.yaml --size 12h --backlog 6d --reputation 1d --on 2027-03-01",
            "  lltq quote shop.yaml --route saw=2h,mill=8h,plating --orders quotes.xlsx --by 2027-03-05",
            "  lltq quote shop.yaml --part P-104 --quantity 40 --attribute material=casting --orders quotes.xlsx",
            "  lltq quote shop.yaml --batch requests.csv --orders quotes.xlsx -o answers.csv"
        })
final class QuoteCommand extends Subcommand {
    private @Nullable OrderLedger ledger;

    @Parameters(paramLabel = "POLICY|SCENARIO", description = "A policy file, or a scenario to solve first.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(names = "--size", paramLabel = "A", description = "The order's work; with a shop, such as 12h.")
    String size = "";

    @Option(
            names = "--route",
            paramLabel = "STEPS",
            description =
                    "The operations in order, instead of --size: saw=2h,mill=8h,plating. At an outside centre the size is the step's own duration: material=20d.")
    String route = "";

    @Mixin
    ItemOptions ordering;

    @Option(
            names = "--price",
            paramLabel = "AMOUNT",
            description = "The order's price (default: the class's usual one for its hours).")
    @Nullable
    String price;

    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "The share of the price that the shop keeps, as in 40%% (default: the class's).")
    @Nullable
    String margin;

    @Option(
            names = "--backlog",
            paramLabel = "B",
            description = "The work already in the shop, such as 6d or mill=40h,saw=1d.")
    String backlog = "";

    @Option(
            names = "--reputation",
            paramLabel = "T",
            description = "The smoothed lateness of past orders; 0 is a clean record.")
    String reputation = "";

    @Option(
            names = "--customer",
            paramLabel = "NAME",
            description = "The customer's name or class (default: the usual class).")
    String customer = "";

    @Option(
            names = "--on",
            paramLabel = "DATE",
            description = "The day of the request (default: today in the shop's time zone).")
    @Nullable
    String on;

    @Option(
            names = "--by",
            paramLabel = "DATE",
            description = "The customer's wished date: recommended if it is safe, and otherwise priced.")
    @Nullable
    String by;

    @Option(
            names = "--orders",
            paramLabel = "LOG",
            description = "Work out backlog and reputation from the order history, and learn from its deliveries.")
    @Nullable
    Path orders;

    @Option(names = "--batch", paramLabel = "FILE", description = "Answer a sheet of requests, as CSV.")
    @Nullable
    Path batch;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Write the answers of --batch here.")
    @Nullable
    Path output;

    @Option(names = "--explain", description = "With a date, also show what other dates would gain and cost.")
    boolean explain;

    @Mixin
    LogReadingOptions reading;

    @Override
    public void run() {
        checkOptions();
        Solution solution = source.solution(file, context);
        Scenario scenario = solution.scenario();
        Optional<LocalDate> day = day(scenario);
        Optional<LogReading> history = Optional.empty();
        if (orders != null) {
            Shop shop = scenario.shop().orElseThrow();
            LogReading read = reading.log(orders, shop, scenario.log(), context);
            context.progress().step("Learning from the orders");
            read.leftOut().forEach(rows -> context.warn(rows.describe().in(String.valueOf(orders))));
            ledger = new ExportedCells(read).ledger(scenario, read.history(shop, context::warn));
            history = Optional.of(read);
        } else if (day.isPresent()) {
            ledger = new OrderLedger(scenario);
        }
        if (batch == null) {
            answerOne(solution, day, history);
        } else {
            // The answers fill standard output.
            history.stream()
                    .flatMap(QuoteCommand::account)
                    .forEach(line -> context.progress().println(orders + ": " + line));
            Stream.of(file, batch, orders).forEach(input -> ScenarioSource.requireDistinct(input, output));
            // With a history, the flags that name headings or a worksheet are about that file.
            LogOptions options = reading.options(scenario.log());
            new BatchQuotes(scenario, typed(), day, (asking, date) -> answer(solution, asking, date))
                    .run(batch, orders == null ? options : options.withoutLayout(), output, context);
        }
    }

    private static Stream<String> account(LogReading history) {
        return Stream.concat(history.overview().stream(), history.columns().attributes().account().stream())
                .map(Wording.TERMINAL::of);
    }

    private void answerOne(Solution solution, Optional<LocalDate> day, Optional<LogReading> history) {
        AnswerView view = asFlags(() -> answer(solution, typed(), day));
        if (!(view instanceof PromiseView promise)) {
            context.print(view::json, view::text);
            return;
        }
        if (!customer.isEmpty()
                && promise.appraisal().shopState().classOf(customer).isEmpty()) {
            context.warn(Message.of(
                    "unknownCustomer", customer, promise.appraisal().customer().name()));
        }
        Optional<ShopStateView> shopState = Optional.ofNullable(orders == null ? null : ledger)
                .map(known -> new ShopStateView(known.on(day.orElseThrow())));
        Optional<PromiseView.Wish> wish = wished().map(date -> asFlags(() -> promise.wish(date)));
        context.print(
                () -> {
                    Json json = history.map(read -> Question.json(read.questions(), Wording.TERMINAL)
                                    .sparse())
                            .orElseGet(Json::new)
                            .withAll(view.json());
                    history.ifPresent(read -> json.with(
                            "history",
                            shopState
                                    .orElseThrow()
                                    .json()
                                    .with("summary", read.summary())
                                    .withAll(read.columns().attributes().json())));
                    wish.ifPresent(priced -> json.with("by", priced.json()));
                    return json;
                },
                () -> history.stream()
                                .flatMap(QuoteCommand::account)
                                .map(line -> line + "\n")
                                .collect(Collectors.joining())
                        + shopState.map(ShopStateView::text).orElse("")
                        + promise.text(explain)
                        + wish.map(priced -> priced.text(explain)).orElse(""));
    }

    private TypedInquiry typed() {
        return new TypedInquiry(
                customer,
                route.isEmpty() ? List.of(Map.entry("", size)) : WorkParser.steps(route),
                ordering.item(),
                number("--price", price),
                number("--margin", margin),
                backlog,
                reputation,
                wished());
    }

    private AnswerView answer(Solution solution, TypedInquiry asking, Optional<LocalDate> day) {
        if (orders == null) {
            asking.requireState();
        }
        return ledger == null ? asking.inModelUnits(solution) : asking.dated(solution, ledger, day.orElseThrow());
    }

    private Optional<LocalDate> wished() {
        return Optional.ofNullable(by).map(text -> Units.date("--by", text));
    }

    /** Reports a mistake in a typed request as the flag that it was typed in. */
    private <T> T asFlags(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            String key = e.key().orElse("");
            Setting flag = Setting.of(
                    switch (key) {
                        case "date" -> "--by";
                        case "attributes" -> "--attribute";
                        case "materialDate" -> "--material-date";
                        case "size" -> route.isEmpty() ? "--size" : "--route";
                        case "workCentre", "operations" -> route.isEmpty() ? "" : "--route";
                        case "route", "backlog", "reputation", "customer", "price", "margin", "part", "quantity" ->
                            "--" + key;
                        default -> "";
                    });
            if (flag.key().isEmpty()) {
                throw e;
            }
            // A step's size is only a part of --route, so the flag cannot stand in for it.
            boolean standsIn = !flag.key().equals("--route") && !key.equals("date");
            throw Refusal.of(MessageSubject.renamed(Reason.of(e), subject -> flag)
                    .filter(renamed -> standsIn)
                    .orElse(Message.of("inFlag", flag, Reason.of(e))));
        }
    }

    private void checkOptions() {
        Item item = asFlags(ordering::item);
        if (batch != null
                && (price != null
                        || !size.isEmpty()
                        || !route.isEmpty()
                        || !item.part().isEmpty()
                        || item.quantity().isPresent())) {
            throw Refusal.of(Message.of("batchWithWorkFlags"));
        }
        if (batch == null && output != null) {
            throw Refusal.of(Message.of("outputWithoutBatch"));
        }
        if (!size.isEmpty() && !route.isEmpty()) {
            throw Refusal.of(Message.of("sizeAndRoute"));
        }
        if (batch == null && size.isEmpty() && route.isEmpty() && price == null && !ItemText.saysWhat(item)) {
            throw Refusal.of(Message.of("sizeFlagMissing"));
        }
    }

    private static OptionalDouble number(String flag, @Nullable String text) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(Units.number(flag, text));
    }

    private Optional<LocalDate> day(Scenario scenario) {
        if (scenario.shop().isPresent()) {
            return Optional.of(on == null ? LocalDate.now(scenario.shop().get().timeZone()) : Units.date("--on", on));
        }
        if (on != null
                || by != null
                || orders != null
                || price != null
                || margin != null
                || !route.isEmpty()
                || !ordering.item().equals(Item.NONE)) {
            throw Refusal.of(Message.of("quoteWithoutShop").in(file.toString()));
        }
        return Optional.empty();
    }
}
