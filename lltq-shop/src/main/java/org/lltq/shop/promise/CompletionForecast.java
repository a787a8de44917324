package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.shop.floor.Route;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.RouteTiming;

/** When one order will be done, date by date. For one thread. */
final class CompletionForecast {
    private static final int LONGEST_DAYS = 1_000_000;
    private static final double SLACK = 1e-9;
    /** How much of what an order gains by its priority is a gain for the shop; the rest makes other orders late. */
    private static final double PRIORITY_CREDIT = 0.6;

    final RouteTiming walk;

    private final ShopState shopState;
    private final Shop shop;
    private final Route route;
    private final Forecast plain;
    private final Map<LocalDate, Forecast> byPromise = new HashMap<>();

    CompletionForecast(Scenario scenario, ShopState shopState, Route route) {
        this.shopState = shopState;
        this.route = route;
        shop = shopState.loads().layout().shop();
        walk = RouteTiming.of(route, shopState.loads());
        plain = shopState
                .experience()
                .map(learned -> learned.forecast(walk))
                .orElseGet(() -> Forecast.byScenario(scenario, walk));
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
        return dateAfter(shop, shopState.on(), days);
    }

    static LocalDate dateAfter(Shop shop, LocalDate from, double days) {
        LocalDate worked = shop.afterDaysWorked(from, days);
        return worked.isAfter(from) ? worked : shop.plusWorkingDays(from, 0);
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
        return byPromise.computeIfAbsent(
                date,
                key -> shopState
                        .experience()
                        .flatMap(learned -> learned.ifPromised(walk, route, shopState.loads(), daysTo(date)))
                        .orElse(plain));
    }

    double onTime(LocalDate date) {
        return ifPromised(date).onTime(daysTo(date));
    }

    boolean holds(LocalDate date, double chance) {
        return onTime(date) >= chance - SLACK;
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
}
