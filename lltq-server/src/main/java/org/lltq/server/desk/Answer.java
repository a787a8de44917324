package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Standing;
import org.lltq.io.result.QuoteView;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;

/** The desk's answer to one inquiry. */
final class Answer {
    private static final int MOST_CURVE_POINTS = 90;
    private static final int DAYS_PAST_THE_QUOTE = 10;

    private final Solution solution;
    private final Shop shop;
    private final LocalDate today;
    private final QuoteView recommended;
    private final QuoteView given;

    Answer(Solution solution, Standing standing, Inquiry inquiry) {
        this.solution = solution;
        Scenario scenario = solution.scenario();
        shop = scenario.shop().orElseThrow();
        today = standing.on();
        recommended =
                view(solution.quote(standing.state(scenario, inquiry.customer(), shop.wholeUnits(inquiry.hours()))));
        given = inquiry.promiseDate()
                .filter(date -> !recommended
                        .quote()
                        .offer()
                        .flatMap(offer -> recommended.date(offer.leadTime()))
                        .equals(Optional.of(date)))
                .map(this::picked)
                .orElse(recommended);
    }

    private QuoteView view(Quote quote) {
        return new QuoteView(quote, Units.of(solution.scenario()), Optional.of(today));
    }

    /** Several lead times can fall on one date, and the best of them stands for it. */
    private NavigableMap<LocalDate, Offer> offersByDate(int lastLeadTime) {
        NavigableMap<LocalDate, Offer> offers = new TreeMap<>();
        LeadTimeGrid grid = solution.scenario().leadTime();
        Comparator<Offer> better = Comparator.comparing(Offer::allowed).thenComparingDouble(Offer::gain);
        for (int index = 0; index <= grid.indexAtLeast(lastLeadTime); index++) {
            offers.merge(
                    shop.promiseDate(today, grid.at(index)),
                    solution.offer(recommended.quote().state(), grid.at(index)),
                    (a, b) -> better.compare(a, b) >= 0 ? a : b);
        }
        return offers;
    }

    private QuoteView picked(LocalDate date) {
        NavigableMap<LocalDate, Offer> offers = offersByDate(Integer.MAX_VALUE);
        Offer offer = offers.get(date);
        if (offer == null) {
            throw new InvalidInputException("promiseDate is " + date
                    + ", which is closed or not among the scenario's lead times; the nearest is "
                    + Objects.requireNonNullElse(offers.ceilingKey(date), offers.lastKey()));
        }
        Quote best = recommended.quote();
        List<String> notes = offer.allowed()
                ? List.of()
                : List.of("The scenario's service level or backlog limit does not allow this date.");
        return view(new Quote(
                best.state(),
                best.value() + recommended.against(offer).gain(),
                Optional.of(offer),
                best.offer().stream().toList(),
                notes));
    }

    Json json() {
        Json json = given.json().with("notes", given.notes());
        if (given == recommended) {
            return json;
        }
        double cost = -recommended.against(given.quote().offer().orElseThrow()).gain();
        String best = recommended
                .quote()
                .offer()
                .map(offer -> "promising " + recommended.label(offer.leadTime()))
                .orElse("declining");
        return json.with(
                "reason",
                "Picked by hand. Against " + best + ", it " + (cost >= 0 ? "costs " : "gains ")
                        + Numbers.fixed(Math.abs(cost), Numbers.decimalsFor(cost)) + " in expected profit.");
    }

    /** Returns the expected profit by date, to a little past the recommended one and the first safe one. */
    List<Json> curve() {
        State state = recommended.quote().state();
        double safe =
                state.orderSize() + state.backlog() + solution.scenario().slip().max();
        List<Offer> offers = List.copyOf(offersByDate(
                        (int) (Math.max(safe, recommended.quote().leadTime().orElse(0))
                                + Math.max(DAYS_PAST_THE_QUOTE, shop.units(DAYS_PAST_THE_QUOTE))))
                .values());
        int every = offers.size() / MOST_CURVE_POINTS + 1;
        return IntStream.range(0, offers.size())
                .filter(index ->
                        index % every == 0 || recommended.quote().offer().equals(Optional.of(offers.get(index))))
                .mapToObj(index -> recommended.alternative(offers.get(index)))
                .toList();
    }

    Entry entry(Inquiry inquiry, String reference, double price, String request) {
        OptionalInt leadTime = given.quote().leadTime();
        Status status = leadTime.isPresent() ? Status.OPEN : Status.DECLINED;
        LoggedQuote facts = new LoggedQuote(
                reference,
                given.quote().state().customer().orElseThrow(),
                today,
                leadTime.isPresent() ? shop.promiseDate(today, leadTime.getAsInt()) : null,
                null,
                inquiry.hours(),
                leadTime.isPresent() ? shop.wholeDays(leadTime.getAsInt()) : Double.NaN,
                price,
                status.outcome());
        return new Entry(0, status, facts, null, 0, request, json().toString());
    }
}
