package org.lltq.shop.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.api.Progress;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.WorkCentre;
import org.lltq.engine.Engine;
import org.lltq.engine.model.Equations;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.fit.MarketLearner;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.regression.Statistics;

/**
 * Replays a shop's log under each {@link Variation}, and compares them. A {@link ShopLog} gives the inquiries, and a {@link PaceFit}
 * the real floor. Each {@link World} is one guess at what the log leaves open. A {@link Timetable} lays the inquiries out, and a {@link
 * ShopRun} plays them. The same log always gives the same figures, on any number of threads.
 */
public final class WorthReplay {
    /** About so many inquiries are played in all. They are shared among the variations, within bounds for each. */
    private static final int INQUIRIES = 75_000;

    private static final int FEWEST_INQUIRIES = 3_000;
    private static final int MOST_INQUIRIES = 8_000;

    /** A machine and a shift are tried at so many centres, the busiest first. */
    private static final int MOST_CENTRES = 12;

    private static final long SEED = 1;

    private final Engine engine;
    private final ForkJoinPool pool;
    private final Progress progress;
    private final BooleanSupplier cancelled;
    private int turnsPlayed;

    /**
     * The orders of a shop as of a day, and what has been learned from them.
     *
     * @param wishMet picks the keys of the orders whose date the customer chose
     */
    public record Orders(ShopSetup setup, KnownOrders known, LearnedShop learned, LongPredicate wishMet) {
        public static Orders of(OrderLedger ledger, LocalDate today, LongPredicate wishMet) {
            return new Orders(ledger.setup(), ledger.known(today), ledger.learnedBy(today), wishMet);
        }
    }

