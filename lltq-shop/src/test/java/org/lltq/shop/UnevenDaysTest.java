package org.lltq.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.api.WorkingHours;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

/** Day 0 is Monday, 1 January 2024. */
class UnevenDaysTest {
    private static final LocalDate MONDAY = SyntheticShop.FIRST_DAY;

    private static WorkingHours.Change change(int from, int to, String centre, double hours) {
        return new WorkingHours.Change(MONDAY.plusDays(from), MONDAY.plusDays(to), Optional.ofNullable(centre), hours);
    }

    private static Scenario scenario(
            Workflow workflow, Map<DayOfWeek, Double> byWeekday, WorkingHours.Change... changes) {
        return Specs.scenario(workflow)
                .shop(Shop.of(4, 8)
                        .withWorkflow(workflow)
                        .withWorkingHours(new WorkingHours(byWeekday, List.of(changes))))
                .leadTime(1, 50, 1)
                .serviceLevel(1)
                .build();
    }

    private static long daysUntilPromise(Scenario scenario, Operation... route) {
        return MONDAY.until(
                Planner.of(scenario)
                        .promise(Inquiry.of(route).withPrice(1e6), MONDAY)
                        .date()
                        .orElseThrow(),
                ChronoUnit.DAYS);
    }

    /** Returns what is left of an order from Monday, so many calendar days later. */
    private static double backlogHours(Scenario scenario, Operation work, int days) {
        return Specs.ledger(scenario, Specs.order(0, 22, work))
                .on(MONDAY.plusDays(days))
                .backlogHours();
    }

    @Test
    void aHalfSaturdayIsWorkedAndCanBePromised() {
        Scenario scenario = scenario(Workflow.PLAIN, Map.of(DayOfWeek.SATURDAY, 4.0));
        assertThat(daysUntilPromise(scenario, Operation.of(36))).isEqualTo(5);
        assertThat(daysUntilPromise(scenario, Operation.of(37))).isEqualTo(7);
        assertThat(backlogHours(scenario, Operation.of(60), 7)).isEqualTo(60 - 44);
    }

    @Test
    void aBreakdownOrOvertimeMovesOnlyItsOwnCentre() {
        Workflow centres = Specs.centres(Workflow.Dispatch.FIRST_COME);
        Scenario broken = scenario(centres, Map.of(), change(2, 3, "mill", 0));
        assertThat(daysUntilPromise(broken, new Operation("mill", 8))).isEqualTo(1);
        assertThat(daysUntilPromise(broken, new Operation("mill", 16))).isEqualTo(4);
        assertThat(daysUntilPromise(broken, new Operation("saw", 16))).isEqualTo(2);
        assertThat(daysUntilPromise(broken, new Operation("saw", 8), new Operation("mill", 16)))
                .isEqualTo(7);
        assertThat(backlogHours(broken, new Operation("mill", 40), 4)).isEqualTo(24);

        Scenario weekend = scenario(centres, Map.of(), change(5, 6, "mill", 8));
        assertThat(daysUntilPromise(weekend, new Operation("mill", 56))).isEqualTo(7);
        assertThat(daysUntilPromise(weekend, new Operation("saw", 56))).isEqualTo(9);
    }

    @Test
    void theFitTakesShortDaysForShortAndNotForSlowWork() {
        // Each order takes whole weeks, of four days of 8 hours and a Friday of 2.
        List<Order> orders = IntStream.range(0, 60)
                .mapToObj(week -> Order.builder()
                        .requested(MONDAY.plusWeeks(3L * week).minusDays(3))
                        .delivered(MONDAY.plusWeeks(3L * week + week % 3).plusDays(4))
                        .route(List.of(Operation.of(34.0 * (1 + week % 3))))
                        .build())
                .toList();
        Shop shortFridays = Shop.of(1, 8).withWorkingHours(new WorkingHours(Map.of(DayOfWeek.FRIDAY, 2.0), List.of()));
        Scenario knowing =
                Shops.fit(new OrderLog(orders, false, true), shortFridays).scenario();
        assertThat(knowing.shop().orElseThrow().workflow().overrun()).isEqualTo(1);
        assertThat(knowing.slip().mean()).isZero();
        Scenario unaware =
                Shops.fit(new OrderLog(orders, false, true), Shop.of(1, 8)).scenario();
        assertThat(unaware.shop().orElseThrow().workflow().overrun()).isGreaterThan(1.05);
    }
}
