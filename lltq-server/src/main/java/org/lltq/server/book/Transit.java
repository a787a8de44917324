package org.lltq.server.book;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.tree.Node;

/**
 * How goods reach a customer.
 *
 * @param transitDays the weekdays on the way
 * @param deliveryDays the days on which the customer takes deliveries; none for any
 * @param promised which day a quote promises
 */
public record Transit(int transitDays, List<DayOfWeek> deliveryDays, Promised promised) {
    public static final Transit NONE = new Transit(0, List.of(), Promised.SHIPPING);

    private static final int MOST_DAYS = 250;

    /** The day that a promise names. */
    public enum Promised {
        SHIPPING,
        ARRIVAL
    }

    static Transit read(Node node) {
        return new Transit(
                node.whole(node.numberUpTo("transitDays", MOST_DAYS).orElse(0)),
                node.items("deliveryDays").stream()
                        .map(ScenarioParser::weekday)
                        .distinct()
                        .sorted()
                        .toList(),
                node.choice("promised", Promised.values(), Promised.SHIPPING));
    }

    public LocalDate arrival(LocalDate shipped) {
        LocalDate day = shipped;
        for (int travelled = 0;
                travelled < transitDays;
                travelled += day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 ? 1 : 0) {
            day = day.plusDays(1);
        }
        while (!deliveryDays.isEmpty() && !deliveryDays.contains(day.getDayOfWeek())) {
            day = day.plusDays(1);
        }
        return day;
    }

    /** Returns the day of arrival, unless the customer's goods arrive as they ship. */
    public Optional<LocalDate> arrivalIfOther(LocalDate shipped) {
        return equals(NONE) ? Optional.empty() : Optional.of(arrival(shipped));
    }

    /** Returns the last working day to ship that gives the same promised day as shipping on this one. */
    public LocalDate lastAlike(LocalDate shipped, Shop shop) {
        return promised == Promised.ARRIVAL ? shop.afterDaysWorked(shipFor(arrival(shipped)), 0) : shipped;
    }

    /** Returns the last day to ship that meets a date as the customer means it. */
    public LocalDate shipFor(LocalDate wished) {
        LocalDate day = wished;
        while (promised == Promised.ARRIVAL && arrival(day).isAfter(wished)) {
            day = day.minusDays(1);
        }
        return day;
    }
}
