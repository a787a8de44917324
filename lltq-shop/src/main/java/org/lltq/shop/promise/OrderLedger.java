package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.model.Equations;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.customer.CustomerStanding;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobIndex;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.forecast.ScenarioForecaster;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/**
 * A shop's orders, from which its state on any day follows. The state depends on the orders alone, and not on how they got
 * here, so a desk that has run for years agrees with a command that reads its export.
 *
 * <p>The replay goes through the evening before, and is kept until the day or its past changes. A change dated today costs
 * a pass over the recent orders.
 */
public final class OrderLedger {
    /** The floor and the reputation have forgotten whatever is further back than this many deliveries. */
    private static final int DELIVERIES_REPLAYED = 1000;

    private volatile Scenario scenario;
    private final Equations equations;
    private final ShopSetup setup;
    private final ShopLayout layout;
    private final JobIndex jobs = new JobIndex();
    private final BackgroundTraining learning;
    private @Nullable Morning morning;
    private volatile @Nullable ShopState shopState;
    private volatile @Nullable Priced priced;

    private record Priced(Solution solution, LearnedShop learned, Optional<LatenessPrice> price) {}

    /** What was known before a day began; {@code recent} are the jobs that can still matter, kept up to date. */
    private record Morning(LocalDate day, SortedMap<Long, Job> recent, HistoryReplay replay, LearnedShop learned) {}

    /** The scenario must have a shop. */
    public OrderLedger(Scenario scenario) {
        this(scenario, CapacityHistory.NONE);
    }

    public OrderLedger(Scenario scenario, CapacityHistory capacityHistory) {
        this.scenario = scenario;
        equations = new Equations(scenario);
        Shop shop = scenario.shop().orElseThrow(() -> Refusal.of("shop", Message.of("datesNeedShopBlock")));
        double hoursPerUnit = shop.hoursPerUnit() / shop.workflow().overrun();
        setup = ShopSetup.of(shop, capacityHistory, scenario.orderSize().mean() * hoursPerUnit);
        layout = setup.layout();
        learning = new BackgroundTraining(
                new ForecastTrainer(
                        setup,
                        this::winChance,
                        OptionalDouble.of(CustomerClasses.of(scenario, "").revenue() / hoursPerUnit),
                        new ScenarioForecaster(shop, scenario.slip(), scenario.learning())),
                this,
                jobs,
                this::forgetMorning);
    }

    /** Holds a log's orders, under their positions in it. Those without a request date are passed over. */
    public static OrderLedger of(Scenario scenario, OrderLog log) {
        return of(scenario, log, CapacityHistory.NONE, order -> Optional.empty(), order -> false);
    }

    /** Holds the orders of a book's export, which also has their trails and the shop's past capacity. */
    public static OrderLedger of(
            Scenario scenario,
            OrderLog log,
            CapacityHistory capacityHistory,
            Function<Order, Optional<OrderTrail>> trails,
            Predicate<Order> quotedHere) {
        OrderLedger ledger = new OrderLedger(scenario, capacityHistory);
        for (int row = 0; row < log.orders().size(); row++) {
            Order order = log.orders().get(row);
            if (order.requested().isPresent()) {
                ledger.put(
                        row,
                        trails.apply(order).orElse(OrderTrail.ofRow(row, order)),
                        order,
                        quotedHere.test(order)
                                ? Job.Source.QUOTED_HERE
                                : log.hasDeliveries() ? Job.Source.TRACKED : Job.Source.UNTRACKED);
            }
        }
        return ledger;
    }

    /** Returns a ledger to try a change on. Under the same scenario it keeps what this one has learned. */
    public synchronized OrderLedger supposing(Scenario other, CapacityHistory changed, LocalDate today) {
        OrderLedger trial = new OrderLedger(other, changed);
        boolean same = other.equals(scenario);
        (same ? morning(today).recent.values() : jobs.all())
                .forEach(job -> trial.put(job.key(), job.trail(), job.order(), job.source()));
        if (same) {
            trial.learning.pin(morning(today).learned);
        }
        return trial;
    }

    /** From now on, a large book learns on this executor, and answers meanwhile by what it, or {@code earlier}, last learned. */
    public synchronized void learnInBackground(Executor executor, Optional<LearnedShop> earlier) {
        learning.inBackground(executor, earlier);
    }

    /** Blocks until the model for a day's answers is trained. Other threads are answered meanwhile. */
    public void catchUp(LocalDate today) {
        learning.catchUp(today);
    }

    /** Catches up, and also works out what a broken promise must cost under a solution. */
    public void catchUp(LocalDate today, Solution solution) {
        catchUp(today);
        LearnedShop learned = learnedBy(today);
        if (learned.demand().showsPatience()) {
            latenessPrice(solution, learned);
        }
    }

    /** Switches to a scenario that differs from the last in its customers and their arrivals alone. */
    public synchronized void changeMarket(Scenario learned) {
        scenario = learned;
        learning.notice(day -> false);
        forgetMorning();
    }

    /** Returns the recent orders as they were known at the end of a day. */
    public synchronized KnownOrders known(LocalDate day) {
        return learning.known(day);
    }

    /** Returns where a customer stands at the end of a day. */
    public synchronized CustomerStanding standingOf(String customerName, LocalDate today) {
        return standingOf(customerName, today, learnedBy(today).bounds());
    }

    synchronized CustomerStanding standingOf(String customerName, LocalDate today, OutlierBounds bounds) {
        List<Job> orders = jobs.ofCustomer(customerName, today, CustomerStanding.ORDERS_REMEMBERED);
        return CustomerStanding.of(KnownOrders.on(today, orders, layout).jobs(), layout.time(today), bounds);
    }

