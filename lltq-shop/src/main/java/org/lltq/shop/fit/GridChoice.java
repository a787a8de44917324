package org.lltq.shop.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lltq.api.Distribution;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.fit.FittedNumber.Origin;
import org.lltq.shop.regression.Statistics;

/** Chooses the finest unit whose grids cover the log and still solve in seconds. */
final class GridChoice {
    private static final double MOST_STATES = 400_000;
    private static final int MOST_BACKLOGS = 400;
    private static final int FINEST_UNITS_A_DAY = 1 << 16;
    private static final int MOST_SLIPS = 40;
    private static final int REPUTATION_STEPS = 20;
    /** Units finer than this share of the mean order add states and no accuracy. */
    private static final double FINEST_SHARE = 1.0 / 16;
    /** An order this many times the 99th percentile is an outlier, and does not set the grid. */
    private static final double OUTLIER = 3;

    private static final double NOTABLE_INFLATION = 0.15;
    private static final double FEWEST_BACKLOG_DAYS = 20;

    private final WorkloadFit work;
    private final FlowStatistics flow;
    private final Shop calendar;
    private final FitInputs givens;
    private final double largestHours;
    private final double backlogHours;
    private final int classes;
    private final double[] assumedSlipDays;

    /** {@code leadDays} are the lead times quoted, rising. */
    GridChoice(
            WorkloadFit work,
            FlowStatistics flow,
            FitInputs givens,
            double[] leadDays,
            int classes,
            double[] assumedSlipDays) {
        this.assumedSlipDays = assumedSlipDays;
        this.work = work;
        this.flow = flow;
        calendar = work.shop;
        this.givens = givens;
        this.classes = classes;
        largestHours = work.hours.length > 0
                ? Math.min(Statistics.nearestRank(work.hours, 1), OUTLIER * Statistics.nearestRank(work.hours, 0.99))
                : givens.orderSize()
                        .map(sizes -> sizes.max() * givens.calendar().hoursPerUnit())
                        .orElse(work.meanHours);
        double needed = Math.max(1.25 * flow.longestQueueDays * calendar.hoursPerDay(), 3 * largestHours);
        double roomy =
                Math.max(FEWEST_BACKLOG_DAYS, 1.25 * Statistics.nearestRank(leadDays, 0.99)) * calendar.hoursPerDay();
        // No size is under one unit, so room to spare must not make the unit coarser than the orders.
        backlogHours = Math.max(needed, Math.min(roomy, MOST_BACKLOGS * work.meanHours / 4));
    }

    Fit.Grid choose(
            double worstReputationDays, double longestLeadDays, Workflow.LatenessSeen seen, List<Message> caveats) {
        FittedNumber given = givens.or(FitInputs.Key.HOURS_PER_UNIT, 0);
        // A pooled capacity changes with each fit, and the unit must still divide the day.
        boolean pooled = !calendar.workflow().workCentres().isEmpty()
                && calendar.hoursPerDay() != givens.calendar().hoursPerDay();
        boolean keepsUnit = given.origin() == Origin.GIVEN && fits(given.value(), 10) && !pooled;
        Shop shop = calendar.withHours(keepsUnit ? given.value() : unit(), calendar.hoursPerDay());
        if (given.origin() == Origin.GIVEN && !keepsUnit && !pooled) {
            caveats.add(Message.of("unitTooFine", Setting.of("shop.hoursPerUnit")));
        }
        if (Statistics.nearestRank(work.hours, 1) > largestHours && !work.estimated) {
            caveats.add(Message.of("sizesCapped", Math.round(largestHours)));
        }
        Optional<Distribution> givenSizes = givens.orderSize().filter(sizes -> keepsUnit);
        Distribution sizes = work.hours.length > 0
                ? sizes(shop, work.hours, 1)
                : givenSizes.orElseGet(() -> sizes(shop, new double[] {work.meanHours}, 100));
        double inflation = sizes.mean() * shop.hoursPerUnit() / work.meanHours - 1;
        if (inflation > NOTABLE_INFLATION) {
            caveats.add(Message.of(
                    "unitCoarse", shop.hoursPerUnit(), Setting.of("shop.hoursPerUnit"), Math.round(100 * inflation)));
        }
        Optional<Distribution> givenSlip = givens.slip().filter(slip -> keepsUnit);
        Distribution slip = flow.slipDays.length > 0
                ? slip(shop, flow.slipDays)
                : givenSlip.orElseGet(
                        () -> assumedSlipDays.length > 0 ? slip(shop, assumedSlipDays) : Distribution.constant(0));
        int backlog = shop.wholeUnits(backlogHours);
        int step = Math.max(1, (int) Math.rint(shop.units(1)));
        int longest = (int) Math.ceil(Math.max(
                                backlog + Math.max(0, slip.max()),
                                Math.min(10.0 * backlog, shop.units(longestLeadDays)))
                        / step)
                * step;
        double reputationStep =
                roundUp(Math.max(shop.days(2), Math.min(shop.days(longest), worstReputationDays)) / REPUTATION_STEPS);
        Workflow workflow = shop.workflow();
        double explained = flow.slipDays.length == 0 && givenSlip.isPresent()
                ? givens.calendar().workflow().explainedSlipDays()
                : flow.explainedDays;
        return new Fit.Grid(
                shop.withWorkflow(new Workflow(
                        workflow.workCentres(),
                        workflow.dispatch(),
                        workflow.overrun(),
                        workflow.daysToAnswer(),
                        explained,
                        seen)),
                keepsUnit ? Origin.GIVEN : Origin.ASSUMED,
                givens.hasCalendar() ? Origin.GIVEN : Origin.ASSUMED,
                new Fit.Histogram(sizes, origin(work.hours.length > 0, givenSizes)),
                new Fit.Histogram(slip, origin(flow.slipDays.length > 0, givenSlip)),
                backlog,
                new LeadTimeGrid(step, Math.max(step, longest), step),
                new Fit.ReputationDays(REPUTATION_STEPS * reputationStep, reputationStep));
    }

