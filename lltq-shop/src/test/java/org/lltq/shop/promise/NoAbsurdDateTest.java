package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lltq.shop.SyntheticShop.date;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Specs;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.backtest.Backtester;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ShopSketch;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.forecast.ShippingHabit;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Promise;

/** One machine of 8 hours a day, with histories that once misled it. */
class NoAbsurdDateTest {
    private static final Solution IN_TURN = solved(Workflow.PLAIN);
    private static final Solution BY_DUE_DATE =
            solved(Workflow.PLAIN.withWorkCentres(List.of(), Workflow.Dispatch.DUE_DATE));

    private static Solution solved(Workflow workflow) {
        return Engine.create().solve(Specs.scenario(workflow).serviceLevel(0.9).build());
    }

    private static OrderLedger ledger(Solution solution, Job.Source source, Stream<Order.Builder> orders) {
        OrderLedger ledger = new OrderLedger(solution.scenario());
        List<Order> all = orders.map(Order.Builder::build).toList();
        IntStream.range(0, all.size()).forEach(key -> ledger.put(key, OrderTrail.ofRow(key), all.get(key), source));
        return ledger;
    }

    private static DatedOffer aDaysJob(Solution solution, OrderLedger ledger, int day) {
        Promise promise = Specs.promise(solution, ledger.on(date(day)), Inquiry.of(Operation.of(8)));
        return promise.offer().orElseThrow();
    }

    @Test
    void withoutDeliveriesTheShopsOwnPromisesAreEvidenceAndLltqsAreNot() {
        Supplier<Stream<Order.Builder>> orders =
                () -> IntStream.range(0, 25).mapToObj(day -> Specs.order(day, day + 25 + day % 3, Operation.of(4)));
        DatedOffer offer = aDaysJob(IN_TURN, ledger(IN_TURN, Job.Source.UNTRACKED, orders.get()), 25);
        assertThat(offer.workingDays()).isBetween(24, 32);
        assertThat(offer.terms().onTimeProbability()).isLessThan(0.99);
        assertThat(aDaysJob(IN_TURN, ledger(IN_TURN, Job.Source.QUOTED_HERE, orders.get()), 25)
                        .workingDays())
                .isEqualTo(1);
    }

    @Test
    void ordersThatNobodyBookedOutHoldNothingUp() {
        OrderLedger ledger = ledger(
                IN_TURN,
                Job.Source.TRACKED,
                IntStream.range(0, 300)
                        .mapToObj(day -> Specs.order(day, day + 5, Operation.of(6))
                                .delivered(day < 250 && day % 3 == 0 ? null : date(day + 2))));
        assertThat(aDaysJob(IN_TURN, ledger, 302).workingDays()).isBetween(2, 4);
        assertThat(ledger.on(date(302)).forgotten()).hasSize(84);
    }

    @Test
    void aDaysJobGoesBeforeCallOffsUnderDueDateDispatchAlone() {
        Order.Builder callOffs = Specs.order(0, 200, Operation.of(240))
                .lines(IntStream.of(80, 140, 200)
                        .mapToObj(due -> new Line(80, Optional.of(date(due)), Optional.empty()))
                        .toList());
        assertThat(aDaysJob(BY_DUE_DATE, ledger(BY_DUE_DATE, Job.Source.TRACKED, Stream.of(callOffs)), 1)
                        .workingDays())
                .isEqualTo(1);
        assertThat(aDaysJob(IN_TURN, ledger(IN_TURN, Job.Source.TRACKED, Stream.of(callOffs)), 1)
                        .workingDays())
                .isGreaterThanOrEqualTo(30);
        OrderLedger won =
                ledger(BY_DUE_DATE, Job.Source.TRACKED, Stream.of(callOffs, Specs.order(1, 2, Operation.of(8))));
        assertThat(new FloorProjection(won.on(date(1))).of(1).orElseThrow().finish())
                .isEqualTo(date(2));
    }

    /** Orders are ready after 3 to 9 days, were promised in 7 to 20, and never go out early. */
    @Test
    void aShopThatShipsOnThePromisedDayIsNotGivenEverLongerDates() {
        Random random = new Random(1);
        OrderLedger ledger = new OrderLedger(IN_TURN.scenario());
        List<Integer> leads = new ArrayList<>();
        for (int day = 0; day < 700; day++) {
            int lead = day < 400
                    ? 7 + random.nextInt(14)
                    : aDaysJob(IN_TURN, ledger, day).workingDays();
            Order order = Specs.order(day, day + lead, Operation.of(4 + random.nextInt(5)))
                    .delivered(date(day + Math.max(lead, 3 + random.nextInt(7))))
                    .build();
            ledger.put(day, OrderTrail.ofRow(day), order, day < 400 ? Job.Source.TRACKED : Job.Source.QUOTED_HERE);
            leads.add(lead);
        }
        assertThat(leads.subList(400, 700)).allMatch(lead -> lead >= 8 && lead <= 12);
        assertThat(ledger.on(date(700)).learned().habit()).isEqualTo(ShippingHabit.ON_PROMISED_DAY);
    }

    @Test
    void promisesThatWereOverwrittenByTheDeliveryEarnNoShorterDate() {
        Random random = new Random(1);
        List<Order.Builder> orders = IntStream.range(0, 400)
                .mapToObj(day -> {
                    int took = 10 + random.nextInt(40);
                    return Specs.order(day, day + took, Operation.of(4)).delivered(date(day + took));
                })
                .toList();
        assertThat(aDaysJob(IN_TURN, ledger(IN_TURN, Job.Source.TRACKED, orders.stream()), 400)
                        .workingDays())
                .isBetween(42, 52);
        Backtest backtest = Backtester.run(
                new OrderLog(orders.stream().map(Order.Builder::build).toList(), false, true), Shop.of(1, 8));
        assertThat(backtest.habit()).isEqualTo(ShippingHabit.FOLLOWS_PROMISE);
    }

    @Test
    void aShopOfFiveAnswersIsNeverCertainAndAllowsForDelays() {
        Solution sketched = Engine.create()
                .solve(new ShopSketch(20, 8, 0.4, 16, 100, 0, 3)
                        .fit(FitInputs.of(Shop.of(1, 24)))
                        .scenario("sketch"));
        InquiryAppraisal appraisal = InquiryAppraisal.of(
                sketched, new OrderLedger(sketched.scenario()).on(date(0)), Inquiry.of(Operation.of(8)));
        assertThat(appraisal.doneBy(0.5))
                .as("its own work, the answer and a quarter of 16 days")
                .isEqualTo(date(1 + 3 + 4));
        assertThat(appraisal.offerBy(date(250)).terms().onTimeProbability()).isLessThan(0.99);
        assertThat(sketched.scenario().serviceLevel()).isEqualTo(0.9);
    }
}
