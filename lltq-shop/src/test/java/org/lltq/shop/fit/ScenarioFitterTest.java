package org.lltq.shop.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private static final OrderLog LOG = Specs.log(SPEC, 1, 7, 900);
    private static final Fit CLEAN = fit(LOG);

    /** The delivered order that gets a wrong cell. */
    private static final int ROW = IntStream.range(90, LOG.orders().size())
            .filter(at -> LOG.orders().get(at).delivered().isPresent())
            .findFirst()
            .orElseThrow();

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
        Fit fit = fit(Specs.log(Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.EXPECTING), 1, 12, 2000));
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
        Fit fit = fit(Specs.log(SPEC, 2, 7, 4000));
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
        Fit fit = fit(Specs.log(SPEC, 1, 14, 300));
        assertThat(fit.observed().late()).isBetween(1, 20);
        assertThat(fit.customers()).allSatisfy(customer -> {
            assertThat(customer.response().reputationSensitivity().told()).isBetween(0.05, 0.6);
            assertThat(customer.response().reputationSensitivity().estimate().low())
                    .as("the log cannot tell it from 0")
                    .isZero();
        });
    }

    private static Arguments wrong(String words, UnaryOperator<Order.Builder> spoil) {
        return Arguments.of(words, spoil);
    }

    private static LocalDate moved(Optional<LocalDate> date, int years) {
        return date.orElseThrow().plusYears(years);
    }

    static Stream<Arguments> wrongCells() {
        Order right = LOG.orders().get(ROW);
        return Stream.of(
                wrong("has no delivery", order -> order.delivered(null)),
                wrong("delivered far later", order -> order.delivered(moved(right.delivered(), 1))),
                wrong("delivered far later", order -> order.delivered(moved(right.delivered(), 40))),
                wrong("lead time far beyond", order -> order.promised(moved(right.promised(), 1))),
                wrong("check the year", order -> order.requested(moved(right.requested(), -10))),
                wrong("size far beyond", order -> order.route(List.of(new Operation("mill", 9000)))),
                wrong("price far from", order -> order.price(1e7)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongCells")
    void oneWrongCellIsNamedAndMovesLittle(String words, UnaryOperator<Order.Builder> spoil) {
        List<Order> orders = new ArrayList<>(LOG.orders());
        orders.set(ROW, spoil.apply(orders.get(ROW).toBuilder()).build());
        Fit fit = fit(new OrderLog(orders, true, true));
        assertThat(fit.caveats())
                .anyMatch(caveat -> caveat.toString().contains("id " + ROW + " ")
                        && caveat.toString().contains(words));
        assertThat(CLEAN.caveats()).noneMatch(caveat -> caveat.toString().contains("id " + ROW + " "));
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
