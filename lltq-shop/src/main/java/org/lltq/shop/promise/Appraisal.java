package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.WorkCentre;
import org.lltq.engine.model.Equations;
import org.lltq.engine.model.Outlook;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.Loads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Promise;

/**
 * One inquiry, and what each date gains. It is the model's look-ahead with a forecast Y in place of s + D:
 *
 * <pre>gain(d) = p(d) · (price · margin + congestion + E[reputation(z) − w·z]),  z = max(0, Y − d)</pre>
 *
 * Ties go to the earliest date. Under due-date dispatch Y takes only part of the credit for the promise, while the chance,
 * lateness and penalty shown take all; the difference falls on other orders, and counts as congestion. For one thread.
 */
public final class Appraisal {
    private static final int NEIGHBOURS = 2;
    private static final int CURVE_DAYS_PAST = 10;
    private static final int MOST_DRIVERS = 3;

    private final Solution solution;
    private final Scenario scenario;
    private final Equations equations;
    private final Shop shop;
    private final ShopState shopState;
    private final Inquiry inquiry;
    private final CustomerClass customer;
    private final double reputationDays;
    private final Route route;
    private final CompletionForecast forecast;
    private final OpportunityCost opportunity;
    private final double earnings;
    private final CandidateDates dates;
    /** The position of the first that the service level allows. */
    private final int firstAllowed;

    private final Promise promise;

    public Appraisal(Solution solution, ShopState shopState, Inquiry inquiry) {
        this(solution, shopState, inquiry, shopState.reputationDays());
    }

    /** Takes a reputation, in working days, in place of the standing's. */
    public Appraisal(Solution solution, ShopState shopState, Inquiry inquiry, double reputationDays) {
        this.solution = solution;
        this.shopState = shopState;
        this.inquiry = inquiry;
        this.reputationDays = reputationDays;
        scenario = solution.scenario();
        equations = new Equations(scenario);
        Loads loads = shopState.loads();
        shop = loads.layout().shop();
        customer = scenario.customers().get(scenario.customerIndex(new State(inquiry.customer(), 1, 0, 0)));
        boolean described = !inquiry.item().equals(Item.NONE) || inquiry.price().isPresent();
        if (inquiry.route().isEmpty() && !described) {
            throw new InvalidInputException(
                    "size", "size is missing; give the order's hours or operations, or its part, quantity or price");
        }
        loads.layout().check(inquiry.route(), described);
        forecast = new CompletionForecast(shopState, inquiry, customer.name());
        route = forecast.route;
        opportunity = new OpportunityCost(scenario, (Outlook) solution, route, loads, reputationDays);
        earnings = inquiry.price().orElse(customer.revenue() * opportunity.size)
                * inquiry.margin().orElse(customer.margin());
        dates = new CandidateDates(scenario, forecast);
        firstAllowed = dates.firstWithChance(scenario.serviceLevel());
        promise = decide();
    }

    /** Appraises an order of the book, which may name centres and classes that the scenario lacks; nothing if it has no work. */
    public static Optional<Appraisal> ofOrder(Solution solution, ShopState shopState, Order order) {
        Layout layout = shopState.loads().layout();
        List<Operation> known = layout.operations(
                layout.route(order.route(), order.item(), order.item().equals(Item.NONE) ? layout.usualHours() : 0));
        String customer =
                CustomerClasses.of(solution.scenario(), order.customer()).name();
        try {
            Inquiry inquiry = Inquiry.of(known.toArray(Operation[]::new))
                    .withCustomer(customer)
                    .withItem(order.item());
            return Optional.of(new Appraisal(
                    solution,
                    shopState,
                    order.price().orElse(0) > 0
                            ? inquiry.withPrice(order.price().getAsDouble())
                            : inquiry));
        } catch (InvalidInputException noWorkOrPastTheLimits) {
            return Optional.empty();
        }
    }

    private double penalty(double daysLate) {
        return equations.penalty(customer, shop.units(daysLate));
    }

