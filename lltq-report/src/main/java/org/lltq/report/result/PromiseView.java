package org.lltq.report.result;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lltq.api.Note;
import org.lltq.api.Offer;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Promise;
import org.lltq.shop.promise.DateChoices;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;

/**
 * A dated promise, as the command line and the desk both show it.
 *
 * @param offer the recommended one, or one that was picked by hand
 */
public record PromiseView(InquiryAppraisal appraisal, Optional<DatedOffer> offer) implements AnswerView {
    private static final int MOST_CURVE_POINTS = 90;

    public PromiseView(InquiryAppraisal appraisal) {
        this(appraisal, appraisal.promise().offer());
    }

    private Shop shop() {
        return appraisal.shopState().loads().layout().shop();
    }

    private OfferTable offers() {
        return new OfferTable(offer.map(DatedOffer::terms));
    }

    private boolean isPicked() {
        return !offer.equals(appraisal.promise().offer());
    }

    @Override
    public Json json() {
        return json(List.of());
    }

    /** Takes notes that go before its own. */
    public Json json(List<Note> first) {
        List<Note> notes = Stream.concat(first.stream(), codedNotes().stream()).toList();
        Shop shop = shop();
        Promise promise = appraisal.promise();
        double backlog = appraisal.shopState().backlogHours();
        Json state = Json.of("customer", appraisal.customer().name())
                .with("orderSize", appraisal.hours() / shop.hoursPerUnit())
                .with("backlog", backlog / shop.hoursPerUnit())
                .with("reputation", shop.units(appraisal.reputationDays()))
                .with("on", appraisal.shopState().on())
                .with("sizeHours", appraisal.hours())
                .with("backlogDays", backlog / shop.hoursPerDay())
                .with("reputationDays", appraisal.reputationDays());
        return terms(offer)
                .with("value", appraisal.value(offer))
                .with("parts", offer.map(given -> OfferTable.money(given.terms())))
                .with("risk", offer.map(PromiseView::risk))
                .with("turnAway", promise.turnAway())
                .with("readyBy", promise.readyBy())
                .with("earliestSafeDate", promise.earliestSafe())
                .with("orderBy", offer.map(appraisal::orderBy))
                .with("bottleneck", promise.bottleneck())
                .with(
                        "forecast",
                        Backtest.LEVELS.stream()
                                .map(level -> Json.of("level", level).with("date", appraisal.doneBy(level)))
                                .toList())
                .with(
                        "drivers",
                        appraisal.drivers().stream()
                                .map(effect -> Json.of("attribute", effect.name())
                                        .with("value", effect.value())
                                        .with("days", effect.days()))
                                .toList())
                .with("sizeEstimated", appraisal.isEstimated())
                .with("state", state)
                .with("reason", reason())
                .with("notes", notes.stream().map(Note::text).toList())
                .with("noteCodes", notes.stream().map(Note::code).toList())
                .with(
                        "alternatives",
                        alternatives().stream().map(this::alternative).toList());
    }

    private static Json terms(Optional<DatedOffer> offer) {
        return OfferTable.terms(offer.map(DatedOffer::terms))
                .with("promiseDate", offer.map(DatedOffer::date))
                .with("workingDays", offer.map(DatedOffer::workingDays))
                .with("expectedLatenessDays", offer.map(DatedOffer::expectedDaysLate));
    }

    private Json alternative(DatedOffer other) {
        return terms(Optional.of(other)).withAll(offers().comparison(other.terms()));
    }

    private List<DatedOffer> alternatives() {
        return isPicked()
                ? appraisal.promise().offer().stream().toList()
                : appraisal.promise().alternatives();
    }

    /** Returns the expected profit by date, against the recommended one. */
    public List<Json> curve() {
        return appraisal.curve(MOST_CURVE_POINTS).stream()
                .map(new PromiseView(appraisal)::alternative)
                .toList();
    }

    /** Returns a few dates to choose from. */
    public List<Json> menu(Optional<LocalDate> wished, Function<LocalDate, Optional<LocalDate>> arrival) {
        Optional<LocalDate> met = wished.map(day -> appraisal.offerBy(day).date());
        return DateChoices.of(appraisal, wished).stream()
                .map(choice -> new PromiseView(appraisal)
                        .alternative(choice.offer())
                        .with("risk", risk(choice.offer()))
                        .with("arrivalDate", arrival.apply(choice.offer().date()))
                        .with("recommended", choice.recommended())
                        .with("wished", met.equals(Optional.of(choice.offer().date())))
                        .with("surcharge", choice.surcharge()))
                .toList();
    }

