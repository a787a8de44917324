package org.lltq.report.result;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lltq.api.Offer;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.orders.DatedOffer;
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
        this(appraisal, appraisal.offer());
    }

    private Shop shop() {
        return appraisal.shopState().loads().layout().shop();
    }

    private OfferTable offers() {
        return new OfferTable(offer.map(DatedOffer::terms));
    }

    private boolean isPicked() {
        return !offer.equals(appraisal.offer());
    }

    @Override
    public Json json() {
        return json(Wording.TERMINAL, List.of());
    }

    /** Returns the promise as JSON, with the notes in {@code first} before its own. */
    public Json json(Wording wording, List<Message> first) {
        List<Message> notes = Stream.concat(first.stream(), notes().stream()).toList();
        Shop shop = shop();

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
                .with("turnAway", appraisal.turnAway())
                .with("readyBy", appraisal.readyBy())
                .with("earliestSafeDate", appraisal.earliestSafe())
                .with("orderBy", offer.map(appraisal::orderBy))
                .with("bottleneck", appraisal.bottleneck())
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
                .with("reason", wording.sentences(reasons()))
                .with("notes", notes.stream().map(wording::of).toList())
                .with("noteCodes", notes.stream().map(Message::code).toList())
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
        return isPicked() ? appraisal.offer().stream().toList() : appraisal.alternatives();
    }

    /** Returns the expected profit by date, against the recommended one. */
    public List<Json> curve() {
        return appraisal.curve(MOST_CURVE_POINTS).stream()
                .map(new PromiseView(appraisal)::alternative)
                .toList();
    }

    /** Returns a few dates to choose from. */
    public List<Json> menu(Optional<LocalDate> wished, Function<LocalDate, Optional<LocalDate>> arrival) {
        Optional<LocalDate> met = wished.filter(appraisal::isWithinReach)
                .map(day -> appraisal.offerBy(day).date());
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

    private List<Message> reasons() {
        if (!isPicked()) {
            return appraisal.reasons();
        }
        double cost = appraisal.cost(offer.orElseThrow());
        Message instead = appraisal
                .offer()
                .map(best -> Message.of("promising", best.date()))
                .orElse(Message.of("declining"));
        return List.of(Message.of(cost >= 0 ? "pickedCosts" : "pickedGains", instead, money(Math.abs(cost))));
    }

    private List<Message> notes() {
        return Stream.concat(
                        offer.filter(given -> !given.terms().allowed()).stream()
                                .map(given -> Message.of("dateNotAllowed")),
                        appraisal.notes().stream()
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
        String headline = offer.map(given -> (appraisal.turnAway() ? "Turn this order away, or promise " : "Promise ")
                        + label(given) + atPrice(given) + ", if ordered by "
                        + UserText.day(appraisal.orderBy(given)))
                .orElse("Decline this order");
        return offers().text(
                        headline,
                        units,
                        asked,
                        Wording.TERMINAL.sentences(reasons()),
                        notes().stream().map(Wording.TERMINAL::of).toList(),
                        others);
    }

    @Override
    public BatchView.Cells cells() {
        return new BatchView.Cells(
                appraisal.customer().name(),
                offer.map(DatedOffer::terms),
                offer.map(given -> given.workingDays() + "d"),
                offer.map(DatedOffer::date),
                Wording.TERMINAL.sentences(
                        Stream.concat(appraisal.turnAway() ? reasons().stream() : Stream.empty(), notes().stream())
                                .toList()));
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
