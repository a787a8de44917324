package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.shop.customer.CustomerStanding;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.FloorOutlook;
import org.lltq.shop.floor.FloorSimulation;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobProgress;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ReputationRule;
import org.lltq.shop.floor.RunSheet;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.history.CustomerNames;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.Statistics;

/** Where a shop stands on a day: its floor, its reputation, and what it has learned. Safe to share between threads. */
public final class ShopState {
    private final LocalDate on;

    private final double now;
    private final CentreLoads loads;
    private final FloorSimulation floor;

    /** The floor as the day began, before anything that was entered today. */
    private final FloorSimulation dawn;

    private volatile @Nullable RunSheet runSheet;
    private volatile @Nullable List<RushEffects.Exposed> exposed;
    private final LearnedShop learned;
    private final boolean learning;

    /** The orders that are won and not delivered, by key. Missing hours are not yet estimated. */
    private final List<Job> open;

    private final List<Long> openKeys;
    private final List<Order> forgotten;
    private volatile @Nullable LongDoubleMap finishes;
    private final double reputationDays;
    private final OrderLedger ledger;
    private final Map<String, CustomerStanding> standings = new ConcurrentHashMap<>();

    ShopState(
            OrderLedger ledger,
            Scenario scenario,
            KnownOrders known,
            FloorSimulation dawn,
            HistoryReplay replay,
            LearnedShop learned) {
        this.learned = learned;
        this.dawn = dawn;
        this.ledger = ledger;
        learning = scenario.learning();
        on = known.day();
        loads = replay.loads();
        now = loads.layout().time(on);
        floor = replay.floor();
        List<Job> won = known.jobs().stream().filter(Job::won).toList();
        open = won.stream().filter(this::isOpen).toList();
        openKeys = open.stream().map(Job::key).toList();
        forgotten = open.stream()
                .filter(job -> !floor.holds(job.key()))
                .map(Job::order)
                .toList();
        reputationDays = reputation(scenario, won, learned.bounds());
    }

    /**
     * Takes each order's lateness in turn: at order, every won order's, actual or projected, in order of request; at
     * delivery, the delivered in their order, and then the overdue by how late they are so far. A learned
     * sensitivity was measured against deliveries alone, so there the overdue do not count.
     */
    private double reputation(Scenario scenario, List<Job> won, OutlierBounds bounds) {
        boolean atOrder = loads.layout().shop().workflow().latenessSeen() == Workflow.LatenessSeen.AT_ORDER;
        double[] seen = won.stream()
                .filter(job -> !bounds.excludes(job, seenAt(job))
                        && !job.trail().isOnHold()
                        && (atOrder || !isOpen(job) || (!learning && job.nextDue() < now)))
                .sorted(Comparator.comparingDouble(
                        job -> atOrder ? job.days().requested() : isOpen(job) ? Double.MAX_VALUE : seenAt(job)))
                .mapToDouble(job -> atOrder || !isOpen(job) ? daysLate(job) : job.latenessAt(now))
                .filter(late -> !Double.isNaN(late))
                .map(late -> Math.min(bounds.lateDays(), late))
                .toArray();
        return ReputationRule.of(scenario).trace(seen)[seen.length];
    }

    private double seenAt(Job job) {
        return job.isDelivered() ? job.times().done() : isOpen(job) ? now : madeOn(job);
    }

    private boolean isOpen(Job job) {
        return !job.isDelivered() && !job.order().isDeliveredUndated() && (job.tracked() || madeOn(job) > now);
    }

    private double madeOn(Job job) {
        return layout().timeline().dayEnd(madeAt(job));
    }

    double madeAt(Job job) {
        return finishes().getIfAbsent(job.key(), now);
    }

    /** Playing the floor to its end is most of the work of a state, and an inquiry seldom needs it. */
    private LongDoubleMap finishes() {
        LongDoubleMap known = finishes;
        if (known == null) {
            known = new FloorOutlook(floor).finishes();
            finishes = known;
        }
        return known;
    }

    /** Returns when an order in work will be ready. */
    Forecast remaining(Job job, JobProgress progress) {
        return progress.done()
                ? Forecast.DONE
                : forecaster().remaining(ForecastInput.inWork(job, progress, madeAt(job), loads));
    }

    /** Returns the promises that a rush could endanger. */
    List<RushEffects.Exposed> exposed() {
        List<RushEffects.Exposed> known = exposed;
        if (known == null) {
            known = RushEffects.exposedAmong(open, this);
            exposed = known;
        }
        return known;
    }

    public RunSheet runSheet() {
        RunSheet known = runSheet;
        if (known == null) {
            known = new RunSheet(
                    dawn, floor, job -> open(job.key()).filter(this::isOverdue).isPresent());
            runSheet = known;
        }
        return known;
    }

