package org.lltq.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Distribution;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.orders.BacktestResult;
import org.lltq.shop.orders.DateChoice;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderAtRisk;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;

/** Holds the orders at risk, the menu and the backtest to answers that arithmetic gives. */
class BeyondThePromiseTest {
    /** Eight hours a day, first come first served. Six orders in ten do not slip, two slip a day, and two slip three. */
    private static final Planner PLANNER = Planner.of(Specs.scenario(Workflow.PLAIN)
            .slip(Distribution.weights(Map.of(0, 6, 2, 2, 6, 2)))
            .build());

    /** Every order takes three days. The shop promises four, but only two for every tenth. */
    private static final List<Order> STEADY = IntStream.range(0, 200)
            .mapToObj(day -> Specs.order(day, day + (day % 10 == 0 ? 2 : 4), Operation.of(2))
                    .delivered(date(day + 3))
                    .build())
            .toList();

    @Test
    void anOrderIsAtRiskIfTheWorkAheadOfItOutlastsItsPromise() {
        Order kept = Specs.order(0, 2, Operation.of(16)).id("kept").build();
        Order behind = Specs.order(0, 4, Operation.of(24))
                .id("behind")
                .delivered(date(6))
                .build();
        Order lost = Specs.order(0, 1, Operation.of(80)).outcome(Outcome.LOST).build();
        Order unpromised = Order.builder()
                .requested(date(0))
                .route(List.of(Operation.of(8)))
                .build();
        Order undated = Order.builder().route(List.of(Operation.of(8))).build();
        Planner planner = PLANNER.withOrders(List.of(lost, kept, behind, unpromised, undated));

        assertThat(planner.atRisk(date(0)))
                .containsExactly(new OrderAtRisk(behind, false, 0, date(5), date(8), Optional.empty()));
        assertThat(planner.atRisk(date(3)))
                .filteredOn(OrderAtRisk::overdue)
                .extracting(OrderAtRisk::order)
                .containsExactly(kept);
        assertThat(planner.atRisk(date(6))).extracting(OrderAtRisk::order).containsExactly(kept);
        assertThat(PLANNER.atRisk(date(0))).isEmpty();
    }

    @Test
    void theMenuHoldsThePromiseAndTheWishAndASurchargeMakesUpForAnEarlierDate() {
        Inquiry inquiry = Inquiry.of(Operation.of(40)).withPrice(1000).withWish(date(2));
        List<DateChoice> menu = PLANNER.menu(inquiry, date(0));
        assertThat(menu).extracting(choice -> choice.offer().date()).isSorted().contains(date(2), date(8));
        var promised = PLANNER.promise(inquiry, date(0)).offer().orElseThrow();
        assertThat(menu)
                .filteredOn(DateChoice::recommended)
                .extracting(DateChoice::offer)
                .containsExactly(promised);
        assertThat(menu).allSatisfy(choice -> {
            int spareDays = choice.offer().workingDays() - 5;
            assertThat(choice.offer().terms().onTimeProbability())
                    .isCloseTo(spareDays >= 3 ? 1 : spareDays >= 1 ? 0.8 : spareDays == 0 ? 0.6 : 0, within(1e-9));
            assertThat(choice.surcharge().isPresent())
                    .isEqualTo(choice.offer().date().isBefore(promised.date()));
        });
        double surcharge = menu.get(0).surcharge().orElseThrow();
        assertThat(surcharge).isPositive();
        assertThat(PLANNER.offer(inquiry.withPrice(1000 + surcharge), date(0), date(2))
                        .terms()
                        .gain())
                .isCloseTo(promised.terms().gain(), within(1e-6));
    }

    @Test
    void aBacktestOfASteadyShopFindsItsLeadTimeAndPassesOverUndatedOrders() {
        BacktestResult result = Shops.backtest(new OrderLog(STEADY, false, true), Shop.of(1, 8));
        assertThat(result.orders()).isEqualTo(150);
        assertThat(result.skipped()).isZero();
        assertThat(result.levels()).extracting(BacktestResult.Level::level).containsExactly(0.5, 0.8, 0.9, 0.95);
        assertThat(result.levels()).allSatisfy(level -> {
            assertThat(level.coverage()).isEqualTo(1);
            assertThat(level.meanLeadTimeDays()).isBetween(3.0, 4.0);
        });
        assertThat(result.ownPromises().orElseThrow())
                .extracting(BacktestResult.Level::coverage, BacktestResult.Level::meanLeadTimeDays)
                .containsExactly(0.9, 3.8);

        List<Order> undated =
                Stream.generate(() -> Order.builder().build()).limit(40).toList();
        List<Order> mixed = Stream.concat(undated.stream(), STEADY.stream()).toList();
        assertThat(Shops.backtest(new OrderLog(mixed, false, true), Shop.of(1, 8)))
                .isEqualTo(result);
    }

    @Test
    void aLogTooShortToScoreIsRefused() {
        assertThatThrownBy(() -> Shops.backtest(new OrderLog(STEADY.subList(0, 20), false, true), Shop.of(1, 8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("30 earlier deliveries; export a longer history");
    }
}
