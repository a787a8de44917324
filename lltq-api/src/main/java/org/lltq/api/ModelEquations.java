package org.lltq.api;

/**
 * The model's five functions, in model units. The defaults are lltq's own equations, and this is their one home. A
 * {@link org.lltq.api.spi.ModelVariant} overrides any of them; none need be monotone, linear or smooth.
 *
 * <p>They are called from many threads, and must give the same answer whenever they are asked the same.
 */
public interface ModelEquations {
    /** Returns the name that selects it: lower-case letters, digits, '-' and '_', starting with a letter. */
    String name();

    /** Returns the chance, from 0 to 1, that a customer who trusts the shop fully accepts this lead time. */
    default double patience(CustomerClass customer, int leadTime) {
        return standardPatience(customer, leadTime);
    }

    /**
     * Returns exp(−k·(m − 1)), by which asking m times the list price multiplies patience. It may be above 1, since the
     * engine holds the product to 1.
     */
    default double priceResponse(CustomerClass customer, double priceFactor) {
        return StrictMath.exp(-customer.priceSensitivity() * (priceFactor - 1));
    }

    /** Returns exp(−γT), from 0 to 1. The chance of an order is patience times trust. */
    default double trust(CustomerClass customer, double reputation) {
        return StrictMath.exp(-customer.reputationSensitivity() * reputation);
    }

    /** Returns w·z, the cost of delivering this late. It is also asked about a lateness of 0. */
    default double penalty(CustomerClass customer, double lateness) {
        return customer.penalty() * lateness;
    }

    /** Returns the tardiness index after a won order. The engine holds it between 0 and the worst, and rounds it. */
    default double nextReputation(Scenario scenario, double reputation, double lateness) {
        return smoothed(scenario.reputation().smoothing(), reputation, lateness);
    }

    /** Returns c·exp(−ξL), divided by 1 + exp((L − midpoint) / spread) if the class has a win curve. */
    static double standardPatience(CustomerClass customer, double leadTime) {
        double fading = customer.baseWinRate() * StrictMath.exp(-customer.leadTimeSensitivity() * leadTime);
        WinCurve curve = customer.winCurve().orElse(null);
        return curve == null ? fading : fading / (1 + StrictMath.exp((leadTime - curve.midpoint()) / curve.spread()));
    }

    /** Returns α·z + (1 − α)·T. */
    static double smoothed(double smoothing, double reputation, double lateness) {
        return smoothing * lateness + (1 - smoothing) * reputation;
    }
}
