package org.lltq.engine.fit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.lltq.api.Estimate;
import org.lltq.api.Shop;
import org.lltq.api.log.Figure;
import org.lltq.api.log.Givens;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.QuoteLog;
import org.lltq.engine.history.History;
import org.lltq.engine.history.WonOrder;

/** The work in a log, in hours and working days: sizes, arrivals, and the queue that they make. */
final class Workload {
    private static final double ASSUMED_LOAD = 0.8;
    private static final int FEWEST_DELIVERIES = 10;

    /** Rising; empty if the log has none. */
    final double[] hours;
    /** Delivery less first-in-first-out completion in whole days, rising; empty if the log cannot tell. */
    final double[] slipDays;

    final double meanHours;
    final Figure arrivalsPerDay;
    final double longestQueueDays;

    Workload(QuoteLog log, Shop calendar, History history, Givens givens, double winRate, List<String> caveats) {
        hours = log.quotes().stream()
                .mapToDouble(LoggedQuote::hours)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        LocalDate first = log.quotes().get(0).requested();
        LocalDate last = log.quotes().get(log.quotes().size() - 1).requested();
        int days = first == null || last == null ? 0 : calendar.workingDaysBetween(first, last);
        double capacity = ASSUMED_LOAD * calendar.hoursPerDay() / winRate;
        double rate = (log.quotes().size() - 1.0) / days;
        meanHours = hours.length > 0
                ? Arrays.stream(hours).average().orElseThrow()
                : givens.orderSize()
                        .map(sizes -> sizes.mean() * givens.calendar().hoursPerUnit())
                        .orElse(days > 0 ? capacity / rate : calendar.hoursPerDay());
        double spread = Math.exp(1.96 / Math.sqrt(log.quotes().size()));
        arrivalsPerDay = days > 0
                ? Figure.fitted(new Estimate(rate, rate / spread, rate * spread))
                : givens.or(Givens.Key.ARRIVALS_PER_DAY, capacity / meanHours);
        if (days == 0) {
            caveats.add(
                    first == null
                            ? "The log has no request dates, so it cannot tell the arrival rate, slip or reputation."
                            : "All requests fall on one day, so the log cannot tell the arrival rate.");
        }
        if (hours.length == 0) {
            caveats.add("The log has no sizes, so it cannot tell order sizes, revenue per hour or slip.");
        }
        DoubleArrayList slips = new DoubleArrayList();
        double finish = Double.NEGATIVE_INFINITY;
        double longest = 0;
        double work = 0;
        for (WonOrder order : history.orders()) {
            finish = Math.max(finish, order.joined()) + order.days();
            longest = Math.max(longest, finish - order.joined());
            work += order.days();
            if (!order.isOpen() && order.days() > 0) {
                slips.add(order.delivered() - Math.ceil(finish - 1e-9));
            }
        }
        // A shop that is merely full drains its queue by the last delivery, and piles up little against its total.
        double lastDay = history.orders().stream()
                .mapToDouble(order -> order.isOpen() ? order.joined() : order.delivered())
                .max()
                .orElse(0);
        boolean overloaded = days > 0 && work > days + 1 && finish - lastDay > 0.05 * work;
        if (overloaded) {
            caveats.add(String.format(
                    Locale.ROOT,
                    "The log holds more work than the capacity: about %.1f hours won a working day, against %.1f. Check --hours-per-day and --hours-per-piece. Slip cannot be told until they agree.",
                    work * calendar.hoursPerDay() / (days + 1),
                    calendar.hoursPerDay()));
        } else if (slips.size() < FEWEST_DELIVERIES && slips.notEmpty()) {
            caveats.add("There are too few deliveries to tell slip: " + slips.size() + ", where it takes "
                    + FEWEST_DELIVERIES + ".");
        }
        slipDays = overloaded || slips.size() < FEWEST_DELIVERIES ? new double[0] : slips.toSortedArray();
        longestQueueDays = overloaded ? 0 : longest;
    }

    static double quantile(double[] sorted, double fraction) {
        return sorted.length == 0 ? 0 : sorted[(int) Math.round(fraction * (sorted.length - 1))];
    }
}
