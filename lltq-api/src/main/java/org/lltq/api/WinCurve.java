package org.lltq.api;

/**
 * Customers who expect a usual lead time, and mind little until it is near. The chance of an order is divided by
 * {@code 1 + exp((L − midpoint) / spread)}.
 *
 * @param midpoint the lead time that loses half of the orders, in model units
 * @param spread how gradually they are lost; from one spread before the midpoint to one after, 73% falls to 27%
 */
public record WinCurve(double midpoint, double spread) {
    /** Checks the ranges. */
    public WinCurve {
        Check.between("winCurve.midpoint", midpoint, -1e15, 1e15);
        Check.positive("winCurve.spread", spread, 1e15);
    }
}
