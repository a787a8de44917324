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

    /** Returns each centre's hours after this count, given the hours that it {@code held} before. */
    double[] byCentre(double[] held, ShopLayout layout) {
        double total = Arrays.stream(held).sum();
        double all = hours.getOrDefault("", total);
        double[] wanted = new double[held.length];
        Arrays.setAll(
                wanted,
                centre -> all < total
                        ? held[centre] * all / total
                        : held[centre] + (all - total) * layout.shareOfCapacity(centre));
        hours.forEach((name, counted) -> {
            if (!name.isEmpty() && layout.indexOf(name) >= 0) {
                wanted[layout.indexOf(name)] = counted;
            }
        });
        return wanted;
    }
}
