package org.lltq.shop.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Progress;
import org.lltq.api.Scenario;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.OrderLedger;

@Tag("slow")
class WorthReplayTest {
    private static final double RATE = 100;
    private static final double DAYS_A_YEAR = 261;
    private static final ForkJoinPool POOL = ForkJoinPool.commonPool();

    /** Three customers in five order, whatever they are promised, and the one machine is idle most of the time. */
    private static final SyntheticShop.Spec QUIET =
            Specs.oneMachine(2, List.of(new SyntheticShop.Buyer("all", RATE, days -> 0.6, 0)), 1.2, 0.2);

    /** Short dates would win three times the work that the one machine can do. */
    private static final SyntheticShop.Spec FULL = Specs.oneMachine(
            10,
            List.of(new SyntheticShop.Buyer("all", RATE, days -> 0.9 / (1 + Math.exp((days - 12) / 3)), 0.3)),
            3,
            0.2);

    private static Scenario scenario(SyntheticShop.Spec spec) {
        return Specs.scenario(spec.shop().workflow())
                .learning(true)
                .serviceLevel(0.7)
                .onTimeTarget(0.9)
                .build();
    }

    private static WorthReplay.Orders orders(Scenario scenario, OrderLog log) {
        LocalDate last = log.orders().get(log.orders().size() - 1).requested().orElseThrow();
        return WorthReplay.Orders.of(OrderLedger.of(scenario, log), last.plusDays(1), key -> false);
    }

    private static Worth replay(
            Scenario scenario, OrderLog log, ForkJoinPool pool, Progress progress, BooleanSupplier cancelled) {
        return new WorthReplay(Engine.create(), pool, progress, cancelled)
                .run(Engine.create().solve(scenario), orders(scenario, log));
    }

    private static Worth replay(Scenario scenario, OrderLog log) {
        return replay(scenario, log, POOL, fraction -> {}, () -> false);
    }

    private static OrderLog changed(OrderLog log, Function<Order, Stream<Order>> change) {
        return new OrderLog(log.orders().stream().flatMap(change).toList(), true, true);
    }

    private static Worth.Row row(Worth worth, Variation.Kind kind) {
        return worth.rowsOf(kind::equals).stream()
                .filter(row -> row.variation().onTimeTarget() == 0.9)
                .findFirst()
                .orElseThrow();
    }

    private static ShopLog shopLog(Scenario scenario, OrderLog log) {
        WorthReplay.Orders orders = orders(scenario, log);
        return new ShopLog(scenario, orders.setup(), orders.known(), orders.learned(), orders.wishMet());
    }

    @Test
    void aQuietShopEarnsByItsInquiriesAndNothingByAMachine() {
        Scenario scenario = WorthReplay.withMargin(scenario(QUIET), 0.4, Setting.of("margin"));
        Worth worth = replay(scenario, Specs.log(QUIET, 1, 6, 250));

        Figures present = row(worth, Variation.Kind.TARGET).figures();
        assertThat(worth.check().verdict()).isEqualTo(Check.Verdict.AGREES);
        assertThat(worth.check().replayed().revenue())
                .isCloseTo(1.2 * 0.6 * 2 * RATE * DAYS_A_YEAR, withinPercentage(15));
        assertThat(worth.check().replayed().profit() / worth.check().replayed().revenue())
                .isCloseTo(0.4, within(0.01));
        assertThat(row(worth, Variation.Kind.MORE_INQUIRIES).figures().revenue() / present.revenue())
                .isCloseTo(1.2, within(0.04));
        assertThat(row(worth, Variation.Kind.FEWER_INQUIRIES).figures().revenue() / present.revenue())
                .isCloseTo(0.8, within(0.04));
        assertThat(row(worth, Variation.Kind.MACHINE).gainOverPresent().value() / present.profit())
                .isCloseTo(0, within(0.04));
        assertThat(worth.basis().margin()).hasValue(0.4);
        assertThat(worth.basis().winCurveAssumed()).isFalse();
    }

