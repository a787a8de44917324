package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.api.Workflow;
import org.lltq.api.WorkingHours;
import org.lltq.shop.Shops;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

class OrdersInWorkTest {
    private static final int TODAY = 300;
    private static final SyntheticShop.Spec SPEC = Specs.routed(Workflow.Dispatch.DUE_DATE, Specs.FADING);
    private static final OrderLog LOG = Specs.log(SPEC, 5, 8, 700);
    private static final Scenario FITTED = Shops.fit(LOG, SPEC.shop()).scenario();
    private static final List<Operation> ROUTE = List.of(new Operation("saw", 2), new Operation("mill", 8));
    private static final long KEY = 1_000_000;

    private static FloorProjection.Projection projected(
            CapacityHistory capacity, int due, int day, FloorEvent... moves) {
        OrderLedger ledger = OrderLedger.of(FITTED, LOG, capacity, order -> Optional.empty(), order -> false);
        ledger.put(
                KEY,
                OrderTrail.ofRow(KEY).withMoves(List.of(moves)),
                Specs.order(TODAY, due).route(ROUTE).build(),
                Job.Source.TRACKED);
        return new FloorProjection(ledger.on(date(day))).of(KEY).orElseThrow();
    }

    @Test
    void theChancesHoldInEachThirdAndTheHoursAddUp() {
        OrderLedger ledger = OrderLedger.of(FITTED, LOG);
        List<double[]> judged = new ArrayList<>();
        for (int day = 200; day < 660; day += 3) {
            ShopState state = ledger.on(date(day));
            List<FloorProjection.Projection> orders = new FloorProjection(state).projections();
            assertThat(orders.stream()
                            .mapToDouble(FloorProjection.Projection::hoursLeft)
                            .sum())
                    .isCloseTo(state.backlogHours(), within(1e-4));
            for (FloorProjection.Projection each : orders) {
                Order order = LOG.orders().get((int) each.key());
                if (order.promised().orElseThrow().isAfter(date(day))) {
                    judged.add(new double[] {
                        each.onTimeProbability(),
                        order.delivered().orElseThrow().isAfter(order.promised().orElseThrow()) ? 0 : 1
                    });
                }
            }
        }
        judged.sort(Comparator.comparingDouble(pair -> pair[0]));
        for (int third = 0; third < 3; third++) {
            assertThat(judged.subList(third * judged.size() / 3, (third + 1) * judged.size() / 3).stream()
                            .mapToDouble(pair -> pair[0] - pair[1])
                            .average()
                            .orElseThrow())
                    .isCloseTo(0, within(0.07));
        }
    }

    @Test
    void anOrderIsInMoreDangerWhileTheOneAheadOfItHasNotGoneOut() {
        SyntheticShop.Spec press = Specs.oneMachine(5.5, Specs.FADING, 2.6, 0.2);
        OrderLog past = Specs.log(press, 5, 10, 400);
        Scenario fitted = Shops.fit(past, press.shop()).scenario();
        ToDoubleFunction<Order.Builder> chanceBehind = ahead -> {
            OrderLedger ledger = OrderLedger.of(fitted, past);
            Specs.put(ledger, KEY, ahead.build());
            Specs.put(
                    ledger,
                    KEY + 1,
                    Specs.order(600, 604, new Operation("press", 16)).build());
            return new FloorProjection(ledger.on(date(603)))
                    .of(KEY + 1)
                    .orElseThrow()
                    .onTimeProbability();
        };
        Order.Builder ahead = Specs.order(600, 620, new Operation("press", 16));
        double held = chanceBehind.applyAsDouble(ahead);
        // Once that has gone out as planned, 16 hours with an unbiased error fill the two days that are left.
        assertThat(chanceBehind.applyAsDouble(ahead.delivered(date(602))))
                .isBetween(0.3, 0.7)
                .isGreaterThan(held + 0.1);
    }

    @Test
    void anOrderThatIsTickedOffIsReady() {
        FloorProjection.Projection done = projected(
                CapacityHistory.NONE,
                TODAY + 1,
                TODAY + 1,
                new FloorEvent(date(TODAY), KEY, FloorEvent.Kind.JOIN, ROUTE),
                new FloorEvent(date(TODAY + 1), KEY, FloorEvent.Kind.PROGRESS, List.of()));
        assertThat(List.of(done.finish(), done.onTimeProbability(), done.risk(), done.hoursLeft()))
                .containsExactly(date(TODAY + 1), 1.0, FloorProjection.Risk.SAFE, 0.0);
    }

    @Test
    void nothingFinishesOnAMachineThatIsDown() {
        CapacityHistory down = CapacityHistory.NONE.withHours(
                List.of(new WorkingHours.Change(date(TODAY + 1), date(TODAY + 20), Optional.of("mill"), 0)));
        FloorProjection.Projection waiting = projected(down, TODAY + 15, TODAY);
        assertThat(waiting.finish()).isAfter(date(TODAY + 20));
        assertThat(waiting.onTimeProbability()).isZero();
    }

    @Test
    void timeThatHasPassedIsNotWaitedAgain() {
        Scenario slipping = Specs.scenario(Workflow.PLAIN)
                .slip(Distribution.weights(Map.of(20, 1, 24, 1, 28, 1)))
                .build();
        OrderLedger ledger = Specs.ledger(slipping, Specs.order(0, 15, Operation.of(8)));
        assertThat(IntStream.of(0, 10)
                        .mapToObj(day ->
                                new FloorProjection(ledger.on(date(day))).of(0).orElseThrow()))
                .extracting(FloorProjection.Projection::finish, FloorProjection.Projection::onTimeProbability)
                .containsOnly(tuple(date(13), 1.0));
    }
}
