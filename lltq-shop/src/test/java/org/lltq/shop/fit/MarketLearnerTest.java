package org.lltq.shop.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.CustomerClass;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.FittedShop;
import org.lltq.shop.Shops;
import org.lltq.shop.Specs;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.OrderLedger;

/** Five synthetic quotes a day, of 6 to 22 days, whose chance is 0.6 / (1 + exp((L − midpoint) / 3)). */
class MarketLearnerTest {
    private static final Shop SHOP = Shop.of(1, 8);

    private static double truth(double lead, double midpoint) {
        return 0.6 / (1 + Math.exp((lead - midpoint) / 3));
    }

    private static List<Order> quotes(long seed, int days, int customers, IntToDoubleFunction midpointOn) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return IntStream.range(0, 5 * days)
                .mapToObj(id -> {
                    int lead = 6 + random.nextInt(17);
                    boolean won = random.nextDouble() < truth(lead, midpointOn.applyAsDouble(id / 5));
                    return Specs.order(id / 5, id / 5 + lead, Operation.of(2))
                            .customer("c" + random.nextInt(customers))
                            .outcome(won ? Outcome.WON : Outcome.LOST)
                            .decided(date(id / 5 + (won ? 1 : 20)))
                            .delivered(won ? date(id / 5 + 4) : null)
                            .build();
                })
                .toList();
    }

    private static Scenario fitted(List<Order> orders) {
        return Shops.fit(new OrderLog(orders, true, true), SHOP).scenario();
    }

    private static double chance(Scenario scenario, int customer, double lead) {
        return ModelEquations.standardPatience(
                scenario.customers().get(customer),
                scenario.shop().orElseThrow().units(lead));
    }

    /** Returns the scenario in use after each fortnight, by day. */
    private static NavigableMap<Integer, Scenario> play(Scenario written, List<Order> orders, int from, int to) {
        OrderLedger ledger = OrderLedger.of(written, new OrderLog(orders, true, true));
        NavigableMap<Integer, Scenario> inUse = new TreeMap<>(Map.of(from, written));
        Optional<LocalDate> change = Optional.empty();
        for (int day = from + 10; day <= to; day += 10) {
            Scenario last = inUse.lastEntry().getValue();
            LearnedMarket market = new MarketLearner(written, ledger.known(date(day)), ledger.setup(), key -> false)
                    .against(last, change);
            change = market.changedAround();
            inUse.put(day, market.isNews() ? market.scenario() : last);
        }
        return inUse;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void learningDoesNotWanderFromARightFitThoughLossesComeLaterThanWins(int seed) {
        List<Order> orders = quotes(seed, 900, 1, day -> 16);
        Collection<Scenario> inUse =
                play(fitted(orders.subList(0, 2000)), orders, 400, 900).values();
        assertThat(inUse)
                .allSatisfy(scenario -> IntStream.of(8, 14, 20)
                        .forEach(lead ->
                                assertThat(chance(scenario, 0, lead)).isCloseTo(truth(lead, 16), within(0.055))));
        assertThat(inUse.stream().distinct()).hasSizeLessThan(5);
    }

    @Test
    void aChangeOfTheMarketIsFollowedWithinThreeMonths() {
        List<Order> orders = quotes(4, 700, 1, day -> day < 450 ? 16 : 10);
        assertThat(play(fitted(orders.subList(0, 2000)), orders, 400, 700)
                        .tailMap(515)
                        .values())
                .allSatisfy(scenario ->
                        assertThat(chance(scenario, 0, 13)).as("it was 0.44").isCloseTo(truth(13, 10), within(0.06)));
    }

    @Test
    void aLogOfWonOrdersIsNoEvidenceOfWinningNowOrLater() {
        List<Order> all = quotes(5, 600, 1, day -> 16);
        List<Order> wonOnly = all.subList(0, 2000).stream()
                .filter(order -> order.outcome() == Outcome.WON)
                .toList();
        FittedShop start = Shops.fit(new OrderLog(wonOnly, true, true), SHOP);
        assertThat(start.caveats()).anyMatch(caveat -> caveat.toString().contains("chance of winning is assumed"));
        assertThat(chance(start.scenario(), 0, 11)).as("at the usual lead time").isCloseTo(0.42, within(0.03));
        List<Order> book =
                Stream.concat(wonOnly.stream(), all.stream().skip(2000)).toList();
        Scenario learned = play(start.scenario(), book, 400, 600).lastEntry().getValue();
        assertThat(List.of(learned, fitted(book))).allSatisfy(scenario -> {
            assertThat(chance(scenario, 0, 16)).isCloseTo(0.3, within(0.05));
            assertThat(scenario.shop()
                            .orElseThrow()
                            .days(scenario.interarrival().mean()))
                    .isCloseTo(0.2, within(0.04));
        });
    }

    @Test
    void numbersThatWereGivenStay() {
        List<Order> orders = quotes(6, 300, 1, day -> 16);
        Scenario wrong = Specs.scenario(Workflow.PLAIN)
                .customers(List.of(CustomerClass.named("all")
                        .withBaseWinRate(0.3)
                        .withSensitivities(0.03, 0.15)
                        .withPrices(400, 20)))
                .learning(true)
                .given(List.of("interarrival", "customers.all.leadTimeSensitivity"))
                .build();
        Scenario learned = play(wrong, orders, 290, 300).lastEntry().getValue();
        assertThat(learned.interarrival()).isEqualTo(wrong.interarrival());
        assertThat(learned.customers().get(0).leadTimeSensitivity()).isEqualTo(0.03);
        assertThat(learned.customers().get(0).winCurve()).isEmpty();
        assertThat(learned.customers().get(0).penalty()).isEqualTo(20);
        assertThat(learned.customers().get(0).baseWinRate())
                .as("the free number makes up for it")
                .isCloseTo(0.78, within(0.06));
    }

    @Test
    void likeCustomersShareOneCurveAndOneThatDiffersKeepsItsOwn() {
        FittedShop alike = Shops.fit(new OrderLog(quotes(7, 120, 8, day -> 16), true, true), SHOP);
        assertThat(IntStream.range(0, 8).mapToObj(customer -> chance(alike.scenario(), customer, 16)))
                .allSatisfy(each -> assertThat(each).isCloseTo(0.3, within(0.05)));
        assertThat(alike.caveats()).noneMatch(caveat -> caveat.toString().contains("sensitivity"));
        Scenario unlike = fitted(Stream.concat(
                        quotes(8, 200, 4, day -> 16).stream(),
                        quotes(9, 200, 1, day -> 8).stream()
                                .map(order ->
                                        order.toBuilder().customer("hasty").build()))
                .toList());
        assertThat(unlike.customers().get(0).name()).isEqualTo("hasty");
        assertThat(chance(unlike, 0, 14)).isCloseTo(truth(14, 8), within(0.04));
        assertThat(chance(unlike, 1, 14)).isCloseTo(truth(14, 16), within(0.07));
    }

    @Test
    void theBacktestOfWinsBeatsAConstantRateWithDatesAndWithout() {
        List<Order> orders = quotes(10, 300, 1, day -> 16);
        List<Order> undated = orders.stream()
                .map(order -> Order.builder()
                        .outcome(order.outcome())
                        .leadDays(SHOP.workingDaysBetween(
                                order.requested().orElseThrow(),
                                order.promised().orElseThrow()))
                        .build())
                .toList();
        double least = IntStream.rangeClosed(6, 22)
                .mapToDouble(lead -> truth(lead, 16) * (1 - truth(lead, 16)))
                .average()
                .orElseThrow();
        assertThat(Stream.of(orders, undated)
                        .map(log -> WinBacktest.of(new OrderLog(log, true, true), SHOP)
                                .orElseThrow()))
                .allSatisfy(scored -> assertThat(scored.brier())
                        .isCloseTo(least, within(0.012))
                        .isLessThan(scored.constantBrier() - 0.015))
                .extracting(WinBacktest::crossValidated, WinBacktest::quotes)
                .containsExactly(tuple(false, 1125), tuple(true, 1500));
    }
}
