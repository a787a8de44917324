package org.lltq.shop.replay;

import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.engine.model.Equations;
import org.lltq.shop.promise.CustomerClasses;

/**
 * One way in which the shop may really be, as far as its log tells.
 *
 * @param market its customers, on the {@link EvenCalendar}
 * @param leaving the rate of {@link org.lltq.shop.customer.Leaving}
 * @param pace as in {@link PaceFit}
 * @param shareHeld of the orders that are ready before their day
 */
record World(
        Scenario market,
        Equations equations,
        double leaving,
        double pace,
        Delays delays,
        double shareHeld,
        double usualLead) {
    /** Returns the chance of an order. A date that the customer chose pleases as the usual lead time does. */
    double chanceOfWinning(LoggedInquiry inquiry, int lead, double reputationDays) {
        Shop shop = market.shop().orElseThrow();
        CustomerClass customer = customerOf(inquiry);
        return equations.patienceBetween(customer, shop.units(inquiry.wished() ? usualLead : lead))
                * equations.trust(customer, shop.units(reputationDays));
    }

    /** Returns the chance that a customer with this late share still asks. */
    double chanceOfAsking(double lateShare) {
        return Math.exp(-leaving * lateShare);
    }

    double penalty(LoggedInquiry inquiry, int daysLate) {
        return equations.penalty(
                customerOf(inquiry), market.shop().orElseThrow().units(daysLate));
    }

    private CustomerClass customerOf(LoggedInquiry inquiry) {
        return CustomerClasses.of(market, inquiry.request().customer());
    }
}
