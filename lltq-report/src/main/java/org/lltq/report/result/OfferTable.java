package org.lltq.report.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Offer;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.report.layout.Table;
import org.lltq.shop.promise.Reasons;

/** Shows offers against the one that is given, or against declining where there is none. */
record OfferTable(Optional<Offer> own) {
    Offer against(Offer other) {
        return own.map(given -> Reasons.difference(other, given)).orElse(other);
    }

    /** Returns the fields that every answer starts with; a decline has no lead time and gains nothing. */
    static Json terms(Optional<Offer> offer) {
        return Json.of("leadTime", offer.map(Offer::leadTime))
                .with("priceFactor", offer.map(Offer::priceFactor))
                .with("winProbability", offer.map(Offer::winProbability).orElse(0.0))
                .with("onTimeProbability", offer.map(Offer::onTimeProbability))
                .with("expectedLateness", offer.map(Offer::expectedLateness))
                .with("gain", offer.map(Offer::gain).orElse(0.0));
    }

    static String price(double priceFactor) {
        return Numbers.plain(100 * priceFactor) + "%";
    }

    static Json money(Offer offer) {
        return Json.of("total", offer.gain())
                .with("revenue", offer.revenue())
                .with("penalty", offer.penalty())
                .with("congestion", offer.congestion())
                .with("reputation", offer.reputation());
    }

    /** Returns the fields that an alternative has beyond its terms. */
    Json comparison(Offer other) {
        return Json.of("allowed", other.allowed()).with("difference", money(against(other)));
    }

    /** Lays out an answer for a terminal; {@code others} are by their labels. */
    String text(
            String headline, Units units, String asked, String reason, List<String> notes, Map<String, Offer> others) {
        StringBuilder text = new StringBuilder(headline).append('\n');
        if (own.isPresent()) {
            text.append("  chance of winning   ")
                    .append(Numbers.percent(own.get().winProbability()))
                    .append("\n  chance on time      ")
                    .append(Numbers.percent(own.get().onTimeProbability()))
                    .append("\n  expected lateness   ")
                    .append(units.time(own.get().expectedLateness()))
                    .append('\n');
        }
        text.append("  for                 ")
                .append(UserText.printable(asked))
                .append("\n\n")
                .append(UserText.printable(reason).replace(". ", ".\n"))
                .append('\n');
        for (String note : notes) {
            text.append("Note: ").append(UserText.printable(note)).append('\n');
        }
        if (!others.isEmpty()) {
            text.append("\nExpected profit of other lead times, against ")
                    .append(own.isPresent() ? "this one\n" : "declining\n")
                    .append(table(others));
        }
        return text.toString();
    }

    Table table(Map<String, Offer> offers) {
        double largest = 0;
        for (Offer offer : offers.values()) {
            largest = Math.max(largest, Math.max(Math.abs(offer.revenue()), Math.abs(offer.gain())));
        }
        int decimals = Numbers.decimalsFor(largest);
        Table table =
                new Table("lead time", "win", "on time", "total", "revenue", "penalty", "congestion", "reputation", "");
        for (Map.Entry<String, Offer> entry : offers.entrySet()) {
            Offer change = against(entry.getValue());
            table.add(
                    entry.getKey(),
                    Numbers.percent(change.winProbability()),
                    Numbers.percent(change.onTimeProbability()),
                    Numbers.signed(change.gain(), decimals),
                    Numbers.signed(change.revenue(), decimals),
                    Numbers.signed(change.penalty(), decimals),
                    Numbers.signed(change.congestion(), decimals),
                    Numbers.signed(change.reputation(), decimals),
                    change.allowed() ? "" : "not allowed");
        }
        return table;
    }
}
