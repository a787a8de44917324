package org.lltq.shop.promise;

import java.util.function.DoubleUnaryOperator;

/**
 * What winning one order costs the orders that come later, in money.
 *
 * @param ofWork by crowding them out
 */
record OrderCosts(double ofWork, DoubleUnaryOperator byDaysLate) {
    /** Returns what delivering it so many working days late costs them. It is below 0 where a kept promise mends a reputation. */
    double ofLateness(double daysLate) {
        return byDaysLate.applyAsDouble(daysLate);
    }

    /** Returns these costs, and a further one for a promise that is broken by however little. */
    OrderCosts plusIfBroken(double cost) {
        return new OrderCosts(ofWork, daysLate -> ofLateness(daysLate) + (daysLate > 0 ? cost : 0));
    }
}
