package org.lltq.report.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Note;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.Phrasing;
import org.lltq.shop.promise.Reasons;

/** A quote in model units, for a scenario without a shop. */
public record QuoteView(Quote quote, Scenario scenario) implements AnswerView {
    @Override
    public Json json() {
        OfferTable offers = new OfferTable(quote.offer());
        List<Json> alternatives = new ArrayList<>();
        for (Offer offer : quote.alternatives()) {
            alternatives.add(OfferTable.terms(Optional.of(offer)).withAll(offers.comparison(offer)));
        }
        return OfferTable.terms(quote.offer())
                .with("value", quote.value())
                .with("state", quote.state())
                .with("reason", reason())
                .with("notes", quote.notes())
                .with("noteCodes", quote.noteCodes())
                .with("alternatives", alternatives);
    }

    private String reason() {
        if (quote.offer().isEmpty()) {
            return String.join(" ", notes(true));
        }
        Offer own = quote.offer().get();
        List<Message> reasons = new ArrayList<>(List.of(Message.of(
                "takesUnits",
                Units.NONE.time(quote.state().orderSize() + quote.state().backlog()))));
        reasons.addAll(Reasons.against(own, quote.alternatives()));
        reasons.addAll(Reasons.againstPrices(own.priceFactor(), scenario.prices()));
        return Phrasing.PLAIN.sentences(reasons);
    }

    private String atPrice(Offer offer) {
        return scenario.hasPrices() ? " at " + OfferTable.price(offer.priceFactor()) : "";
    }

    private List<String> notes(boolean explainingDecline) {
        return quote.codedNotes().stream()
                .filter(note -> note.explainsDecline() == explainingDecline)
                .map(Note::text)
                .toList();
    }

    @Override
    public String text() {
        State state = quote.state();
        Units units = Units.NONE;
        Map<String, Offer> others = new LinkedHashMap<>();
        for (Offer offer : quote.alternatives()) {
            others.put(offer.leadTime() + atPrice(offer), offer);
        }
        return new OfferTable(quote.offer())
                .text(
                        quote.offer().isPresent()
                                ? "Quote a lead time of " + quote.leadTime().orElseThrow()
                                        + atPrice(quote.offer().get())
                                        + (scenario.hasPrices() ? " of the list price" : "")
                                : "Decline this order",
                        units,
                        "customer " + state.customer().orElse("") + ", size " + units.work(state.orderSize())
                                + ", backlog " + units.time(state.backlog()) + ", reputation "
                                + units.time(state.reputation()),
                        reason(),
                        notes(false),
                        others);
    }

    @Override
    public BatchView.Cells cells() {
        return new BatchView.Cells(
                quote.state().customer().orElseThrow(),
                quote.offer(),
                quote.offer().map(offer -> Integer.toString(offer.leadTime())),
                Optional.empty(),
                quote.offer().isEmpty() ? reason() : String.join(" ", notes(false)));
    }
}
