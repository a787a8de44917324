package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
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
import org.lltq.engine.model.Equations;
import org.lltq.engine.model.Outlook;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.Loads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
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

    private final Solution solution;
    private final Scenario scenario;
    private final Equations equations;
    private final Shop shop;
    private final ShopState shopState;
    private final Inquiry inquiry;
    private final CustomerClass customer;
    private final double reputationDays;
    private final Route route;
    private final CompletionForecast prospect;
    private final OpportunityCost worth;
    private final double earnings;
    private final Dates dates;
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
        loads.layout().check(inquiry.route());
        route = loads.layout().route(inquiry.route());
        prospect = new CompletionForecast(scenario, shopState, route);
        worth = new OpportunityCost(scenario, (Outlook) solution, route, loads, reputationDays);
        earnings = inquiry.price().orElse(customer.revenue() * worth.size)
                * inquiry.margin().orElse(customer.margin());
        dates = new Dates(scenario, prospect);
        firstAllowed = dates.firstWithChance(scenario.serviceLevel());
        promise = decide();
    }

    /** Appraises an order of the book, which may name centres and classes that the scenario lacks; nothing if it has no work. */
    public static Optional<Appraisal> ofOrder(Solution solution, ShopState shopState, Order order) {
        Layout layout = shopState.loads().layout();
        Route route = layout.route(order.route());
        List<Operation> known = IntStream.range(0, route.steps())
                .filter(step -> route.hours(step) > 0
                        || layout.centre(route.centre(step)).isOutside())
                .mapToObj(
                        step -> new Operation(layout.centre(route.centre(step)).name(), route.hours(step)))
                .toList();
        List<CustomerClass> classes = solution.scenario().customers();
        String customer = classes.stream()
                .map(CustomerClass::name)
                .filter(order.customer()::equalsIgnoreCase)
                .findFirst()
                .orElse(classes.get(0).name());
        try {
            Inquiry inquiry = Inquiry.of(known.toArray(Operation[]::new)).withCustomer(customer);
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
        return equations.patienceBetween(customer, shop.units(prospect.daysTo(date)));
    }

    /** Returns what the order is worth if it is won. */
    private double bracket(LocalDate date) {
        return earnings
                + worth.congestion
                + prospect.expectForTheShop(date, late -> worth.reputation(late) - penalty(late));
    }

    /** Returns the position of the date that gains most. Where all lose, that is the one least likely to be won. */
    private int best() {
        int best = dates.size() - 1;
        double bestGain = Double.NEGATIVE_INFINITY;
        double neverLate = earnings + worth.congestion + worth.reputation(0);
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
        String timing = shopState.experience().isPresent() || layout.listsCentres()
                ? Reasons.timing(workingDays(doneBy(0.5)), workingDays(doneBy(0.9)))
                : Reasons.timing(prospect.walk.quoted());
        if (layout.listsCentres()) {
            int slowest = RouteTiming.bottleneck(route, shopState.loads());
            bottleneck = Optional.of(layout.centre(slowest).name());
            timing +=
                    Reasons.bottleneck(layout.centre(slowest), shopState.loads().wait(slowest, Loads.Kind.QUOTED));
        }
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
                Reasons.notes(shopState, inquiry, dates.at(declines ? ready : best)),
                alternatives);
    }

    /** A heuristic's policy was asked for, so its quote stands wherever the service level allows it. */
    private OptionalInt heuristicsChoice() {
        OptionalInt leadTime = solution.leadTime(worth.state(customer.name()));
        int at = leadTime.isEmpty() ? -1 : dates.positionOf(shop.promiseDate(shopState.on(), leadTime.getAsInt()));
        return at >= firstAllowed
                        && worth.size + worth.backlog <= scenario.backlog().max()
                ? OptionalInt.of(at)
                : OptionalInt.empty();
    }

    private int workingDays(LocalDate date) {
        return shop.workingDaysBetween(shopState.on(), date);
    }

    private DatedOffer offer(LocalDate date) {
        double win = patience(date) * equations.trust(customer, shop.units(reputationDays));
        double daysLate = prospect.expect(date, late -> late);
        double penalty = prospect.expect(date, this::penalty);
        double onOthers = prospect.expectForTheShop(date, this::penalty) - penalty;
        boolean allowed = date.isAfter(dates.last()) || dates.positionOf(date) >= firstAllowed;
        return new DatedOffer(
                date,
                workingDays(date),
                daysLate,
                new Offer(
                        dates.leadTime(date),
                        allowed,
                        win,
                        prospect.onTime(date),
                        shop.units(daysLate),
                        win * earnings,
                        0 - win * penalty,
                        win * (worth.congestion - onOthers),
                        win * prospect.expectForTheShop(date, worth::reputation)));
    }

    public Promise promise() {
        return promise;
    }

    public LocalDate firstWorkingDay() {
        return prospect.dateAfter(0);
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
                : prospect.onTime(
                        shop.afterDaysWorked(promised, Math.rint(shop.workflow().daysToAnswer())));
    }

    /** Returns the day by which an order that has just been won is as likely as not to be done. */
    public LocalDate doneOnceWon() {
        return prospect.doneBy(0.5, Math.rint(shop.workflow().daysToAnswer()));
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

    /** Returns the expected discounted profit from now on, if this is offered; nothing stands for declining. */
    public double value(Optional<DatedOffer> offer) {
        return worth.declined() + offer.map(given -> given.terms().gain()).orElse(0.0);
    }

    /** Returns the expected profit that another date gives up against the recommendation. */
    public double cost(DatedOffer other) {
        return promise.offer().map(best -> best.terms().gain()).orElse(0.0)
                - other.terms().gain();
    }

    /** Returns the first date by which the order is done with this chance, whatever is promised. */
    public LocalDate doneBy(double chance) {
        return prospect.doneBy(chance, 0);
    }
}
