package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.shop.floor.HistoryReplay;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.KnownOrders;
import org.lltq.shop.floor.OrderDays;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;

/**
 * Gives a desk's dates to a shop whose days only go forward, and whose past never changes. An {@link OrderLedger} replays its
 * recent orders every morning, in case that past was edited. This keeps one floor running instead, and learns only when it is
 * told to, which makes it quick enough to play years of quotes. For one thread.
 */
public final class ForwardDesk {
    /** Older deliveries weigh less than half as much as the latest, and take as long to learn from. */
    private static final int DELIVERIES_LEARNED_FROM = 700;

    private final OrderLedger ledger;
    private @Nullable Trained trained;
    private LocalDate today = LocalDate.EPOCH;

    private record Trained(Solution solution, LearnedShop learned, HistoryReplay replay) {}

    /** Makes a desk that takes orders down, and gives no date until it has {@linkplain #learn learned}. */
    public ForwardDesk(Scenario scenario) {
        ledger = new OrderLedger(scenario);
    }

    /** Learns from the orders so far, and from now on quotes by a solution that differs from the last in its customers alone. */
    public void learn(Solution solution) {
        ledger.changeMarket(solution.scenario());
        KnownOrders latest =
                KnownOrders.on(today, ledger.known(today).jobs(), ledger.layout(), DELIVERIES_LEARNED_FROM);
        ForecastTrainer.TrainingResult result = ledger.trainer().learn(latest, ForecastTrainer.Scope.DEMAND);
        trained = new Trained(solution, result.shop(), result.replay());
    }

    public void beginDay(LocalDate day) {
        today = day;
        if (trained != null) {
            trained.replay.beginDay(day);
        }
    }

    /** Takes down an order that has just been quoted, answered or delivered. */
    public void put(long key, Order order, Job.Source source) {
        ledger.put(key, OrderTrail.ofRow(key), order, source);
        if (trained != null) {
            Job job = Job.of(ledger.layout(), key, OrderTrail.ofRow(key), order, source);
            trained.replay.follow(trained.learned.work().applyTo(job, ledger.layout()));
        }
    }

    /** Returns the date to promise for an order, whose customer must be a class of the scenario; nothing to decline it. */
    public Optional<LocalDate> promise(Order order, double reputationDays) {
        Trained by = Objects.requireNonNull(trained);
        Scenario scenario = by.solution.scenario();
        // The reputation is given, and a date needs nothing else from a state's own list of orders.
        KnownOrders none = new KnownOrders(today, List.of(), OrderDays.of(today));
        ShopState state = new ShopState(ledger, scenario, none, by.replay.floor(), by.replay, by.learned);
        InquiryTerms terms = InquiryTerms.NONE.from(order.customerName()).atReputation(reputationDays);
        Inquiry inquiry = InquiryAppraisal.inquiryOf(order).withCustomer(order.customer());
        Decision decision = Decision.of(DateProblem.of(by.solution, state, inquiry, terms, 1));
        return decision.turnAway() && scenario.mayDecline() ? Optional.empty() : Optional.of(decision.date());
    }
}
