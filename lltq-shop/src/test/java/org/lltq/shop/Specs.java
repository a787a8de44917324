package org.lltq.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Overflow;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Promise;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.ShopState;

/** Invented shops and scenarios for the tests. */
public final class Specs {
    public static final List<SyntheticShop.Buyer> FADING = List.of(
            new SyntheticShop.Buyer("oem", 120, days -> 0.85 * Math.exp(-0.05 * days), 0.3),
            new SyntheticShop.Buyer("spares", 90, days -> 0.7 * Math.exp(-0.03 * days), 0.15));
    public static final List<SyntheticShop.Buyer> EXPECTING =
            List.of(new SyntheticShop.Buyer("all", 100, days -> 0.6 / (1 + Math.exp((days - 16) / 3)), 0.25));
    public static final List<SyntheticShop.Station> STATIONS = List.of(
            new SyntheticShop.Station(WorkCentre.of("saw", 1, 8), 0.8, 3),
            new SyntheticShop.Station(WorkCentre.of("mill", 2, 8), 0.9, 10),
            new SyntheticShop.Station(WorkCentre.outside("plating", 3), 0.4, 0));

    private Specs() {}

    /** Estimates overrun by a fifth, and customers take two days to answer. */
    public static SyntheticShop.Spec routed(Workflow.Dispatch dispatch, List<SyntheticShop.Buyer> buyers) {
        return new SyntheticShop.Spec(STATIONS, buyers, dispatch, false, 3.4, 1.2, 0.25, 2);
    }

    /** A shop of 8 hours a day in units of 4 hours, with lead times in whole days. */
    public static ScenarioBuilder scenario(Workflow workflow) {
        return Scenario.builder()
                .shop(Shop.of(4, 8).withWorkflow(workflow))
                .orderSize(Distribution.weights(Map.of(1, 3, 2, 2, 4, 1)))
                .interarrival(Distribution.exponential(1.5))
                .backlog(40, Overflow.DECLINE)
                .leadTime(2, 50, 2)
                .reputation(0.25, 8, 0.5)
                .customer(CustomerClass.named("all")
                        .withBaseWinRate(0.8)
                        .withSensitivities(0.03, 0.15)
                        .withPrices(400, 20))
                .discount(0.999)
                .infiniteHorizon();
    }

    public static Workflow centres(Workflow.Dispatch dispatch) {
        return Workflow.PLAIN.withWorkCentres(
                STATIONS.stream().map(SyntheticShop.Station::centre).toList(), dispatch);
    }

    /** Starts a won order, with its days counted as {@link SyntheticShop#date} does. */
    public static Order.Builder order(int requested, int promised, Operation... route) {
        return Order.builder()
                .requested(SyntheticShop.date(requested))
                .promised(SyntheticShop.date(promised))
                .route(List.of(route));
    }

    /** Returns a ledger of these orders, from a log that records outcomes and deliveries. */
    public static OrderLedger ledger(Scenario scenario, Order.Builder... orders) {
        return OrderLedger.of(
                scenario,
                new OrderLog(Stream.of(orders).map(Order.Builder::build).toList(), true, true));
    }

    public static void put(OrderLedger ledger, long key, Order order) {
        ledger.put(key, OrderTrail.ofRow(key), order, Job.Source.TRACKED);
    }

    public static Promise promise(Solution solution, ShopState state, Inquiry inquiry) {
        return InquiryAppraisal.of(solution, state, inquiry).promise(List.of());
    }

    /** Returns the log of a shop that has quoted about {@code habit} days. */
    public static OrderLog log(SyntheticShop.Spec spec, long seed, double habit, int days) {
        return new SyntheticShop(spec, seed)
                .run(SyntheticShop.habit(habit), days)
                .log();
    }

    /** A shop of one machine, whose estimates are right on average and whose customers answer at once. */
    public static SyntheticShop.Spec oneMachine(
            double meanHours, List<SyntheticShop.Buyer> buyers, double inquiriesPerDay, double error) {
        SyntheticShop.Station press = new SyntheticShop.Station(WorkCentre.of("press", 1, 8), 1, meanHours);
        return new SyntheticShop.Spec(
                List.of(press), buyers, Workflow.Dispatch.FIRST_COME, false, inquiriesPerDay, 1, error, 0);
    }

    /** Lets lltq give a shop's dates for so many days, and returns its offers. Their orders are booked under {@code source}. */
    public static Map<SyntheticShop.Deal, DatedOffer> handOver(
            SyntheticShop shop, Solution solution, Job.Source source, int days) {
        OrderLedger ledger = OrderLedger.of(solution.scenario(), shop.log());
        Map<SyntheticShop.Deal, DatedOffer> offers = new HashMap<>();
        shop.listener = deal -> {
            Job.Source own = offers.containsKey(deal) ? source : Job.Source.TRACKED;
            ledger.put(deal.id, OrderTrail.ofRow(deal.id), deal.order(), own);
        };
        ToIntFunction<SyntheticShop.Deal> quoter = deal -> {
            Promise promise = promise(solution, ledger.on(SyntheticShop.date(deal.day)), deal.inquiry());
            offers.put(deal, promise.offer().orElseThrow());
            return offers.get(deal).workingDays();
        };
        shop.run(quoter, days);
        return offers;
    }
}