    @Test
    void aFullShopEarnsByItsHoursAndKeepsItsTargets() {
        Worth worth = replay(scenario(FULL), Specs.log(FULL, 1, 14, 220));

        double oneMachine = 8 * RATE * DAYS_A_YEAR;
        assertThat(row(worth, Variation.Kind.TARGET).figures().revenue() / oneMachine)
                .isBetween(0.85, 1.05);
        assertThat(row(worth, Variation.Kind.MACHINE).figures().revenue() / oneMachine)
                .isBetween(1.6, 2.1);
        assertThat(row(worth, Variation.Kind.SHIFT).figures().revenue() / oneMachine)
                .isBetween(1.6, 2.1);
        assertThat(row(worth, Variation.Kind.MACHINE).gainOverPresent().low()).isPositive();
        assertThat(worth.rowsOf(Variation.Kind.TARGET::equals))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.figures().promisesKept())
                        .isGreaterThan(row.variation().onTimeTarget() - 0.03));
    }

    @Test
    void aLogOfWonOrdersWithoutPricesSaysWhatItCannotTell() {
        OrderLog log = changed(
                Specs.log(QUIET, 2, 6, 170),
                order -> order.outcome() == Outcome.WON
                        ? Stream.of(order.toBuilder().price(Double.NaN).build())
                        : Stream.of());
        List<Double> progress = new ArrayList<>();
        Worth worth = replay(scenario(QUIET), log, new ForkJoinPool(1), progress::add, () -> false);

        assertThat(worth.basis().winCurveAssumed()).isTrue();
        assertThat(worth.findings()).map(Message::code).contains("replayCurveAssumed", "replayNoPrices");
        assertThat(worth.check().logged().shareWon()).isNaN();
        assertThat(worth.check().replayed().shareWon()).isBetween(0.1, 0.9);
        assertThat(worth.rows())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.profit().value()).isNaN());
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(replay(scenario(QUIET), log, new ForkJoinPool(3), fraction -> {}, () -> false))
                .isEqualTo(worth);
    }

    @Test
    void theRealPaceAndTheWaitForMaterialAreFound() {
        SyntheticShop.Spec spec = Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.EXPECTING);
        OrderLog log = changed(Specs.log(spec, 1, 10, 400), order -> {
            boolean casting = Integer.parseInt(order.id()) % 5 == 0;
            return Stream.of(order.toBuilder()
                    .item(Item.NONE.withAttribute("material", casting ? "casting" : "bar"))
                    .delivered(order.delivered()
                            .map(day -> day.plusWeeks(casting ? 2 : 0))
                            .filter(SyntheticShop.date(399)::isAfter)
                            .orElse(null))
                    .build());
        });
        ShopLog read = shopLog(scenario(spec), log);
        PaceFit floor = new PaceFit(read, () -> {});
        Delays delays = new Delays(floor.deliveries, floor.likeliest(), read.setup.layout());

        assertThat(floor.likeliest().pace()).isCloseTo(spec.overrun(), within(0.05));
        Map<Boolean, Double> byCasting = floor.deliveries.telling().stream()
                .collect(Collectors.partitioningBy(
                        job -> job.order().item().attributes().containsValue("casting"),
                        Collectors.averagingDouble(delays::usual)));
        assertThat(byCasting.get(true) - byCasting.get(false)).isCloseTo(10, within(1.0));
    }

    @Test
    void aLogThatIsTooShortGivesNoFigures() {
        assertThatThrownBy(() -> replay(scenario(QUIET), Specs.log(QUIET, 1, 6, 60)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("where it takes 100");
        SyntheticShop.Spec brisk = Specs.oneMachine(0.5, QUIET.buyers(), 8, 0.2);
        assertThatThrownBy(() -> replay(scenario(brisk), Specs.log(brisk, 1, 20, 40)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too short for a replay");
    }

    @Test
    void aCancelledReplayStopsWhereItIs() {
        List<Double> progress = new CopyOnWriteArrayList<>();
        assertThatThrownBy(() -> replay(
                        scenario(QUIET), Specs.log(QUIET, 1, 6, 200), POOL, progress::add, () -> progress.size() > 10))
                .isInstanceOf(CancellationException.class);
        assertThat(progress).allMatch(share -> share < 0.5);
    }
}
