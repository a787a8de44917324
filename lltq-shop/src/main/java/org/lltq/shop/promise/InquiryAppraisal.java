package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Note;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.message.Message;
import org.lltq.message.Phrasing;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.Routing;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Promise;

/**
 * One inquiry, and the date to promise for it. A {@link DateProblem} gathers what goes into the date, a {@link Decision} settles it,
 * and {@link PromiseReason} and {@link PromiseNotes} explain it. For one thread.
 */
public final class InquiryAppraisal {
    private static final int NEIGHBOURS = 2;
    private static final int CURVE_DAYS_PAST = 10;

    /** However soon a shop's customers usually answer, they are left so many working days. */
    private static final int LEAST_DAYS_TO_ORDER = 2;

    private final ShopState shopState;
    private final Scenario scenario;
    private final Shop shop;
    private final DateProblem problem;
    private final Decision decision;
    private final CompletionForecast forecast;
    private final CandidateDates dates;
    private final Optional<DatedOffer> offer;
    private final List<DatedOffer> alternatives;

    private InquiryAppraisal(ShopState shopState, DateProblem problem, Decision decision, Scenario scenario) {
        this.scenario = scenario;
        this.shopState = shopState;
        this.problem = problem;
        this.decision = decision;
        shop = shopState.layout().shop();
        forecast = problem.forecast();
        dates = problem.dates();
        offer = decision.turnAway() && scenario.mayDecline() ? Optional.empty() : Optional.of(offer(decision.date()));
        alternatives = neighbours();
    }

    public static InquiryAppraisal of(Solution solution, ShopState shopState, Inquiry inquiry) {
        return of(solution, shopState, inquiry, InquiryTerms.NONE);
    }

    public static InquiryAppraisal of(Solution solution, ShopState shopState, Inquiry inquiry, InquiryTerms terms) {
        inquiry.lines().forEach(line -> check(line, shopState.layout()));
        return solution.scenario().prices().stream()
                .map(priceFactor -> DateProblem.of(solution, shopState, inquiry, terms, priceFactor))
                .map(problem -> new InquiryAppraisal(shopState, problem, Decision.of(problem), solution.scenario()))
                .reduce((cheaper, dearer) -> dearer.gainIfTrusted() > cheaper.gainIfTrusted() ? dearer : cheaper)
                .orElseThrow();
    }

    /** Returns the gain without the reputation's factor, which is alike at all prices and may have underflowed. */
    private double gainIfTrusted() {
        return offer.isEmpty()
                ? 0
                : decision.values().win().patience(decision.date())
                        * decision.values().valueIfWon(decision.date());
    }

    /** Tells whether the price was chosen too: each of the scenario's prices got its own date, and this pair gains most. */
    public boolean choosesPrice() {
        return scenario.hasPrices();
    }

    /** Appraises an inquiry whose customer is a class or a name. Without any, or with a new name, it is of the usual class. */
    public static InquiryAppraisal ofNamed(
            Solution solution, ShopState shopState, Inquiry inquiry, InquiryTerms terms) {
        String name = inquiry.customer().orElse("");
        String kind = shopState
                .classOf(name)
                .orElse(CustomerClasses.of(solution.scenario(), ""))
                .name();
        return of(
                solution,
                shopState,
                inquiry.withCustomer(kind),
                terms.from(kind.equalsIgnoreCase(name) ? shopState.customerOf("", kind) : name));
    }

    /** Refuses a line that a person has just given, if nothing tells its work or it names an unknown centre. */
    public static void check(Inquiry line, ShopLayout layout) {
        boolean described = !line.item().equals(Item.NONE) || line.price().isPresent();
        if (line.route().isEmpty() && !described) {
            throw Refusal.of("size", Message.of("inquiryWithoutWork"));
        }
        layout.check(line.route(), described);
    }

