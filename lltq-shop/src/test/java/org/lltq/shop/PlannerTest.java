package org.lltq.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lltq.api.Distribution;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.floor.Job;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.orders.Promise;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.OrderLedger;
import org.lltq.shop.promise.ShopState;

@Tag("slow")
class PlannerTest {
    private static final Scenario PLAIN = Specs.scenario(Workflow.PLAIN)
            .slip(Distribution.weights(Map.of(0, 6, 1, 2, 5, 1)))
            .build();
    private static final Solution SOLVED = Engine.create().solve(PLAIN);
    private static final Scenario CAREFUL = PLAIN.toBuilder().serviceLevel(0.7).build();
    private static final Planner CAUTIOUS = Planner.of(CAREFUL);

    private static Inquiry hours(double hours) {
        return Inquiry.of(Operation.of(hours));
    }

    @Test
    void withoutAHistoryAShopOfOneCentreGetsTheModelsOwnQuote() {
        OrderLedger empty = new OrderLedger(PLAIN);
        SOLVED.forEachState((customer, size, backlog, level, leadTime, value) -> {
            State state = State.of(size, backlog, level * 0.5);
            if (backlog % 3 == 0 && backlog < 30 && level % 4 == 0) {
                Promise promise = InquiryAppraisal.of(
                                SOLVED,
                                empty.on(date(0), Map.of("", 4.0 * backlog)),
                                hours(4 * size),
                                InquiryTerms.NONE.atReputation(level * 0.25))
                        .promise(List.of());
                assertThat(promise.offer().orElseThrow().terms())
                        .as(state.toString())
                        .usingRecursiveComparison()
                        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                        .isEqualTo(SOLVED.offer(state, leadTime));
                assertThat(promise.notes()).singleElement().asString().contains("scenario alone");
            }
        });
    }

    @Test
    void aListOfPastOrdersWithoutDeliveriesIsNotAllStillToBeMade() {
        List<Order> past = IntStream.range(0, 200)
                .mapToObj(day -> Specs.order(day, day + 10, Operation.of(6)).build())
                .toList();
        assertThat(CAUTIOUS.withOrders(past).promise(hours(8), date(200)))
                .isEqualTo(CAUTIOUS.withOrders(new OrderLog(past, true, false)).promise(hours(8), date(200)));
        List<Order> inHand = IntStream.range(0, 40)
                .mapToObj(any -> Specs.order(0, 30, Operation.of(2)).build())
                .toList();
        assertThat(CAUTIOUS.withOrders(inHand).promise(hours(8), date(5)))
                .isEqualTo(CAUTIOUS.withOrders(new OrderLog(inHand, true, true)).promise(hours(8), date(5)));
    }

    @Test
    void aWonOrderWithoutADateIsNamed() {
        Order undated =
                Order.builder().id("A-7").route(List.of(Operation.of(80))).build();
        assertThat(CAUTIOUS.withOrders(List.of(undated))
                        .promise(hours(8), date(0))
                        .notes())
                .filteredOn(note -> note.code().equals("undatedOrders"))
                .singleElement()
                .asString()
                .contains("A-7");
    }

    @Test
    void everyFigureIsThatOfTheDate() {
        Planner planner = Planner.of(PLAIN.toBuilder().leadTime(1, 50, 1).build());
        for (int hours = 1; hours < 30; hours++) {
            DatedOffer offer = planner.promise(hours(hours), date(0)).offer().orElseThrow();
            double spare = 8 * offer.workingDays() - hours;
            assertThat(offer.terms().onTimeProbability())
                    .isCloseTo(spare >= 20 ? 1 : spare >= 4 ? 8 / 9.0 : spare >= 0 ? 6 / 9.0 : 0, within(1e-12));
            assertThat(offer.terms().winProbability())
                    .isCloseTo(0.8 * Math.exp(-0.06 * offer.workingDays()), within(1e-12));
            assertThat(planner.offer(hours(hours), date(0), offer.date())).isEqualTo(offer);
        }
    }

