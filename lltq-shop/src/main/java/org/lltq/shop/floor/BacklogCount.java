package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;

/**
 * A planner's count of the estimated hours on the floor, which replaces what the replay makes of it.
 *
 * @param turn its place among the events of its day
 * @param hours by work centre; the empty name stands for the whole shop
 */
public record BacklogCount(LocalDate on, long turn, Map<String, Double> hours) {
    public static BacklogCount ofAll(LocalDate on, long turn, double hours) {
        return new BacklogCount(on, turn, Map.of("", hours));
    }

    /** Tells whether this counts all that an earlier one of the same day did. */
    boolean replaces(BacklogCount earlier) {
        return on.equals(earlier.on) && (hours.containsKey("") || hours.keySet().containsAll(earlier.hours.keySet()));
    }

    /**
     * Returns each centre's hours after this count. A lower count of the whole shop takes from the hours that belong to no order first.
     *
     * @param ordered each centre's hours of known orders
     * @param counted its hours from earlier counts
     */
    double[] byCentre(double[] ordered, double[] counted, ShopLayout layout) {
        double ofOrders = Arrays.stream(ordered).sum();
        double ofCounts = Arrays.stream(counted).sum();
        double all = hours.getOrDefault("", ofOrders + ofCounts);
        double[] wanted = new double[ordered.length];
        for (int centre = 0; centre < wanted.length; centre++) {
            if (all < ofOrders) {
                wanted[centre] = ordered[centre] * all / ofOrders;
            } else if (all < ofOrders + ofCounts) {
                wanted[centre] = ordered[centre] + counted[centre] * (all - ofOrders) / ofCounts;
            } else {
                wanted[centre] = ordered[centre]
                        + counted[centre]
                        + (all - ofOrders - ofCounts) * layout.shareOfCapacity(centre);
            }
        }
        hours.forEach((name, own) -> {
            if (!name.isEmpty() && layout.indexOf(name) >= 0) {
                wanted[layout.indexOf(name)] = own;
            }
        });
        return wanted;
    }
}