    /** Appraises an order of the book, which may name centres and classes that the scenario lacks; nothing if it has no work. */
    public static Optional<InquiryAppraisal> ofOrder(
            Solution solution, ShopState shopState, Order order, Optional<LocalDate> wished, InquiryTerms terms) {
        try {
            Inquiry whole = wished.map(inquiryOf(order)::withWish).orElse(inquiryOf(order));
            List<Inquiry> lines = whole.lines().stream()
                    .map(line -> placed(line, shopState.layout()))
                    .toList();
            String customer =
                    CustomerClasses.of(solution.scenario(), order.customer()).name();
            return Optional.of(of(solution, shopState, whole.withLines(lines).withCustomer(customer), terms));
        } catch (InvalidInputException noWorkOrPastTheLimits) {
            return Optional.empty();
        }
    }

    /** Returns a line with its work at the centres that the shop has. */
    private static Inquiry placed(Inquiry line, ShopLayout layout) {
        Routing routing = new Routing(layout);
        Route route = routing.route(line.route(), line.item(), line.item().equals(Item.NONE) ? layout.usualHours() : 0);
        return new Inquiry(routing.operations(route), Optional.empty(), line.price(), line.margin())
                .withItem(line.item());
    }

    /** Returns an order's work, item and price as they would be asked for. */
    public static Inquiry inquiryOf(Order order) {
        return new Inquiry(
                order.route(),
                Optional.empty(),
                order.price().orElse(0) > 0 ? order.price() : OptionalDouble.empty(),
                OptionalDouble.empty(),
                order.item(),
                Optional.empty(),
                order.lineItems());
    }

    private List<DatedOffer> neighbours() {
        int centre = dates.positionOf(
                decision.ground() == Decision.Ground.WISH
                        ? earliestSafe()
                        : decision.turnAway() ? readyBy() : decision.date());
        return IntStream.rangeClosed(Math.max(0, centre - NEIGHBOURS), Math.min(dates.size() - 1, centre + NEIGHBOURS))
                .mapToObj(dates::at)
                .filter(other -> offer.isEmpty() || !other.equals(decision.date()))
                .map(this::offer)
                .toList();
    }

    private DatedOffer offer(LocalDate date) {
        return decision.values().offer(date, dates.leadTime(date), dates.allows(date) || date.equals(decision.date()));
    }

    /** Returns the date to promise, or nothing to decline. */
    public Optional<DatedOffer> offer() {
        return offer;
    }

    public List<DatedOffer> alternatives() {
        return alternatives;
    }

    public boolean turnAway() {
        return decision.turnAway();
    }

    public LocalDate readyBy() {
        return dates.at(problem.ready());
    }

    public LocalDate earliestSafe() {
        return dates.earliestSafe();
    }

    public Optional<String> bottleneck() {
        return forecast.bottleneck()
                .map(step ->
                        shopState.layout().centre(forecast.route.centre(step)).name());
    }

    /** Returns why this date, a sentence to a message. */
    public List<Message> reasons() {
        List<Message> reasons = new PromiseReason(shopState, problem, decision).of(offer, alternatives);
        offer.ifPresent(
                given -> reasons.addAll(Reasons.againstPrices(given.terms().priceFactor(), scenario.prices())));
        return reasons;
    }

    /** Returns what the asker should know besides. Programs see the codes of these, which therefore never change. */
    public List<Message> notes() {
        return new PromiseNotes(shopState, problem, decision)
                .on(offer.isEmpty() ? readyBy() : decision.date(), offer.map(this::orderBy));
    }

    /** Returns the answer as the Java API has it, in words, with any further notes. */
    public Promise promise(List<Message> furtherNotes) {
        return new Promise(
                offer,
                readyBy(),
                turnAway(),
                bottleneck(),
                Phrasing.PLAIN.sentences(reasons()),
                Stream.concat(notes().stream(), furtherNotes.stream())
                        .map(note -> new Note(note.code(), note.toString()))
                        .toList(),
                alternatives,
                earliestSafe(),
                offer.map(this::orderBy));
    }

    /**
     * Returns the last day on which the order can come in and this date still be offered, if the shop stays as busy: the date is
     * then safe, or not notably less so than now, and meets the service level. But customers are always left their usual time to answer.
     */
    public LocalDate orderBy(DatedOffer offer) {
        double stated = offer.terms().onTimeProbability();
        LocalDate usual = shop.plusWorkingDays(shopState.on(), Math.max(LEAST_DAYS_TO_ORDER, (int)
                Math.ceil(shop.workflow().daysToAnswer())));
        LocalDate spare = FloorProjection.Risk.of(stated) == FloorProjection.Risk.AT_RISK
                ? shopState.on()
                : forecast.lastDayToOrder(
                        offer.date(),
                        Math.min(
                                stated,
                                Math.max(
                                        dates.floor.chance(),
                                        Math.min(FloorProjection.SAFE, stated - FloorProjection.NOTABLE))));
        return Collections.min(List.of(offer.date(), Collections.max(List.of(usual, spare))));
    }