    /** Tells whether the day promised for an order, or for one of its open lines, has passed. */
    boolean isOverdue(Job job) {
        return job.order().promise(layout().shop()).orElse(LocalDate.MAX).isBefore(on) || job.nextDue() < now;
    }

    /** Returns the promised orders that the floor makes later than it did in an earlier state. */
    List<Job> delayedSince(ShopState earlier) {
        return open.stream()
                .filter(job -> job.hasPromise()
                        && !job.trail().isOnHold()
                        && madeAt(job) > earlier.finishes().getIfAbsent(job.key(), Double.POSITIVE_INFINITY) + 1e-6)
                .toList();
    }

    /** Returns the working days by which a won order is, or is heading to be, late; NaN if it has no promise. */
    double daysLate(Job job) {
        return job.isDelivered() ? job.lateness() : job.daysLate(now, madeOn(job));
    }

    /** Tells whether the floor had made an order before this day. */
    public boolean madeEarlier(long key) {
        return layout().timeline().dayEnd(finishes().getIfAbsent(key, Double.POSITIVE_INFINITY)) < now;
    }

    public LocalDate on() {
        return on;
    }

    /** Returns the floor, which callers must not change. */
    FloorSimulation floor() {
        return floor;
    }

    Optional<Job> open(long key) {
        int at = Collections.binarySearch(openKeys, key);
        return at < 0 ? Optional.empty() : Optional.of(learned.work().applyTo(open.get(at), loads.layout()));
    }

    /** Returns the orders that are won and not delivered, by key. */
    List<Job> open() {
        return open.stream()
                .map(job -> learned.work().applyTo(job, loads.layout()))
                .toList();
    }

    /** Returns where a customer stands; an empty name is a stranger's. */
    CustomerStanding standingOf(String customerName) {
        CustomerStanding known = customerName.isEmpty() ? CustomerStanding.STRANGER : standings.get(customerName);
        if (known == null) {
            known = ledger.standingOf(customerName, on, learned.bounds());
            // Typed names are endless, and those without orders cost nothing to look up again.
            if (!known.equals(CustomerStanding.STRANGER)) {
                standings.put(customerName, known);
            }
        }
        return known;
    }

    /** Returns the customer whom a name or else a class stands for; empty for none. In a log of customers, each class is one. */
    public String customerOf(String name, String kind) {
        return CustomerNames.of(name, learned.demand().namesCustomers() ? kind : "");
    }

    /** Returns the class of a class's or a customer's name, if it is known. */
    public Optional<CustomerClass> classOf(String name) {
        return ledger.classOf(name, on);
    }

    Optional<LatenessPrice> latenessPrice(Solution solution) {
        return ledger.latenessPrice(solution, learned);
    }

    ShopLayout layout() {
        return loads.layout();
    }

    public CentreLoads loads() {
        return loads;
    }

    /** Tells whether the scenario is hand-written, and no history says otherwise. */
    boolean isTakenAtItsWord() {
        return !learning && forecaster().basis() == Forecaster.Basis.SCENARIO;
    }

    public LearnedShop learned() {
        return learned;
    }

    public Forecaster forecaster() {
        return learned.forecaster();
    }

    /** Returns the estimated hours of won work at one centre, with overdue orders in full until they are delivered. */
    public double backlogHours(int centre) {
        return tidy(loads.hours(centre, CentreLoads.Kind.OVERDUE));
    }

    public double backlogHours() {
        return tidy(loads.hours(CentreLoads.Kind.OVERDUE));
    }

    /** Day numbers are large, so their differences carry rounding that must not tip a backlog into the next unit. */
    private static double tidy(double hours) {
        return Math.rint(hours * 1e6) / 1e6;
    }

    /** Returns the part of the backlog that a planner counted, and that belongs to no known order. */
    public double countedHours() {
        return tidy(Math.max(
                0,
                backlogHours()
                        - Statistics.sum(
                                open,
                                job -> job.trail().isOnHold()
                                        ? 0
                                        : floor.progress(job.key()).hoursToDo())));
    }

    /** Returns the smoothed lateness, in working days. */
    public double reputationDays() {
        return reputationDays;
    }

    /** Returns the keys of the orders that are won and not delivered. */
    public List<Long> openKeys() {
        return openKeys;
    }

    /** Counts the orders that are won and not delivered. */
    public int openOrders() {
        return open.size();
    }

    /** Counts the open orders that are, or are heading to be, late. */
    public int lateOrders() {
        return Statistics.count(open, job -> daysLate(job) > 0);
    }

    /** Returns the orders that have been open so long that their delivery was probably never entered. */
    public List<Order> forgotten() {
        return forgotten;
    }
}
