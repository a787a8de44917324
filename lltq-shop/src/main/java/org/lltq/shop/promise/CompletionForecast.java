package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.WorkTimeline;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;

/** When one order will be done, date by date. For one thread. */
final class CompletionForecast {
    private static final int LONGEST_DAYS = 1_000_000;

    /** How much of what an order gains by its priority is a gain for the shop; the rest makes other orders late. */
    private static final double PRIORITY_CREDIT = 0.6;

    /** An attribute is worth a word if it moves the date by a day, and by this share of the usual time. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final int MOST_DRIVERS = 3;

    final Route route;
    final ForecastInput request;
    private final ShopState shopState;
    private final Shop shop;
    private final Forecast plain;
    private final List<AttributeEffect> effects;
    private final Map<LocalDate, Forecast> byPromise = new HashMap<>();

    CompletionForecast(ShopState shopState, Inquiry inquiry, String customer) {
        this.shopState = shopState;
        CentreLoads loads = shopState.loads();
        shop = loads.layout().shop();
        inquiry.lines().stream()
                .flatMap(line -> line.item().materialDate().stream())
                .filter(shopState.on().plusYears(10)::isBefore)
                .forEach(day -> {
                    throw new InvalidInputException(
                            "materialDate",
                            "materialDate is " + day + "; it must be within ten years, so check the year");
                });
        route = loads.layout()
                .route(
                        Order.builder()
                                .route(inquiry.route())
                                .item(inquiry.item())
                                .lineItems(inquiry.lineItems())
                                .price(inquiry.price().orElse(Double.NaN))
                                .build(),
                        shopState.learned().work()::hours);
        request = ForecastInput.ofRequest(
                inquiry.item(), customer, inquiry.route().stream().anyMatch(step -> step.hours() > 0), route, loads);
        plain = shopState.forecaster().ready(request);
        effects = shopState.forecaster().effects(request);
        if (plain.daysFor(1) > LONGEST_DAYS) {
            throw new InvalidInputException(
                    "this order and the work ahead of it would take thousands of years; check the size, the backlog and their units");
        }
    }

    /** Returns the usual days' worth of work from the request to the end of a date. */
    double daysTo(LocalDate date) {
        return shop.daysWorkedBetween(shopState.on(), date);
    }

    /** Returns the first working day, from the request on, by which so many days have been worked. */
    LocalDate dateAfter(double days) {
        return WorkTimeline.dateAfter(shop, shopState.on(), days);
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
        Forecaster forecaster = shopState.forecaster();
        return forecaster.dependsOnPromise()
                ? byPromise.computeIfAbsent(
                        date, key -> forecaster.ifPromised(request.promisedIn(daysTo(date), route, shopState.loads())))
                : plain;
    }

    double onTime(LocalDate date) {
        return ifPromised(date).onTime(daysTo(date));
    }

    boolean holds(LocalDate date, double chance) {
        return ifPromised(date).holds(daysTo(date), chance);
    }

    /** Returns the mean of a function of this order's days late. */
    double expect(LocalDate date, DoubleUnaryOperator ofDaysLate) {
        return ifPromised(date).expect(daysTo(date), ofDaysLate);
    }

    /** The same, with the lateness that its priority passes on to other orders. */
    double expectForTheShop(LocalDate date, DoubleUnaryOperator ofDaysLate) {
        double uncredited = plain.expect(daysTo(date), ofDaysLate);
        return ifPromised(date) == plain
                ? uncredited
                : uncredited + PRIORITY_CREDIT * (expect(date, ofDaysLate) - uncredited);
    }

    List<AttributeEffect> effects() {
        return effects;
    }

    boolean isNotable(AttributeEffect effect) {
        return Math.abs(effect.days()) >= Math.max(1, NOTABLE_SHARE * plain.daysFor(0.5));
    }

    List<AttributeEffect> drivers() {
        return effects.stream()
                .filter(effect -> effect.kind() == AttributeEffect.Kind.KNOWN && isNotable(effect))
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.days())))
                .limit(MOST_DRIVERS)
                .toList();
    }

    boolean isEstimated() {
        return !request.hoursGiven() && route.hours() > 0;
    }

    /** Returns the step that holds the order up most, in a shop that lists centres. */
    Optional<Integer> bottleneck() {
        return shopState.loads().layout().listsCentres() && route.steps() > 0
                ? Optional.of(RouteTiming.bottleneck(route, shopState.loads()))
                : Optional.empty();
    }

    /**
     * Returns the chance of a date if the order comes in so many working days from now. The forecast allows for the usual time to
     * answer, and for the wait for material, which an order that comes earlier does not shorten.
     */
    double chanceIfOrderedIn(double days, LocalDate date) {
        double material = route.materialTime() - request.now() - route.materialDays();
        double lost =
                Math.max(days, material) - Math.max(Math.rint(shop.workflow().daysToAnswer()), material);
        return lost > daysTo(date) ? 0 : onTime(shop.afterDaysWorked(date, -lost));
    }

    /** Returns the last day, from today on, on which an order leaves a date this chance. */
    LocalDate lastDayToOrder(LocalDate date, double chance) {
        int low = 0;
        int high = shop.workingDaysBetween(shopState.on(), date);
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (chanceIfOrderedIn(daysTo(shop.plusWorkingDays(shopState.on(), middle)), date) >= chance - 1e-9) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low == 0 ? shopState.on() : shop.plusWorkingDays(shopState.on(), low);
    }
}
