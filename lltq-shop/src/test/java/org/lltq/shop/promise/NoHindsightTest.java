package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lltq.shop.SyntheticShop.date;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Specs;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Nothing later changes an earlier answer. */
class NoHindsightTest {
    private static final int LAST_DAY = 140;

    private static final Map<Workflow.Dispatch, Solution> SOLVED = Arrays.stream(Workflow.Dispatch.values())
            .collect(Collectors.toMap(
                    dispatch -> dispatch,
                    dispatch -> Engine.create()
                            .solve(Specs.scenario(Specs.centres(dispatch)).build())));

    /** One order. What happens after {@code today} is drawn from {@code future}, and all else from {@code past}. */
    private static void put(OrderLedger ledger, int key, int today, Random past, Random future) {
        int requested = key * LAST_DAY / 250;
        Random asked = requested > today ? future : past;
        IntUnaryOperator blur = day -> day <= today ? day : today + 1 + future.nextInt(12);
        List<Operation> route = asked.nextInt(4) == 0
                ? List.of()
                : List.of(new Operation("saw", 1 + asked.nextInt(4)), new Operation("mill", 1 + asked.nextInt(14)));
        int due = requested + 5 + asked.nextInt(10);
        int decided = blur.applyAsInt(requested + asked.nextInt(4));
        Random answered = decided > today ? future : past;
        int first = blur.applyAsInt(decided + 1 + answered.nextInt(12));
        int second = blur.applyAsInt(first + (first > today ? future : past).nextInt(15));
        boolean won = answered.nextInt(4) > 0;
        Order.Builder order = Specs.order(requested, due)
                .route(route)
                .item(Item.of("P" + asked.nextInt(6), 1 + asked.nextInt(50))
                        .withAttribute("finish", "f" + asked.nextInt(3)))
                .price(100 + asked.nextInt(2000))
                .outcome(won ? Outcome.WON : Outcome.LOST)
                .decided(date(decided))
                .delivered(won ? date(Math.max(first, second)) : null);
        OrderTrail trail = OrderTrail.ofRow(key);
        if (asked.nextInt(3) == 0) {
            order.lines(List.of(
                    new Line(
                            1,
                            Optional.of(date(requested + 2)),
                            Optional.of(date(first)).filter(any -> won)),
                    new Line(
                            1,
                            Optional.of(date(due)),
                            Optional.of(date(Math.max(first, second))).filter(any -> won))));
        } else if (won && !route.isEmpty() && answered.nextInt(3) == 0) {
            FloorEvent.Kind kind = List.of(FloorEvent.Kind.LEAVE, FloorEvent.Kind.AMEND, FloorEvent.Kind.RUSH)
                    .get((first > today ? future : past).nextInt(3));
            List<Operation> amended = List.of(new Operation("mill", 30));
            trail = trail.withMoves(List.of(
                    new FloorEvent(date(decided), key, FloorEvent.Kind.JOIN, route),
                    new FloorEvent(date(first), key, kind, kind == FloorEvent.Kind.AMEND ? amended : List.of())));
            order.route(kind == FloorEvent.Kind.AMEND ? amended : route);
            if (kind == FloorEvent.Kind.LEAVE) {
                order.outcome(Outcome.VOID).decided(date(first)).delivered(null);
            }
        }
        ledger.put(key, trail, order.build(), Job.Source.TRACKED);
    }

    private static List<Object> answers(int seed, int today, int future) {
        Solution solution = SOLVED.get(Workflow.Dispatch.values()[seed % 2]);
        OrderLedger ledger = new OrderLedger(solution.scenario());
        for (int key = 0; key < 250; key++) {
            put(
                    ledger,
                    key,
                    today,
                    new Random(new SplittableRandom(1000L * seed + key).nextLong()),
                    new Random(new SplittableRandom(-1000L * future - key).nextLong()));
        }
        ShopState state = ledger.on(date(today));
        return List.of(
                Specs.promise(
                        solution, state, Inquiry.of(new Operation("mill", 9)).withItem(Item.of("P1", 20))),
                Specs.promise(solution, state, Inquiry.forItem(Item.of("P2", 30))),
                new FloorProjection(state).projections(),
                state.reputationDays(),
                state.backlogHours());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void twoFuturesGiveOneAnswer(int seed) {
        int today = 10 * seed;
        assertThat(answers(seed, today, 1))
                .isEqualTo(answers(seed, today, 2))
                .isNotEqualTo(answers(seed + 100, today, 1));
    }
}
