package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.Routing;
import org.lltq.shop.floor.WorkTimeline;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.Bisection;

/** When one order will be done, date by date. For one thread. */
final class CompletionForecast {
    private static final int LONGEST_DAYS = 1_000_000;

    /** The lateness of an order is judged against the date that holds with this chance. */
    private static final double USUAL_CHANCE = 0.85;

    /** An attribute is named in the reasons if it moves the date by a day, and by this share of the usual time. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final int MOST_DRIVERS = 3;

    final Route route;
    final ForecastInput request;
    private final LocalDate on;
    private final CentreLoads loads;
    private final Forecaster forecaster;
    private final Shop shop;

    private final Forecast plain;
    private final Map<LocalDate, Forecast> byPromise = new HashMap<>();
    private @Nullable List<AttributeEffect> effects;

    CompletionForecast(LocalDate on, CentreLoads loads, Forecaster forecaster, Route route, ForecastInput request) {
        this.on = on;
        this.loads = loads;
        this.forecaster = forecaster;
        this.route = route;
        this.request = request;

        shop = loads.layout().shop();
        plain = forecaster.ready(request);
    }

    static CompletionForecast of(ShopState state, Inquiry inquiry, String customer) {
        CentreLoads loads = state.loads();
        inquiry.lines().stream()
                .flatMap(line -> line.item().materialDate().stream())
                .filter(state.on().plusYears(10)::isBefore)
                .forEach(day -> {
                    throw Refusal.of("materialDate", Message.of("materialDateTooFar", day));
                });
        Order order = Order.builder()
                .route(inquiry.route())
                .item(inquiry.item())
                .lineItems(inquiry.lineItems())
                .price(inquiry.price().orElse(Double.NaN))
                .build();
        Route route = new Routing(loads.layout()).route(order, state.learned().work()::hours);
        ForecastInput.Subject subject = new ForecastInput.Subject(inquiry.item(), customer, order.hours() > 0);
        ForecastInput request = ForecastInput.ofRequest(subject, route, loads);
        CompletionForecast forecast = new CompletionForecast(state.on(), loads, state.forecaster(), route, request);
        if (forecast.plain.daysFor(1) > LONGEST_DAYS) {
            throw Refusal.of(Message.of("orderTakesAges"));
        }
        return forecast;
    }

    /** Returns the forecast of an order like this one, with its work and its quantity multiplied. */
    CompletionForecast resized(double factor) {
        Item item = request.order().item();
        Route other = route.times(factor);
        Item lot = item.quantity().isEmpty()
                ? item
                : item.withQuantity(Math.min(1e12, factor * item.quantity().getAsDouble()));
        return new CompletionForecast(
                on,
                loads,
                forecaster,
                other,
                ForecastInput.ofRequest(request.order().withItem(lot), other, loads));
    }

    /** Tells whether a past order is free of the mistyped sizes and years that an inquiry would be refused for. */
    static boolean isWithinLimits(Route route, CentreLoads loads) {
        return RouteTiming.of(route, loads).quoted() < LONGEST_DAYS / 1000.0;
    }

    /** Returns the usual days' worth of work from the request to the end of a date. */
    double daysTo(LocalDate date) {
        return shop.daysWorkedBetween(on, date);
    }

    /** Returns the first working day, from the request on, by which so many days have been worked. */
    LocalDate dateAfter(double days) {
        return WorkTimeline.dateAfter(shop, on, days);
    }

    /** Returns the first date by which the order is done with this chance, whatever is promised. */
    LocalDate doneBy(double chance, double daysSaved) {
        return dateAfter(plain.daysFor(chance) - daysSaved);
    }

    /** Returns a date that holds for certain by the plain forecast, and with this chance if it is promised. */
    LocalDate safeDate(double chance) {
        LocalDate safe = doneBy(1, 0);
        while (daysTo(safe) < LONGEST_DAYS && !holds(safe, chance)) {
            safe = dateAfter(1 + 1.06 * daysTo(safe));
        }
        return safe;
    }

    private Forecast ifPromised(LocalDate date) {

        return forecaster.dependsOnPromise()
                ? byPromise.computeIfAbsent(
                        date, key -> forecaster.ifPromised(request.promisedIn(daysTo(date), route, loads)))
                : plain;
    }

    double onTime(LocalDate date) {
        return ifPromised(date).onTime(daysTo(date));
    }

    boolean holds(LocalDate date, double chance) {
        return ifPromised(date).holds(daysTo(date), chance);
    }

    /** Tells whether a date holds without any priority from the promise, since that priority makes other orders late. */
    boolean holdsForTheShop(LocalDate date, double chance) {
        return plain.holds(daysTo(date), chance);
    }

    /** Returns the mean days by which it would miss a usual promise, if it did; at least 1. */
    double daysLateIfLate() {
        double days = plain.daysFor(USUAL_CHANCE);
        double late = plain.expect(days, by -> by > 0 ? 1 : 0);
        return late > 0 ? Math.max(1, plain.expect(days, by -> by) / late) : 1;
    }

    /** Returns the mean of a function of this order's days late. */
    double expect(LocalDate date, DoubleUnaryOperator ofDaysLate) {
        return ifPromised(date).expect(daysTo(date), ofDaysLate);
    }

    /** Returns that mean without any priority from the promise, and so includes the lateness passed on to other orders. */
    double expectForTheShop(LocalDate date, DoubleUnaryOperator ofDaysLate) {
        return plain.expect(daysTo(date), ofDaysLate);
    }

    List<AttributeEffect> effects() {
        if (effects == null) {
            effects = forecaster.effects(request);
        }
        return effects;
    }

    boolean isNotable(AttributeEffect effect) {
        return Math.abs(effect.days()) >= Math.max(1, NOTABLE_SHARE * plain.daysFor(0.5));
    }

    List<AttributeEffect> drivers() {
        return effects().stream()
                .filter(effect -> effect.kind() == AttributeEffect.Kind.KNOWN && isNotable(effect))
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.days())))
                .limit(MOST_DRIVERS)
                .toList();
    }

    boolean isEstimated() {
        return !request.order().hoursGiven() && route.hours() > 0;
    }

    /** Returns the step that holds the order up most, in a shop that lists centres. */
    Optional<Integer> bottleneck() {
        return loads.layout().listsCentres() && route.steps() > 0
                ? Optional.of(RouteTiming.bottleneck(route, loads))
                : Optional.empty();
    }

    /**
     * Returns the chance of a date if the order comes in so many working days from now. The forecast allows for the usual time to
     * answer, and for the wait for material, which an order that comes earlier does not shorten.
     */
    double chanceIfOrderedIn(double days, LocalDate date) {
        double material = route.materialTime() - request.floor().now() - route.materialDays();
        double lost =
                Math.max(days, material) - Math.max(Math.rint(shop.workflow().daysToAnswer()), material);
        return lost > daysTo(date) ? 0 : onTime(shop.afterDaysWorked(date, -lost));
    }

    /** Returns the last day, from today on, on which an order leaves a date this chance. */
    LocalDate lastDayToOrder(LocalDate date, double chance) {
        int most = shop.workingDaysBetween(on, date);
        IntPredicate leavesChance =
                fewer -> chanceIfOrderedIn(daysTo(shop.plusWorkingDays(on, most - fewer)), date) >= chance - 1e-9;
        int days = most - Bisection.first(most, leavesChance);
        return most <= 0 || days == 0 ? on : shop.plusWorkingDays(on, days);
    }
}
