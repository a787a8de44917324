package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.forecast.OverrunEstimator;
import org.lltq.shop.forecast.WorkEstimator;
import org.lltq.shop.promise.GivenNumbers;
import org.lltq.shop.promise.ScenarioVariations;

/**
 * Keeps the size of the usual order up to date where the orders have no hours. A short or slack log says little of what
 * the shop can do, and a shop that is taken for fuller than it is would go on turning work away.
 */
final class OrderSizeLearner {

    private static final int LATEST_DELIVERIES = 1000;
    private static final double NOTABLE_CHANGE = 0.1;

    private OrderSizeLearner() {}

    /**
     * Returns the sizes of the scenario in use, unless the orders clearly suggest others. The setup is that scenario's. Orders
     * from a time of another capacity are left out, since they queued for other machines.
     */
    static Distribution sizes(Scenario written, Scenario inUse, KnownOrders known, ShopSetup setup) {
        ShopLayout layout = setup.layout();
        LocalDate otherCapacityThrough = setup.capacityHistory().otherCapacityThrough(setup.present());
        List<Job> since = known.jobs().stream()
                .filter(job -> job.days().requested() > otherCapacityThrough.toEpochDay())
                .toList();
        KnownOrders latest = KnownOrders.on(known.day(), since, layout, LATEST_DELIVERIES);
        if (GivenNumbers.keeps(written, "orderSize")
                || GivenNumbers.keepsForAnyClass(written, "revenue")
                || WorkEstimator.hasHours(latest.jobs().stream().map(Job::order).toList())) {
            return inUse.orderSize();
        }
        double change = OverrunEstimator.usualHours(layout.shop(), latest, OptionalDouble.of(layout.usualHours()))
                / layout.usualHours();
        if (change == 1) {
            return inUse.orderSize();
        }
        Distribution sizes = ScenarioVariations.orderSizeWithMean(
                written, change * inUse.orderSize().mean());
        return Math.abs(Math.log(sizes.mean() / inUse.orderSize().mean())) > NOTABLE_CHANGE ? sizes : inUse.orderSize();
    }
}
