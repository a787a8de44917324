package org.lltq.shop;

import java.time.LocalDate;
import java.util.List;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Promise;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;

/**
 * Promises dates. It is immutable and safe to share between threads; each {@code with} method returns a copy. A mistake
 * in the input throws {@link org.lltq.api.InvalidInputException}.
 */
public final class Planner {
    private final Solution solution;
    private final OrderLedger ledger;

    private Planner(Solution solution, OrderLedger ledger) {
        this.solution = solution;
        this.ledger = ledger;
    }

    /** Solves a scenario, which must have a shop, and returns a planner with no orders. */
    public static Planner of(Scenario scenario) {
        return of(Engine.create().solve(scenario));
    }

    /** Returns a planner with no orders, from a scenario that an engine has solved or restored. */
    public static Planner of(Solution solution) {
        return new Planner(solution, new OrderLedger(solution.scenario()));
    }

    /**
     * Returns a copy that knows these orders and no others: open quotes, orders in work, and the past ones that it learns
     * from. A won order without a delivery is still to be made. Orders without a request date are passed over.
     */
    public Planner withOrders(List<Order> orders) {
        return withOrders(new OrderLog(orders, true, true));
    }

    /** Returns a copy that knows this log's orders and no others. */
    public Planner withOrders(OrderLog log) {
        return new Planner(solution, OrderLedger.of(solution.scenario(), log));
    }

    /** Answers an inquiry, knowing only what had happened by the end of {@code today}. */
    public Promise promise(Inquiry inquiry, LocalDate today) {
        return new InquiryAppraisal(solution, ledger.on(today), inquiry).promise();
    }

    /** Tells what promising any date would bring, or the last working day before it if that is closed. */
    public DatedOffer offer(Inquiry inquiry, LocalDate today, LocalDate wished) {
        return new InquiryAppraisal(solution, ledger.on(today), inquiry).offerBy(wished);
    }
}
