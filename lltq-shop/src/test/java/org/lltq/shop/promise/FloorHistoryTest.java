package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.FloorProjection.Projection;

/** One machine of 8 hours a day, and what a book's history does to the work on it. */
class FloorHistoryTest {
    private static final Scenario SHOP = Specs.scenario(Workflow.PLAIN).build();

    private long turn;

    private FloorEvent move(int day, FloorEvent.Kind kind, double... hours) {
        return new FloorEvent(
                date(day),
                ++turn,
                kind,
                DoubleStream.of(hours).mapToObj(Operation::of).toList());
    }

    private static OrderLedger ledger(CapacityHistory capacityHistory, FloorEvent[]... orders) {
        OrderLedger ledger = new OrderLedger(SHOP, capacityHistory);
        for (int key = 0; key < orders.length; key++) {
            FloorEvent join = orders[key][0];
            ledger.put(
                    key,
                    OrderTrail.ofRow(join.turn()).withMoves(List.of(orders[key])),
                    Specs.order(0, 7, join.work().toArray(Operation[]::new)).build(),
                    Job.Source.TRACKED);
        }
        return ledger;
    }

    private FloorEvent[] won(double hours) {
        return new FloorEvent[] {move(0, FloorEvent.Kind.JOIN, hours)};
    }

    private FloorEvent[] won(double hours, int day, FloorEvent.Kind then, double... left) {
        return new FloorEvent[] {move(0, FloorEvent.Kind.JOIN, hours), move(day, then, left)};
    }

    private static double backlogOnDay3(FloorEvent[]... orders) {
        return ledger(CapacityHistory.NONE, orders).on(date(3)).backlogHours();
    }

    private static FloorProjection schedule(OrderLedger ledger, int day) {
        return new FloorProjection(ledger.on(date(day)));
    }

    @Test
    void aNewEstimateKeepsWhatWasDoneAndATickDoesNot() {
        assertThat(backlogOnDay3(won(40, 2, FloorEvent.Kind.AMEND, 60))).isEqualTo(60 - 24);
        assertThat(backlogOnDay3(won(40, 2, FloorEvent.Kind.AMEND, 10), won(16)))
                .isEqualTo(8);
        assertThat(backlogOnDay3(won(40, 2, FloorEvent.Kind.PROGRESS, 30))).isEqualTo(22);
    }

    @Test
    void aCancellationFreesTheMachineAndLosesItsHours() {
        assertThat(backlogOnDay3(won(40, 2, FloorEvent.Kind.LEAVE), won(24))).isEqualTo(16);
    }

    @Test
    void aRushOrderTakesTheMachineAndBreaksAnothersPromise() {
        FloorProjection before = schedule(ledger(CapacityHistory.NONE, won(40), won(32)), 1);
        FloorProjection after = schedule(ledger(CapacityHistory.NONE, won(40), won(32, 1, FloorEvent.Kind.RUSH)), 1);
        assertThat(before.projections())
                .extracting(Projection::key, Projection::finish, Projection::risk)
                .containsExactly(
                        tuple(1L, date(9), FloorProjection.Risk.AT_RISK),
                        tuple(0L, date(5), FloorProjection.Risk.SAFE));
        assertThat(before.effectsOf(after))
                .extracting(
                        effect -> effect.after().finish(),
                        FloorProjection.Effect::breaks,
                        FloorProjection.Effect::saves)
                .containsExactly(tuple(date(9), true, false), tuple(date(5), false, true));
    }

    @Test
    void aCountShrinksAllOrdersAlikeOrAddsWorkAhead() {
        Function<Integer, Stream<LocalDate>> finishes = hours -> {
            CapacityHistory counted = CapacityHistory.NONE.with(BacklogCount.ofAll(date(0), 99, hours));
            return schedule(ledger(counted, won(48), won(16)), 0).projections().stream()
                    .map(Projection::finish)
                    .sorted();
        };
        assertThat(Stream.of(32, 80).flatMap(finishes)).containsExactly(date(3), date(4), date(6), date(10));
    }

    @Test
    void pastDaysKeepTheirCapacityAndWeeksShowTheLoad() {
        Shop present = SHOP.shop().orElseThrow();
        OrderLedger ledger = ledger(
                CapacityHistory.NONE.after(present.withHours(present.hoursPerUnit(), 4), present, date(2)), won(100));
        assertThat(ledger.on(date(3)).backlogHours()).isEqualTo(100 - 4 - 4 - 8);
        List<FloorProjection.Week> weeks = schedule(ledger, 3).weeks(4);
        assertThat(weeks.stream().mapToDouble(week -> week.hours()[0]).sum()).isEqualTo(84);
        assertThat(weeks.get(1).hours())
                .containsExactly(40)
                .containsExactly(weeks.get(1).capacity());
    }
}
