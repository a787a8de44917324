package org.lltq.shop.replay;

import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Route;
import org.lltq.shop.orders.Order;

/**
 * An inquiry of the log, ready to be asked again. Days are working days.
 *
 * @param job as the log has it, with its work estimated if it has no hours
 * @param request what was asked for, without any date; its customer is a class
 * @param route of the request
 * @param day counted from the first that is replayed
 * @param lead what the shop promised
 * @param wished whether the customer chose that date, which then stands however the shop quotes
 * @param lossesRecorded whether it would be in the log had it been lost
 * @param earnings the margin on its price
 */
record LoggedInquiry(
        Job job,
        Order request,
        Route route,
        int day,
        int lead,
        int daysToAnswer,
        boolean wished,
        boolean lossesRecorded,
        Met met,
        double price,
        double earnings) {
    /** What the customer remembered: their own late share when they asked, and the reputation when they answered. */
    record Met(double lateShare, double reputationDays) {}
}
