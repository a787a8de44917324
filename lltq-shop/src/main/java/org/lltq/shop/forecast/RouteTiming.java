package org.lltq.shop.forecast;

import java.util.function.IntToDoubleFunction;
import org.lltq.shop.floor.Loads;
import org.lltq.shop.floor.Route;

/**
 * A route timed against the loads, in working days: at each step, done = max(done, wait at the centre) + own time.
 *
 * @param own with nothing ahead
 * @param queued behind the queued work; the next three add each further {@link Loads.Kind} in turn
 * @param waits the sum of the waits at its centres, which counts where queues refill while the order is on its way
 * @param from the time of the request
 */
public record RouteTiming(
        double own, double queued, double overdue, double quoted, double unconfirmed, double waits, double from) {
    public static RouteTiming of(Route route, Loads loads) {
        double waits = 0;
        for (int step = 0; step < route.steps(); step++) {
            waits += loads.wait(route.centre(step), Loads.Kind.QUEUED);
        }
        return new RouteTiming(
                days(route, loads, centre -> 0),
                days(route, loads, centre -> loads.wait(centre, Loads.Kind.QUEUED)),
                days(route, loads, centre -> loads.wait(centre, Loads.Kind.OVERDUE)),
                days(route, loads, centre -> loads.wait(centre, Loads.Kind.QUOTED)),
                days(route, loads, centre -> loads.wait(centre, Loads.Kind.UNCONFIRMED)),
                waits,
                loads.now());
    }

    /** Times what remains of an order on the floor, which the replay makes in so many days. */
    public static RouteTiming underWay(Route remaining, Loads loads, double days) {
        double own = Math.min(days, days(remaining, loads, centre -> 0));
        return new RouteTiming(own, days, days, days, days, days - own, loads.now());
    }

    /** Times the route behind only the work that is due no later than it is. */
    static double ifDueIn(Route route, Loads loads, double days) {
        return days(route, loads, centre -> loads.waitIfDueIn(centre, days));
    }

    private static double days(Route route, Loads loads, IntToDoubleFunction wait) {
        double done = 0;
        for (int step = 0; step < route.steps(); step++) {
            int centre = route.centre(step);
            done = loads.daysFor(centre, Math.max(done, wait.applyAsDouble(centre)), route.hours(step));
        }
        return done;
    }

    /** Returns the centre at which the order spends longest, waiting and being worked on. */
    public static int bottleneck(Route route, Loads loads) {
        double[] spent = new double[loads.layout().size()];
        double done = 0;
        int worst = route.centre(0);
        for (int step = 0; step < route.steps(); step++) {
            int centre = route.centre(step);
            double leaves =
                    loads.daysFor(centre, Math.max(done, loads.wait(centre, Loads.Kind.QUOTED)), route.hours(step));
            spent[centre] += leaves - done;
            worst = spent[centre] > spent[worst] ? centre : worst;
            done = leaves;
        }
        return worst;
    }
}
