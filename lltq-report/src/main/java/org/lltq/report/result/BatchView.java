package org.lltq.report.result;

import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Offer;
import org.lltq.io.text.CsvWriter;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;

/** The answers to a sheet of requests, row for row. */
public record BatchView(List<Answer> answers, boolean priced) {
    private static final String HEADINGS =
            "line id customer size leadTime promiseDate winProbability onTimeProbability note";
    private static final String OF_WISH = " wishedDate wishedOnTimeProbability wishedCost";

    /** A request's quote, or why it has none. */
    public record Answer(
            int line,
            String id,
            String size,
            Optional<AnswerView> view,
            Optional<PromiseView.Wish> wish,
            Optional<Message> mistake) {}

    /** What a row shows of an answer; a decline has no offer. */
    public record Cells(
            String customer, Optional<Offer> offer, Optional<String> leadTime, Optional<LocalDate> date, String note) {}

    public Json json() {
        return Json.of(
                "quotes",
                answers.stream()
                        .map(answer -> Json.of("line", answer.line())
                                .with("id", answer.id())
                                .withAll(answer.view()
                                        .map(AnswerView::json)
                                        .orElse(Json.of(
                                                "error", answer.mistake().map(Wording.TERMINAL::of))))
                                .withAll(answer.wish()
                                        .map(wish -> Json.of("by", wish.json()))
                                        .orElse(new Json())))
                        .toList());
    }

    public String csv() {
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        boolean wished = answers.stream().anyMatch(answer -> answer.wish().isPresent());
        csv.headings(HEADINGS + OF_WISH + " priceFactor", (wished ? "" : OF_WISH) + (priced ? "" : " priceFactor"));
        for (Answer answer : answers) {
            Optional<Cells> cells = answer.view().map(AnswerView::cells);
            Optional<Offer> offer = cells.flatMap(Cells::offer);
            csv.row(
                    answer.line(),
                    answer.id(),
                    cells.map(Cells::customer).orElse(null),
                    answer.size(),
                    cells.flatMap(Cells::leadTime).orElse(null),
                    cells.flatMap(Cells::date).orElse(null),
                    cells.isEmpty() ? null : offer.map(Offer::winProbability).orElse(0.0),
                    offer.map(Offer::onTimeProbability).orElse(null),
                    cells.map(Cells::note)
                            .orElseGet(() -> "error: "
                                    + Wording.TERMINAL.of(answer.mistake().orElseThrow())),
                    answer.wish().map(PromiseView.Wish::date).orElse(null),
                    answer.wish()
                            .map(wish -> wish.by().terms().onTimeProbability())
                            .orElse(null),
                    answer.wish().map(PromiseView.Wish::cost).orElse(null),
                    offer.map(Offer::priceFactor).orElse(null));
        }
        return text.toString();
    }
}
