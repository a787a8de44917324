package org.lltq.shop.promise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Shop;
import org.lltq.api.WinCurve;

/** Scenarios that differ from a shop's own in one respect. */
public final class ScenarioVariations {
    private static final int SCALING_ROUNDS = 60;

    /** In units. A smaller mean leaves the sizes no room to differ. */
    private static final double LEAST_MEAN_SIZE = 1.25;

    private ScenarioVariations() {}

    /** Multiplies the rate of inquiries.  */
    public static Scenario withDemand(Scenario scenario, double factor) {
        Distribution gaps = scenario.interarrival();
        if (factor == 1) {
            return scenario;
        }
        Distribution scaled = gaps.isExponential()
                ? Distribution.exponential(gaps.mean() / factor)
                : divided(gaps, factor, 0, Integer.MAX_VALUE);
        return scenario.toBuilder().interarrival(scaled).build();
    }

    /** Multiplies the hours worked in a day. A unit stays the same length of time, and the mean order keeps its hours. */
    public static Scenario withCapacity(Scenario scenario, double factor) {
        if (factor == 1) {
            return scenario;
        }
        // No size is under one unit, so orders that would shrink to that need a finer one.
        Scenario fine = factor < 1
                ? scenario
                : withFinerUnit(scenario, (int) Math.ceil(
                        LEAST_MEAN_SIZE * factor / scenario.orderSize().mean()));
        Shop shop = fine.shop().orElseThrow();
        return withMarket(fine, 1, 1, factor, 1).toBuilder()
                .shop(shop.withHours(shop.hoursPerUnit() * factor, shop.hoursPerDay() * factor))
                .orderSize(orderSizeWithMean(fine, fine.orderSize().mean() / factor))
                .build();
    }

    /** Returns the same shop in units that are so many times smaller. */
    private static Scenario withFinerUnit(Scenario scenario, int times) {
        if (times <= 1) {
            return scenario;
        }
        Shop shop = scenario.shop().orElseThrow();
        LeadTimeGrid leadTime = scenario.leadTime();
        ReputationGrid reputation = scenario.reputation();
        double share = 1.0 / times;
        ScenarioBuilder finer = withMarket(withDemand(scenario, share), share, share, share, share).toBuilder()
                .shop(shop.withHours(shop.hoursPerUnit() / times, shop.hoursPerDay()))
                .orderSize(multiplied(scenario.orderSize(), times))
                .slip(multiplied(scenario.slip(), times))
                .backlog(times * scenario.backlog().max(), scenario.backlog().overflow())
                .leadTime(times * leadTime.min(), times * leadTime.max(), times * leadTime.step())
                .reputation(
                        reputation.smoothing(),
                        times * reputation.max(),
                        times * reputation.step(),
                        reputation.rounding());
        scenario.discountRate().ifPresent(rate -> finer.discountRate(rate / times));
        return finer.build();
    }

    private static Distribution multiplied(Distribution values, int times) {
        return Distribution.weights(IntStream.rangeClosed(values.min(), values.max())
                .filter(value -> values.weight(value) > 0)
                .boxed()
                .collect(Collectors.toMap(value -> times * value, values::weight)));
    }

    /** Replaces the order sizes, and scales the revenue so that the mean order keeps its price. */
    public static Scenario withOrderSize(Scenario scenario, Distribution sizes) {
        return withMarket(scenario, 1, 1, scenario.orderSize().mean() / sizes.mean(), 1).toBuilder()
                .orderSize(sizes)
                .build();
    }

    /** Returns a scenario's order sizes, scaled to a mean as far as its grid allows. */
    public static Distribution orderSizeWithMean(Scenario scenario, double mean) {
        Distribution sizes = scenario.orderSize();
        int most = Math.max(sizes.max(), scenario.backlog().max());
        // No size is under one unit, so a plain ratio would leave the mean too high.
        double factor = 1;
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            factor *= sizes.mean() / mean;
            sizes = divided(scenario.orderSize(), factor, 1, most);
        }
        return sizes;
    }

    /** Each value is split between its neighbours, so that the mean is exact within the bounds. */
    private static Distribution divided(Distribution values, double factor, int least, int most) {
        Map<Integer, Double> weights = new HashMap<>();
        for (int value = values.min(); value <= values.max(); value++) {
            double part = Math.max(least, Math.min(most, value / factor));
            weights.merge((int) part, (1 - part % 1) * values.weight(value), Double::sum);
            weights.merge((int) part + 1, part % 1 * values.weight(value), Double::sum);
        }
        weights.values().removeIf(weight -> weight == 0);
        return Distribution.weights(weights);
    }

    /** Multiplies every class's sensitivities and prices. Twice the impatience halves the lead times of a win curve. */
    public static Scenario withMarket(
            Scenario scenario, double impatience, double reputation, double revenue, double penalty) {
        List<CustomerClass> customers = scenario.customers().stream()
                .map(customer -> withImpatience(customer, impatience))
                .map(customer -> customer.withSensitivities(
                                customer.leadTimeSensitivity(), customer.reputationSensitivity() * reputation)
                        .withPrices(customer.revenue() * revenue, customer.penalty() * penalty))
                .toList();
        return scenario.toBuilder().customers(customers).build();
    }

    /** Makes a lead time feel so many times as long. */
    public static CustomerClass withImpatience(CustomerClass customer, double factor) {
        CustomerClass fading =
                customer.withSensitivities(customer.leadTimeSensitivity() * factor, customer.reputationSensitivity());
        double shrink = Math.max(1e-6, factor);
        return customer.winCurve()
                .map(curve -> fading.withWinCurve(new WinCurve(curve.midpoint() / shrink, curve.spread() / shrink)))
                .orElse(fading);
    }
}
