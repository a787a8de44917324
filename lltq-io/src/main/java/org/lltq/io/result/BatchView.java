package org.lltq.io.result;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Offer;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;

/** The answers to a sheet of requests, row for row. */
public record BatchView(List<Answer> answers) {
    /** A request's quote, or why it has none. */
    public record Answer(int line, String id, String size, Optional<QuoteView> view, Optional<String> mistake) {}

    public Json json() {
        return Json.of(
                "quotes",
                answers.stream()
                        .map(answer -> Json.of("line", answer.line())
                                .with("id", answer.id())
                                .withAll(answer.view().map(QuoteView::json).orElse(Json.of("error", answer.mistake()))))
                        .toList());
    }

    public String csv() {
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        csv.row(
                "line",
                "id",
                "customer",
                "size",
                "leadTime",
                "promiseDate",
                "winProbability",
                "onTimeProbability",
                "note");
        for (Answer answer : answers) {
            QuoteView view = answer.view().orElse(null);
            if (view == null) {
                csv.row(
                        answer.line(),
                        answer.id(),
                        null,
                        answer.size(),
                        null,
                        null,
                        null,
                        null,
                        "error: " + answer.mistake().orElseThrow());
                continue;
            }
            Offer offer = view.quote().offer().orElse(null);
            String customer = view.quote().state().customer().orElseThrow();
            if (offer == null) {
                csv.row(answer.line(), answer.id(), customer, answer.size(), null, null, 0, null, view.reason());
            } else {
                csv.row(
                        answer.line(),
                        answer.id(),
                        customer,
                        answer.size(),
                        view.units().exactTime(offer.leadTime()),
                        view.date(offer.leadTime()).orElse(null),
                        offer.winProbability(),
                        offer.onTimeProbability(),
                        String.join(" ", view.notes()));
            }
        }
        return text.toString();
    }
}