    private static Origin origin(boolean told, Optional<Distribution> given) {
        return told ? Origin.FITTED : given.isPresent() ? Origin.GIVEN : Origin.ASSUMED;
    }

    /** Returns the finest unit that fits: a working day times a power of two, so that every lead time is whole days. */
    private double unit() {
        double unit = calendar.hoursPerDay() / FINEST_UNITS_A_DAY;
        while (!fits(unit, 1)
                || unit < calendar.hoursPerDay()
                        && (unit < FINEST_SHARE * work.meanHours || sizesAreMultiplesOf(2 * unit))) {
            unit *= 2;
        }
        return unit;
    }

    private boolean sizesAreMultiplesOf(double unit) {
        return (work.hours.length == 0 ? DoubleStream.of(work.meanHours) : Arrays.stream(work.hours))
                .allMatch(hours -> hours % unit == 0);
    }

    private boolean fits(double unit, double allowance) {
        double backlogs = backlogHours / unit + 1;
        return backlogs <= MOST_BACKLOGS * Math.sqrt(allowance)
                && classes * Math.ceil(largestHours / unit) * backlogs * (REPUTATION_STEPS + 1)
                        <= MOST_STATES * allowance;
    }

    /** A size between two units is split between them, so that the load is kept. */
    private Distribution sizes(Shop shop, double[] all, double each) {
        Map<Integer, Double> weights = new HashMap<>();
        for (double hours : all) {
            double units = Math.max(1, Math.min(largestHours, hours) / shop.hoursPerUnit());
            weights.merge((int) units, 1 - units % 1, Double::sum);
            weights.merge((int) units + 1, units % 1, Double::sum);
        }
        weights.replaceAll((size, weight) -> Math.rint(10 * each * weight) / 10);
        weights.values().removeIf(weight -> weight == 0);
        return Distribution.weights(weights);
    }

    /** Trims the outer 1% on each side, and groups days so that few values remain; each costs the solver a pass. */
    private Distribution slip(Shop shop, double[] slipDays) {
        double reach = shop.days(shop.wholeUnits(backlogHours));
        double least = Math.max(-reach, Math.min(reach, Statistics.nearestRank(slipDays, 0.01)));
        double most = Math.max(least, Math.min(reach, Statistics.nearestRank(slipDays, 0.99)));
        double width = Math.max(1, Math.ceil((most - least) / MOST_SLIPS));
        return Distribution.weights(Arrays.stream(slipDays)
                .map(days -> width * Math.rint(Math.max(least, Math.min(most, days)) / width))
                .mapToObj(days -> (int) Math.round(shop.units(days)))
                .collect(Collectors.groupingBy(units -> units, Collectors.counting())));
    }

    /** Rounds up to 1, 2 or 5 times a power of ten. */
    private static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * power)
                .filter(nice -> nice >= value * (1 - 1e-9))
                .findFirst()
                .orElse(value);
    }
}
