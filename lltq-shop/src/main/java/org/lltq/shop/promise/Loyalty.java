package org.lltq.shop.promise;

import org.lltq.api.Scenario;
import org.lltq.shop.customer.CustomerStanding;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.forecast.LearnedShop;

/**
 * What is at stake with the customer who asks.
 *
 * @param name empty if nobody is named
 * @param ordersLost how many of their orders a broken promise would cost
 */
record Loyalty(String name, CustomerStanding standing, double ordersLost) {
    /** No orders count as lost under a hand-written scenario, or where orders name only classes. The scenario then holds the whole cost. */
    static Loyalty of(Scenario scenario, LearnedShop learned, String name, CustomerStanding standing) {
        Leaving leaving = learned.demand().leaving().orElse(Leaving.ASSUMED);
        boolean counts =
                scenario.learning() && (!name.isEmpty() || learned.demand().namesCustomers());
        double charged = counts ? DecisionParameters.inUse().leaving() : 0;
        return new Loyalty(name, standing, charged * leaving.ordersLost(standing.rhythm()));
    }
}
