package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lltq.api.Estimate;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.fit.FitInputs.Key;
import org.lltq.shop.fit.FittedNumber.Origin;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.OverrunEstimator;
import org.lltq.shop.regression.Statistics;

/** The work in a log, in hours worked and working days: sizes, arrivals, capacity, and how fast it got done. */
final class WorkloadFit {

    /** The share of its capacity that a shop is taken to fill, where its log has no sizes or no dates. */
    private static final double USUAL_LOAD = 0.8;

    private static final int FEWEST_ANSWERS = 10;
    /** An overrun beyond this factor either way is more likely a wrong capacity or unit. */
    private static final double LIKELY_OVERRUN = 1.5;

    /** The orders' sizes, rising; empty if the log has none. */
    final double[] hours;

    /** Whether the sizes are lltq's own estimates. */
    final boolean estimated;

    final double meanHours;
    final FittedNumber arrivalsPerDay;
    final FittedNumber hoursPerDay;
    final FittedNumber overrun;
    final FittedNumber daysToAnswer;
    /** Whether the work cannot have fitted the capacity, so that replaying it tells nothing. */
    final boolean overloaded;
    /** The given shop, with the capacity, overrun and time to answer found here. */
    final Shop shop;

    WorkloadFit(
            ShopLayout layout,
            List<Job> jobs,
            LocalDate lastDay,
            boolean estimated,
            FitInputs givens,
            double winRate,
            List<Message> caveats) {
        Shop given = layout.shop();
        this.estimated = estimated;
        hoursPerDay = layout.listsCentres()
                ? pooledCapacity(layout, jobs)
                : givens.or(Key.HOURS_PER_DAY, given.hoursPerDay());
        // Estimates are made to fit the capacity, so they cannot tell what a real hour takes.
        OptionalDouble found =
                estimated ? OptionalDouble.empty() : OverrunEstimator.of(layout, KnownOrders.on(lastDay, jobs, layout));
        overrun = found.isPresent() ? FittedNumber.of(found.getAsDouble(), Origin.FITTED) : givens.or(Key.OVERRUN, 1);
        double[] answers = jobs.stream()
                .filter(job -> job.won() && job.order().decided().isPresent())
                .mapToDouble(job -> job.decidedAt(layout) - job.times().start())
                .toArray();
        double slowest = OutlierBounds.of(Arrays.stream(answers));
        double usual = Arrays.stream(answers)
                .map(days -> Math.min(slowest, days))
                .average()
                .orElse(0);
        daysToAnswer = answers.length < FEWEST_ANSWERS
                ? givens.or(Key.DAYS_TO_ANSWER, 0)
                : FittedNumber.of(Math.rint(100 * usual) / 100, Origin.FITTED);
        Workflow flow = given.workflow();
        shop = given.withHours(given.hoursPerUnit(), hoursPerDay.value())
                .withWorkflow(new Workflow(
                        flow.workCentres(),
                        flow.dispatch(),
                        overrun.value(),
                        daysToAnswer.value(),
                        0,
                        flow.latenessSeen()));

        hours = jobs.stream()
                .filter(job -> job.order().hours() > 0)
                .mapToDouble(job -> job.route().hours() * overrun.value())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double days =
                jobs.get(jobs.size() - 1).times().start() - jobs.get(0).times().start();
        double capacity = USUAL_LOAD * shop.hoursPerDay() / winRate;
        double rate = (jobs.size() - 1.0) / days;
        meanHours = hours.length > 0
                ? Statistics.mean(hours)
                : givens.orderSize()
                        .map(sizes -> sizes.mean() * given.hoursPerUnit())
                        .orElse(days > 0 ? capacity / rate : shop.hoursPerDay());
        double spread = Math.exp(1.96 / Math.sqrt(jobs.size()));
        arrivalsPerDay = days > 0
                ? FittedNumber.fitted(new Estimate(rate, rate / spread, rate * spread))
                : givens.or(Key.ARRIVALS_PER_DAY, capacity / meanHours);
        if (days == 0 && jobs.get(0).order().requested().isPresent()) {
            caveats.add(Message.of("oneDay"));
        }
        if (hours.length == 0) {
            caveats.add(Message.of("noSizes"));
        }
        List<Job> won = jobs.stream().filter(Job::won).toList();
        overloaded = overflows(won, days, overrun.value());
        if (!estimated) {
            checkCapacity(won, days, caveats);
        }
    }

    /** The model is one machine, which is full when the busiest centre is: the least capacity over share of the work. */
    private static FittedNumber pooledCapacity(ShopLayout layout, List<Job> jobs) {
        double[] work = new double[layout.size()];
        for (Job job : jobs) {
            for (int step = 0; step < job.route().steps(); step++) {
                work[job.route().centre(step)] += job.route().hours(step);
            }
        }
        double total = Arrays.stream(work).sum();
        OptionalDouble pooled = IntStream.range(0, work.length)
                .filter(centre -> work[centre] > 0)
                .mapToDouble(centre -> layout.capacity(centre) * total / work[centre])
                .min();
        double rounded = FittedNumber.of(pooled.orElse(layout.shop().hoursPerDay()), Origin.ASSUMED)
                .kept();
        return FittedNumber.of(rounded, pooled.isPresent() ? Origin.FITTED : Origin.GIVEN);
    }

    /** Tells whether the won work exceeds the capacity: over 5% of it would still be queued at the last delivery. */
    private boolean overflows(List<Job> won, double days, double factor) {
        double finish = Double.NEGATIVE_INFINITY;
        double work = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (Job job : won) {
            double own = job.route().hours() * factor / shop.hoursPerDay();
            finish = Math.max(finish, job.times().start()) + own;
            work += own;
            last = Math.max(
                    last, job.isDelivered() ? job.times().done() : job.times().start());
        }
        return days > 0 && work > days + 1 && finish - last > 0.05 * work;
    }

    private void checkCapacity(List<Job> won, double days, List<Message> caveats) {
        Setting capacity = shop.workflow().workCentres().isEmpty() ? Setting.HOURS_PER_DAY : Setting.WORK_CENTRES;
        if (overloaded || overflows(won, days, 1)) {
            double work = Statistics.sum(won, job -> job.route().hours());
            caveats.add(Message.of(
                    "overCapacity",
                    Math.rint(10 * work / (days + 1)) / 10,
                    Math.rint(10 * shop.hoursPerDay()) / 10,
                    capacity,
                    Setting.HOURS_PER_PIECE,
                    overloaded ? Message.of("delaysUntold") : Message.of("overrunMeanwhile", overrun.value())));
        } else if (overrun.told() > LIKELY_OVERRUN || overrun.told() < 1 / LIKELY_OVERRUN) {
            caveats.add(Message.of("oddOverrun", overrun.value(), capacity, Setting.HOURS_PER_PIECE));
        }
    }
}
