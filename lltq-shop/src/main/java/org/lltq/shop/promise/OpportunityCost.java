package org.lltq.shop.promise;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.State;
import org.lltq.engine.model.ContinuationValues;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;

/**
 * What the solved model says that one order does to later profit, if it is won. The model is one machine, so each centre
 * is priced as a copy of it at that centre's own days of load, scaled by its capacity and its {@link CentreScarcity}:
 *
 * <pre>congestion = Σ_c weight_c · (capacity_c / hoursPerDay) · (βG(B_c + a_c, T) − βG(B_c, T))</pre>
 *
 * For a shop of one centre that is the model's own term. Past its grid the model forgets work, which would make a full
 * shop look free; there, each unit costs what it does where the grid is steepest.
 */
final class OpportunityCost {
    private static final int CHORDS = 4;

    /**
     * The model steers one queue exactly, and keeps it short. Several queues, or answers that lag, must be longer to keep the
     * machines busy, so its full price would starve them. Too low a price corrects itself, through longer quotes.
     */
    private static final double SHARE_BEYOND_ONE_QUEUE = 0.8;

    /** The order and the shop as the model's one machine has them, in model units. */
    final double size;

    final double backlog;
    final double congestion;

    private final ContinuationValues outlook;
    private final Shop shop;
    private final double cap;
    private final double reputation;
    private final double sameReputation;
    private final Map<Double, Double> byDaysLate = new HashMap<>();

    OpportunityCost(
            Scenario scenario, ContinuationValues outlook, Route route, ShopState state, double reputationDays) {
        CentreLoads loads = state.loads();
        this.outlook = outlook;
        ShopLayout layout = loads.layout();
        shop = layout.shop();
        cap = scenario.backlog().max();
        reputation = Math.min(scenario.reputation().worst(), shop.units(reputationDays));
        double unitsPerHour = shop.workflow().overrun() / shop.hoursPerUnit();
        size = route.hours() * unitsPerHour;
        backlog = IntStream.range(0, layout.size())
                        .mapToDouble(centre -> loads.hoursAhead(centre, CentreLoads.Kind.QUOTED))
                        .sum()
                * unitsPerHour;
        sameReputation = outlook.won(sizeWithin(), Math.min(cap, backlog), reputation);

        double[] own = new double[layout.size()];
        for (int step = 0; step < route.steps(); step++) {
            own[route.centre(step)] += route.hours(step);
        }

        double sum = 0;
        for (int centre = 0; centre < own.length; centre++) {
            if (own[centre] > 0) {
                double scale = layout.capacity(centre) / shop.hoursPerDay();

                sum += scale
                        * state.scarcity(centre)
                        * crowding(
                                own[centre] * unitsPerHour / scale,
                                loads.hoursAhead(centre, CentreLoads.Kind.QUOTED) * unitsPerHour / scale);
            }
        }
        boolean oneQueue = layout.size() == 1 && shop.workflow().daysToAnswer() < 0.5;
        congestion = sum * (oneQueue ? 1 : SHARE_BEYOND_ONE_QUEUE);
    }

    private double crowding(double work, double ahead) {
        double within = Math.max(0, Math.min(work, cap - ahead));
        double change = within == 0 ? 0 : outlook.won(within, ahead, reputation) - outlook.declined(ahead, reputation);
        double steepest = 0;
        for (int chord = 0; chord < CHORDS && within < work && cap > 0; chord++) {
            steepest = Math.min(
                    steepest,
                    (outlook.declined(cap * (chord + 1) / CHORDS, reputation)
                                    - outlook.declined(cap * chord / CHORDS, reputation))
                            * CHORDS
                            / cap);
        }
        return change + steepest * (work - within);
    }

    private double sizeWithin() {
        return Math.max(0, Math.min(size, cap - backlog));
    }

    /** Returns βG(s,T′) − βG(s,T), which is above 0 where a kept promise mends the reputation. */
    double reputation(double daysLate) {
        return byDaysLate.computeIfAbsent(
                daysLate,
                days -> outlook.won(sizeWithin(), Math.min(cap, backlog), reputation, shop.units(days))
                        - sameReputation);
    }

    /** Returns βG(B,T), the value of the shop without the order. */
    double declined() {
        return outlook.declined(Math.min(cap, backlog), reputation);
    }

    /** Returns the nearest state that the model has. */
    State state(String customer) {
        return State.of(
                customer, Math.max(1, Math.ceil(size - 1e-9)), Math.ceil(Math.min(cap, backlog) - 1e-9), reputation);
    }
}
