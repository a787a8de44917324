package org.lltq.shop.floor;

import java.util.List;
import org.lltq.api.Shop;

/**
 * A shop's machines and calendar, now and in the past.
 *
 * @param layout the present shop, on a calendar in which each past day is as long as it was then
 */
public record ShopSetup(Shop present, CapacityHistory capacityHistory, ShopLayout layout) {
    /** An order of which nothing is known is taken to have {@code usualHours}. */
    public static ShopSetup of(Shop present, CapacityHistory capacityHistory, double usualHours) {
        return new ShopSetup(present, capacityHistory, new ShopLayout(present, usualHours, capacityHistory));
    }

    /** Returns the hours that the shop could work in a day, on average over the days on which some jobs were asked for. */
    public double hoursPerDayFor(List<Job> jobs) {
        return jobs.stream()
                .mapToDouble(job -> layout.on(job.days().requested()).worked.hoursPerDay())
                .average()
                .orElse(present.hoursPerDay());
    }

    /** Returns a shop that has always been as it is. */
    public static ShopSetup of(Shop shop, double usualHours) {
        return of(shop, CapacityHistory.NONE, usualHours);
    }
}