    /** Returns the express offer beside a usual date. A customer whose wish is met needs none. */
    public Express express(DatedOffer usual) {
        return scenario.expressSurcharge().isEmpty() || decision.ground() == Decision.Ground.WISH
                ? Express.NONE
                : Express.of(scenario, shopState, problem, usual.date());
    }

    /** Returns the chance of a date if the order is put first. */
    public double expressChance(LocalDate date) {
        return Express.timing(shopState, forecast).onTime(forecast.daysTo(date));
    }

    /** Returns the attributes that notably move the date, the strongest first. */
    public List<AttributeEffect> drivers() {
        return forecast.drivers();
    }

    public LocalDate firstWorkingDay() {
        return forecast.dateAfter(0);
    }

    public boolean isWithinReach(LocalDate date) {
        return dates.isWithinReach(date);
    }

    /** Returns the offer for any date: that of the last working day on or before it. */
    public DatedOffer offerBy(LocalDate date) {
        if (!isWithinReach(date)) {
            throw Refusal.of("date", Message.of("dateOutOfReach", date, firstWorkingDay()));
        }
        return offer(shop.afterDaysWorked(date, 0));
    }

    /** Returns at most about so many offers, to a little past the recommended date and the first safe one. */
    public List<DatedOffer> curve(int most) {
        LocalDate own = offer.map(DatedOffer::date).orElse(dates.at(0));
        LocalDate last = shop.plusWorkingDays(own.isAfter(doneBy(1)) ? own : doneBy(1), CURVE_DAYS_PAST);
        List<LocalDate> shown = Stream.concat(
                        IntStream.range(0, dates.size()).mapToObj(dates::at).takeWhile(date -> !date.isAfter(last)),
                        Stream.of(own))
                .distinct()
                .sorted()
                .toList();
        int every = shown.size() / most + 1;
        return IntStream.range(0, shown.size())
                .filter(at -> at % every == 0 || shown.get(at).equals(own))
                .mapToObj(at -> offer(shown.get(at)))
                .toList();
    }

    /** Returns the chance that a promise holds for an order that has just been won. */
    public double chanceOnceWon(LocalDate promised) {
        return promised.isBefore(shopState.on()) ? 0 : forecast.chanceIfOrderedIn(0, promised);
    }

    /** Returns the day by which an order that has just been won is as likely as not to be done. */
    public LocalDate doneOnceWon() {
        return forecast.doneBy(0.5, Math.rint(shop.workflow().daysToAnswer()));
    }

    LocalDate lastAlike(LocalDate date) {
        return dates.lastAlike(date);
    }

    public ShopState shopState() {
        return shopState;
    }

    public CustomerClass customer() {
        return decision.values().win().customer();
    }

    public double reputationDays() {
        return decision.values().win().reputationDays();
    }

    /** Returns the estimated hours that the shop's machines would spend on the order. */
    public double hours() {
        return forecast.route.hours();
    }

    /** Tells whether those hours are lltq's own estimate. */
    public boolean isEstimated() {
        return forecast.isEstimated();
    }

    /** Returns the expected discounted profit from now on, if this is offered; nothing stands for declining. */
    public double value(Optional<DatedOffer> offer) {
        return problem.model().declined()
                + offer.map(given -> given.terms().gain()).orElse(0.0);
    }

    /** Returns the expected profit that another date gives up against the recommendation. */
    public double cost(DatedOffer other) {
        return offer.map(best -> best.terms().gain()).orElse(0.0)
                - other.terms().gain();
    }

    /** Returns the first date by which the order is done with this chance, whatever is promised. */
    public LocalDate doneBy(double chance) {
        return forecast.doneBy(chance, 0);
    }
}
