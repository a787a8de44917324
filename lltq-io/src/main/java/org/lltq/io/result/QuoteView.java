package org.lltq.io.result;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.Shop;
import org.lltq.api.State;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Table;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;

/** A quote as a person reads it and as a program does. With a shop, it has dates counted from {@code on}. */
public record QuoteView(Quote quote, Units units, Optional<LocalDate> on) {
    public Optional<LocalDate> date(int leadTime) {
        return units.shop().isPresent() && on.isPresent()
                ? Optional.of(units.shop().get().promiseDate(on.get(), leadTime))
                : Optional.empty();
    }

    public Json json() {
        State state = quote.state();
        Json json = Json.of("leadTime", quote.leadTime()).with("value", quote.value());
        if (quote.offer().isPresent()) {
            json.withAll(terms(quote.offer().get()));
        } else {
            json.with("winProbability", 0.0)
                    .with("onTimeProbability", null)
                    .with("expectedLateness", null)
                    .with("gain", 0.0);
            if (units.shop().isPresent()) {
                json.with("promiseDate", null).with("workingDays", null).with("expectedLatenessDays", null);
            }
        }
        Json asked = Json.of("customer", state.customer())
                .with("orderSize", state.orderSize())
                .with("backlog", state.backlog())
                .with("reputation", state.reputation());
        if (units.shop().isPresent()) {
            Shop shop = units.shop().get();
            asked.with("on", on)
                    .with("sizeHours", state.orderSize() * shop.hoursPerUnit())
                    .with("backlogDays", shop.days(state.backlog()))
                    .with("reputationDays", shop.days(state.reputation()));
        }
        List<Json> alternatives = new ArrayList<>();
        for (Offer offer : quote.alternatives()) {
            alternatives.add(alternative(offer));
        }
        return json.with("state", asked)
                .with("reason", reason())
                .with("notes", quote.notes())
                .with("alternatives", alternatives);
    }

    private Json terms(Offer offer) {
        Json json = Json.of("leadTime", offer.leadTime())
                .with("winProbability", offer.winProbability())
                .with("onTimeProbability", offer.onTimeProbability())
                .with("expectedLateness", offer.expectedLateness())
                .with("gain", offer.gain());
        if (units.shop().isPresent()) {
            Shop shop = units.shop().get();
            json.with("promiseDate", date(offer.leadTime()))
                    .with("workingDays", shop.wholeDays(offer.leadTime()))
                    .with("expectedLatenessDays", shop.days(offer.expectedLateness()));
        }
        return json;
    }

    /** Describes another lead time, with what it would gain or lose against the quote. */
    public Json alternative(Offer offer) {
        Offer change = against(offer);
        return terms(offer)
                .with("allowed", offer.allowed())
                .with(
                        "difference",
                        Json.of("total", change.gain())
                                .with("revenue", change.revenue())
                                .with("penalty", change.penalty())
                                .with("congestion", change.congestion())
                                .with("reputation", change.reputation()));
    }

    /** Returns the offer with its money figures relative to the quote, instead of to declining. */
    public Offer against(Offer other) {
        if (quote.offer().isEmpty()) {
            return other;
        }
        Offer own = quote.offer().get();
        return new Offer(
                other.leadTime(),
                other.allowed(),
                other.winProbability(),
                other.onTimeProbability(),
                other.expectedLateness(),
                other.revenue() - own.revenue(),
                other.penalty() - own.penalty(),
                other.congestion() - own.congestion(),
                other.reputation() - own.reputation());
    }

    /** Says in plain words why this lead time, and not the next shorter or longer one. */
    public String reason() {
        if (quote.offer().isEmpty()) {
            return quote.notes().get(0);
        }
        Offer own = quote.offer().get();
        Offer shorter = null;
        Offer longer = null;
        for (Offer other : quote.alternatives()) {
            shorter = other.leadTime() < own.leadTime() ? other : shorter;
            longer = other.leadTime() > own.leadTime() && longer == null ? other : longer;
        }
        String work = "This order and the work ahead of it take "
                + units.time(quote.state().orderSize() + quote.state().backlog()) + ".";
        String late = own.onTimeProbability() < 0.5
                ? " This promise will probably be broken; set serviceLevel to forbid that."
                : "";
        return work
                + (shorter == null ? " No shorter lead time may be quoted." : " A shorter promise " + verdict(shorter))
                + (longer == null ? " No longer lead time may be quoted." : " A longer promise " + verdict(longer))
                + late;
    }