    @Test
    void aRouteWaitsForItsCentresAndNamesTheWorst() {
        Planner planner = Planner.of(Specs.scenario(Specs.centres(Workflow.Dispatch.FIRST_COME))
                .serviceLevel(1)
                .build());
        Inquiry inquiry = Inquiry.of(new Operation("Saw", 8), new Operation("mill", 16), new Operation("plating", 0))
                .withPrice(1e5);
        Order milling = Specs.order(0, 20, new Operation("mill", 40)).build();
        assertThat(planner.promise(inquiry, date(0)).date()).contains(date(1 + 2 + 3));
        assertThat(planner.promise(inquiry, date(0)).bottleneck()).contains("plating");
        assertThat(planner.withOrders(List.of(milling))
                        .promise(inquiry, date(0))
                        .date())
                .as("the second mill is free")
                .contains(date(6));
        Promise behindTwo = planner.withOrders(List.of(milling, milling)).promise(inquiry, date(0));
        assertThat(behindTwo.date()).contains(date(5 + 2 + 3));
        assertThat(behindTwo.reason()).contains("at mill, behind 5 working days");
        assertThatThrownBy(() -> planner.promise(Inquiry.of(new Operation("lathe", 1)), date(0)))
                .hasMessageContaining("saw, mill, plating");
        assertThatThrownBy(() -> planner.promise(Inquiry.of(new Operation("mill", 0)), date(0)))
                .hasMessageContaining("'mill' has no size");
    }

    @Test
    void aHugeOrderALongBacklogAndABadReputationAllGetADate() {
        ShopState swamped = new OrderLedger(PLAIN).on(date(0), Map.of("", 8000.0));
        Solution cautious = Engine.create().solve(CAREFUL);
        ShopState idle = new OrderLedger(PLAIN).on(date(0));
        InquiryAppraisal distrusted =
                InquiryAppraisal.of(cautious, idle, hours(8), InquiryTerms.NONE.atReputation(500));
        assertThat(List.of(
                        CAUTIOUS.promise(hours(4000), date(0)),
                        Specs.promise(cautious, swamped, hours(8)),
                        distrusted.promise(List.of())))
                .allSatisfy(promise -> {
                    assertThat(promise.offer().orElseThrow().terms().onTimeProbability())
                            .isGreaterThanOrEqualTo(0.7);
                    assertThat(promise.reason() + promise.notes()).doesNotContain("grid", ".max");
                });
        assertThat(CAUTIOUS.promise(hours(4000), date(0)).readyBy()).isEqualTo(date(501));
    }

    @Test
    void thePriceAndTheMarginDecideWhetherAnOrderIsWanted() {
        List<Order> busy = List.of(Specs.order(0, 20, Operation.of(100)).build());
        Planner planner = CAUTIOUS.withOrders(busy);
        Promise dear = planner.promise(hours(16).withPrice(5000), date(0));
        Offer terms = dear.offer().orElseThrow().terms();
        assertThat(dear.turnAway()).isFalse();
        assertThat(terms.revenue()).isCloseTo(5000 * terms.winProbability(), within(1e-9));

        Promise thin = planner.promise(hours(16).withPrice(5000).withMargin(0.01), date(0));
        assertThat(thin).isEqualTo(planner.promise(hours(16).withPrice(50), date(0)));
        assertThat(thin.turnAway()).isTrue();
        assertThat(thin.reason()).contains("turn this order away", "until " + date(15), "long on purpose");
        Promise declined = Planner.of(CAREFUL.toBuilder().mayDecline(true).build())
                .withOrders(busy)
                .promise(hours(16).withPrice(50), date(0));
        assertThat(declined.date()).isEmpty();
        assertThat(declined.readyBy()).isEqualTo(date(15));
    }

    @ParameterizedTest
    @EnumSource(Workflow.Dispatch.class)
    void fittedFromItsLogAShopGetsTrueChancesAndEarnsMoreThanByHabit(Workflow.Dispatch dispatch) {
        SyntheticShop.Spec spec = Specs.routed(dispatch, Specs.EXPECTING);
        SyntheticShop shop = new SyntheticShop(spec, 3).run(SyntheticShop.habit(12), 400);
        Solution solution =
                Engine.create().solve(Shops.fit(shop.log(), spec.shop(), 60, 1).scenario());
        Map<SyntheticShop.Deal, DatedOffer> offers = Specs.handOver(shop, solution, Job.Source.TRACKED, 600);
        assertThat(wonSinceHandover(shop)
                        .mapToDouble(
                                deal -> offers.get(deal).terms().onTimeProbability() - (deal.daysLate() == 0 ? 1 : 0))
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.04));
        assertThat(profit(shop))
                .isGreaterThan(1.03 * profit(new SyntheticShop(spec, 3).run(SyntheticShop.habit(12), 1000)));
    }

    private static Stream<SyntheticShop.Deal> wonSinceHandover(SyntheticShop shop) {
        return shop.deals.stream().filter(deal -> deal.day >= 400 && deal.day < 970 && deal.outcome == Outcome.WON);
    }

    private static double profit(SyntheticShop shop) {
        return wonSinceHandover(shop)
                .mapToDouble(deal -> deal.hours() * deal.buyer.rate() - 60 * deal.daysLate())
                .sum();
    }
}
