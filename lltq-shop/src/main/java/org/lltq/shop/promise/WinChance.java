package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Optional;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Equations;
import org.lltq.shop.floor.ShopLayout;

/**
 * The chance of winning one inquiry, by date. Customers wait in ordinary time.
 *
 * @param on the day of the inquiry
 * @param priceFactor the multiple of the list price that is asked
 */
record WinChance(
        Equations equations,
        CustomerClass customer,
        ShopLayout layout,
        LocalDate on,
        double reputationDays,
        double priceFactor,
        Optional<Wish> wish) {
    /** Any date up to the wished one pleases the customer as the {@code anchor} would without a wish. */
    record Wish(LocalDate date, LocalDate anchor) {}

    WinChance(
            Scenario scenario,
            CustomerClass customer,
            ShopLayout layout,
            LocalDate on,
            double reputationDays,
            double priceFactor) {
        this(new Equations(scenario), customer, layout, on, reputationDays, priceFactor, Optional.empty());
    }

    WinChance wishing(LocalDate date, LocalDate anchor) {
        return new WinChance(
                equations, customer, layout, on, reputationDays, priceFactor, Optional.of(new Wish(date, anchor)));
    }

    double of(LocalDate date) {
        return patience(date) * equations.trust(customer, layout.shop().units(reputationDays));
    }

    /** Returns the part of the chance that depends on the date. It leaves out the reputation, which can round the whole to 0. */
    double patience(LocalDate date) {
        return after(wish.map(wished ->
                        layout.customersDays(on, wished.anchor) + Math.max(0, layout.customersDays(wished.date, date)))
                .orElseGet(() -> layout.customersDays(on, date)));
    }

    /** Returns the share of the orders won with a date that one more day would lose, whatever was wished. */
    double lossPerDay(LocalDate date) {
        double days = layout.customersDays(on, date);
        double now = after(days);
        return now > 0 ? Math.max(0, 1 - after(days + 1) / now) : 1;
    }

    private double after(double days) {
        return Equations.appeal(
                equations.patienceBetween(customer, layout.shop().units(days)),
                equations.priceResponse(customer, priceFactor));
    }
}
