package org.lltq.shop;

import java.util.List;
import java.util.Map;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Overflow;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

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
}
