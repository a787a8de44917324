package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.model.ContinuationValues;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Promise;

/** One inquiry, and the date to promise for it: the one that gains most, or the customer's wish if that is safe. For one thread. */
public final class InquiryAppraisal {
    private static final int NEIGHBOURS = 2;
    private static final int CURVE_DAYS_PAST = 10;

    /** A date this many working days after the earliest safe one is long on purpose. */
    private static final int LONG_BY_DAYS = 2;

    private final Solution solution;
    private final Scenario scenario;
    private final Shop shop;
    private final ShopState shopState;
    private final Inquiry inquiry;
    private final CustomerClass customer;
    private final double reputationDays;
    private final CompletionForecast forecast;
    private final CandidateDates dates;
    private final UnaryOperator<LocalDate> lastAlike;
    private final LocalDate earliestSafe;
    private final OfferValues values;

    /** The working day that meets the customer's wish, if it is safe and worth promising. */
    private final Optional<LocalDate> metWish;

    private final Promise promise;

    public InquiryAppraisal(Solution solution, ShopState shopState, Inquiry inquiry) {
        this(solution, shopState, inquiry, shopState.reputationDays());
    }

    /** Takes a reputation, in working days, in place of the shop's. */
    public InquiryAppraisal(Solution solution, ShopState shopState, Inquiry inquiry, double reputationDays) {
        this(solution, shopState, inquiry, reputationDays, UnaryOperator.identity());
    }

    /** Where a customer cannot tell some days apart, as with one delivery day a week, {@code lastAlike} gives the last of them. */
    public InquiryAppraisal(
            Solution solution,
            ShopState shopState,
            Inquiry inquiry,
            double reputationDays,
            UnaryOperator<LocalDate> lastAlike) {
        this.lastAlike = lastAlike;
        this.solution = solution;
        this.shopState = shopState;
        this.inquiry = inquiry;
        this.reputationDays = reputationDays;
        scenario = solution.scenario();
        ShopLayout layout = shopState.loads().layout();
        shop = layout.shop();
        customer = scenario.customers().get(scenario.customerIndex(new State(inquiry.customer(), 1, 0, 0)));
        inquiry.lines().forEach(line -> check(line, layout));
        forecast = new CompletionForecast(shopState, inquiry, customer.name());
        double safe = Math.max(FloorProjection.SAFE, scenario.serviceLevel());
        dates = new CandidateDates(scenario, forecast, safe, lastAlike);
        earliestSafe = dates.at(dates.firstWithChance(safe));
        OfferValues plain = new OfferValues(solution, shopState, inquiry, customer, reputationDays, forecast);
        Optional<LocalDate> wish = inquiry.wished()
                .filter(day -> !day.isBefore(dates.at(0)) && isWithinReach(day))
                .map(day -> shop.afterDaysWorked(day, 0));
        values = wish.map(day ->
                        plain.wishing(day, Collections.min(List.of(day, earliestSafe, dates.at(plain.best(dates))))))
                .orElse(plain);
        metWish = wish.filter(day -> forecast.holds(day, safe) && values.pays(day));
        promise = decide();
    }

    /** Refuses a line that a person has just given, if nothing tells its work or it names an unknown centre. */
    public static void check(Inquiry line, ShopLayout layout) {
        boolean described = !line.item().equals(Item.NONE) || line.price().isPresent();
        if (line.route().isEmpty() && !described) {
            throw new InvalidInputException(
                    "size", "size is missing; give the order's hours or operations, or its part, quantity or price");
        }
        layout.check(line.route(), described);
    }

    /** Appraises an order of the book, which may name centres and classes that the scenario lacks; nothing if it has no work. */
    public static Optional<InquiryAppraisal> ofOrder(Solution solution, ShopState shopState, Order order) {
        return ofOrder(solution, shopState, order, Optional.empty(), UnaryOperator.identity());
    }

