package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.LeadTimeGrid;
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
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.Walk;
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
    /** How much of what an order gains by its priority is a gain for the shop; the rest makes other orders late. */
    private static final double PRIORITY_CREDIT = 0.6;

    private static final int NEIGHBOURS = 2;

    private static final int MOST_DATES = 400;
    private static final int CURVE_DAYS_PAST = 10;
    private static final int LONGEST_DAYS = 1_000_000;
    private static final double SLACK = 1e-9;

    private final Solution solution;
    private final Scenario scenario;
    private final Shop shop;
    private final Standing standing;
    private final Inquiry inquiry;
    private final CustomerClass customer;
    private final double reputationDays;
    private final Route route;
    private final Walk walk;
    private final Forecast forecast;
    private final Map<Integer, Forecast> statedByDays = new HashMap<>();
    private final Worth worth;
    private final double earnings;
    /** The working days that may be quoted, rising. */
    private final int[] dates;
    /** The position of the first that the service level allows. */
    private final int firstAllowed;

    private final Promise promise;

    public Appraisal(Solution solution, Standing standing, Inquiry inquiry) {
        this(solution, standing, inquiry, standing.reputationDays());
    }

    /** Takes a reputation, in working days, in place of the standing's. */
    public Appraisal(Solution solution, Standing standing, Inquiry inquiry, double reputationDays) {
        this.solution = solution;
        this.standing = standing;
        this.inquiry = inquiry;
        this.reputationDays = reputationDays;
        scenario = solution.scenario();
        Loads loads = standing.loads();
        shop = loads.layout().shop();
        customer = scenario.customers().get(scenario.customerIndex(new State(inquiry.customer(), 1, 0, 0)));
        route = route(inquiry, loads.layout());
        walk = Walk.of(route, loads);
        forecast = standing.experience()
                .map(learned -> learned.forecast(walk))
                .orElseGet(() -> Forecast.byScenario(scenario, walk));
        if (forecast.daysFor(1) > LONGEST_DAYS) {
            throw new InvalidInputException(
                    "size",
                    "this order and the work ahead of it would take thousands of years; check the size, the backlog and their units");
        }
        worth = new Worth(scenario, (Outlook) solution, route, loads, reputationDays);
        earnings = inquiry.price().orElse(customer.revenue() * worth.size)
                * inquiry.margin().orElse(customer.margin());
        dates = dates();
        firstAllowed = firstWithChance(scenario.serviceLevel());
        promise = decide();
    }

    /** Appraises an order of the book, which may name centres and classes that the scenario lacks; nothing if it has no work. */
    public static Optional<Appraisal> ofOrder(Solution solution, Standing standing, Order order) {
        Layout layout = standing.loads().layout();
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
            return Optional.of(new Appraisal(
                    solution,
                    standing,
                    Inquiry.of(known.toArray(Operation[]::new)).withCustomer(customer)));
        } catch (InvalidInputException noWorkOrPastTheLimits) {
            return Optional.empty();
        }
    }

    private static Route route(Inquiry inquiry, Layout layout) {
        for (Operation operation : inquiry.route()) {
            boolean outside = !operation.workCentre().isEmpty()
                    && layout.centre(layout.require(operation.workCentre())).isOutside();
            if (operation.hours() == 0 && !outside) {
                throw new InvalidInputException(
                        "size",
                        (operation.workCentre().isEmpty()
                                        ? "size is 0"
                                        : "the operation at '" + operation.workCentre() + "' has no size")
                                + "; it must be above 0, as in 8h");
            }
        }
        return layout.route(inquiry.route());
    }

    /** The scenario's lead times, and their steps continued for as long as the order may need. */
    private int[] dates() {
        LeadTimeGrid grid = scenario.leadTime();
        int safe = forecast.daysFor(1);
        while (safe < LONGEST_DAYS && stated(safe).onTime(safe) < scenario.serviceLevel() - SLACK) {
            safe += 1 + safe / 16;
        }
        long last = stepAtLeast(safe);
        long first = Math.max(grid.count(), stepAtLeast(forecast.daysFor(0)));
        long stride = Math.max(1, (long) Math.max(shop.units(1) / grid.step(), (double) (last - first) / MOST_DATES));
        LongStream beyond = LongStream.iterate(last, step -> step >= first, step -> step - stride);
        int soonest = shop.isOpen(standing.on()) ? 0 : 1;
        return LongStream.concat(LongStream.range(0, grid.count()), beyond)
                .mapToInt(step -> Math.max(soonest, shop.wholeDays(grid.min() + (double) step * grid.step())))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the first step of the lead-time grid, continued without end, whose date is at least so many days off. */
    private long stepAtLeast(int days) {
        LeadTimeGrid grid = scenario.leadTime();
        return (long) Math.max(0, Math.floor((shop.units(days - 1) + SLACK - grid.min()) / grid.step()) + 1);
    }

    /** Returns the position of the first date from which on every one holds with this chance, or of the last. */
    private int firstWithChance(double chance) {
        int low = 0;
        int high = dates.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stated(dates[middle]).onTime(dates[middle]) >= chance - SLACK) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Forecast stated(int days) {
        return statedByDays.computeIfAbsent(
                days,
                key -> standing.experience()
                        .flatMap(learned -> learned.ifPromised(walk, route, standing.loads(), days))
                        .orElse(forecast));
    }

    private double penalty(double daysLate) {
        return Equations.penalty(customer, shop.units(daysLate));
    }

    /** Returns what the order is worth if it is won. */
    private double bracket(int days) {
        return earnings + worth.congestion + forTheShop(days, late -> worth.reputation(late) - penalty(late));
    }

    private double forTheShop(int days, DoubleUnaryOperator ofDaysLate) {
        double plain = forecast.expect(days, ofDaysLate);
        Forecast own = stated(days);
        return own == forecast ? plain : plain + PRIORITY_CREDIT * (own.expect(days, ofDaysLate) - plain);
    }

    /** Returns the position of the date that gains most. Where all lose, that is the one least likely to be won. */
    private int best() {
        int best = dates.length - 1;
        double bestGain = Double.NEGATIVE_INFINITY;
        double neverLate = earnings + worth.congestion + worth.reputation(0);
        for (int at = firstAllowed; at < dates.length && neverLate >= 0; at++) {
            // The factor exp(−γT) scales all gains alike, and is left out so that it cannot underflow.
            double patience = Equations.patience(customer, shop.units(dates[at]));
            if (patience * neverLate <= bestGain) {
                break;
            }
            double bracket = bracket(dates[at]);
            if (bracket >= 0 && patience * bracket > bestGain) {
                best = at;
                bestGain = patience * bracket;
            }
        }
        return best;
    }

    private Promise decide() {
        int best = best();
        boolean pays = bracket(dates[best]) >= 0;
        if (((Outlook) solution).isHeuristic()) {
            best = heuristicsChoice().orElse(best);
        }
        int ready = Math.max(firstAllowed, firstWithChance(0.5));
        boolean declines = !pays && scenario.mayDecline();
        int centre = pays ? best : ready;
        Optional<DatedOffer> offer = declines ? Optional.empty() : Optional.of(offer(dates[best]));
        List<DatedOffer> alternatives = new ArrayList<>();
        for (int at = Math.max(0, centre - NEIGHBOURS); at <= Math.min(dates.length - 1, centre + NEIGHBOURS); at++) {
            if (declines || at != best) {
                alternatives.add(offer(dates[at]));
            }
        }
        Layout layout = standing.loads().layout();
        Optional<String> bottleneck = Optional.empty();
        String timing = Reasons.timing(forecast, walk, standing.experience().isPresent() || layout.listsCentres());
        if (layout.listsCentres()) {
            int slowest = Walk.bottleneck(route, standing.loads());
            bottleneck = Optional.of(layout.centre(slowest).name());
            timing +=
                    Reasons.bottleneck(layout.centre(slowest), standing.loads().wait(slowest, Loads.Kind.QUOTED));
        }
        LocalDate readyBy = date(dates[ready]);
        String reason = pays
                ? timing
                        + Reasons.against(
                                offer.orElseThrow().terms(),
                                alternatives.stream().map(DatedOffer::terms).toList())
                : Reasons.turnAway(earnings > 0, readyBy, declines) + " " + timing;
        return new Promise(offer, readyBy, !pays, bottleneck, reason, Reasons.notes(standing, inquiry), alternatives);
    }

    /** A heuristic's policy was asked for, so its quote stands wherever the service level allows it. */
    private OptionalInt heuristicsChoice() {
        OptionalInt leadTime = solution.leadTime(worth.state(customer.name()));
        int at = leadTime.isEmpty() ? -1 : Arrays.binarySearch(dates, shop.wholeDays(leadTime.getAsInt()));
        return at >= firstAllowed
                        && worth.size + worth.backlog <= scenario.backlog().max()
                ? OptionalInt.of(at)
                : OptionalInt.empty();
    }

    private LocalDate date(int days) {
        return shop.plusWorkingDays(standing.on(), days);
    }

    private DatedOffer offer(int days) {
        double win =
                Equations.patience(customer, shop.units(days)) * Equations.trust(customer, shop.units(reputationDays));
        Forecast own = stated(days);
        double daysLate = own.expect(days, late -> late);
        double penalty = own.expect(days, this::penalty);
        double onOthers = forTheShop(days, this::penalty) - penalty;
        boolean allowed = days > dates[dates.length - 1] || Arrays.binarySearch(dates, days) >= firstAllowed;
        return new DatedOffer(
                date(days),
                days,
                daysLate,
                new Offer(
                        leadTime(days),
                        allowed,
                        win,
                        own.onTime(days),
                        shop.units(daysLate),
                        win * earnings,
                        0 - win * penalty,
                        win * (worth.congestion - onOthers),
                        win * forTheShop(days, worth::reputation)));
    }

    private int leadTime(int days) {
        LeadTimeGrid grid = scenario.leadTime();
        double longest = Math.floor(shop.units(days) + SLACK);
        double onGrid = grid.min() + Math.floor((longest - grid.min()) / grid.step()) * grid.step();
        return (int) (onGrid >= grid.min() && shop.wholeDays(onGrid) == days ? onGrid : longest);
    }

    public Promise promise() {
        return promise;
    }

    /** Returns the offer for any date: that of the last working day on or before it. */
    public DatedOffer offerBy(LocalDate date) {
        LocalDate first = date(0);
        if (date.isBefore(first) || date.isAfter(date(dates[dates.length - 1]).plusYears(10))) {
            throw new InvalidInputException(
                    "date",
                    "the date is " + date + "; it must be from " + first + ", the first working day, to ten years on");
        }
        return offer(shop.workingDaysBetween(standing.on(), date));
    }

    /** Returns at most about so many offers, to a little past the recommended date and the first safe one. */
    public List<DatedOffer> curve(int most) {
        int own = promise.offer().map(DatedOffer::workingDays).orElse(0);
        int last = Math.max(own, forecast.daysFor(1)) + CURVE_DAYS_PAST;
        int[] shown = Arrays.stream(dates)
                .filter(days -> days <= last || days == dates[0])
                .toArray();
        int every = shown.length / most + 1;
        return IntStream.range(0, shown.length)
                .filter(at -> at % every == 0 || shown[at] == own)
                .mapToObj(at -> offer(shown[at]))
                .toList();
    }

    /**
     * Returns the chance that a promise holds for an order that has just been won. The forecast allows for the time that a
     * customer takes to answer, which has now passed.
     */
    public double chanceOnceWon(LocalDate promised) {
        int days = shop.workingDaysBetween(standing.on(), promised)
                + (int) Math.rint(shop.workflow().daysToAnswer());
        return promised.isBefore(standing.on()) ? 0 : stated(days).onTime(days);
    }

    /** Returns the day by which an order that has just been won is as likely as not to be done. */
    public LocalDate doneOnceWon() {
        return date(Math.max(
                0, forecast.daysFor(0.5) - (int) Math.rint(shop.workflow().daysToAnswer())));
    }

    public Standing standing() {
        return standing;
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
        return date(forecast.daysFor(chance));
    }
}
