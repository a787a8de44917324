package org.lltq.shop.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Estimate;
import org.lltq.api.Shop;
import org.lltq.shop.Specs;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

class LeavingTest {
    private static final ShopLayout LAYOUT = new ShopLayout(Shop.of(1, 8));
    private static final int DAYS = 750;

    /** Thirty customers of unlike size order in a seasonal market. Each order is due and goes out 10 days on, or one day late. */
    private static List<Order> orders(double leaving, double lateShare, long seed) {
        Random random = new Random(seed);
        List<Order> orders = new ArrayList<>();
        double[] grudge = new double[30];
        Map<Integer, List<Runnable>> deliveries = new HashMap<>();
        for (int day = 0; day < DAYS; day++) {
            for (int at = 0; at < grudge.length; at++) {
                int customer = at;
                grudge[at] *= Math.pow(0.5, 1 / 250.0);
                if (random.nextDouble()
                        < (1 + 0.4 * Math.sin(day / 40.0)) / (at + 4) * Math.exp(-leaving * grudge[at])) {
                    int late = random.nextDouble() < lateShare ? 1 : 0;
                    orders.add(Specs.order(day, day + 10)
                            .customer("C" + at)
                            .delivered(date(day + 10 + late))
                            .build());
                    deliveries
                            .computeIfAbsent(day + 10 + late, any -> new ArrayList<>())
                            .add(() -> grudge[customer] += 0.25 * (late - grudge[customer]));
                }
            }
            deliveries.getOrDefault(day, List.of()).forEach(Runnable::run);
        }
        return orders;
    }

    private static Optional<Leaving> estimate(List<Order> orders) {
        List<Job> jobs = Job.of(LAYOUT, new OrderLog(orders, false, true));
        return LeavingEstimator.of(jobs, LAYOUT.time(date(DAYS)), OutlierBounds.of(jobs));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5, 4})
    void theIntervalCoversTheTruthInALogOfWonOrders(double truth) {
        List<Leaving> found = IntStream.range(0, 20)
                .mapToObj(seed -> estimate(orders(truth, 0.17, seed)).orElseThrow())
                .toList();
        assertThat(found.stream().filter(leaving -> leaving.rate().covers(truth)))
                .hasSizeGreaterThanOrEqualTo(16);
        assertThat(found)
                .allMatch(leaving -> !leaving.isAssumed()
                        && leaving.rate().high() - leaving.rate().low() < 2.5);
    }

    @Test
    void whereTheLogCannotTellItIsAssumedToMatter() {
        assertThat(estimate(orders(0, 0, 1))).contains(Leaving.ASSUMED);
        assertThat(Leaving.ASSUMED.isAssumed()).isTrue();
        assertThat(Leaving.ASSUMED.ordersLost(0)).isPositive();
        assertThat(estimate(orders(2, 0.2, 1).stream()
                        .map(order -> order.toBuilder().customer("").build())
                        .toList()))
                .isEmpty();
    }

    @Test
    void ordersThatArePlacedTogetherAreNoMoreEvidenceOfAnOrderingRateThanOne() {
        List<Order> once = orders(2, 0.17, 1);
        Estimate single = estimate(once).orElseThrow().rate();
        Estimate doubled = estimate(
                        once.stream().flatMap(order -> Stream.of(order, order)).toList())
                .orElseThrow()
                .rate();
        assertThat(doubled.value()).isCloseTo(single.value(), within(1e-6));
        assertThat(doubled.high()).isCloseTo(single.high(), within(1e-6));
    }

    @Test
    void aBrokenPromiseCostsAFrequentCustomerAsManyOrdersAsTheRateSays() {
        Leaving leaving = new Leaving(new Estimate(2, 1, 3), false);
        assertThat(leaving.ordersLost(0)).isCloseTo(2, within(1e-9));
        assertThat(leaving.ordersLost(250)).as("2 · (1/8) / (1 − 3/8)").isCloseTo(0.4, within(1e-9));
    }

    /** The customer orders every 10 days, and each letter is one order, kept or late. */
    @ParameterizedTest
    @CsvSource({
        "kkkkkkkk, 12, false",
        "kkkkkkkl, 12, false",
        "kkkkkkll, 12, true",
        "kkkkkkkl, 40, true",
        "kkkkkkkk, 90, false",
        "llkkkkkk, 12, false",
        "kkkkkkll, 600, false"
    })
    void aCustomerIsAtRiskIfLetDownRepeatedlyOrQuietSince(String record, int silent, boolean atRisk) {
        List<Order> orders = IntStream.range(0, record.length())
                .mapToObj(at -> Specs.order(10 * at, 10 * at + 5)
                        .delivered(date(10 * at + (record.charAt(at) == 'l' ? 8 : 4)))
                        .build())
                .toList();
        List<Job> jobs = Job.of(LAYOUT, new OrderLog(orders, false, true));
        CustomerStanding standing = CustomerStanding.of(jobs, LAYOUT.time(date(70 + silent)), OutlierBounds.of(jobs));
        assertThat(standing.isAtRisk()).isEqualTo(atRisk);
        assertThat(standing.daysBetweenOrders()).hasValue(10);
        assertThat(standing.daysSilent()).isEqualTo(silent);
    }
}