    private double patience(LocalDate date) {
        return equations.patienceBetween(customer, shop.units(forecast.daysTo(date)));
    }

    /** Returns what the order is worth if it is won. */
    private double bracket(LocalDate date) {
        return earnings
                + opportunity.congestion
                + forecast.expectForTheShop(date, late -> opportunity.reputation(late) - penalty(late));
    }

    /** Returns the position of the date that gains most. Where all lose, that is the one least likely to be won. */
    private int best() {
        int best = dates.size() - 1;
        double bestGain = Double.NEGATIVE_INFINITY;
        double neverLate = earnings + opportunity.congestion + opportunity.reputation(0);
        for (int at = firstAllowed; at < dates.size(); at++) {
            // Trust scales all gains alike, and is left out so that it cannot underflow.
            double patience = patience(dates.at(at));
            // In the standard model no later date can do better; a variant's may.
            if (equations.isStandard() && (neverLate < 0 || patience * neverLate <= bestGain)) {
                break;
            }
            double bracket = bracket(dates.at(at));
            if (bracket >= 0 && patience * bracket > bestGain) {
                best = at;
                bestGain = patience * bracket;
            }
        }
        return best;
    }

    private Promise decide() {
        int best = best();
        boolean pays = bracket(dates.at(best)) >= 0;
        if (((Outlook) solution).isHeuristic()) {
            best = heuristicsChoice().orElse(best);
        }
        int ready = Math.max(firstAllowed, dates.firstWithChance(0.5));
        boolean declines = !pays && scenario.mayDecline();
        int centre = pays ? best : ready;
        Optional<DatedOffer> offer = declines ? Optional.empty() : Optional.of(offer(dates.at(best)));
        List<DatedOffer> alternatives = new ArrayList<>();
        for (int at = Math.max(0, centre - NEIGHBOURS); at <= Math.min(dates.size() - 1, centre + NEIGHBOURS); at++) {
            if (declines || at != best) {
                alternatives.add(offer(dates.at(at)));
            }
        }
        Layout layout = shopState.loads().layout();
        Optional<String> bottleneck = Optional.empty();
        String timing = shopState.forecaster().basis() != Forecaster.Basis.SCENARIO || layout.listsCentres()
                ? Reasons.timing(workingDays(doneBy(0.5)), workingDays(doneBy(0.9)))
                : Reasons.timing(forecast.request.timing().quoted());
        if (layout.listsCentres() && route.steps() > 0) {
            int slowest = RouteTiming.bottleneck(route, shopState.loads());
            WorkCentre at = layout.centre(route.centre(slowest));
            bottleneck = Optional.of(at.name());
            timing += Reasons.bottleneck(
                    at, route.outsideDays(slowest), shopState.loads().wait(route.centre(slowest), Loads.Kind.QUOTED));
        }
        timing += Reasons.item(inquiry.item(), shopState.on(), drivers());
        String reason = pays
                ? timing
                        + Reasons.against(
                                offer.orElseThrow().terms(),
                                alternatives.stream().map(DatedOffer::terms).toList())
                : Reasons.turnAway(earnings > 0, dates.at(ready), declines) + " " + timing;
        return new Promise(
                offer,
                dates.at(ready),
                !pays,
                bottleneck,
                reason,
                new PromiseNotes(shopState, inquiry, forecast).on(dates.at(declines ? ready : best)),
                alternatives);
    }

    /** A heuristic's policy was asked for, so its quote stands wherever the service level allows it. */
    private OptionalInt heuristicsChoice() {
        OptionalInt leadTime = solution.leadTime(opportunity.state(customer.name()));
        int at = leadTime.isEmpty() ? -1 : dates.positionOf(shop.promiseDate(shopState.on(), leadTime.getAsInt()));
        return at >= firstAllowed
                        && opportunity.size + opportunity.backlog
                                <= scenario.backlog().max()
                ? OptionalInt.of(at)
                : OptionalInt.empty();
    }