    private String verdict(Offer other) {
        Offer change = against(other);
        if (!other.allowed()) {
            return "would break the service level.";
        }
        if (change.gain() >= 0) {
            return change.gain() > 1e-9 * Math.abs(other.gain())
                    ? "would earn more, but the heuristic passed it over."
                    : "would earn the same.";
        }
        double worst = Math.min(
                Math.min(change.revenue(), change.penalty()), Math.min(change.congestion(), change.reputation()));
        if (worst == change.revenue()) {
            return "would lose more in orders than it saves.";
        }
        String cost = worst == change.penalty()
                ? "in late penalties"
                : worst == change.congestion() ? "by crowding out later orders" : "in reputation";
        return "would cost more " + cost + " than it gains.";
    }

    /** Returns the notes beside the reason. A real shop is nearly always between grid points, so that goes unsaid. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(quote.notes()
                .subList(quote.offer().isEmpty() ? 1 : 0, quote.notes().size()));
        if (units.shop().isPresent()) {
            notes.removeIf(note -> note.contains("between grid points"));
        }
        return notes;
    }

    /** Names a lead time: as a date where there is one. */
    public String label(int leadTime) {
        Optional<LocalDate> date = date(leadTime);
        if (date.isEmpty()) {
            return units.time(leadTime);
        }
        String day = date.get().getDayOfWeek().name();
        return day.charAt(0) + day.substring(1, 3).toLowerCase(Locale.ROOT) + " " + date.get() + " ("
                + units.time(leadTime) + ")";
    }

    public String text() {
        State state = quote.state();
        StringBuilder text = new StringBuilder();
        if (quote.offer().isPresent()) {
            Offer own = quote.offer().get();
            text.append(on.isPresent() ? "Promise " : "Quote a lead time of ")
                    .append(label(own.leadTime()))
                    .append('\n');
            text.append("  chance of winning   ")
                    .append(Numbers.percent(own.winProbability()))
                    .append('\n');
            text.append("  chance on time      ")
                    .append(Numbers.percent(own.onTimeProbability()))
                    .append('\n');
            text.append("  expected lateness   ")
                    .append(units.time(own.expectedLateness()))
                    .append('\n');
        } else {
            text.append("Decline this order\n");
        }
        text.append("  for                 customer ")
                .append(Words.printable(state.customer().orElse("")))
                .append(", size ")
                .append(units.work(state.orderSize()))
                .append(", backlog ")
                .append(units.time(state.backlog()))
                .append(", reputation ")
                .append(units.time(state.reputation()));
        text.append("\n\n").append(reason().replace(". ", ".\n")).append('\n');
        for (String note : notes()) {
            text.append("Note: ").append(note).append('\n');
        }
        if (!quote.alternatives().isEmpty()) {
            text.append("\nExpected profit of other lead times, against ")
                    .append(quote.offer().isPresent() ? "this one\n" : "declining\n")
                    .append(table(quote.alternatives()));
        }
        return text.toString();
    }

    public Table table(List<Offer> offers) {
        double largest = 0;
        for (Offer offer : offers) {
            largest = Math.max(largest, Math.max(Math.abs(offer.revenue()), Math.abs(offer.gain())));
        }
        int decimals = Numbers.decimalsFor(largest);
        Table table =
                new Table("lead time", "win", "on time", "total", "revenue", "penalty", "congestion", "reputation", "");
        for (Offer offer : offers) {
            Offer change = against(offer);
            table.add(
                    label(offer.leadTime()),
                    Numbers.percent(offer.winProbability()),
                    Numbers.percent(offer.onTimeProbability()),
                    Numbers.signed(change.gain(), decimals),
                    Numbers.signed(change.revenue(), decimals),
                    Numbers.signed(change.penalty(), decimals),
                    Numbers.signed(change.congestion(), decimals),
                    Numbers.signed(change.reputation(), decimals),
                    offer.allowed() ? "" : "not allowed");
        }
        return table;
    }
}
