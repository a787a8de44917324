package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.log.QuoteLog;
import org.lltq.api.log.Standing;
import org.lltq.engine.history.History;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.RequestSheet;
import org.lltq.io.result.BatchView;
import org.lltq.io.result.QuoteView;
import org.lltq.io.result.StandingView;
import org.lltq.io.result.WishView;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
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
            "  lltq quote shop.yaml --size 12h --orders quotes.xlsx --by 2027-03-05",
            "  lltq quote shop.yaml --batch requests.csv --orders quotes.xlsx -o answers.csv"
        })
final class QuoteCommand implements Runnable {
    private final Context context;
    private final Map<LocalDate, Standing> standings = new HashMap<>();
    private @Nullable QuoteLog history;

    @Parameters(paramLabel = "POLICY|SCENARIO", description = "A policy file, or a scenario to solve first.")
    Path file;

    @Mixin
    Source source;

    @Option(names = "--size", paramLabel = "A", description = "The order's work; with a shop, such as 12h.")
    String size = "";

    @Option(names = "--backlog", paramLabel = "B", description = "The work already in the shop, such as 6d.")
    String backlog = "";

    @Option(
            names = "--reputation",
            paramLabel = "T",
            description = "The smoothed lateness of past orders; 0 is a clean record.")
    String reputation = "";

    @Option(names = "--customer", paramLabel = "NAME", description = "The customer class, where there are several.")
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
            description = "Also tell what meeting the customer's wished date would cost.")
    @Nullable
    String by;

    @Option(
            names = "--orders",
            paramLabel = "LOG",
            description = "Work out backlog and reputation from the order history.")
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

    @Mixin
    Reading reading;

    QuoteCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        if (batch == null ? output != null : by != null || !size.isEmpty()) {
            throw new InvalidInputException(
                    batch == null
                            ? "-o writes the answers of --batch; give that too"
                            : "--batch takes its sizes from the sheet; leave out --size and --by");
        }
        Solution solution = source.solution(file, context);
        Scenario scenario = solution.scenario();
        Optional<LocalDate> day = day(scenario);
        if (orders != null) {
            LogReading read = reading.log(orders, scenario.shop().orElseThrow(), context);
            read.leftOut().forEach(rows -> context.warn(orders + ": " + rows.describe()));
            history = read.history(context::warn);
        }
        if (batch != null) {
            answerSheet(solution, batch, day);
            return;
        }
        QuoteView view = answer(solution, customer, size, backlog, reputation, day);
        Optional<StandingView> standing = standing(scenario, day)
                .map(found -> new StandingView(found, scenario.shop().orElseThrow()));
        WishView wish = by == null ? null : WishView.of(solution, view, Units.date("--by", by));
        context.print(
                () -> {
                    Json json = view.json();
                    standing.ifPresent(found -> json.with("history", found.json()));
                    return wish == null ? json : json.with("by", wish.json());
                },
                () -> (standing.isEmpty() ? "" : standing.get().text())
                        + view.text()
                        + (wish == null ? "" : wish.text()));
    }

    private Optional<LocalDate> day(Scenario scenario) {
        if (scenario.shop().isPresent()) {
            return Optional.of(on == null ? LocalDate.now(scenario.shop().get().timeZone()) : Units.date("--on", on));
        }
        if (on != null || by != null || orders != null) {
            throw new InvalidInputException(
                    file
                            + ": has no shop block, which --on, --by and --orders need to count days; add one, as in shop: {hoursPerUnit: 4, hoursPerDay: 8}");
        }
        return Optional.empty();
    }

    private Optional<Standing> standing(Scenario scenario, Optional<LocalDate> day) {
        QuoteLog log = history;
        return log == null
                ? Optional.empty()
                : day.map(date -> standings.computeIfAbsent(
                        date,
                        key -> History.of(log, scenario.shop().orElseThrow(), date)
                                .standing(scenario, date)));
    }

    /** A backlog or reputation that was typed counts before the history's. */
    private QuoteView answer(
            Solution solution,
            String name,
            String typedSize,
            String typedBacklog,
            String typedReputation,
            Optional<LocalDate> day) {
        Scenario scenario = solution.scenario();
        Units units = Units.of(scenario);
        Optional<Standing> standing = standing(scenario, day);
        if (typedSize.isEmpty() || standing.isEmpty() && (typedBacklog.isEmpty() || typedReputation.isEmpty())) {
            throw new InvalidInputException(
                    typedSize.isEmpty()
                            ? "--size is missing; give the order's work"
                            : (typedBacklog.isEmpty() ? "--backlog" : "--reputation")
                                    + " is missing; give --backlog and --reputation (0 for an empty shop and a clean record), or --orders LOG");
        }
        State typed = units.state(
                Optional.of(name).filter(given -> !given.isEmpty()),
                typedSize,
                typedBacklog.isEmpty() ? "0" : typedBacklog,
                typedReputation.isEmpty() ? "0" : typedReputation);
        State derived =
                standing.isEmpty() ? typed : standing.get().state(scenario, typed.customer(), typed.orderSize());
        return new QuoteView(
                solution.quote(new State(
                        typed.customer(),
                        typed.orderSize(),
                        (typedBacklog.isEmpty() ? derived : typed).backlog(),
                        (typedReputation.isEmpty() ? derived : typed).reputation())),
                units,
                day);
    }

    private void answerSheet(Solution solution, Path sheet, Optional<LocalDate> day) {
        Stream.of(file, sheet, orders).forEach(input -> Source.requireDistinct(input, output));
        // Headings and the worksheet were named for the history, if there is one.
        LogOptions options =
                orders == null ? reading.options() : reading.options().withoutLayout();
        List<BatchView.Answer> answers = new ArrayList<>();
        for (RequestSheet.Request request :
                RequestSheet.read(sheet, options, Units.of(solution.scenario()), context::warn)) {
            Optional<QuoteView> view = Optional.empty();
            Optional<String> mistake = request.mistake();
            try {
                if (mistake.isEmpty()) {
                    view = Optional.of(answer(
                            solution,
                            either(solution.scenario().customers().size() == 1 ? "" : request.customer(), customer),
                            request.size(),
                            either(request.backlog(), backlog),
                            either(request.reputation(), reputation),
                            day.map(date -> request.on().orElse(date))));
                }
            } catch (InvalidInputException e) {
                mistake = Optional.of(String.valueOf(e.getMessage()));
            }
            answers.add(new BatchView.Answer(request.line(), request.id(), request.size(), view, mistake));
        }
        BatchView view = new BatchView(answers);
        if (output != null) {
            AtomicFile.writeString(output, view.csv());
        }
        context.print(
                view::json,
                () -> output == null ? view.csv() : "Wrote " + answers.size() + " answers to " + output + "\n");
        List<BatchView.Answer> failed =
                answers.stream().filter(answer -> answer.mistake().isPresent()).toList();
        if (!failed.isEmpty()) {
            throw new InvalidInputException(sheet + ", line " + failed.get(0).line() + ": "
                    + failed.get(0).mistake().orElseThrow() + ". " + failed.size() + " of " + answers.size()
                    + " rows have no answer; correct them and run again");
        }
    }

    private static String either(String own, String general) {
        return own.isEmpty() ? general : own;
    }
}
