package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.engine.model.Equations;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Count;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.Replay;
import org.lltq.shop.floor.Trail;
import org.lltq.shop.forecast.Experience;
import org.lltq.shop.forecast.Past;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/**
 * A shop's orders, from which its standing on any day follows. The standing depends on the orders alone, and not on how
 * they got here, so a desk that has run for years agrees with a command that reads its export.
 *
 * <p>Replaying and learning go through the evening before, and are kept until the day or its past changes. A change
 * dated today costs a pass over the recent orders.
 */
public final class Ledger {
    /** The replay starts this many deliveries back: those that are learned from, and some to fill the floor first. */
    private static final int DELIVERIES_REPLAYED = Experience.MOST_ORDERS * 5 / 4;

    private final Scenario scenario;
    private final Equations equations;
    private final Layout layout;
    private final SortedMap<Long, Job> jobs = new TreeMap<>();
    private final CapacityHistory capacityHistory;
    private @Nullable Morning morning;
    private volatile @Nullable ShopState shopState;

    /** What was known before a day began; {@code recent} are the jobs that can still matter, kept up to date. */
    private record Morning(
            LocalDate day,
            SortedMap<Long, Job> recent,
            Replay replay,
            Optional<Experience> experience,
            OutlierBounds bounds) {}

    /** The scenario must have a shop. */
    public Ledger(Scenario scenario) {
        this(scenario, CapacityHistory.NONE);
    }

    public Ledger(Scenario scenario, CapacityHistory capacityHistory) {
        this.scenario = scenario;
        equations = new Equations(scenario);
        this.capacityHistory = capacityHistory;
        Shop shop = scenario.shop()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "shop",
                                "the scenario has no shop block, which dates need; add one, as in shop: {hoursPerUnit: 4, hoursPerDay: 8}"));
        layout = Layout.of(
                shop,
                capacityHistory,
                scenario.orderSize().mean()
                        * shop.hoursPerUnit()
                        / shop.workflow().overrun());
    }

    /** Holds a log's orders, under their positions in it. Those without a request date are passed over. */
    public static Ledger of(Scenario scenario, OrderLog log) {
        return of(scenario, log, CapacityHistory.NONE, order -> Optional.empty());
    }

    /** The same for a book's export, which knows more than a log does. */
    public static Ledger of(
            Scenario scenario, OrderLog log, CapacityHistory capacityHistory, Function<Order, Optional<Trail>> trails) {
        Ledger ledger = new Ledger(scenario, capacityHistory);
        for (int row = 0; row < log.orders().size(); row++) {
            Order order = log.orders().get(row);
            if (order.requested().isPresent()) {
                ledger.jobs.put(
                        (long) row,
                        Job.of(
                                ledger.layout,
                                row,
                                trails.apply(order).orElse(Trail.ofRow(row)),
                                order,
                                log.hasDeliveries()));
            }
        }
        return ledger;
    }

    /** Returns a ledger to try a change on, with the orders that can still matter on this day. */
    public synchronized Ledger supposing(Scenario other, CapacityHistory changed, LocalDate today) {
        Ledger trial = new Ledger(other, changed);
        morning(today).recent.values().forEach(job -> trial.put(job.key(), job.trail(), job.order()));
        return trial;
    }

    public Layout layout() {
        return layout;
    }

    /** Adds an order whose delivery will be recorded, or replaces the one of that key. */
    public synchronized void put(long key, Trail trail, Order order) {
        Job job = Job.of(layout, key, trail, order, true);
        Job earlier = jobs.put(key, job);
        if (morning != null && past(earlier, morning.day).equals(past(job, morning.day))) {
            morning.recent.put(key, job);
        } else {
            morning = null;
        }
        shopState = null;
    }

    /** Returns what was known of a job before a day. */
    private static List<Object> past(@Nullable Job job, LocalDate today) {
        int day = Job.day(today);
        if (job == null || job.requestedOn() >= day) {
            return List.of();
        }
        return List.of(
                job.requestedOn(),
                job.trail().asked(),
                job.firstDue(),
                job.due(),
                job.order().route(),
                job.order().customer(),
                job.answeredOn() < day ? List.of(job.answeredOn(), job.answerTurn(), job.won()) : List.of(),
                job.moves().stream().filter(move -> move.on().isBefore(today)).toList(),
                job.deliveredOn() < day ? List.of(job.deliveredOn(), job.trail().delivered()) : List.of(),
                job.order().lines(),
                job.tracked());
    }

    public ShopState on(LocalDate today) {
        ShopState known = shopState;
        return known != null && known.on().equals(today) ? known : refresh(today);
    }

    /** Returns the standing if the floor held these hours, by centre as in a {@link Count}. The ledger stays as it is. */
    public ShopState on(LocalDate today, Map<String, Double> hours) {
        return hours.isEmpty()
                ? on(today)
                : shopState(today, replay -> replay.correct(new Count(today, Long.MAX_VALUE, hours)));
    }

    /** Returns the standing as an order finds it on being won, when it goes ahead of all open quotes. */
    public ShopState withoutQuotes(LocalDate today) {
        return shopState(today, Replay::dropQuotes);
    }

    /** Returns the working days by which an order is, or is heading to be, late; NaN unless it is won with a promise. */
    public synchronized double daysLate(long key, LocalDate today) {
        Job job = jobs.get(key);
        return job == null || !job.won()
                ? Double.NaN
                : job.done() != Job.NEVER ? job.lateness() : on(today).daysLate(job);
    }

    private synchronized ShopState refresh(LocalDate today) {
        ShopState known = shopState;
        if (known == null || !known.on().equals(today)) {
            known = shopState(today, replay -> {});
            shopState = known;
        }
        return known;
    }

    private synchronized ShopState shopState(LocalDate today, Consumer<Replay> change) {
        Morning before = morning(today);
        List<Job> recent = List.copyOf(before.recent.values());
        Replay replay = before.replay.copy();
        replay.playThrough(today, recent, null);
        replay.dropUndated(recent);
        change.accept(replay);
        return new ShopState(scenario, today, recent, replay, before.experience, before.bounds);
    }

    private Morning morning(LocalDate today) {
        if (morning == null || !morning.day.equals(today)) {
            morning = morningOf(today);
        }
        return morning;
    }

    private Morning morningOf(LocalDate today) {
        LocalDate eve = today.minusDays(1);
        Past past = Past.of(
                jobs.values(),
                new Replay(layout, this::winChance, scenario.shop().orElseThrow(), capacityHistory),
                eve,
                DELIVERIES_REPLAYED);
        SortedMap<Long, Job> recent = new TreeMap<>();
        past.jobs().forEach(job -> recent.put(job.key(), job));
        return new Morning(
                today,
                recent,
                past.replay(),
                Experience.of(past.precedents(), layout, eve),
                OutlierBounds.of(past.jobs(), Job.day(eve)));
    }

    /** A quote of an unknown class has the mean chance of all classes; one without a promise, the base win rate. */
    private double winChance(Job job) {
        double lead = Double.isNaN(job.leadDays()) ? 0 : layout.shop().units(Math.max(0, job.leadDays()));
        double sum = 0;
        double shares = 0;
        for (CustomerClass customer : scenario.customers()) {
            if (customer.name().equalsIgnoreCase(job.order().customer())) {
                return equations.patienceBetween(customer, lead);
            }
            sum += customer.share() * equations.patienceBetween(customer, lead);
            shares += customer.share();
        }
        return sum / shares;
    }
}
