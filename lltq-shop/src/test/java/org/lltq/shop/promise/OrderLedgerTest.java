package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.orders.Promise;

@Tag("slow")
class OrderLedgerTest {
    private static final Scenario ONE_CENTRE = Specs.scenario(Workflow.PLAIN).build();

    private static ShopState shopState(Scenario scenario, int day, Order.Builder... orders) {
        return Specs.ledger(scenario, orders).on(date(day));
    }

    @Test
    void workDrainsButComesBackOnceItIsOverdue() {
        Order.Builder order = Specs.order(0, 8, Operation.of(40));
        assertThat(IntStream.of(0, 2, 8, 9, 60)
                        .mapToObj(day -> shopState(ONE_CENTRE, day, order).backlogHours()))
                .containsExactly(40.0, 24.0, 0.0, 40.0, 40.0);
        assertThat(shopState(ONE_CENTRE, 60, order.delivered(date(59))).backlogHours())
                .isZero();
    }

    @Test
    void anEarlyDeliveryFreesTheMachine() {
        assertThat(shopState(
                                ONE_CENTRE,
                                2,
                                Specs.order(0, 9, Operation.of(40)).delivered(date(1)),
                                Specs.order(0, 9, Operation.of(24)))
                        .backlogHours())
                .isEqualTo(16);
    }

    @Test
    void anOrderJoinsOnTheDayItIsWonAndWeighsAsAQuoteUntilThen() {
        Order.Builder order = Specs.order(0, 10, Operation.of(40)).decided(date(3));
        ShopState before = shopState(ONE_CENTRE, 0, order);
        assertThat(before.backlogHours()).isZero();
        assertThat(before.loads().hours(CentreLoads.Kind.QUOTED)).isBetween(10.0, 40 * 0.8 * Math.exp(-0.6));
        assertThat(shopState(ONE_CENTRE, 4, order).loads().hours(CentreLoads.Kind.QUOTED))
                .isEqualTo(32);
        assertThat(shopState(ONE_CENTRE, 40, order.outcome(Outcome.OPEN))
                        .loads()
                        .hours(CentreLoads.Kind.QUOTED))
                .isZero();
    }

    @Test
    void latenessIsSeenInOrderOfRequestOrOfDelivery() {
        Order.Builder[] orders = {
            Specs.order(0, 5, Operation.of(8)).delivered(date(9)),
            Specs.order(1, 6, Operation.of(8)).delivered(date(6)),
            Specs.order(10, 11, Operation.of(24))
        };
        assertThat(shopState(ONE_CENTRE, 10, orders).reputationDays()).isEqualTo(0.25 * 4 * 0.75 * 0.75 + 0.25 * 2);
        Scenario atDelivery = Specs.scenario(new Workflow(
                        List.of(), Workflow.Dispatch.FIRST_COME, 1, 0, 0, Workflow.LatenessSeen.AT_DELIVERY))
                .build();
        assertThat(shopState(atDelivery, 10, orders).reputationDays()).isEqualTo(0.25 * 4);
        assertThat(shopState(atDelivery, 12, orders).reputationDays()).isEqualTo(0.25 * 4 * 0.75 + 0.25);
    }

    @Test
    void aForgottenDeliveryIsNamedAndSpoilsNoReputation() {
        Order.Builder[] orders = IntStream.range(0, 60)
                .mapToObj(i -> Specs.order(2 * i, 2 * i + 3, Operation.of(8))
                        .id("N" + i)
                        .delivered(i == 4 ? null : date(2 * i + 1)))
                .toArray(Order.Builder[]::new);
        ShopState shopState = shopState(ONE_CENTRE, 125, orders);
        assertThat(shopState.forgotten()).map(Order::id).containsExactly("N4");
        assertThat(shopState.reputationDays()).isZero();
        assertThat(shopState.backlogHours()).isZero();
    }

    @Test
    void aCountReplacesTheFloorOfTheCentresThatItNames() {
        OrderLedger ledger = Specs.ledger(
                Specs.scenario(Specs.centres(Workflow.Dispatch.FIRST_COME)).build(),
                Specs.order(0, 9, new Operation("saw", 8), new Operation("mill", 16)));
        ShopState counted = ledger.on(date(0), Map.of("mill", 40.0));
        assertThat(List.of(counted.backlogHours(0), counted.backlogHours(1))).containsExactly(8.0, 40.0);
        assertThat(ledger.on(date(0), Map.of("", 12.0)).backlogHours(1)).isEqualTo(8);
        assertThat(ledger.on(date(0)).backlogHours()).isEqualTo(24);
    }

    @ParameterizedTest
    @EnumSource(Workflow.Dispatch.class)
    void keptUpToDateItAnswersAsOneMadeAfresh(Workflow.Dispatch dispatch) {
        Solution solution =
                Engine.create().solve(Specs.scenario(Specs.centres(dispatch)).build());
        SyntheticShop shop = new SyntheticShop(Specs.routed(dispatch, Specs.EXPECTING), 2);
        OrderLedger running = new OrderLedger(solution.scenario());
        shop.listener = deal -> Specs.put(running, deal.id, deal.order());
        ToIntFunction<SyntheticShop.Deal> quoter = deal -> {
            OrderLog before = new OrderLog(shop.log().orders().subList(0, deal.id), true, true);
            ShopState fresh = OrderLedger.of(solution.scenario(), before).on(date(deal.day));
            Promise promise = Specs.promise(solution, running.on(date(deal.day)), deal.inquiry());
            assertThat(promise).isEqualTo(Specs.promise(solution, fresh, deal.inquiry()));
            return promise.offer().orElseThrow().workingDays();
        };
        shop.run(quoter, 70);
        assertThat(running.on(date(69)).forecaster().deliveries()).isPositive();
    }
}
