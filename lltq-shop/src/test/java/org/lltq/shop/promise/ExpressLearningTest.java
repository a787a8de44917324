package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Specs;
import org.lltq.shop.fit.MarketLearner;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** What is learned from express orders, on one machine that is otherwise idle. */
class ExpressLearningTest {
    private static final Scenario SCENARIO = Specs.scenario(Workflow.PLAIN)
            .expressSurcharge(OptionalDouble.of(0.5))
            .learning(true)
            .build();
    private static final Solution SHOP = Engine.create().solve(SCENARIO);
    private static final int DAYS = 240;

    /** Every other day brings a quote for 20 days. Of each four, one is won and takes 18 days, and one may be won as express. */
    private static OrderLedger ledger(OptionalInt expressDays) {
        OrderLedger ledger = new OrderLedger(SCENARIO);
        for (int day = 0; day < 2 * DAYS; day += 2) {
            Order.Builder order = Specs.order(day, day + 20, Operation.of(4)).leadDays(20);
            OrderTrail trail = OrderTrail.ofRow(day);
            if (day % 8 == 0) {
                order.delivered(date(day + 17 + day / 8 % 3));
            } else if (day % 8 == 2 && expressDays.isPresent()) {
                order.promised(date(day + 3)).delivered(date(day + expressDays.getAsInt()));
                trail = trail.withMoves(List.of(
                        new FloorEvent(date(day), day, FloorEvent.Kind.JOIN, List.of(Operation.of(4))),
                        new FloorEvent(date(day), day, FloorEvent.Kind.RUSH, List.of())));
            } else {
                order.outcome(Outcome.LOST);
            }
            ledger.put(day, trail, order.build(), Job.Source.QUOTED_HERE);
        }
        return ledger;
    }

    private static InquiryAppraisal appraisal(OptionalInt expressDays) {
        return InquiryAppraisal.of(SHOP, ledger(expressDays).on(date(2 * DAYS + 30)), Inquiry.of(Operation.of(4)));
    }

    private static Optional<LocalDate> expressDate(int days) {
        InquiryAppraisal appraisal = appraisal(OptionalInt.of(days));
        return appraisal
                .express(appraisal.offerBy(appraisal.earliestSafe()))
                .offer()
                .map(Express.Offer::promiseDate);
    }

    @Test
    void expressOrdersDoNotShortenTheUsualDate() {
        assertThat(appraisal(OptionalInt.of(2)).doneBy(0.5))
                .isEqualTo(appraisal(OptionalInt.empty()).doneBy(0.5));
    }

    @Test
    void theExpressDateIsWhatExpressOrdersTookAndIsWithdrawnWhereTheyAreNoFaster() {
        assertThat(expressDate(2)).contains(date(2 * DAYS + 32));
        assertThat(expressDate(6)).contains(date(2 * DAYS + 36));
        assertThat(expressDate(19)).isEmpty();
    }

    @Test
    void expressWinsDoNotRaiseTheChanceOfTheUsualDate() {
        Function<OptionalInt, Double> learned = days -> {
            OrderLedger ledger = ledger(days);
            CustomerClass customer = new MarketLearner(
                            SCENARIO, ledger.known(date(2 * DAYS + 30)), ledger.setup(), key -> false)
                    .against(SCENARIO, Optional.empty())
                    .scenario()
                    .customers()
                    .get(0);
            return ModelEquations.standardPatience(customer, 40);
        };

        assertThat(learned.apply(OptionalInt.of(2)))
                .isCloseTo(learned.apply(OptionalInt.empty()), within(0.03))
                .isCloseTo(0.25, within(0.05));
    }
}
