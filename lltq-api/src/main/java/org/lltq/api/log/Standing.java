package org.lltq.api.log;

import java.time.LocalDate;
import java.util.Optional;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.State;

/**
 * Where a shop stands on a day, by its history.
 *
 * @param reputationDays the tardiness index, in working days
 * @param openOrders won and not delivered
 * @param lateOrders those of them that are, or are projected to be, late
 * @param doneOnPaper those of them that the queue should have finished already
 */
public record Standing(
        LocalDate on, double backlogHours, double reputationDays, int openOrders, int lateOrders, int doneOnPaper) {
    /** Returns the state that an order of this many model units meets. */
    public State state(Scenario scenario, Optional<String> customer, double size) {
        Shop shop = scenario.shop().orElseThrow();
        return new State(
                customer,
                size,
                shop.wholeUnits(backlogHours),
                Math.min(scenario.reputation().worst(), shop.units(reputationDays)));
    }
}