    /** Makes one replay, which works in the pool. It throws {@link CancellationException} soon after {@code cancelled} turns true. */
    public WorthReplay(Engine engine, ForkJoinPool pool, Progress progress, BooleanSupplier cancelled) {
        this.engine = engine.withPool(pool).withProgress(fraction -> {}).withCancellation(cancelled);
        this.pool = pool;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** Returns a scenario in which every class has this margin, which the user gave as {@code setting}. */
    public static Scenario withMargin(Scenario scenario, double margin, Setting setting) {
        if (!(margin > 0 && margin <= 1)) {
            throw Refusal.of(Message.of("inquiryMarginRange", setting, margin));
        }
        return scenario.toBuilder()
                .customers(scenario.customers().stream()
                        .map(customer -> customer.withMargin(margin))
                        .toList())
                .build();
    }

    /** Replays the orders of a solved shop. A log that cannot support any figure is refused, with the reason. */
    public Worth run(Solution solution, Orders orders) {
        Scenario scenario = solution.scenario();
        if (scenario.hasPrices()
                || scenario.customers().stream()
                        .anyMatch(customer -> customer.orderSize().isPresent())) {
            throw Refusal.of(Message.of("replayWithPrices"));
        }
        ShopLog log = new ShopLog(scenario, orders.setup, orders.known, orders.learned, orders.wishMet);
        PaceFit floor = new PaceFit(log, this::pulse);
        RandomGenerator random = new SplittableRandom(SEED);
        List<World> worlds = worlds(scenario, orders, log, floor, random);
        List<WorkCentre> centres = busiestFirst(log);
        List<Variation> variations = Variation.all(
                scenario.onTimeTarget(), centres.stream().limit(MOST_CENTRES).toList());
        int inquiries = Math.max(FEWEST_INQUIRIES, Math.min(MOST_INQUIRIES, INQUIRIES / variations.size()));
        Timetable timetable = Timetable.of(log, worlds, inquiries, random);

        Scenario even = EvenCalendar.of(scenario);
        Scoring scoring =
                new Scoring(log, timetable, play(variations.get(0), even, null, timetable, variations.size()));
        Check check = scoring.check();
        List<Worth.Row> rows = check.verdict() == Check.Verdict.FAILS
                ? List.of()
                : scoring.rows(playAll(variations, solution, timetable), scenario.onTimeTarget());
        Findings findings = new Findings(scenario, log, floor, worlds);
        return new Worth(
                findings.basis(),
                check,
                rows,
                findings.all(
                        check,
                        centres.stream()
                                .skip(MOST_CENTRES)
                                .map(WorkCentre::name)
                                .toList()));
    }

    private static List<World> worlds(
            Scenario scenario, Orders orders, ShopLog log, PaceFit floor, RandomGenerator random) {
        List<Scenario> markets = new MarketLearner(scenario, orders.known, orders.setup, orders.wishMet)
                .plausible(log.period.usualLead(), mirroredNormals(random));
        List<DoubleSupplier> normals = mirroredNormals(random);
        Estimate leaving =
                orders.learned.demand().leaving().orElse(Leaving.ASSUMED).rate();
        List<World> worlds = new ArrayList<>();
        for (int at = 0; at < Ranges.WORLDS; at++) {
            Scenario market = EvenCalendar.of(markets.get(at));
            double error =
                    (leaving.high() - leaving.value()) / 1.96 * normals.get(at).getAsDouble();
            PaceFit.Trial pace = floor.drawn(random);
            worlds.add(new World(
                    market,
                    new Equations(market),
                    Math.max(0, leaving.value() + error),
                    pace.pace(),
                    new Delays(floor.deliveries, pace, orders.setup.layout()),
                    floor.deliveries.shareHeld(),
                    log.period.usualLead()));
        }
        return worlds;
    }

    /** Returns standard normals for each world. Those of one half mirror the other's, so that few worlds still centre on the estimate. */
    private static List<DoubleSupplier> mirroredNormals(RandomGenerator random) {
        long[] seeds = random.longs(Ranges.WORLDS / 2).toArray();
        return IntStream.range(0, Ranges.WORLDS)
                .<DoubleSupplier>mapToObj(world -> {
                    RandomGenerator own = new SplittableRandom(seeds[world % seeds.length]);
                    return () -> world < seeds.length ? own.nextGaussian() : -own.nextGaussian();
                })
                .toList();
    }

    /** Returns the centres at which the log has hours. */
    private static List<WorkCentre> busiestFirst(ShopLog log) {
        ShopLayout layout = log.setup.layout();
        boolean routed = log.hasHours()
                && Statistics.share(
                                log.jobs,
                                job -> job.order().route().stream()
                                        .anyMatch(step -> !step.workCentre().isEmpty()))
                        > 0.5;
        double[] loads = IntStream.range(0, routed && layout.listsCentres() ? layout.size() : 0)
                .mapToDouble(log::load)
                .toArray();
        return IntStream.range(0, loads.length)
                .filter(centre -> loads[centre] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(centre -> -loads[centre]))
                .map(layout::centre)
                .toList();
    }

    /** Plays all but today's way, side by side. */
    private Map<Variation, List<Tally>> playAll(List<Variation> variations, Solution solution, Timetable timetable) {
        Scenario even = EvenCalendar.of(solution.scenario());
        Snapshot present = solution.snapshot();
        Map<Variation, ForkJoinTask<List<Tally>>> runs = new LinkedHashMap<>();
        variations.stream()
                .skip(1)
                .forEach(variation -> runs.put(
                        variation,
                        pool.submit(() -> play(
                                variation,
                                even,
                                valuesFor(variation.applyTo(even), present),
                                timetable,
                                variations.size()))));
        Map<Variation, List<Tally>> played = new LinkedHashMap<>();
        try {
            runs.forEach((variation, run) -> played.put(variation, run.join()));
        } finally {
            runs.values().forEach(run -> run.cancel(false));
        }
        return played;
    }

    /** Without a solution, the shop quotes as it does today. */
    private List<Tally> play(
            Variation variation, Scenario even, @Nullable Snapshot solved, Timetable timetable, int variations) {
        ShopRun run = new ShopRun(variation, variation.applyTo(even));
        run.play(timetable.byHabit(), this::pulse);
        List<Tally> tallies = new ArrayList<>();
        for (List<Stretch> turn : timetable.turns()) {
            if (solved != null) {
                run.quoteBy(believing(variation.applyTo(turn.get(0).world().market()), solved));
            }
            turn.forEach(stretch -> tallies.add(run.play(stretch, this::pulse)));
            count(variations * timetable.turns().size());
        }
        run.finish();
        return Statistics.latest(tallies, timetable.counted().size());
    }

    /**
     * Returns what the model says that work and lateness cost later orders. A solve takes longer than a run, and the shop's own values
     * serve, since they price a centre by its days of load. Only a finer grid needs new ones.
     */
    private Snapshot valuesFor(Scenario varied, Snapshot present) {
        return varied.backlog().equals(present.scenario().backlog())
                ? present
                : engine.solve(varied).snapshot();
    }

    /** A desk learns its customers from its own quotes, so it is given each world's. */
    private Solution believing(Scenario market, Snapshot values) {
        return engine.restore(new Snapshot(
                market, values.value(), values.convergence(), values.future(), Optional.empty(), new short[0]));
    }

    private synchronized void count(int turns) {
        progress.update((double) ++turnsPlayed / turns);
    }

    private void pulse() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
