package org.lltq.shop.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.lltq.api.Distribution;
import org.lltq.api.Progress;
import org.lltq.api.Shop;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.forecast.OverrunEstimator;
import org.lltq.shop.forecast.ScenarioForecaster;
import org.lltq.shop.forecast.ShippingHabit;
import org.lltq.shop.forecast.WorkEstimator;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.regression.Statistics;

/**
 * Replays a log, and forecasts each won order of its last three quarters from what was known when it was asked for. It
 * learns at the same moments as a desk does, with the same {@link ForecastTrainer}. The shop's own promise is no part of the dates;
 * it is scored apart, by the chance that lltq would have stated for it.
 */
public final class Backtester {
    /** The overrun, the usual size and the win rate are estimated again whenever the deliveries so far have grown by this factor. */
    private static final double GROWTH = 1.5;

    /** So many stages are learned side by side, which bounds the memory. */
    private static final int STAGES_AT_ONCE = 8;

    private final Shop shop;
    private final ShopLayout calendar;

    private final List<Job> jobs;
    private final Map<Long, Stated> statedByKey = new ConcurrentHashMap<>();
    private int ordersForecast;

    /** What lltq would have said of one order. */
    private record Stated(
            double[] days, OptionalDouble chanceOfOwnPromise, Forecaster.Basis basis, ShippingHabit habit) {}

    /** Orders that share one training, and the jobs that can matter to them. */
    private record Stage(ForecastTrainer trainer, LocalDate cutoff, List<Job> relevant, List<Job> orders) {}

    private Backtester(OrderLog log, Shop shop) {
        this.shop = shop;

        calendar = new ShopLayout(shop);
        jobs = Job.of(calendar, log).stream()
                .filter(job -> job.order().requested().isPresent())
                .toList();
    }

    /** Runs a backtest of the orders that have a request date. */
    public static Backtest run(OrderLog log, Shop shop) {
        return run(log, shop, fraction -> {});
    }

    /** Runs a backtest, and reports the share of the orders that have been forecast. */
    public static Backtest run(OrderLog log, Shop shop, Progress progress) {
        Backtester backtester = new Backtester(log, shop);
        List<Job> won = backtester.jobs.stream().filter(Job::won).toList();
        List<Job> candidates = won.subList(won.size() / 4, won.size());
        backtester.forecast(candidates, progress);
        return backtester.score(candidates);
    }

    private void forecast(List<Job> candidates, Progress progress) {
        int[] deliveryDays = jobs.stream()
                .filter(Job::isDelivered)
                .mapToInt(job -> job.days().delivered())
                .sorted()
                .toArray();
        SortedMap<LocalDate, List<Job>> byCutoff = candidates.stream()
                .filter(job -> deliveryDays.length >= ForecastTrainer.FEWEST_DELIVERIES
                        && job.days().requested() > deliveryDays[ForecastTrainer.FEWEST_DELIVERIES - 1])
                .collect(Collectors.groupingBy(
                        job -> ForecastTrainer.cutoff(
                                deliveryDays, LocalDate.ofEpochDay(job.days().requested())),
                        TreeMap::new,
                        Collectors.toList()));
        Map<LocalDate, ForecastTrainer> trainers = new HashMap<>();
        List<Stage> stages = new ArrayList<>();
        List<Job> relevant = new ArrayList<>();
        int total = byCutoff.values().stream().mapToInt(List::size).sum();
        int next = 0;
        for (Map.Entry<LocalDate, List<Job>> stage : byCutoff.entrySet()) {
            List<Job> orders = stage.getValue();
            for (int last = orders.get(orders.size() - 1).days().requested();
                    next < jobs.size() && jobs.get(next).days().requested() <= last;
                    next++) {
                relevant.add(jobs.get(next));
            }
            int first = KnownOrders.firstDay(stage.getKey(), relevant, ForecastTrainer.DELIVERIES_REPLAYED);
            relevant.removeIf(job -> job.closedOn() < first);
            stages.add(new Stage(
                    trainers.computeIfAbsent(lastFit(deliveryDays, stage.getKey()), this::fitted),
                    stage.getKey(),
                    List.copyOf(relevant),
                    orders));
            if (stages.size() == STAGES_AT_ONCE || stage.getKey().equals(byCutoff.lastKey())) {
                stages.parallelStream().forEach(each -> {
                    forecast(each);
                    count(each, total, progress);
                });
                stages.clear();
            }
        }
    }

    private synchronized void count(Stage finished, int total, Progress progress) {
        ordersForecast += finished.orders.size();
        progress.update((double) ordersForecast / total);
    }

