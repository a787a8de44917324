package org.lltq.shop.promise;

import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.api.map.primitive.MutableDoubleDoubleMap;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.DoubleDoubleHashMap;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.model.ContinuationValues;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;

/**
 * What the solved model says that an order costs later ones. The model is one machine, so each centre is priced as a copy of it
 * at that centre's own days of load, scaled by its capacity:
 *
 * <pre>crowding = Σ_c (capacity_c / hoursPerDay) · (βG(B_c, T) − βG(B_c + a_c, T)),   reputation = βG(s, T) − βG(s, T′)</pre>
 */
final class ModelCosts {
    private static final int CHORDS = 16;

    /** At the margin, reputation is priced at this share of the largest backlog, so that more work never makes lateness cheaper. */
    private static final double USUAL_BACKLOG_SHARE = 0.25;

    private final Solution solution;
    private final ContinuationValues future;
    private final Shop shop;
    private final CentreLoads loads;
    private final Route route;
    private final double unitsPerHour;

    /** These are in model units, and within the model's grids. */
    private final double cap;

    private final double backlog;
    private final double reputation;

    /** By chord of the model's value over the backlog, as far as they were needed: the steepest fall up to it. */
    private final DoubleArrayList steepest = new DoubleArrayList();

    ModelCosts(Solution solution, Route route, CentreLoads loads, double reputationDays) {
        this.solution = solution;
        this.route = route;
        this.loads = loads;
        // Every solution that an engine makes or restores has them; they are no part of the exported API.
        future = (ContinuationValues) solution;
        shop = loads.layout().shop();
        unitsPerHour = shop.workflow().overrun() / shop.hoursPerUnit();
        cap = solution.scenario().backlog().max();
        reputation = Math.min(solution.scenario().reputation().worst(), shop.units(reputationDays));
        backlog = Math.min(
                cap,
                IntStream.range(0, loads.layout().size())
                        .mapToDouble(this::ahead)
                        .sum());
    }

    /** Returns the order's size in model units. */
    double size() {
        return route.hours() * unitsPerHour;
    }

    private double ahead(int centre) {
        return loads.hoursAhead(centre, CentreLoads.Kind.QUOTED) * unitsPerHour;
    }

    /** Returns the model's own terms for this order. Past its grid the model forgets work, so that part costs the highest price. */
    OrderCosts exact() {
        double crowding = overCentres((work, ahead) -> {
            double within = Math.max(0, Math.min(work, cap - ahead));
            return (within == 0 ? 0 : future.declined(ahead, reputation) - future.won(within, ahead, reputation))
                    + (within == work ? 0 : (work - within) * priceOfWork(cap));
        });
        return new OrderCosts(crowding, lateness(Math.min(size(), cap - backlog), backlog, 1));
    }

    /**
     * Returns the costs of an order of this route and some size, at the price of one more unit of work. They grow in step with
     * the size, and never fall as the shop fills.
     */
    OrderCosts atTheMargin(double size) {
        DecisionParameters parameters = DecisionParameters.inUse();
        double crowding = size() == 0 ? 0 : overCentres((work, ahead) -> work * priceOfWork(ahead)) / size();
        return new OrderCosts(
                parameters.crowding() * crowding * size,
                lateness(
                        Math.min(solution.scenario().orderSize().mean(), cap / 2),
                        USUAL_BACKLOG_SHARE * cap,
                        parameters.reputation()));
    }

    /** Sums what the order's work at each centre costs, given that work and the work ahead as the model's one machine has them. */
    private double overCentres(DoubleBinaryOperator cost) {
        ShopLayout layout = loads.layout();
        double[] own = new double[layout.size()];
        for (int step = 0; step < route.steps(); step++) {
            own[route.centre(step)] += route.hours(step) * unitsPerHour;
        }
        double sum = 0;
        for (int centre = 0; centre < own.length; centre++) {
            double scale = layout.capacity(centre) / shop.hoursPerDay();
            sum += own[centre] == 0 ? 0 : scale * cost.applyAsDouble(own[centre] / scale, ahead(centre) / scale);
        }
        return sum;
    }

    /** Returns the steepest fall of the model's value up to a backlog, interpolated between the middles of its chords. */
    private double priceOfWork(double ahead) {
        double position = cap == 0 ? -1 : Math.min(CHORDS - 1, ahead / cap * CHORDS - 0.5);
        int chord = (int) Math.floor(position);
        return steepest(chord) + (chord < position ? (position - chord) * (steepest(chord + 1) - steepest(chord)) : 0);
    }

    private double steepest(int chord) {
        for (int next = steepest.size(); next <= chord; next++) {
            double fall = future.declined(cap * next / CHORDS, reputation)
                    - future.declined(cap * (next + 1) / CHORDS, reputation);
            steepest.add(Math.max(steepest(next - 1), fall * CHORDS / cap));
        }
        return chord < 0 ? 0 : steepest.get(chord);
    }

    private DoubleUnaryOperator lateness(double size, double ahead, double share) {
        double unchanged = future.won(size, ahead, reputation);
        MutableDoubleDoubleMap known = new DoubleDoubleHashMap();
        return daysLate -> known.getIfAbsentPutWithKey(
                daysLate, days -> share * (unchanged - future.won(size, ahead, reputation, shop.units(days))));
    }

    /** Returns βG(B,T), the value of the shop without the order. */
    double declined() {
        return future.declined(backlog, reputation);
    }

    /** Returns the lead time of a policy that a heuristic found, if the order fits the model's grid. */
    OptionalInt heuristicsLeadTime(String customer) {
        return future.isHeuristic() && size() + backlog <= cap
                ? solution.leadTime(State.of(
                        customer, Math.max(1, Math.ceil(size() - 1e-9)), Math.ceil(backlog - 1e-9), reputation))
                : OptionalInt.empty();
    }
}
