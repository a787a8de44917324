package org.lltq.shop.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.Replay;
import org.lltq.shop.forecast.Experience;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.Overrun;
import org.lltq.shop.forecast.Precedent;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/**
 * Replays a log, and forecasts each won order of its last three quarters from what was known when it was asked for. The
 * shop's own promise is no part of a forecast.
 */
public final class Backtester {
    /** The overrun is estimated again whenever the orders so far have grown by this factor. */
    private static final double GROWTH = 1.5;

    private final Layout layout;
    private final List<Job> jobs;
    private final Map<Long, double[]> forecasts = new HashMap<>();

    private Backtester(OrderLog log, Shop shop) {
        layout = new Layout(shop);
        jobs = Job.of(layout, log);
    }

    /** The log must have request dates. */
    public static Backtest run(OrderLog log, Shop shop) {
        Backtester backtester = new Backtester(log, shop);
        List<Job> won = backtester.jobs.stream().filter(Job::won).toList();
        int first = won.size() / 4;
        // The stages depend on the orders so far alone, and so no later row can move them.
        for (int from = 0, to = Experience.FEWEST_DELIVERIES; from < won.size(); from = to, to = (int) (GROWTH * to)) {
            if (to > first) {
                backtester.forecast(won.get(from), won.subList(Math.max(first, from), Math.min(won.size(), to)));
            }
        }
        return backtester.score(won.subList(first, won.size()));
    }

    /** Forecasts some orders, with the overrun and the win rate as they were known before {@code start} was asked for. */
    private void forecast(Job start, List<Job> orders) {
        LocalDate eve = LocalDate.ofEpochDay(start.requestedOn() - 1L);
        Layout timed = layout.withOverrun(
                Overrun.of(layout, jobs, eve).orElse(layout.shop().workflow().overrun()));
        List<Job> decided = jobs.stream()
                .filter(job ->
                        job.decidedOn() < start.requestedOn() && job.order().outcome() != Outcome.VOID)
                .toList();
        double winRate = (1.0 + decided.stream().filter(Job::won).count()) / (1 + decided.size());
        Job last = orders.get(orders.size() - 1);
        List<Precedent> precedents = new ArrayList<>();
        new Replay(timed, job -> winRate)
                .playThrough(
                        LocalDate.ofEpochDay(last.requestedOn()),
                        jobs,
                        (job, loads) -> precedents.add(Precedent.of(job, loads)));

        int learnedOn = Job.NEVER;
        Optional<Experience> experience = Optional.empty();
        for (int at = 0; at < precedents.size(); at++) {
            Job job = precedents.get(at).job();
            if (job.key() >= orders.get(0).key() && job.key() <= last.key()) {
                if (job.requestedOn() != learnedOn) {
                    learnedOn = job.requestedOn();
                    experience = Experience.of(precedents.subList(0, at), timed, LocalDate.ofEpochDay(learnedOn - 1L));
                }
                if (experience.isPresent()) {
                    Forecast forecast =
                            experience.get().forecast(precedents.get(at).walk());
                    forecasts.put(
                            job.key(),
                            Backtest.CHANCES.stream()
                                    .mapToDouble(forecast::daysFor)
                                    .toArray());
                }
            }
        }
    }

    private Backtest score(List<Job> candidates) {
        double end = jobs.stream()
                .mapToDouble(job -> job.done() == Job.NEVER ? job.start() : job.done())
                .max()
                .orElse(0);
        List<Backtest.Trial> trials = new ArrayList<>();
        List<Job> promised = new ArrayList<>();
        for (Job job : candidates) {
            double[] days = forecasts.get(job.key());
            if (days != null && (job.done() != Job.NEVER || job.start() + days[days.length - 1] < end)) {
                trials.add(new Backtest.Trial(
                        job.order(),
                        days,
                        job.done() == Job.NEVER ? Double.POSITIVE_INFINITY : job.done() - job.start()));
                if (job.due() != Job.NEVER && (job.done() != Job.NEVER || job.due() < end)) {
                    promised.add(job);
                }
            }
        }
        Optional<Backtest.Own> own = promised.isEmpty()
                ? Optional.empty()
                : Optional.of(new Backtest.Own(
                        promised.size(),
                        promised.stream().filter(job -> job.lateness() == 0).count() / (double) promised.size(),
                        promised.stream().mapToDouble(Job::leadDays).average().orElseThrow()));
        return new Backtest(trials, candidates.size() - trials.size(), own);
    }
}
