package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.io.file.SpreadsheetCsv;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.RequestSheet;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.AnswerView;
import org.lltq.report.result.BatchView;
import org.lltq.report.result.PromiseView;

/**
 * Answers a sheet of requests, for {@code quote --batch}.
 *
 * @param general what the command line gave, which holds for every row that gives nothing else
 * @param day the day of a request that names none; empty without a shop
 */
record BatchQuotes(
        Scenario scenario,
        TypedInquiry general,
        Optional<LocalDate> day,
        BiFunction<TypedInquiry, Optional<LocalDate>, AnswerView> answering) {

    /** Prints or writes the answers, and then fails if any row has none. */
    void run(Path sheet, LogOptions options, @Nullable Path output, RootCommand context) {
        context.progress().step("Reading the requests");
        List<RequestSheet.Request> requests = RequestSheet.read(sheet, options, Units.of(scenario), context::warn);
        List<BatchView.Answer> answers = context.progress()
                .through("Answering the requests", requests)
                .flatMap(this::answers)
                .sorted(Comparator.comparingInt(BatchView.Answer::line))
                .toList();
        context.progress().step("Writing the answers");
        BatchView view = new BatchView(answers, scenario.hasPrices());
        if (output != null) {
            SpreadsheetCsv.write(output, out -> out.write(view.csv()));
        }
        context.print(
                view::json,
                () -> output == null ? view.csv() : "Wrote " + answers.size() + " answers to " + output + "\n");
        List<BatchView.Answer> failed =
                answers.stream().filter(answer -> answer.mistake().isPresent()).toList();
        if (!failed.isEmpty()) {
            Message first = failed.get(0).mistake().orElseThrow();
            throw Refusal.of(Message.of("batchRowsFailed", first, failed.size(), answers.size())
                    .at(sheet.toString(), failed.get(0).line()));
        }
    }

    /** Gives every row of an order the order's answer, or its first mistake. */
    private Stream<BatchView.Answer> answers(RequestSheet.Request request) {
        Optional<Message> mistake =
                request.rows().stream().flatMap(row -> row.mistake().stream()).findFirst();
        try {
            if (mistake.isEmpty()) {
                TypedInquiry asking = inquiry(request);
                AnswerView answer = answering.apply(
                        asking, day.map(request.rows().get(0).situation().on()::orElse));
                Optional<PromiseView.Wish> wish = answer instanceof PromiseView promise
                        ? asking.wished()
                                .filter(date ->
                                        !date.isBefore(promise.appraisal().firstWorkingDay()))
                                .map(promise::wish)
                        : Optional.empty();
                return forEachRow(request, Optional.of(answer), wish, mistake);
            }
        } catch (InvalidInputException e) {
            mistake = Optional.of(Reason.of(e));
        }
        return forEachRow(request, Optional.empty(), Optional.empty(), mistake);
    }

    private static Stream<BatchView.Answer> forEachRow(
            RequestSheet.Request request,
            Optional<AnswerView> view,
            Optional<PromiseView.Wish> wish,
            Optional<Message> mistake) {
        return request.rows().stream()
                .map(row ->
                        new BatchView.Answer(row.line(), row.id(), row.work().size(), view, wish, mistake));
    }

    private TypedInquiry inquiry(RequestSheet.Request request) {
        return new TypedInquiry(
                scenario.customers().size() == 1
                        ? general.customer()
                        : request.first(RequestSheet.Situation::customer, general.customer()),
                request.rows().stream()
                        .map(row ->
                                Map.entry(row.work().workCentre(), row.work().size()))
                        .toList(),
                ItemOptions.completed(request.item(), general.item()),
                request.price(),
                general.margin(),
                request.first(RequestSheet.Situation::backlog, general.backlog()),
                request.first(RequestSheet.Situation::reputation, general.reputation()),
                request.rows().stream()
                        .flatMap(row -> row.situation().wished().stream())
                        .min(Comparator.naturalOrder())
                        .or(general::wished));
    }
}
