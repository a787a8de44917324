package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;

/**
 * A route timed against the loads, in working days: at each step, done = max(done, wait at the centre) + own time.
 * Lines go side by side, and wait for each other where they need more machines of a centre than it has.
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
        ToDoubleFunction<Route> start = line -> start(line, loads);
        return new RouteTiming(
                usual(route, loads.layout()),
                days(route, loads, start, centre -> 0),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.QUEUED)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.OVERDUE)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.QUOTED)),
                days(route, loads, start, centre -> loads.wait(centre, CentreLoads.Kind.UNCONFIRMED)),
                waits / route.lines().size());
    }

    /**
     * Times what remains of an order on the floor, which the replay makes in so many days. Unconfirmed work on its whole route
     * shows how far the real floor may be behind the replay.
     */
    static RouteTiming underWay(Route whole, Route remaining, CentreLoads loads, double days) {
        double behind = IntStream.range(0, whole.steps())
                .map(whole::centre)
                .mapToDouble(centre ->
                        loads.wait(centre, CentreLoads.Kind.UNCONFIRMED) - loads.wait(centre, CentreLoads.Kind.QUOTED))
                .max()
                .orElse(0);
        double own = Math.min(
                days, days(remaining, loads, line -> Math.max(0, line.materialTime() - loads.now()), centre -> 0));
        return new RouteTiming(
                Math.min(own, usual(remaining, loads.layout())), own, days, days, days, days + behind, days - own);
    }

    /**
     * Returns this timing for the order when it is put first. Its last stage keeps the whole queue, so that a forecast can learn how
     * much of that express orders still wait for here.
     */
    RouteTiming putFirst(Route route, CentreLoads loads) {
        double first = Math.min(quoted, days(route, loads, line -> start(line, loads), loads::waitIfFirst));
        return new RouteTiming(usual, own, first, first, first, quoted, waits);
    }

    /** Times the route behind only the work that is due no later than it is. */
    static double ifDueIn(Route route, CentreLoads loads, double days) {
        return days(route, loads, line -> start(line, loads), centre -> loads.waitIfDueIn(centre, days));
    }

    /** Returns the wait for material. It leaves out the customer's time to answer, which every forecast adds. */
    private static double start(Route route, CentreLoads loads) {
        return Math.max(
                route.materialDays(),
                route.materialTime()
                        - loads.now()
                        - loads.layout().shop().workflow().daysToAnswer());
    }

    static double usual(Route route, ShopLayout layout) {
        return makespan(
                route, layout, line -> 0, centre -> 0, (line, step, start) -> start + layout.usualDays(line, step));
    }

    private static double days(
            Route route, CentreLoads loads, ToDoubleFunction<Route> start, IntToDoubleFunction wait) {
        return makespan(route, loads.layout(), start, wait, loads::daysFor);
    }

    /** Tells when a step ends. */
    private interface StepEnd {
        double of(Route line, int step, double start);
    }

    /** List scheduling: the line that is ready first takes the machine that is free first. */
    private static double makespan(
            Route route, ShopLayout layout, ToDoubleFunction<Route> start, IntToDoubleFunction wait, StepEnd end) {
        List<Route> lines = route.lines();
        if (lines.size() == 1) {
            double done = start.applyAsDouble(route);
            for (int step = 0; step < route.steps(); step++) {
                done = end.of(route, step, Math.max(done, wait.applyAsDouble(route.centre(step))));
            }
            return done;
        }
        double[] ready = lines.stream().mapToDouble(start).toArray();
        int[] next = new int[lines.size()];
        Map<Integer, PriorityQueue<Double>> taken = new HashMap<>();
        for (int placed = 0; placed < route.steps(); placed++) {
            int line = IntStream.range(0, ready.length)
                    .filter(at -> next[at] < lines.get(at).steps())
                    .reduce((one, other) -> ready[other] < ready[one] ? other : one)
                    .orElseThrow();
            int centre = lines.get(line).centre(next[line]);
            PriorityQueue<Double> until = taken.computeIfAbsent(centre, any -> new PriorityQueue<>());
            double free = layout.centre(centre).isOutside()
                            || until.size() < layout.centre(centre).machines()
                    ? wait.applyAsDouble(centre)
                    : until.remove();
            ready[line] = end.of(lines.get(line), next[line]++, Math.max(ready[line], free));
            until.add(ready[line]);
        }
        return Arrays.stream(ready).max().orElseThrow();
    }

    /** Returns the delay that is known for a fact, and that no history need teach. */
    public double knownDelay() {
        return own - usual;
    }

    /** Returns the step at whose centre the order spends longest, waiting and being worked on. */
    public static int bottleneck(Route route, CentreLoads loads) {
        int slowest = 0;
        int first = 0;
        double longest = -1;
        for (Route line : route.lines()) {
            double days =
                    days(line, loads, own -> start(own, loads), centre -> loads.wait(centre, CentreLoads.Kind.QUOTED));
            if (days > longest && line.steps() > 0) {
                longest = days;
                slowest = first + bottleneckOfLine(line, loads);
            }
            first += line.steps();
        }
        return slowest;
    }

    private static int bottleneckOfLine(Route route, CentreLoads loads) {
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