    /** Returns what a broken promise must cost, cached until the solution or the trained model changes. */
    @SuppressWarnings("ReferenceEquality") // Both are large, and replaced whole.
    Optional<LatenessPrice> latenessPrice(Solution solution, LearnedShop learned) {
        Priced known = priced;
        if (known == null || known.solution != solution || known.learned != learned) {
            known = new Priced(solution, learned, LatenessPrice.of(solution, learned));
            priced = known;
        }
        return known.price;
    }

    /** Returns the trained model that a day's answers use. */
    public synchronized LearnedShop learnedBy(LocalDate today) {
        return morning(today).learned;
    }

    ForecastTrainer trainer() {
        return learning.trainer();
    }

    public ShopSetup setup() {
        return setup;
    }

    /** Returns the class of a name: the one of that name, or else that of the customer's last order; nothing if neither is known. */
    public synchronized Optional<CustomerClass> classOf(String name, LocalDate today) {
        return scenario.customers().stream()
                .map(CustomerClass::name)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .or(() -> jobs.ofCustomer(name, today, 1).stream()
                        .map(job -> job.order().customer())
                        .findFirst())
                .map(kind -> CustomerClasses.of(scenario, kind));
    }

    public ShopLayout layout() {
        return layout;
    }

    /** Adds an order, or replaces the one of that key. */
    public synchronized void put(long key, OrderTrail trail, Order order, Job.Source source) {
        Job job = Job.of(layout, key, trail, order, source);
        Job earlier = jobs.put(job);
        Predicate<LocalDate> unchangedThrough = day -> KnownOrders.lookAlike(earlier, job, day, layout);
        if (morning != null && unchangedThrough.test(morning.day.minusDays(1))) {
            morning.recent.put(key, job);
        } else {
            morning = null;
            learning.notice(unchangedThrough);
        }
        shopState = null;
    }

    private void forgetMorning() {
        morning = null;
        shopState = null;
    }

    public ShopState on(LocalDate today) {
        ShopState known = shopState;
        return known != null && known.on().equals(today) ? known : refresh(today);
    }

    /** Returns the state if the floor held these hours, by centre as in a {@link BacklogCount}. The ledger stays as it is. */
    public ShopState on(LocalDate today, Map<String, Double> hours) {
        return hours.isEmpty()
                ? on(today)
                : shopState(today, replay -> replay.correct(new BacklogCount(today, Long.MAX_VALUE, hours)));
    }

    /** Returns the state without some of the open quotes, by key. An order that is won goes ahead of them all. */
    public ShopState withoutQuotes(LocalDate today, LongPredicate which) {
        return shopState(today, replay -> replay.dropQuotes(which));
    }

    /** Returns the state if one order changed today. The ledger stays as it is; nothing is returned if the change reaches further back. */
    public synchronized Optional<ShopState> after(
            LocalDate today, long key, OrderTrail trail, Order order, Job.Source source) {
        Job job = Job.of(layout, key, trail, order, source);
        if (!KnownOrders.lookAlike(jobs.get(key), job, today.minusDays(1), layout)) {
            return Optional.empty();
        }
        SortedMap<Long, Job> recent = new TreeMap<>(morning(today).recent);
        recent.put(key, job);
        return Optional.of(shopState(today, recent.values(), replay -> {}));
    }

    /** Returns the working days by which an order is, or is heading to be, late; NaN unless it is won with a promise. */
    public synchronized double daysLate(long key, LocalDate today) {
        Job job = jobs.get(key);
        return job == null || !job.won()
                ? Double.NaN
                : job.isDelivered() ? job.lateness() : on(today).daysLate(job);
    }

    private synchronized ShopState refresh(LocalDate today) {
        ShopState known = shopState;
        if (known == null || !known.on().equals(today)) {
            known = shopState(today, replay -> {});
            shopState = known;
        }
        return known;
    }

    private synchronized ShopState shopState(LocalDate today, Consumer<HistoryReplay> change) {
        return shopState(today, morning(today).recent.values(), change);
    }

    private ShopState shopState(LocalDate today, Collection<Job> recent, Consumer<HistoryReplay> change) {
        Morning before = morning(today);
        KnownOrders known = KnownOrders.on(today, recent, layout);
        HistoryReplay replay = before.replay.copy();
        replay.play(
                known.eventfulToday().map(job -> before.learned.work().applyTo(job, layout)),
                HistoryReplay.Observer.NONE);
        replay.dropUndated(known);
        change.accept(replay);
        return new ShopState(this, scenario, known, before.replay.floor(), replay, before.learned);
    }

    private Morning morning(LocalDate today) {
        if (morning == null || !morning.day.equals(today)) {
            morning = morningOf(today);
        }
        return morning;
    }

    private Morning morningOf(LocalDate today) {
        LearnedShop learned = learning.on(today);
        List<Job> reaching = jobs.reaching(today.minusDays(1), DELIVERIES_REPLAYED);
        KnownOrders past = KnownOrders.on(today.minusDays(1), reaching, layout, DELIVERIES_REPLAYED);
        HistoryReplay replay = new HistoryReplay(setup, this::winChance, learned.bounds());
        replay.play(past.map(job -> learned.work().applyTo(job, layout)), HistoryReplay.Observer.NONE);
        SortedMap<Long, Job> recent = new TreeMap<>();
        reaching.stream().filter(job -> job.closedOn() >= past.firstDay()).forEach(job -> recent.put(job.key(), job));
        return new Morning(today, recent, replay, learned);
    }

    /** Returns an open quote's chance of being won; without a promise, the base win rate. */
    private double winChance(Job job) {
        double lead = job.daysWaited(layout);
        return equations.patienceBetween(
                CustomerClasses.of(scenario, job.order().customer()),
                lead > 0 ? layout.shop().units(lead) : 0);
    }
}