    /** Returns the last day of refitting by a cutoff. It depends only on earlier deliveries, so no later row can move it. */
    private static LocalDate lastFit(int[] deliveryDays, LocalDate cutoff) {
        int count = ForecastTrainer.FEWEST_DELIVERIES;
        while (GROWTH * count <= deliveryDays.length
                && deliveryDays[(int) (GROWTH * count) - 1] <= OrderDays.of(cutoff)) {
            count = (int) (GROWTH * count);
        }
        return LocalDate.ofEpochDay(deliveryDays[count - 1]);
    }

    /** Returns a trainer with the overrun, the usual size and the win rate as they were known on a day. */
    private ForecastTrainer fitted(LocalDate day) {
        KnownOrders known = KnownOrders.on(day, jobs, calendar, ForecastTrainer.DELIVERIES_REPLAYED);
        List<Order> orders = known.jobs().stream().map(Job::order).toList();
        long won = Statistics.count(orders, order -> order.outcome() == Outcome.WON);
        double winRate = (1.0 + won) / (1 + won + Statistics.count(orders, order -> order.outcome() == Outcome.LOST));
        boolean sized = WorkEstimator.hasHours(orders);
        Shop timed = sized
                ? shop.withWorkflow(shop.workflow()
                        .withOverrun(OverrunEstimator.of(calendar, known)
                                .orElse(shop.workflow().overrun())))
                : shop;
        return new ForecastTrainer(
                ShopSetup.of(timed, sized ? 0 : OverrunEstimator.usualHours(shop, known)),
                job -> winRate,
                OptionalDouble.empty(),
                new ScenarioForecaster(timed, Distribution.constant(0), true));
    }

    /** One replay serves the whole stage: it plays events day by day, so no order sees a later one. */
    private void forecast(Stage stage) {
        ShopLayout layout = stage.trainer.setup().layout();
        ForecastTrainer.TrainingResult trained = stage.trainer.learn(
                KnownOrders.on(stage.cutoff, stage.relevant, layout, ForecastTrainer.DELIVERIES_REPLAYED),
                ForecastTrainer.Scope.REQUESTS);
        Forecaster forecaster = trained.shop().forecaster();
        Set<Long> wanted = stage.orders.stream().map(Job::key).collect(Collectors.toSet());
        LocalDate last = LocalDate.ofEpochDay(
                stage.orders.get(stage.orders.size() - 1).days().requested());
        List<Job> open = stage.relevant.stream()
                .filter(job -> job.closedOn() > OrderDays.of(stage.cutoff))
                .toList();
        KnownOrders sized = KnownOrders.on(last, open, layout)
                .map(job -> trained.shop().work().applyTo(job, layout));
        trained.replay().play(sized, (job, loads) -> {
            if (wanted.contains(job.key()) && forecaster.deliveries() > 0) {
                statedByKey.put(job.key(), stated(trained.shop(), job, loads.get()));
            }
        });
    }

    private static Stated stated(LearnedShop learned, Job job, CentreLoads loads) {
        Forecaster forecaster = learned.forecaster();
        ForecastInput request = ForecastInput.ofRequest(job, loads);
        double[] days = Backtest.CHANCES.stream()
                .mapToDouble(forecaster.delivered(request)::daysFor)
                .toArray();
        OptionalDouble chance = job.hasFirstPromise()
                ? OptionalDouble.of(
                        forecaster.ifPromised(request).onTime(request.due().days()))
                : OptionalDouble.empty();
        return new Stated(days, chance, forecaster.basis(), learned.habit());
    }

    private Backtest score(List<Job> candidates) {
        double end = Statistics.max(
                jobs,
                job -> job.isDelivered() ? job.times().done() : job.times().start());
        List<Backtest.Trial> trials = new ArrayList<>();
        List<Job> promised = new ArrayList<>();
        DoubleSummaryStatistics stated = new DoubleSummaryStatistics();
        ShippingHabit habit = ShippingHabit.WHEN_READY;
        for (Job job : candidates) {
            Stated said = statedByKey.get(job.key());
            if (said != null
                    && (job.isDelivered()
                            || job.tracked() && job.times().start() + said.days[said.days.length - 1] < end)) {
                habit = said.habit;
                trials.add(new Backtest.Trial(
                        job.order(),
                        said.days,
                        job.isDelivered() ? job.daysToDeliver(calendar) : Double.POSITIVE_INFINITY,
                        said.basis));
                if (job.hasPromise() && (job.isDelivered() || job.times().due() < end)) {
                    promised.add(job);
                    said.chanceOfOwnPromise.ifPresent(stated);
                }
            }
        }
        Optional<Backtest.Own> own = promised.isEmpty()
                ? Optional.empty()
                : Optional.of(new Backtest.Own(
                        promised.size(),
                        Statistics.share(promised, job -> job.lateness() == 0),
                        Statistics.mean(promised, Job::leadDays),
                        stated.getAverage(),
                        Statistics.share(promised, Job::wentOutOnItsDay)));
        return new Backtest(trials, candidates.size() - trials.size(), own, habit);
    }
}
