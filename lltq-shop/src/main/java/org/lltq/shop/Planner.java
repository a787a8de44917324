package org.lltq.shop;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.message.Message;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.orders.DateChoice;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderAtRisk;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.orders.Promise;
import org.lltq.shop.promise.DateChoices;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.Reasons;
import org.lltq.shop.promise.ShopState;
import org.lltq.shop.regression.Statistics;

/**
 * Promises dates, and tells which promises are at risk. It is immutable and safe to share between threads; each {@code with}
 * method returns a copy. A mistake in the input throws {@link org.lltq.api.InvalidInputException}.
 */
public final class Planner {
    private final Solution solution;
    private final OrderLedger ledger;

    /** The orders, each at the position that is its key in the ledger. */
    private final List<Order> orders;

    private final List<Message> notes;

    private Planner(Solution solution, OrderLedger ledger, List<Order> orders, List<Message> notes) {
        this.orders = orders;
        this.notes = notes;
        this.solution = solution;
        this.ledger = ledger;
    }

    /** Solves a scenario, which must have a shop, and returns a planner with no orders. */
    public static Planner of(Scenario scenario) {
        return of(Engine.create().solve(scenario));
    }

    /** Returns a planner with no orders, from a scenario that an engine has solved or restored. */
    public static Planner of(Solution solution) {
        return new Planner(solution, new OrderLedger(solution.scenario()), List.of(), List.of());
    }

    /**
     * Returns a copy that knows these orders and no others: open quotes, orders in work, and the past ones that it learns
     * from. A won order without a delivery is still to be made. But where no order has a delivery, and most were due before
     * the last was asked for, they are taken as a log that does not record deliveries. {@link #withOrders(OrderLog)} says which
     * it is, and leaves nothing to guess.
     */
    public Planner withOrders(List<Order> orders) {
        Shop shop = ledger.layout().shop();
        LocalDate last = orders.stream()
                .flatMap(order -> order.requested().stream())
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        List<Order> won = orders.stream()
                .filter(order ->
                        order.outcome() == Outcome.WON && order.requested().isPresent())
                .toList();
        long past = Statistics.count(
                won,
                order -> order.promise(shop)
                        .orElse(order.requested().orElseThrow().plusMonths(2))
                        .isBefore(last));
        return withOrders(new OrderLog(
                orders,
                true,
                2 * past <= won.size()
                        || won.size() < ForecastTrainer.FEWEST_DELIVERIES
                        || won.stream().anyMatch(order -> order.delivered().isPresent())));
    }

    /** Returns a copy that knows this log's orders and no others. Those without a request date are passed over, with the note {@code undatedOrders}. */
    public Planner withOrders(OrderLog log) {
        List<Order> undated = log.orders().stream()
                .filter(order -> order.requested().isEmpty()
                        && order.outcome() == Outcome.WON
                        && order.delivered().isEmpty())
                .toList();
        return new Planner(
                solution,
                OrderLedger.of(solution.scenario(), log),
                log.orders(),
                undated.isEmpty() ? List.of() : List.of(Message.of("undatedOrders", Reasons.names(undated))));
    }

    /** Answers an inquiry, knowing only what had happened by the end of {@code today}. */
    public Promise promise(Inquiry inquiry, LocalDate today) {
        return appraise(inquiry, today).promise(notes);
    }

    /** A name that is no class and that no order has is more likely a program's mistake than a new customer, and is refused. */
    private InquiryAppraisal appraise(Inquiry inquiry, LocalDate today) {
        ShopState state = ledger.on(today);
        return inquiry.customer().flatMap(state::classOf).isPresent()
                ? InquiryAppraisal.ofNamed(solution, state, inquiry, InquiryTerms.NONE)
                : InquiryAppraisal.of(solution, state, inquiry);
    }

    /** Tells what promising any date would bring, or the last working day before it if that is closed. */
    public DatedOffer offer(Inquiry inquiry, LocalDate today, LocalDate wished) {
        return appraise(inquiry, today).offerBy(wished);
    }

    /** Returns the recommended date, a few earlier and safer ones, and any that the inquiry wishes for, earliest first. */
    public List<DateChoice> menu(Inquiry inquiry, LocalDate today) {
        return DateChoices.of(appraise(inquiry, today), inquiry.wished());
    }

    /**
     * Returns the orders in work whose promise has passed or has less than an even chance, the first to finish first. It knows
     * only what had happened by the end of {@code today}, and nothing of orders without a request date.
     */
    public List<OrderAtRisk> atRisk(LocalDate today) {
        return new FloorProjection(ledger.on(today))
                .projections().stream()
                        .filter(FloorProjection.Projection::isInDanger)
                        .map(projected -> new OrderAtRisk(
                                orders.get((int) projected.key()),
                                projected.risk() == FloorProjection.Risk.OVERDUE,
                                projected.onTimeProbability(),
                                projected.finish(),
                                projected.safeDate(),
                                projected.workCentre()))
                        .toList();
    }
}