    private int workingDays(LocalDate date) {
        return shop.workingDaysBetween(shopState.on(), date);
    }

    private DatedOffer offer(LocalDate date) {
        double win = patience(date) * equations.trust(customer, shop.units(reputationDays));
        double daysLate = forecast.expect(date, late -> late);
        double penalty = forecast.expect(date, this::penalty);
        double onOthers = forecast.expectForTheShop(date, this::penalty) - penalty;
        boolean allowed = date.isAfter(dates.last()) || dates.positionOf(date) >= firstAllowed;
        return new DatedOffer(
                date,
                workingDays(date),
                daysLate,
                new Offer(
                        dates.leadTime(date),
                        allowed,
                        win,
                        forecast.onTime(date),
                        shop.units(daysLate),
                        win * earnings,
                        0 - win * penalty,
                        win * (opportunity.congestion - onOthers),
                        win * forecast.expectForTheShop(date, opportunity::reputation)));
    }

    public Promise promise() {
        return promise;
    }

    /** Returns the attributes that notably move the date, the strongest first. */
    public List<AttributeEffect> drivers() {
        return forecast.effects().stream()
                .filter(effect -> effect.kind() == AttributeEffect.Kind.KNOWN && forecast.isNotable(effect))
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.days())))
                .limit(MOST_DRIVERS)
                .toList();
    }

    public LocalDate firstWorkingDay() {
        return forecast.dateAfter(0);
    }

    /** Returns the offer for any date: that of the last working day on or before it. */
    public DatedOffer offerBy(LocalDate date) {
        LocalDate first = firstWorkingDay();
        if (date.isBefore(first) || date.isAfter(dates.last().plusYears(10))) {
            throw new InvalidInputException(
                    "date",
                    "the date is " + date + "; it must be from " + first + ", the first working day, to ten years on");
        }
        return offer(shop.afterDaysWorked(date, 0));
    }

    /** Returns at most about so many offers, to a little past the recommended date and the first safe one. */
    public List<DatedOffer> curve(int most) {
        LocalDate own = promise.date().orElse(dates.at(0));
        LocalDate last = shop.plusWorkingDays(own.isAfter(doneBy(1)) ? own : doneBy(1), CURVE_DAYS_PAST);
        List<LocalDate> shown = IntStream.range(0, dates.size())
                .mapToObj(dates::at)
                .takeWhile(date -> !date.isAfter(last))
                .toList();
        int every = shown.size() / most + 1;
        return IntStream.range(0, shown.size())
                .filter(at -> at % every == 0 || shown.get(at).equals(own))
                .mapToObj(at -> offer(shown.get(at)))
                .toList();
    }

    /**
     * Returns the chance that a promise holds for an order that has just been won. The forecast allows for the time that a
     * customer takes to answer, which has now passed.
     */
    public double chanceOnceWon(LocalDate promised) {
        return promised.isBefore(shopState.on())
                ? 0
                : forecast.onTime(
                        shop.afterDaysWorked(promised, Math.rint(shop.workflow().daysToAnswer())));
    }

    /** Returns the day by which an order that has just been won is as likely as not to be done. */
    public LocalDate doneOnceWon() {
        return forecast.doneBy(0.5, Math.rint(shop.workflow().daysToAnswer()));
    }

    public ShopState shopState() {
        return shopState;
    }

    public Inquiry inquiry() {
        return inquiry;
    }

    public CustomerClass customer() {
        return customer;
    }

    public double reputationDays() {
        return reputationDays;
    }

    /** Returns the estimated hours that the shop's machines would spend on the order. */
    public double hours() {
        return route.hours();
    }

    /** Tells whether those hours are lltq's own estimate. */
    public boolean isEstimated() {
        return !forecast.request.hoursGiven() && route.hours() > 0;
    }

    /** Returns the expected discounted profit from now on, if this is offered; nothing stands for declining. */
    public double value(Optional<DatedOffer> offer) {
        return opportunity.declined() + offer.map(given -> given.terms().gain()).orElse(0.0);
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
