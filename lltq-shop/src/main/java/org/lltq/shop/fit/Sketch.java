package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/**
 * What a shop without a log says of itself. The sizes are spread about the usual one, and a lead time twice the usual
 * one is taken to win about 40% fewer orders.
 *
 * @param usualHours the work in a usual order
 * @param winRate the share of quotes won at the usual lead time
 * @param usualLeadDays in working days
 */
public record Sketch(
        double inquiriesPerWeek, double usualHours, double winRate, double usualLeadDays, double pricePerHour) {
    /** They average 1. */
    private static final double[] SIZES = {0.25, 0.5, 0.5, 0.75, 1, 1, 1.5, 2.5};

    private static final double ELASTICITY = 0.5;

    /** Returns the scenario that these answers stand for, with what a fit assumes for the rest. */
    public Fit fit(Givens givens) {
        double best = Math.min(1, winRate * Math.exp(ELASTICITY));
        OrderLog sizes = new OrderLog(
                Arrays.stream(SIZES)
                        .mapToObj(size -> Order.builder()
                                .route(List.of(Operation.of(size * usualHours)))
                                .leadDays(usualLeadDays)
                                .price(size * usualHours * pricePerHour)
                                .build())
                        .toList(),
                false,
                false);
        Fit fit = new Fitter(
                        sizes,
                        givens.with(
                                        Givens.Key.ARRIVALS_PER_DAY,
                                        inquiriesPerWeek / givens.calendar().workingDaysPerWeek())
                                .with(Givens.Key.BASE_WIN_RATE, best)
                                .with(
                                        Givens.Key.LEAD_TIME_SENSITIVITY,
                                        Math.max(Math.log(best / winRate), ELASTICITY / 5) / usualLeadDays))
                .fit();
        return new Fit(
                fit.observed(),
                fit.customers(),
                fit.smoothing(),
                fit.arrivalsPerDay(),
                fit.discountPerYear(),
                fit.serviceLevel(),
                fit.mayDecline(),
                fit.hoursPerDay(),
                fit.overrun(),
                fit.daysToAnswer(),
                fit.latenessSeen(),
                fit.grid(),
                List.of(
                        "These settings rest on your answers, and not on a history. Refit once the book has a few months of quotes."));
    }
}
