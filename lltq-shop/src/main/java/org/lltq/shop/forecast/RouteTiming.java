package org.lltq.shop.forecast;

import java.util.function.IntToDoubleFunction;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;

/**
 * A route timed against the loads, in working days: at each step, done = max(done, wait at the centre) + own time.
 *
 * @param usual its steps alone, on usual days and with the outside centres' usual times
 * @param own with nothing ahead, but with this order's material, outside times and any machine that is down
 * @param queued behind the queued work; the next three add each further {@link CentreLoads.Kind} in turn
 * @param waits the sum of the waits at its centres, which counts where queues refill while the order is on its way
 */
public record RouteTiming(
        double usual, double own, double queued, double overdue, double quoted, double unconfirmed, double waits) {
    public static RouteTiming of(Route route, CentreLoads loads) {
        double waits = 0;
        for (int step = 0; step < route.steps(); step++) {
            waits += loads.wait(route.centre(step), CentreLoads.Kind.QUEUED);
        }
        double start = start(route, loads);
        return new RouteTiming(
                usual(route, loads.layout()),
                days(route, loads, start, centre -> 0),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.QUEUED)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.OVERDUE)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.QUOTED)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.UNCONFIRMED)),
                waits);
    }

    /** Times what remains of an order on the floor, which the replay makes in so many days. */
    static RouteTiming underWay(Route remaining, CentreLoads loads, double days) {
        double own = Math.min(
                days, days(remaining, loads, Math.max(0, remaining.materialTime() - loads.now()), centre -> 0));
        return new RouteTiming(
                Math.min(own, usual(remaining, loads.layout())), own, days, days, days, days, days - own);
    }

    /** Times the route behind only the work that is due no later than it is. */
    static double ifDueIn(Route route, CentreLoads loads, double days) {
        return days(route, loads, start(route, loads), centre -> loads.waitIfDueIn(centre, days));
    }

    /** Every forecast adds the time that a customer takes to answer, and the material is on its way meanwhile. */
    private static double start(Route route, CentreLoads loads) {
        return Math.max(
                0,
                route.materialTime()
                        - loads.now()
                        - loads.layout().shop().workflow().daysToAnswer());
    }

    private static double usual(Route route, ShopLayout layout) {
        double sum = 0;
        for (int step = 0; step < route.steps(); step++) {
            sum += layout.usualDays(route, step);
        }
        return sum;
    }

    private static double days(Route route, CentreLoads loads, double start, IntToDoubleFunction wait) {
        double done = start;
        for (int step = 0; step < route.steps(); step++) {
            done = loads.daysFor(route, step, Math.max(done, wait.applyAsDouble(route.centre(step))));
        }
        return done;
    }

    /** Returns the delay that is known for a fact, and that no history need teach. */
    public double knownDelay() {
        return own - usual;
    }

    /** Returns the step at whose centre the order spends longest, waiting and being worked on. */
    public static int bottleneck(Route route, CentreLoads loads) {
        double[] spent = new double[loads.layout().size()];
        double done = start(route, loads);
        int worst = 0;
        for (int step = 0; step < route.steps(); step++) {
            int centre = route.centre(step);
            double leaves = loads.daysFor(route, step, Math.max(done, loads.wait(centre, CentreLoads.Kind.QUOTED)));
            spent[centre] += leaves - done;
            worst = spent[centre] > spent[route.centre(worst)] ? step : worst;
            done = leaves;
        }
        return worst;
    }
}
