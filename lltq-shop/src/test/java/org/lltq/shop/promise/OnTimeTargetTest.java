package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Shops;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

@Tag("slow")
class OnTimeTargetTest {
    private static final SyntheticShop.Spec SPEC = Specs.routed(
            Workflow.Dispatch.FIRST_COME,
            List.of(new SyntheticShop.Buyer("all", 100, days -> 0.8 * Math.exp(-0.06 * days), 0.02)));

    /** Returns the offers of 500 days that were won, by whether they were kept. */
    private static Map<Boolean, List<DatedOffer>> play(double target) {
        SyntheticShop shop = new SyntheticShop(SPEC, 5).run(SyntheticShop.habit(10), 300);
        Solution solution = Engine.create()
                .solve(Shops.fit(shop.log(), SPEC.shop(), 5, 1).scenario().toBuilder()
                        .serviceLevel(0)
                        .onTimeTarget(target)
                        .build());
        Map<SyntheticShop.Deal, DatedOffer> offers = Specs.handOver(shop, solution, Job.Source.QUOTED_HERE, 500);
        return offers.keySet().stream()
                .filter(deal -> deal.delivered >= 0)
                .collect(Collectors.partitioningBy(
                        deal -> deal.daysLate() == 0, Collectors.mapping(offers::get, Collectors.toList())));
    }

    private static double kept(Map<Boolean, List<DatedOffer>> offers) {
        return offers.get(true).size()
                / (double) (offers.get(true).size() + offers.get(false).size());
    }

    @Test
    void theTargetIsMetOverAllPromisesAndNotByEachOne() {
        assertThat(kept(play(0))).as("lateness is nearly free here").isLessThan(0.8);
        Map<Boolean, List<DatedOffer>> aiming = play(0.9);
        assertThat(kept(aiming)).isBetween(0.885, 0.925);
        assertThat(aiming.get(true)).anyMatch(offer -> offer.terms().onTimeProbability() < 0.85);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.9", "8, 0.88", "2, 0.85"})
    void aFitTakesTheTargetFromTheShopsOwnRecord(int lateEvery, double target) {
        List<Order> orders = IntStream.range(0, 200)
                .mapToObj(day -> Specs.order(day, day + 5, Operation.of(4))
                        .delivered(date(day + (lateEvery > 0 && day % lateEvery == 0 ? 6 : 3)))
                        .build())
                .toList();
        assertThat(Shops.fit(new OrderLog(orders, false, true), Shop.of(1, 8))
                        .scenario()
                        .onTimeTarget())
                .isEqualTo(target);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.92", "0.95, 0.97", "0.98, 0.99", "0.999, 0.9995"})
    void aShortfallNeverMakesTheShopAimAtKeepingEveryPromise(double target, double aim) {
        assertThat(LatenessPrice.aim(target, 400, 200)).isCloseTo(aim, within(1e-12));
    }

    @Test
    void aNumberOfTheDecisionCanBeChangedWithinItsRange() {
        assertThat(DecisionParameters.parse("crowding=0, leaving=.5"))
                .extracting(DecisionParameters::crowding, DecisionParameters::leaving, DecisionParameters::sizeCredit)
                .containsExactly(0.0, 0.5, DecisionParameters.USUAL.sizeCredit());
        assertThatThrownBy(() -> DecisionParameters.parse("sizeCredit=2")).hasMessageContaining("sizeCredit is '2'");
        assertThatThrownBy(() -> DecisionParameters.parse("crowd=1")).hasMessageContainingAll("crowd", "crowding");
    }

    /** With a geometric delay and a constant loss for each day quoted, the fractile is exact. */
    @ParameterizedTest
    @CsvSource({"1000, 500, 3, 0.05", "200, 2000, 2, 0.1", "1000, 3000, 6, 0.02"})
    void theRiskLimitStopsAtTheDateThatGainsMost(double worth, double lateCost, double daysLate, double loss) {
        Scenario scenario = Specs.scenario(Workflow.PLAIN)
                .customers(List.of(CustomerClass.named("all").withSensitivities(-Math.log(1 - loss) / 2, 0)))
                .build();
        ShopState state = new OrderLedger(scenario).on(date(0));
        WinChance win = new WinChance(
                scenario, scenario.customers().get(0), state.loads().layout(), date(0), 0, 1);
        RiskLimit limit = new RiskLimit(
                worth, lateCost, daysLate, win, CompletionForecast.of(state, Inquiry.of(Operation.of(1)), "all"));
        IntToDoubleFunction risk = days -> Math.pow(1 - 1 / daysLate, days);
        int best = IntStream.range(0, 100)
                .boxed()
                .max(Comparator.comparingDouble(
                        days -> Math.pow(1 - loss, days) * (worth - lateCost * risk.applyAsDouble(days))))
                .orElseThrow();
        assertThat(IntStream.range(0, 100)
                        .filter(days -> risk.applyAsDouble(days) <= limit.at(date(days)))
                        .findFirst())
                .hasValue(best);
    }
}
