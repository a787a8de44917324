package org.lltq.shop.promise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.api.WinCurve;

/** Scenarios that differ from a shop's own in one respect. */
public final class Variations {
    private Variations() {}

    /** Multiplies the rate of inquiries. Each gap is divided, and split between its neighbours so that the mean is exact. */
    public static Scenario withDemand(Scenario scenario, double factor) {
        Distribution gaps = scenario.interarrival();
        if (factor == 1) {
            return scenario;
        }
        if (gaps.isExponential()) {
            return scenario.toBuilder()
                    .interarrival(Distribution.exponential(gaps.mean() / factor))
                    .build();
        }
        Map<Integer, Double> weights = new HashMap<>();
        for (int gap = gaps.min(); gap <= gaps.max(); gap++) {
            double shorter = gap / factor;
            weights.merge((int) shorter, (1 - shorter % 1) * gaps.weight(gap), Double::sum);
            weights.merge((int) shorter + 1, shorter % 1 * gaps.weight(gap), Double::sum);
        }
        return scenario.toBuilder().interarrival(Distribution.weights(weights)).build();
    }

    /** Multiplies every class's sensitivities and prices. Twice the impatience halves the lead times of a win curve. */
    public static Scenario withMarket(
            Scenario scenario, double impatience, double reputation, double revenue, double penalty) {
        List<CustomerClass> customers = scenario.customers().stream()
                .map(customer -> customer.withSensitivities(
                                customer.leadTimeSensitivity() * impatience,
                                customer.reputationSensitivity() * reputation)
                        .withPrices(customer.revenue() * revenue, customer.penalty() * penalty))
                .map(customer -> customer.winCurve()
                        .map(curve -> customer.withWinCurve(hastened(curve, Math.max(1e-6, impatience))))
                        .orElse(customer))
                .toList();
        return scenario.toBuilder().customers(customers).build();
    }

    private static WinCurve hastened(WinCurve curve, double factor) {
        return new WinCurve(curve.midpoint() / factor, curve.spread() / factor);
    }
}
