package org.lltq.shop.promise;

/** What winning one order costs the orders that come later, in money. */
interface OrderCosts {
    /** Returns what its work costs them, by crowding them out. */
    double ofWork();

    /** Returns what delivering it so many working days late costs them. It is below 0 where a kept promise mends a reputation. */
    double ofLateness(double daysLate);

    /** Returns these costs, and a further one for a promise that is broken by however little. */
    default OrderCosts plusIfBroken(double cost) {
        OrderCosts others = this;
        return new OrderCosts() {
            @Override
            public double ofWork() {
                return others.ofWork();
            }

            @Override
            public double ofLateness(double daysLate) {
                return others.ofLateness(daysLate) + (daysLate > 0 ? cost : 0);
            }
        };
    }
}
