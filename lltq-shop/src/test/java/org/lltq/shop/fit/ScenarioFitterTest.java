package org.lltq.shop.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

class ScenarioFitterTest {
    private static final SyntheticShop.Spec SPEC = Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.FADING);
    private static final OrderLog LOG =
            new SyntheticShop(SPEC, 1).run(SyntheticShop.habit(7), 900).log();
    private static final Fit CLEAN = fit(LOG);

    private static Fit fit(OrderLog log) {
        return new ScenarioFitter(log, FitInputs.of(SPEC.shop())).fit();
    }

    @Test
    void findsTheOverrunTheTimeToAnswerAndTheBusiestCentre() {
        assertThat(CLEAN.workload().overrun().told()).isCloseTo(1.2, within(0.05));
        assertThat(CLEAN.workload().daysToAnswer().told()).isCloseTo(2, within(0.15));
        // Of 11.5 hours in an order, the 16 hours a day of the mills take 9.
        assertThat(CLEAN.workload().hoursPerDay().told()).isCloseTo(16 * 11.5 / 9, within(0.5));
        assertThat(CLEAN.scenario("").customers())
                .filteredOn(customer -> customer.name().equals("oem"))
                .singleElement()
                .satisfies(oem -> assertThat(oem.revenue()
                                / CLEAN.grid().shop().hoursPerUnit()
                                * CLEAN.workload().overrun().value())
                        .isCloseTo(120, within(0.01)));
    }

    @Test
    void keepsTheExponentialUnlessTheLogShowsACurve() {
        assertThat(CLEAN.customers())
                .allMatch(customer -> customer.response().curve().isEmpty());
        Fit fit = fit(new SyntheticShop(Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.EXPECTING), 1)
                .run(SyntheticShop.habit(12), 2000)
                .log());
        Fit.Curve curve = fit.customers().get(0).response().curve().orElseThrow();
        assertThat(curve.midpointDays()).isCloseTo(16, within(1.0));
        assertThat(curve.spreadDays()).isCloseTo(3, within(0.6));
        assertThat(curve.baseWinRate()).isCloseTo(0.6, within(0.06));
        assertThat(fit.scenario("").customers().get(0).leadTimeSensitivity()).isZero();
        assertThat(fit.customers().get(0).response().leadTimeSensitivity().told())
                .as("the exponential is still reported")
                .isPositive();
    }

    @Test
    void tellsThatTheseCustomersSeeLatenessAtDelivery() {
        Fit fit =
                fit(new SyntheticShop(SPEC, 2).run(SyntheticShop.habit(7), 4000).log());
        assertThat(fit.reputation().latenessSeen()).isEqualTo(FittedNumber.Origin.FITTED);
        assertThat(fit.grid().shop().workflow().latenessSeen()).isEqualTo(Workflow.LatenessSeen.AT_DELIVERY);
        assertThat(fit.reputation().smoothing().estimate().covers(0.1)).isTrue();
    }

    @Test
    void theServiceLevelIsNeverUnderSeventyPercent() {
        assertThat(CLEAN.scenario("").serviceLevel()).isEqualTo(0.7);
        Fit lowered = new ScenarioFitter(LOG, FitInputs.of(SPEC.shop()).with(FitInputs.Key.SERVICE_LEVEL, 0.2)).fit();
        assertThat(lowered.scenario("").serviceLevel()).isEqualTo(0.7);
        assertThat(lowered.caveats()).anyMatch(caveat -> caveat.toString().contains("raised to 0.7"));
    }

    @Test
    void aFewLateOrdersGiveNoWildSensitivity() {
        Fit fit =
                fit(new SyntheticShop(SPEC, 1).run(SyntheticShop.habit(14), 300).log());
        assertThat(fit.observed().late()).isBetween(1, 20);
        assertThat(fit.customers()).allSatisfy(customer -> {
            assertThat(customer.response().reputationSensitivity().told()).isBetween(0.05, 0.6);
            assertThat(customer.response().reputationSensitivity().estimate().low())
                    .as("the log cannot tell it from 0")
                    .isZero();
        });
    }

    static Stream<Arguments> wrongCells() {
        return Stream.<Map.Entry<String, UnaryOperator<Order>>>of(
                        Map.entry(
                                "has no delivery",
                                order -> order.toBuilder().delivered(null).build()),
                        Map.entry(
                                "delivered far later",
                                order -> order.toBuilder()
                                        .delivered(
                                                order.delivered().orElseThrow().plusYears(1))
                                        .build()),
                        Map.entry(
                                "delivered far later",
                                order -> order.toBuilder()
                                        .delivered(
                                                order.delivered().orElseThrow().plusYears(40))
                                        .build()),
                        Map.entry(
                                "lead time far beyond",
                                order -> order.toBuilder()
                                        .promised(order.promised().orElseThrow().plusYears(1))
                                        .build()),
                        Map.entry(
                                "check the year",
                                order -> order.toBuilder()
                                        .requested(
                                                order.requested().orElseThrow().minusYears(10))
                                        .build()),
                        Map.entry(
                                "size far beyond",
                                order -> order.toBuilder()
                                        .route(List.of(new Operation("mill", 9000)))
                                        .build()),
                        Map.entry(
                                "price far from",
                                order -> order.toBuilder().price(1e7).build()))
                .map(fault -> Arguments.of(fault.getKey(), fault.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongCells")
    void oneWrongCellIsNamedAndMovesLittle(String words, UnaryOperator<Order> spoil) {
        List<Order> orders = new ArrayList<>(LOG.orders());
        int row = IntStream.range(90, orders.size())
                .filter(at -> orders.get(at).delivered().isPresent())
                .findFirst()
                .orElseThrow();
        orders.set(row, spoil.apply(orders.get(row)));
        Fit fit = fit(new OrderLog(orders, true, true));
        assertThat(fit.caveats())
                .anyMatch(caveat -> caveat.toString().contains("id " + row + " ")
                        && caveat.toString().contains(words));
        assertThat(CLEAN.caveats()).noneMatch(caveat -> caveat.toString().contains("id " + row + " "));
        List<ToDoubleFunction<Fit>> figures = List.of(
                each -> each.reputation().smoothing().value(),
                each -> each.workload().arrivalsPerDay().value(),
                each -> each.workload().overrun().value(),
                each -> each.workload().hoursPerDay().value(),
                each -> each.customers().get(0).response().leadTimeSensitivity().value(),
                each -> each.customers()
                        .get(0)
                        .response()
                        .reputationSensitivity()
                        .value(),
                each -> each.customers().get(0).money().revenuePerHour().value(),
                each -> each.customers().get(1).money().revenuePerHour().value());
        figures.forEach(figure ->
                assertThat(figure.applyAsDouble(fit)).isCloseTo(figure.applyAsDouble(CLEAN), withinPercentage(5)));
    }
}
