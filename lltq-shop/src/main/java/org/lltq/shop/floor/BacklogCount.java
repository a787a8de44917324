package org.lltq.shop.floor;

import java.time.LocalDate;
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
}
