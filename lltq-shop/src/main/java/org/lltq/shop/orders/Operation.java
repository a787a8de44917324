package org.lltq.shop.orders;

import org.lltq.api.InvalidInputException;

/**
 * One step of an order's route.
 *
 * @param workCentre its name; empty where the shop is one centre, or the route is not known
 * @param hours the estimate; 0 for an outside step, or if it is not known
 */
public record Operation(String workCentre, double hours) {
    /** Checks the ranges. */
    public Operation {
        workCentre = workCentre.strip();
        if (!(hours >= 0 && Double.isFinite(hours))) {
            throw new InvalidInputException("size", "size is " + hours + " hours; it must be 0 or more");
        }
    }

    /** Returns work that names no centre. */
    public static Operation of(double hours) {
        return new Operation("", hours);
    }
}
