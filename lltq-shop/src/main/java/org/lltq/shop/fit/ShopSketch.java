package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErf;
import org.lltq.shop.fit.FitInputs.Key;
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
 * @param hoursInHand the work that is won and not yet done
 * @param daysToAnswer the working days from a quote to its order
 */
public record ShopSketch(
        double inquiriesPerWeek,
        double usualHours,
        double winRate,
        double usualLeadDays,
        double pricePerHour,
        double hoursInHand,
        double daysToAnswer) {
    /** Order sizes as multiples of the usual one, with a mean of 1. */
    private static final double[] SIZES = {0.25, 0.5, 0.5, 0.75, 1, 1, 1.5, 2.5};

    private static final double ELASTICITY = 0.5;

    /**
     * Orders also wait between machines, for material and for shipping. That is taken to be log-normal, with a median of a
     * quarter of the usual lead time; one order in ten then loses over 0.6 of it.
     */
    private static final double MEDIAN_SLIP_SHARE = 0.25;

    private static final double SLIP_LOG_SD = 0.7;
    private static final int SLIP_POINTS = 200;

    /** Returns the scenario that these answers stand for, with what a fit assumes for the rest. */
    public Fit fit(FitInputs givens) {
        double best = Math.min(1, winRate * Math.exp(ELASTICITY));
        // The delays are a guess, so the dates leave room for a wrong one.
        double serviceLevel = givens.or(Key.SERVICE_LEVEL, ScenarioFitter.CAUTIOUS_SERVICE_LEVEL)
                .value();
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
        return new ScenarioFitter(
                        sizes,
                        givens.asRough()
                                .with(
                                        Key.ARRIVALS_PER_DAY,
                                        inquiriesPerWeek / givens.calendar().workingDaysPerWeek())
                                .with(Key.BASE_WIN_RATE, best)
                                .with(Key.DAYS_TO_ANSWER, daysToAnswer)
                                .with(Key.SERVICE_LEVEL, serviceLevel)
                                .with(
                                        Key.LEAD_TIME_SENSITIVITY,
                                        Math.max(Math.log(best / winRate), ELASTICITY / 5) / usualLeadDays))
                .fit(slipDays());
    }

    private double[] slipDays() {
        return IntStream.range(0, SLIP_POINTS)
                .mapToDouble(point -> Math.sqrt(2) * InverseErf.value(2 * (point + 0.5) / SLIP_POINTS - 1))
                .map(normal -> Math.rint(MEDIAN_SLIP_SHARE * usualLeadDays * Math.exp(SLIP_LOG_SD * normal)))
                .toArray();
    }
}