    private static FloorProjection.Risk risk(DatedOffer offer) {
        return FloorProjection.Risk.of(offer.terms().onTimeProbability());
    }

    private String reason() {
        if (!isPicked()) {
            return appraisal.promise().reason();
        }
        double cost = appraisal.cost(offer.orElseThrow());
        return "Picked by hand. Against "
                + appraisal
                        .promise()
                        .offer()
                        .map(best -> "promising " + label(best))
                        .orElse("declining") + ", it " + (cost >= 0 ? "costs " : "gains ") + money(Math.abs(cost))
                + " in expected profit.";
    }

    private List<String> notes() {
        return codedNotes().stream().map(Note::text).toList();
    }

    private List<Note> codedNotes() {
        Stream<Note> refused = offer.filter(given -> !given.terms().allowed()).stream()
                .map(given ->
                        new Note("dateNotAllowed", "The shop's service level or lead times do not allow this date."));
        return Stream.concat(
                        refused,
                        appraisal.promise().notes().stream()
                                .filter(note -> !isPicked() || !note.code().equals("longOnPurpose")))
                .toList();
    }

    private static String money(double amount) {
        return Numbers.fixed(amount, Numbers.decimalsFor(amount));
    }

    private String atPrice(DatedOffer given) {
        return appraisal.choosesPrice()
                ? " at " + OfferTable.price(given.terms().priceFactor()) + " of the list price"
                : "";
    }

    private static String label(DatedOffer offer) {
        return UserText.day(offer.date()) + " (" + offer.workingDays() + "d)";
    }

    @Override
    public String text() {
        return text(true);
    }

    /** With {@code explain}, it ends in a table of what other dates would gain and cost. */
    public String text(boolean explain) {
        Shop shop = shop();
        Units units = new Units(Optional.of(shop));
        Map<String, Offer> others = new LinkedHashMap<>();
        alternatives().stream().filter(any -> explain).forEach(other -> others.put(label(other), other.terms()));
        String asked = "customer " + appraisal.customer().name()
                + (appraisal.isEstimated() ? ", size estimated at " : ", size ")
                + units.work(appraisal.hours() / shop.hoursPerUnit()) + ", backlog "
                + units.time(appraisal.shopState().backlogHours() / shop.hoursPerUnit()) + ", reputation "
                + units.time(shop.units(appraisal.reputationDays()));
        String headline = offer.map(
                        given -> (appraisal.promise().turnAway() ? "Turn this order away, or promise " : "Promise ")
                                + label(given) + atPrice(given) + ", if ordered by "
                                + UserText.day(appraisal.orderBy(given)))
                .orElse("Decline this order");
        return offers().text(headline, units, asked, reason(), notes(), others);
    }

    @Override
    public BatchView.Cells cells() {
        return new BatchView.Cells(
                appraisal.customer().name(),
                offer.map(DatedOffer::terms),
                offer.map(given -> given.workingDays() + "d"),
                offer.map(DatedOffer::date),
                (appraisal.promise().turnAway() ? reason() + " " : "") + String.join(" ", notes()));
    }

    public Wish wish(LocalDate wished) {
        return new Wish(this, wished, appraisal.offerBy(wished));
    }

    /** What meeting a customer's wished date would cost, and how likely it is to hold. */
    public record Wish(PromiseView view, LocalDate date, DatedOffer by) {
        private boolean isMet() {
            return view.offer.isPresent() && !view.offer.get().date().isAfter(date);
        }

        double cost() {
            return isMet() ? 0 : view.appraisal.cost(by);
        }

        public Json json() {
            return Json.of("date", date)
                    .with("alreadyMet", isMet())
                    .with("cost", cost())
                    .withAll(view.alternative(by));
        }

        public String text(boolean explain) {
            String verdict = isMet()
                    ? "The promise already meets " + date + "."
                    : cost() < 0
                            ? "Meeting " + date + " would gain " + money(-cost())
                                    + " in expected profit, but the shop's service level or lead times do not allow it."
                            : "Meeting " + date + " would cost " + money(cost()) + " in expected profit.";
            return "\n" + verdict + " That date would hold with a chance of "
                    + Numbers.percent(by.terms().onTimeProbability()) + ".\n"
                    + (explain ? view.offers().table(Map.of(label(by), by.terms())) : "");
        }
    }
}
