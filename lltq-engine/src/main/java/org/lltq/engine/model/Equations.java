package org.lltq.engine.model;

import org.lltq.api.CustomerClass;
import org.lltq.api.WinCurve;

/** What a customer does and what an order is worth, in model units: the equations of docs/model.md. */
public final class Equations {
    private Equations() {}

    /** Returns c·exp(−ξL) / (1 + exp((L − midpoint) / spread)); the chance of an order is this times {@link #trust}. */
    public static double patience(CustomerClass customer, double leadTime) {
        double fading = customer.baseWinRate() * StrictMath.exp(-customer.leadTimeSensitivity() * leadTime);
        WinCurve curve = customer.winCurve().orElse(null);
        return curve == null ? fading : fading / (1 + StrictMath.exp((leadTime - curve.midpoint()) / curve.spread()));
    }

    /** Returns exp(−γT). */
    public static double trust(CustomerClass customer, double reputation) {
        return StrictMath.exp(-customer.reputationSensitivity() * reputation);
    }

    /** Returns r, what the shop keeps of the price of one unit. */
    public static double earnings(CustomerClass customer) {
        return customer.revenue() * customer.margin();
    }

    /** Returns w·z. */
    public static double penalty(CustomerClass customer, double lateness) {
        return customer.penalty() * lateness;
    }

    /** Returns α·z + (1 − α)·T, before any grid caps or rounds it. */
    public static double nextReputation(double smoothing, double reputation, double lateness) {
        return smoothing * lateness + (1 - smoothing) * reputation;
    }
}
