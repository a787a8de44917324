package org.lltq.shop.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.regression.Statistics;

class BacktesterTest {
    private static final SyntheticShop.Spec SPEC = Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.FADING);
    private static final OrderLog LOG = Specs.log(SPEC, 4, 10, 500);
    private static final Backtest WHOLE = Backtester.run(LOG, SPEC.shop());

    @Test
    void datesHoldAboutAsOftenAsTheyAreSaidTo() {
        long won = Statistics.count(LOG.orders(), order -> order.outcome() == Outcome.WON);
        assertThat(WHOLE.trials().size() + WHOLE.skipped()).isEqualTo(won - won / 4);
        assertThat(WHOLE.skipped()).isLessThan(40);
        assertThat(WHOLE.level(0.9).coverage()).isBetween(0.87, 0.95);
        assertThat(WHOLE.level(0.5).coverage()).isBetween(0.48, 0.66);
        Predicate<Order> kept = order -> !order.delivered()
                .orElse(LocalDate.MAX)
                .isAfter(order.promised().orElseThrow());
        double share = Statistics.share(WHOLE.trials(), trial -> kept.test(trial.order()));
        assertThat(WHOLE.own().orElseThrow().coverage()).isCloseTo(share, within(0.01));
    }

    @Test
    void itNeedsNeitherSizesNorLostQuotes() {
        List<Order> bare = LOG.orders().stream()
                .filter(order -> order.outcome() == Outcome.WON)
                .map(order -> order.toBuilder().route(List.of()).decided(null).build())
                .toList();
        Backtest blind = Backtester.run(new OrderLog(bare, false, true), Shop.of(1, 8));
        assertThat(blind.level(0.9).coverage()).isBetween(0.84, 0.96);
        assertThat(blind.level(0.9).meanLeadTimeDays())
                .isGreaterThan(WHOLE.level(0.9).meanLeadTimeDays());
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 901, 1400})
    void changingLaterRowsOrLaterEventsChangesNoEarlierForecast(int cut) {
        LocalDate day = LOG.orders().get(cut).requested().orElseThrow();
        List<Order> changed = new ArrayList<>();
        for (Order order : LOG.orders()) {
            Order.Builder other = order.toBuilder();
            if (changed.size() > cut) {
                other.route(List.of(new Operation("mill", 50)))
                        .promised(order.promised().orElseThrow().plusDays(7));
            }
            order.delivered().filter(day::isBefore).ifPresent(later -> other.delivered(later.plusDays(14)));
            changed.add(other.build());
        }
        Map<Boolean, List<Backtest.Trial>> earlier =
                Backtester.run(new OrderLog(changed, true, true), SPEC.shop()).trials().stream()
                        .collect(Collectors.partitioningBy(
                                trial -> Integer.parseInt(trial.order().id()) <= cut));
        Map<String, double[]> before = WHOLE.trials().stream()
                .collect(Collectors.toMap(trial -> trial.order().id(), Backtest.Trial::leadDays));
        assertThat(earlier.get(true))
                .hasSizeGreaterThan(50)
                .allSatisfy(trial -> assertThat(trial.leadDays())
                        .isEqualTo(before.get(trial.order().id())));
        assertThat(earlier.get(false))
                .anyMatch(trial -> !Arrays.equals(
                        trial.leadDays(), before.get(trial.order().id())));
    }

    @Test
    void anOpenOrderIsAMissOnceItsDatesHavePassedAndUnscoredUntilThen() {
        List<Order> steady = IntStream.range(0, 200)
                .mapToObj(day -> Specs.order(day, day + (day == 151 ? 2 : 4), Operation.of(2))
                        .delivered(day == 150 || day == 199 ? null : date(day + 3))
                        .build())
                .toList();
        Backtest run = Backtester.run(new OrderLog(steady, false, true), Shop.of(1, 8));
        assertThat(run.skipped()).isEqualTo(1);
        assertThat(run.trials())
                .extracting(Backtest.Trial::tookDays)
                .hasSize(149)
                .containsOnly(3.0, Double.POSITIVE_INFINITY);
        assertThat(run.own().orElseThrow())
                .extracting(Backtest.Own::orders, Backtest.Own::coverage, Backtest.Own::meanLeadTimeDays)
                .containsExactly(149, 147.0 / 149, (148 * 4 + 2) / 149.0);
    }
}
