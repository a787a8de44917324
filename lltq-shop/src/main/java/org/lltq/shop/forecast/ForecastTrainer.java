package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.regression.Statistics;

/**
 * Replays a shop's recent history, and learns from it how much work an order is and how long it takes. What it learns
 * depends on the orders alone, so a desk that has run for years agrees with a command that reads its export.
 *
 * @param winChance of an open quote
 * @param pricePerHour by the scenario, for an order that has nothing but a price to go by
 * @param byScenario forecasts where the history has too little to say
 */
public record ForecastTrainer(
        ShopSetup setup, ToDoubleFunction<Job> winChance, OptionalDouble pricePerHour, Forecaster byScenario) {
    /** With fewer deliveries than this, no regression is fitted to them. */
    public static final int FEWEST_DELIVERIES = 30;

    /** The latest orders that are learned from. */
    private static final int MOST_ORDERS = 3000;

    /** The replay starts this many deliveries back: those that are learned from, and some to fill the floor first. */
    public static final int DELIVERIES_REPLAYED = MOST_ORDERS + 400;

    /** The model is retrained when the deliveries have grown by a fortieth, and at least with every so many. */
    private static final int LONGEST_STAGE = 50;

    private static final int STAGE_SHARE = 40;

    /** In an old log, an open order that is overdue and older than this share of deliveries took was abandoned, or never booked out. */
    private static final double PLAUSIBLE_AGE = 0.99;

    /** Returns the day through which a forecast of {@code today} has learned, given the delivery days in rising order. */
    public static LocalDate cutoff(int[] deliveryDays, LocalDate today) {
        int eve = OrderDays.of(today) - 1;
        int stage = FEWEST_DELIVERIES;
        if (deliveryDays.length < stage || deliveryDays[stage - 1] > eve) {
            return LocalDate.ofEpochDay(eve);
        }
        for (int next = stage;
                next <= deliveryDays.length && deliveryDays[next - 1] <= eve;
                next += Math.min(LONGEST_STAGE, 1 + next / STAGE_SHARE)) {
            stage = next;
        }
        return LocalDate.ofEpochDay(deliveryDays[stage - 1]);
    }

    /** What was learned, and the replay of the history, which can be continued. */
    public record TrainingResult(LearnedShop shop, HistoryReplay replay) {}

    /** How much is learned. Each scope includes those before it. */
    public enum Scope {
        /** How long new orders take, which is all that a backtest needs. */
        REQUESTS,
        /** What customers do, without which no date can be chosen. */
        DEMAND,
        /** How orders that are under way turn out. */
        IN_WORK
    }

    public TrainingResult learn(KnownOrders known, Scope scope) {
        ShopLayout layout = setup.layout();
        List<Job> latest = Statistics.latest(known.jobs(), 3 * MOST_ORDERS);
        WorkEstimator work = new WorkEstimator(latest, layout, setup.hoursPerDayFor(latest), pricePerHour);
        KnownOrders sized = known.map(job -> work.applyTo(job, layout));
        OutlierBounds bounds = OutlierBounds.of(sized.jobs());
        HistoryReplay replay = new HistoryReplay(setup, winChance, bounds);
        HistoryRecorder recorder = new HistoryRecorder(sized, layout, MOST_ORDERS, scope);
        replay.play(sized, recorder);
        double time = layout.time(known.day());
        Predicate<Observation> credible = seen -> !bounds.excludes(seen.job(), time);
        List<Observation> requests = recorder.requests;
        List<Observation> evidence = requests.stream()
                .filter(seen -> seen.isDelivered()
                        ? credible.test(seen)
                        : seen.promisedDays() >= 0 && seen.job().source() != Job.Source.QUOTED_HERE)
                .toList();
        Optional<UsualRange> range = Optional.of(evidence)
                .filter(some -> some.size() >= PromiseForecaster.FEWEST_ORDERS)
                .map(UsualRange::of);
        LearnedDemand demand = scope == Scope.REQUESTS
                ? LearnedDemand.NONE
                : LearnedDemand.of(latest, time, bounds, recorder.inquiries);
        // A log that reaches back further than the replay is long, however few days that covers.
        Optional<ShortLog> shortLog = known.firstDay() > Integer.MIN_VALUE
                ? Optional.empty()
                : ShortLog.of(
                        requests.stream().filter(seen -> seen.job().tracked()).toList(), time);
        double[] taken = Observation.daysTaken(requests);
        double oldest = Statistics.quantile(Arrays.stream(taken), PLAUSIBLE_AGE);
        Predicate<Observation> abandoned = credible.negate()
                .or(seen -> time > seen.job().times().start() + oldest
                        && !seen.job().isDueFrom(time));
        Predicate<Observation> informative = seen -> seen.isDelivered()
                ? credible.test(seen)
                : seen.job().tracked() && (shortLog.isPresent() || !abandoned.test(seen));
        List<Observation> history = requests.stream().filter(informative).toList();
        Forecaster forecaster = taken.length >= FEWEST_DELIVERIES
                ? new FlowTimeForecaster(
                        history, recorder.snapshots.stream().filter(informative).toList(), layout.byDueDate(), time)
                : range.isEmpty() ? byScenario : new PromiseForecaster(evidence, byScenario);
        Optional<ShortLog> widening = shortLog.filter(any -> taken.length >= PromiseForecaster.FEWEST_ORDERS);
        Forecaster usual = widening.<Forecaster>map(log -> new WidenedForecaster(forecaster, history, log))
                .orElse(forecaster);
        return new TrainingResult(
                new LearnedShop(
                        known.day(),
                        work,
                        bounds,
                        usual,
                        new ExpressForecaster(
                                usual,
                                recorder.expressRequests.stream()
                                        .filter(informative)
                                        .toList(),
                                layout,
                                time),
                        forecaster instanceof FlowTimeForecaster fitted ? fitted.habit() : ShippingHabit.WHEN_READY,
                        range,
                        widening,
                        demand),
                replay);
    }
}