    public static Optional<InquiryAppraisal> ofOrder(
            Solution solution,
            ShopState shopState,
            Order order,
            Optional<LocalDate> wished,
            UnaryOperator<LocalDate> lastAlike) {
        ShopLayout layout = shopState.loads().layout();
        try {
            Inquiry whole = wished.map(inquiryOf(order)::withWish).orElse(inquiryOf(order));
            List<Inquiry> lines = whole.lines().stream()
                    .map(line -> new Inquiry(
                                    layout.operations(layout.route(
                                            line.route(),
                                            line.item(),
                                            line.item().equals(Item.NONE) ? layout.usualHours() : 0)),
                                    Optional.empty(),
                                    line.price(),
                                    line.margin())
                            .withItem(line.item()))
                    .toList();
            return Optional.of(new InquiryAppraisal(
                    solution,
                    shopState,
                    whole.withLines(lines)
                            .withCustomer(CustomerClasses.of(solution.scenario(), order.customer())
                                    .name()),
                    shopState.reputationDays(),
                    lastAlike));
        } catch (InvalidInputException noWorkOrPastTheLimits) {
            return Optional.empty();
        }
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

    private Promise decide() {
        int best = values.best(dates);
        boolean pays = metWish.isPresent() || values.pays(dates.at(best));
        if (((ContinuationValues) solution).isHeuristic()) {
            best = heuristicsChoice().orElse(best);
        }
        LocalDate date = metWish.orElse(dates.at(best));
        int ready = Math.max(dates.firstAllowed(), dates.firstWithChance(0.5));
        Optional<DatedOffer> offer = !pays && scenario.mayDecline() ? Optional.empty() : Optional.of(offer(date));
        int centre = metWish.isPresent() ? dates.positionOf(earliestSafe) : pays ? best : ready;
        List<DatedOffer> alternatives = IntStream.rangeClosed(
                        Math.max(0, centre - NEIGHBOURS), Math.min(dates.size() - 1, centre + NEIGHBOURS))
                .mapToObj(dates::at)
                .filter(other -> offer.isEmpty() || !other.equals(date))
                .map(this::offer)
                .toList();
        boolean longOnPurpose =
                offer.isPresent() && metWish.isEmpty() && shop.workingDaysBetween(earliestSafe, date) >= LONG_BY_DAYS;
        String timing = Reasons.timing(shopState, inquiry, forecast);
        String reason;
        if (!pays) {
            reason = Reasons.turnAway(values.earns(), dates.at(ready), offer.isEmpty()) + " " + timing;
        } else if (metWish.isPresent()) {
            reason = Reasons.wishMet(date, earliestSafe) + " " + timing;
        } else if (longOnPurpose) {
            reason = Reasons.longOnPurpose(offer.orElseThrow(), offer(earliestSafe)) + " " + timing;
        } else {
            reason = timing
                    + Reasons.against(
                            offer.orElseThrow().terms(),
                            alternatives.stream().map(DatedOffer::terms).toList());
        }
        return new Promise(
                offer,
                dates.at(ready),
                !pays,
                forecast.bottleneck()
                        .map(step -> shopState
                                .loads()
                                .layout()
                                .centre(forecast.route.centre(step))
                                .name()),
                reason,
                new PromiseNotes(shopState, inquiry, forecast)
                        .on(
                                offer.isEmpty() ? dates.at(ready) : date,
                                Optional.of(earliestSafe).filter(any -> longOnPurpose),
                                metWish.isPresent()),
                alternatives,
                earliestSafe,
                offer.map(this::orderBy));
    }

    /** A heuristic's policy was asked for, so its quote stands wherever the service level allows it. */
    private OptionalInt heuristicsChoice() {
        OpportunityCost cost = values.opportunity();
        OptionalInt leadTime = solution.leadTime(cost.state(customer.name()));
        int at = leadTime.isEmpty() ? -1 : dates.positionOf(shop.promiseDate(shopState.on(), leadTime.getAsInt()));
        return at >= dates.firstAllowed()
                        && cost.size + cost.backlog <= scenario.backlog().max()
                ? OptionalInt.of(at)
                : OptionalInt.empty();
    }

    private DatedOffer offer(LocalDate date) {
        return values.offer(date, dates.leadTime(date), dates.allows(date) || metWish.equals(Optional.of(date)));
    }

    public Promise promise() {
        return promise;
    }

    /**
     * Returns the last day on which the order can come in and this date still be offered, if the shop stays as busy: the date is
     * then safe, or not notably less so than now, and meets the service level. A date that will probably be missed has no day to spare.
     */
    public LocalDate orderBy(DatedOffer offer) {
        double stated = offer.terms().onTimeProbability();
        return FloorProjection.Risk.of(stated) == FloorProjection.Risk.AT_RISK
                ? shopState.on()
                : forecast.lastDayToOrder(
                        offer.date(),
                        Math.min(
                                stated,
                                Math.max(
                                        scenario.serviceLevel(),
                                        Math.min(FloorProjection.SAFE, stated - FloorProjection.NOTABLE))));
    }

    /** Returns the attributes that notably move the date, the strongest first. */
    public List<AttributeEffect> drivers() {
        return forecast.drivers();
    }

    public LocalDate firstWorkingDay() {
        return forecast.dateAfter(0);
    }

    public boolean isWithinReach(LocalDate date) {
        return !date.isBefore(firstWorkingDay()) && !date.isAfter(dates.last().plusYears(10));
    }

    /** Returns the offer for any date: that of the last working day on or before it. */
    public DatedOffer offerBy(LocalDate date) {
        if (!isWithinReach(date)) {
            throw new InvalidInputException(
                    "date",
                    "the date is " + date + "; it must be from " + firstWorkingDay()
                            + ", the first working day, to ten years on");
        }
        return offer(shop.afterDaysWorked(date, 0));
    }

    /** Returns at most about so many offers, to a little past the recommended date and the first safe one. */
    public List<DatedOffer> curve(int most) {
        LocalDate own = promise.date().orElse(dates.at(0));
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
        return lastAlike.apply(date);
    }

    public ShopState shopState() {
        return shopState;
    }

    public CustomerClass customer() {
        return customer;
    }

    public double reputationDays() {
        return reputationDays;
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
        return values.opportunity().declined()
                + offer.map(given -> given.terms().gain()).orElse(0.0);
    }

    /** Returns the expected profit that another date gives up against the recommendation. */
    public double cost(DatedOffer other) {
        return promise.offer().map(best -> best.terms().gain()).orElse(0.0)
                - other.terms().gain();
    }

    /** Returns the first date by which the order is done with this chance, whatever is promised. */
    public LocalDate doneBy(double chance) {
        return forecast.doneBy(chance, 0);
    }
}
