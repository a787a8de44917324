package org.lltq.shop.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Equations;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.Routing;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.ShopSetup;
import org.lltq.shop.floor.WinEvidence;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.forecast.ShippingHabit;
import org.lltq.shop.forecast.WorkEstimator;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.CustomerClasses;
import org.lltq.shop.regression.Statistics;

/** What a replay takes from a shop's orders: the inquiries of its {@link ReplayPeriod}, and what really became of them. */
final class ShopLog {
    /** A promise of this many times the usual one follows the customer's schedule. */
    private static final double CALL_OFF = 2.5;

    /** Hours that are far beyond the other orders', and beyond so many days of the whole shop, are taken as mistyped. */
    private static final double MOST_DAYS_OF_WORK = 20;

    final ShopSetup setup;
    final LearnedShop learned;
    final ReplayPeriod period;

    /** All that are won or lost, in order of request. Those outside the period still fill the floor. */
    final List<Job> jobs;

    final List<LoggedInquiry> inquiries;

    private final Scenario scenario;
    private final ShopLayout layout;
    private final double pricePerHour;
    private final double highestPrice;

    ShopLog(Scenario scenario, ShopSetup setup, KnownOrders known, LearnedShop learned, LongPredicate wishMet) {
        this.scenario = scenario;
        this.setup = setup;
        this.learned = learned;
        layout = setup.layout();
        List<Job> sized = known.map(job -> learned.work().applyTo(job, layout)).jobs();
        double mostHours = Math.max(
                MOST_DAYS_OF_WORK * layout.shop().hoursPerDay(),
                OutlierBounds.of(sized.stream().mapToDouble(job -> job.route().hours())));
        jobs = sized.stream()
                .filter(job -> job.isDecided() && job.route().hours() <= mostHours)
                .sorted(Job.BY_REQUEST)
                .toList();
        period = ReplayPeriod.of(jobs, known.firstDay());
        if (learned.habit() == ShippingHabit.FOLLOWS_PROMISE) {
            throw Refusal.of(Message.of("replayDeliveriesFollowPromises"));
        }

        List<Job> priced =
                jobs.stream().filter(job -> job.order().price().orElse(0) > 0).toList();
        highestPrice = OutlierBounds.of(
                priced.stream().mapToDouble(job -> job.order().price().orElse(0)));
        pricePerHour = Statistics.count(priced, Job::won) > Statistics.count(jobs, Job::won) / 2
                ? Statistics.sum(priced, this::price)
                        / Statistics.sum(priced, job -> job.route().hours())
                : Double.NaN;
        Predicate<Job> evidence = WinEvidence.among(jobs);
        Map<Long, LoggedInquiry.Met> met = memories();
        inquiries = jobs.stream()
                .filter(job -> period.holds(job) && (job.won() || evidence.test(job)))
                .map(job -> inquiry(
                        job, evidence.test(job), wishMet.test(job.key()), Objects.requireNonNull(met.get(job.key()))))
                .toList();
    }

    private LoggedInquiry inquiry(Job job, boolean lossesRecorded, boolean wishMet, LoggedInquiry.Met met) {
        CustomerClass customer = CustomerClasses.of(scenario, job.order().customer());
        Order order = job.order();
        Order request = Order.builder()
                .outcome(Outcome.OPEN)
                .customer(customer.name())
                .customerName(nameOf(job))
                .route(order.route())
                .item(undated(order.item(), job))
                .lineItems(order.lineItems().stream()
                        .map(line -> new LineItem(undated(line.item(), job), line.price()))
                        .toList())
                .price(order.price().orElse(Double.NaN))
                .build();
        double lead = Double.isNaN(job.leadDays()) ? period.usualLead() : Math.max(0, job.leadDays());
        double price = hasPrices() ? price(job) : Double.NaN;
        return new LoggedInquiry(
                job,
                request,
                new Routing(layout).route(request, learned.work()::hours),
                period.dayOf(job),
                (int) Math.round(lead),
                (int) Math.round(Math.min(
                        learned.bounds().flowDays(),
                        job.decidedAt(layout) - job.times().start())),
                wishMet || job.trail().isExpress() || lead > CALL_OFF * period.usualLead(),
                lossesRecorded,
                met,
                price,
                price * customer.margin());
    }

