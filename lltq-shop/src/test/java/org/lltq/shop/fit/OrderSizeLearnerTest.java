package org.lltq.shop.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.shop.Shops;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.OrderLedger;

/** One machine of 8 hours a day wins 1.1 synthetic orders a day, of 6 hours on average. Its log has only their prices. */
class OrderSizeLearnerTest {
    private static final int DAYS = 500;

    private static OrderLog log(long seed, int days) {
        List<SyntheticShop.Buyer> eager = List.of(new SyntheticShop.Buyer("all", 100, lead -> 1, 0));
        return Specs.log(Specs.oneMachine(6, eager, 1.1, 0.1), seed, 10, days);
    }

    private static OrderLog withoutHours(OrderLog log) {
        return new OrderLog(
                log.orders().stream()
                        .map(order -> order.toBuilder().route(List.of()).build())
                        .toList(),
                true,
                true);
    }

    private static Scenario fitted(OrderLog log) {
        return Shops.fit(withoutHours(log), Shop.of(1, 8)).scenario();
    }

    private static LearnedMarket learned(Scenario written, OrderLog book) {
        OrderLedger ledger = OrderLedger.of(written, book);
        return new MarketLearner(written, ledger.known(date(DAYS)), ledger.setup(), key -> false)
                .against(written, Optional.empty());
    }

    private static double usualHours(Scenario scenario) {
        return scenario.orderSize().mean() * scenario.shop().orElseThrow().hoursPerUnit();
    }

    private static double usualPrice(Scenario scenario) {
        return scenario.orderSize().mean() * scenario.customers().get(0).revenue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theSizeThatAShortLogCouldNotTellIsLearnedAndPricesStay(int seed) {
        Scenario written = fitted(log(seed, 60));
        assertThat(usualHours(written))
                .as("about half of 8 hours over 1.1 orders")
                .isLessThan(4.7);
        LearnedMarket market = learned(written, withoutHours(log(seed, DAYS)));
        assertThat(market.isNews()).isTrue();
        assertThat(usualHours(market.scenario())).isCloseTo(6, withinPercentage(10));
        assertThat(usualPrice(market.scenario())).isCloseTo(usualPrice(written), withinPercentage(1e-6));
    }

    @Test
    void aRightSizeStays() {
        Scenario written = fitted(log(4, 300));
        assertThat(learned(written, withoutHours(log(4, DAYS))).scenario().orderSize())
                .isEqualTo(written.orderSize());
    }

    @Test
    void sizesStayWhereOrdersHaveHoursOrTheUserGaveThemOrTheirPrice() {
        Scenario written = fitted(log(1, 60));
        assertThat(learned(written, log(1, DAYS)).scenario().orderSize()).isEqualTo(written.orderSize());
        for (String key : List.of("orderSize", "customers.revenue")) {
            Scenario given = written.toBuilder().given(List.of(key)).build();
            assertThat(learned(given, withoutHours(log(1, DAYS))).scenario().orderSize())
                    .as(key)
                    .isEqualTo(written.orderSize());
        }
    }
}
