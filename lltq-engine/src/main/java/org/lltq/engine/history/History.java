package org.lltq.engine.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;
import org.lltq.api.log.Standing;

/**
 * Works out backlog and reputation from a shop's won orders.
 *
 * <p>The shop makes them first in, first out: finish = max(previous finish, joined) + size, and an order that has been
 * delivered takes no time after that. Reputation starts at 0 and takes T = α·z + (1 − α)·T for each order in order of
 * request, with its actual lateness if delivered and its projected lateness if open.
 */
public final class History {
    private static final double SLACK = 1e-9;

    private final List<WonOrder> orders;
    private final double[] finish;
    private final int today;
    private final boolean deliveriesKnown;
    private double queueEnd = Double.NEGATIVE_INFINITY;

    /** A planner's count of the work on the floor, which stands for the first {@code ordersBefore} orders. */
    public record Correction(int day, double days, int ordersBefore) {}

    /**
     * Runs the queue.
     *
     * @param orders in the order they joined it
     * @param deliveriesKnown whether an order without a delivery is really still open
     */
    public History(List<WonOrder> orders, Optional<Correction> correction, int today, boolean deliveriesKnown) {
        this.orders = orders;
        this.today = today;
        this.deliveriesKnown = deliveriesKnown;
        finish = new double[orders.size()];
        int corrected = correction.map(Correction::ordersBefore).orElse(0);
        enqueue(0, corrected);
        if (correction.isPresent()) {
            int day = correction.get().day();
            double shift = day + correction.get().days() - Math.max(day, queueEnd);
            for (int i = 0; i < corrected; i++) {
                finish[i] = finish[i] > day ? Math.max(day, finish[i] + shift) : finish[i];
            }
            queueEnd = day + correction.get().days();
        }
        enqueue(corrected, orders.size());
    }

    private void enqueue(int from, int to) {
        for (int i = from; i < to; i++) {
            WonOrder order = orders.get(i);
            double start = Math.max(queueEnd, Math.min(today, order.joined()));
            queueEnd = order.isOpen()
                    ? start + order.days()
                    : Math.min(start + order.days(), Math.max(start, Math.min(today, order.delivered())));
            finish[i] = queueEnd;
        }
    }

    /** Takes the won orders of a log that had been requested by {@code on}. */
    public static History of(QuoteLog log, Shop shop, LocalDate on) {
        List<WonOrder> orders = new ArrayList<>();
        for (LoggedQuote quote : log.quotes()) {
            if (quote.outcome() == Outcome.WON
                    && quote.requested() != null
                    && !quote.requested().isAfter(on)) {
                orders.add(WonOrder.of(shop, quote, quote.requested(), on));
            }
        }
        return new History(orders, Optional.empty(), WonOrder.dayNumber(shop, on), log.hasDeliveries());
    }

    public List<WonOrder> orders() {
        return orders;
    }

    /** Returns the working day on which an open order should be done; one that is still open is not done before today. */
    public double projectedDay(int order) {
        double day = Math.ceil(finish[order] - SLACK);
        return deliveriesKnown ? Math.max(day, today) : day;
    }

    /** Returns the actual or projected lateness in working days, or NaN if the order has no promise. */
    public double lateness(int order) {
        WonOrder won = orders.get(order);
        return won.isOpen() ? Math.max(0, projectedDay(order) - won.promised()) : won.lateness();
    }

    public Standing standing(Scenario scenario, LocalDate on) {
        Shop shop = scenario.shop().orElseThrow();
        double smoothing = scenario.reputation().smoothing();
        double worst = shop.days(scenario.reputation().worst());
        long[] byRequest = new long[orders.size()];
        Arrays.setAll(byRequest, i -> (long) orders.get(i).requested() << Integer.SIZE | i);
        Arrays.sort(byRequest);
        double reputation = 0;
        int open = 0;
        int late = 0;
        int done = 0;
        for (long key : byRequest) {
            int i = (int) key;
            double lateness = lateness(i);
            reputation = Double.isNaN(lateness)
                    ? reputation
                    : Math.min(worst, smoothing * lateness + (1 - smoothing) * reputation);
            if (orders.get(i).isOpen() && (deliveriesKnown || finish[i] > today)) {
                open++;
                late += lateness > 0 ? 1 : 0;
                done += finish[i] <= today ? 1 : 0;
            }
        }
        double hours = Math.max(0, queueEnd - today) * shop.hoursPerDay();
        // Day numbers are large, so their differences carry rounding that must not tip a backlog into the next unit.
        return new Standing(on, Math.rint(hours * 1e6) / 1e6, reputation < SLACK ? 0 : reputation, open, late, done);
    }
}