    /** Turns the day on which the material came into the days that it took. */
    private Item undated(Item item, Job job) {
        return item.materialDate()
                .map(day ->
                        Math.min(learned.bounds().flowDays(), layout.time(day.minusDays(1)) - job.decidedAt(layout)))
                .map(days -> item.withMaterialDate(Optional.empty())
                        .withMaterialDays(Math.max(days, item.materialDays().orElse(0))))
                .orElse(item);
    }

    private String nameOf(Job job) {
        return learned.demand().namesCustomers() ? job.customerName() : "";
    }

    private double price(Job job) {
        double own = job.order().price().orElse(0);
        return own > 0
                ? Math.min(highestPrice, own)
                : pricePerHour * job.route().hours();
    }

    /** Returns, by key, what each job's customer remembered. A day's deliveries come first, as they do in a replay. */
    private Map<Long, LoggedInquiry.Met> memories() {
        CustomerMemory memory = new CustomerMemory(scenario);
        Map<Long, LoggedInquiry.Met> met = new HashMap<>();
        List<Map.Entry<Integer, Runnable>> events = new ArrayList<>();
        jobs.stream()
                .filter(job -> job.isDelivered() && isJudged(job))
                .forEach(job -> events.add(Map.entry(
                        job.days().delivered(),
                        () -> memory.delivered(nameOf(job), job.times().done(), daysLate(job)))));
        for (Job job : jobs) {
            events.add(Map.entry(
                    job.days().requested(),
                    () -> met.put(
                            job.key(),
                            new LoggedInquiry.Met(
                                    memory.lateShare(nameOf(job), job.times().start()), 0))));
            events.add(Map.entry(
                    job.days().decided(),
                    () -> met.computeIfPresent(
                            job.key(),
                            (key, asked) -> new LoggedInquiry.Met(asked.lateShare(), memory.reputationDays()))));
        }
        events.stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(event -> event.getValue().run());
        return met;
    }

    /** Tells whether it is known, and credible, how an order stood to its first promise. */
    boolean isJudged(Job job) {
        return job.won()
                && job.hasFirstPromise()
                && (job.isDelivered() || job.tracked() && job.times().firstDue() < period.now())
                && !learned.bounds().excludes(job, period.now());
    }

    private double daysLate(Job job) {
        double late = Math.min(period.now(), job.times().done()) - job.times().firstDue();
        return job.keptFirstPromise()
                ? 0
                : Math.max(1, Math.min(learned.bounds().lateDays(), late));
    }

    boolean hasPrices() {
        return Double.isFinite(pricePerHour);
    }

    boolean hasHours() {
        return WorkEstimator.hasHours(jobs.stream().map(Job::order).toList());
    }

    boolean recordsLosses() {
        return inquiries.stream().allMatch(LoggedInquiry::lossesRecorded);
    }

    List<LoggedInquiry> orders() {
        return inquiries.stream().filter(inquiry -> inquiry.job().won()).toList();
    }

    LocalDate date(int day) {
        return layout.timeline().date(period.start() + day);
    }

    /** Returns the working days of the shop's last year. */
    double daysAYear() {
        LocalDate last = date(period.days());
        return layout.shop().daysWorkedBetween(last.minusYears(1), last);
    }

    double years() {
        return period.days() / daysAYear();
    }

    /** Returns the share of a centre's capacity that the period's orders fill, by their estimates and the scenario's overrun. */
    double load(int centre) {
        double hours = 0;
        for (LoggedInquiry order : orders()) {
            Route route = order.job().route();
            for (int step = 0; step < route.steps(); step++) {
                hours += route.centre(step) == centre ? route.hours(step) : 0;
            }
        }
        return hours == 0 ? 0 : hours / layout.capacityBetween(centre, period.start(), period.start() + period.days());
    }

    /** Returns what really happened. */
    Figures figures() {
        Tally tally = new Tally();
        Equations equations = new Equations(scenario);
        inquiries.forEach(inquiry -> tally.asked());
        for (LoggedInquiry order : orders()) {
            tally.won(order, order.lead());
            if (isJudged(order.job())) {
                double late = daysLate(order.job());
                tally.delivered(
                        late,
                        equations.penalty(
                                CustomerClasses.of(scenario, order.request().customer()),
                                layout.shop().units(late)));
            }
        }
        Figures all = Tally.figures(List.of(tally), years());
        return recordsLosses()
                ? all
                : new Figures(all.leadDays(), Double.NaN, all.promisesKept(), all.revenue(), all.profit());
    }
}
