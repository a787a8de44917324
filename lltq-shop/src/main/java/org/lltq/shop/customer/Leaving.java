package org.lltq.shop.customer;

import org.lltq.api.Estimate;

/**
 * How much less customers order after being let down: exp(−rate · the share of their recent orders that were late) times as often.
 *
 * @param isAssumed whether the log tells less of the rate than the prior does
 */
public record Leaving(Estimate rate, boolean isAssumed) {
    /** By the prior, one late order costs about a fifth of that customer's next ones. The interval reaches from none to over half. */
    static final double PRIOR_MEAN = 1;

    static final double PRIOR_SD = 1.5;

    /** The prior alone, for a shop whose log names no customers. */
    public static final Leaving ASSUMED = of(PRIOR_MEAN, PRIOR_SD);

    static Leaving of(double mean, double error) {
        return new Leaving(
                new Estimate(Math.max(0, mean), Math.max(0, mean - 1.96 * error), Math.max(0, mean + 1.96 * error)),
                2 * error * error > PRIOR_SD * PRIOR_SD);
    }

    public static double lossAfterOneLateOrder(double rate) {
        return -Math.expm1(-rate * LateShare.MEMORY);
    }

    /**
     * Returns the orders that one broken promise costs, of a customer who orders every so many days. It raises their late share by
     * the memory m, and each later order finds that faded by δ and then wears it down:
     *
     * <pre>rate · m·δ · Σ_k ((1 − m)·δ)^k  =  rate · m·δ / (1 − (1 − m)·δ)</pre>
     */
    public double ordersLost(double daysBetweenOrders) {
        double fading = LateShare.fading(daysBetweenOrders);
        return rate.value() * LateShare.MEMORY * fading / (1 - (1 - LateShare.MEMORY) * fading);
    }
}
