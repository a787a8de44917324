package org.lltq.shop.customer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.history.Spelling;
import org.lltq.shop.regression.Statistics;

/**
 * Learns {@link Leaving} from won orders alone. The days on which a customer orders are a Poisson process, from their first
 * order on:
 *
 * <pre>rate = customer's effect · month's effect · exp(−leaving · their late share)</pre>
 *
 * The two effects take out who is large and when the market was good. They are profiled out by proportional fitting, and Newton's
 * method finds the mode under a normal prior. The interval is widened where orders bunch more than Poisson's would, or where
 * customers differ in how soon they leave.
 */
public final class LeavingEstimator {
    private static final int MOST_ORDERS = 5000;
    private static final int MOST_MONTHS = 60;
    private static final double MONTH_DAYS = 21;
    private static final int NEWTON_STEPS = 4;
    private static final int SWEEPS = 6;

    /** Some days of one month in which one customer's late share stayed about the same. */
    private record Spell(int customer, int month, double days, double lateShare, int orders) {}

    private final List<Spell> spells = new ArrayList<>();
    private final double start;
    private final double monthDays;
    private int customers;

    private LeavingEstimator(double start, double end) {
        this.start = start;
        monthDays = Math.max(MONTH_DAYS, (end - start + 1) / MOST_MONTHS);
    }

    /** Takes jobs as they were known at a time. Returns nothing unless they name several customers. */
    public static Optional<Leaving> of(List<Job> jobs, double time, OutlierBounds bounds) {
        List<Job> named = Statistics.latest(jobs, 3 * MOST_ORDERS).stream()
                .filter(job -> job.won() && !job.customerName().isEmpty())
                .sorted(Comparator.comparingDouble(job -> job.times().start()))
                .toList();
        List<Job> latest = Statistics.latest(named, MOST_ORDERS);
        Map<String, List<Job>> byCustomer = latest.stream()
                .collect(Collectors.groupingBy(
                        job -> Spelling.key(job.customerName()), TreeMap::new, Collectors.toList()));
        if (byCustomer.size() < 2) {
            return Optional.empty();
        }
        // Customers take days to answer, and a log may go on with deliveries after its last order.
        double end = Math.min(time, latest.get(latest.size() - 1).times().start());
        LeavingEstimator estimator = new LeavingEstimator(latest.get(0).times().start(), end);
        byCustomer.values().forEach(orders -> estimator.add(orders, LateShare.verdicts(orders, time, bounds), end));
        return Optional.of(estimator.estimate());
    }

    /** Orders that are placed together count as one. A customer who ordered on one day alone tells nothing. */
    private void add(List<Job> orders, List<LateShare.Verdict> verdicts, double end) {
        double[] days = orders.stream()
                .mapToDouble(job -> job.times().start())
                .distinct()
                .toArray();
        LateShare late = LateShare.NONE;
        int order = 1;
        int verdict = 0;
        for (double from = days[0]; from < end && days.length > 1; ) {
            while (verdict < verdicts.size() && verdicts.get(verdict).time() <= from) {
                late = late.after(verdicts.get(verdict++));
            }
            int month = (int) ((from - start) / monthDays + 1e-9);
            double to = Math.min(
                    Math.min(end, start + (month + 1) * monthDays),
                    verdict < verdicts.size() ? verdicts.get(verdict).time() : end);
            int first = order;
            while (order < days.length && days[order] <= to) {
                order++;
            }
            spells.add(new Spell(customers, month, to - from, late.at(from), order - first));
            from = to;
        }
        customers++;
    }

    private Leaving estimate() {
        double priorPrecision = 1 / (Leaving.PRIOR_SD * Leaving.PRIOR_SD);
        double leaving = Leaving.PRIOR_MEAN;
        double precision = priorPrecision;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] expected = expectedOrders(leaving);
            double[] unexplained = unexplainedShares(expected);
            double score = 0;
            double information = 0;
            double squares = 0;
            double[] byCustomer = new double[customers];
            for (int at = 0; at < expected.length; at++) {
                double surprise = (expected[at] - spells.get(at).orders) * unexplained[at];
                score += surprise;
                squares += surprise * surprise;
                byCustomer[spells.get(at).customer] += surprise;
                information += expected[at] * unexplained[at] * unexplained[at];
            }
            double bunching = information > 1e-9 ? Math.max(1, squares / information) : 1;
            leaving += (score / bunching - priorPrecision * (leaving - Leaving.PRIOR_MEAN))
                    / (priorPrecision + information / bunching);
            double unlike = information > 1e-9
                    ? Arrays.stream(byCustomer).map(sum -> sum * sum).sum() / information
                    : 1;
            precision = priorPrecision + information / Math.max(bunching, unlike);
        }
        return Leaving.of(leaving, 1 / Math.sqrt(precision));
    }

    /** Scales the spells in turn until each customer and each month has the orders that it had. */
    private double[] expectedOrders(double leaving) {
        double[] expected = spells.stream()
                .mapToDouble(spell -> spell.days * Math.exp(-leaving * spell.lateShare))
                .toArray();
        for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
            ToIntFunction<Spell> group = sweep % 2 == 0 ? Spell::customer : Spell::month;
            double[] factors = ratios(group, at -> spells.get(at).orders, expected);
            Arrays.setAll(expected, at -> expected[at] * factors[group.applyAsInt(spells.get(at))]);
        }
        return expected;
    }

    /** Returns each spell's late share less what its customer and its month explain. */
    private double[] unexplainedShares(double[] weights) {
        double[] rest = spells.stream().mapToDouble(Spell::lateShare).toArray();
        for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
            ToIntFunction<Spell> group = sweep % 2 == 0 ? Spell::customer : Spell::month;
            double[] means = ratios(group, at -> weights[at] * rest[at], weights);
            Arrays.setAll(rest, at -> rest[at] - means[group.applyAsInt(spells.get(at))]);
        }
        return rest;
    }

    /** Returns, by group, the sum of a figure over that of the weights. */
    private double[] ratios(ToIntFunction<Spell> group, IntToDoubleFunction figure, double[] weights) {
        double[] sums = new double[Math.max(customers, MOST_MONTHS + 1)];
        double[] totals = new double[sums.length];
        for (int at = 0; at < weights.length; at++) {
            sums[group.applyAsInt(spells.get(at))] += figure.applyAsDouble(at);
            totals[group.applyAsInt(spells.get(at))] += weights[at];
        }
        Arrays.setAll(sums, at -> totals[at] > 0 ? sums[at] / totals[at] : 0);
        return sums;
    }
}
