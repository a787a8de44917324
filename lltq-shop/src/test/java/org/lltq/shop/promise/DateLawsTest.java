package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Note;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Shops;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.orders.Promise;

/** The laws that every answer obeys, in random fitted shops: with and without hours, lost quotes and due-date dispatch. */
@Tag("slow")
class DateLawsTest {
    private static final int TODAY = 260;
    private static final int SHOPS = 8;
    private static final int INQUIRIES = 12;
    private static final Map<Integer, RandomShop> FITTED = new ConcurrentHashMap<>();

    private record RandomShop(boolean hasHours, Solution solution, OrderLog log, OrderLedger ledger) {
        /** The bits of the seed choose the traits. A part takes 2 hours to set up, and its own time for each piece. */
        static RandomShop of(int seed) {
            boolean hasHours = (seed & 1) == 0;
            SyntheticShop.Spec spec = Specs.routed(
                    (seed & 2) == 0 ? Workflow.Dispatch.FIRST_COME : Workflow.Dispatch.DUE_DATE, Specs.EXPECTING);
            Random random = new Random(seed);
            List<Order> orders = Specs.log(spec, seed, 12, TODAY + 1).orders().stream()
                    .filter(order -> (seed & 4) == 0 || order.outcome() == Outcome.WON)
                    .map(order -> {
                        int part = random.nextInt(8);
                        return order.toBuilder()
                                .route(hasHours ? order.route() : List.of())
                                .item(Item.of("P" + part, Math.max(1, Math.rint(order.hours() * (2 + part))))
                                        .withAttribute("Material", random.nextBoolean() ? "bar" : "plate"))
                                .build();
                    })
                    .toList();
            OrderLog log = new OrderLog(orders, true, true);
            Solution solution =
                    Engine.create().solve(Shops.fit(log, spec.shop()).scenario());
            return new RandomShop(hasHours, solution, log, OrderLedger.of(solution.scenario(), log));
        }

        Inquiry inquiry(int part, double quantity) {
            Item item = Item.of("P" + part, quantity).withAttribute("Material", "bar");
            return hasHours
                    ? Inquiry.of(
                                    new Operation("saw", 1 + quantity / (2 + part) / 4),
                                    new Operation("mill", 1 + quantity / (2 + part) * 0.75))
                            .withItem(item)
                    : Inquiry.forItem(item);
        }

        Inquiry inquiry(Random random) {
            return inquiry(random.nextInt(8), 1 + random.nextInt(150));
        }

        Stream<Inquiry> inquiries(int seed) {
            Random random = new Random(seed);
            return Stream.generate(() -> inquiry(random)).limit(INQUIRIES);
        }

        ShopState today() {
            return ledger.on(date(TODAY));
        }

        InquiryAppraisal ask(Inquiry inquiry) {
            return ask(today(), inquiry);
        }

        InquiryAppraisal ask(ShopState state, Inquiry inquiry) {
            return InquiryAppraisal.of(
                    solution,
                    state,
                    inquiry,
                    new InquiryTerms("", OptionalDouble.empty(), OptionalDouble.empty(), hasHours ? 2 : 0, day -> day));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("lltq.shops", SHOPS));
    }

    private static RandomShop shop(int seed) {
        return FITTED.computeIfAbsent(seed, RandomShop::of);
    }

    private static int days(InquiryAppraisal appraisal) {
        return appraisal.promise(List.of()).offer().orElseThrow().workingDays();
    }

    private static void assertNeverEarlier(Stream<InquiryAppraisal> answers) {
        List<Integer> days = answers.map(DateLawsTest::days).toList();
        assertThat(days).isSorted();
        assertThat(days.get(days.size() - 1)).as("the last of %s", days).isGreaterThan(days.get(0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void morePiecesAreNeverSooner(int seed) {
        RandomShop shop = shop(seed);
        Random random = new Random(seed);
        for (int part = 0; part < 9; part++) {
            int asked = part;
            double price = random.nextDouble(3, 60);
            List<UnaryOperator<Inquiry>> pricings = List.of(
                    inquiry -> inquiry,
                    inquiry ->
                            inquiry.withPrice(price * inquiry.item().quantity().orElseThrow()),
                    inquiry -> inquiry.withPrice(50 * price));
            for (UnaryOperator<Inquiry> priced : pricings) {
                assertThat(DoubleStream.iterate(1, quantity -> quantity < 5000, quantity -> Math.ceil(quantity * 1.5))
                                .mapToObj(quantity -> days(shop.ask(priced.apply(shop.inquiry(asked, quantity)))))
                                .toList())
                        .as("P%d at %f", asked, price)
                        .isSorted();
            }
        }
        assertNeverEarlier(Stream.of(1, 5000).map(quantity -> shop.ask(shop.inquiry(1, quantity))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreWorkAheadIsNeverSooner(int seed) {
        RandomShop shop = shop(seed);
        double held = shop.today().backlogHours();
        List<ShopState> fuller = DoubleStream.iterate(4, more -> more < 3000, more -> more * 1.5)
                .mapToObj(more -> shop.ledger.on(date(TODAY), Map.of("", held + more)))
                .toList();
        shop.inquiries(seed)
                .forEach(inquiry -> assertNeverEarlier(fuller.stream().map(state -> shop.ask(state, inquiry))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void laterMaterialIsNeverSooner(int seed) {
        RandomShop shop = shop(seed);
        shop.inquiries(seed).forEach(inquiry -> {
            assertNeverEarlier(IntStream.range(0, 25)
                    .mapToObj(days -> shop.ask(inquiry.withItem(inquiry.item().withMaterialDays(days)))));
            assertNeverEarlier(IntStream.range(0, 25)
                    .mapToObj(days -> shop.ask(inquiry.withItem(inquiry.item().withMaterialDate(date(TODAY + days))))));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fewerMachinesAreNeverSoonerAndChangeNobodysHours(int seed) {
        RandomShop shop = shop(seed);
        List<RandomShop> equipped =
                Stream.of(8, 4, 2, 1).map(mills -> withMills(shop, mills)).toList();
        assertThat(equipped.stream().map(other -> other.today().backlogHours()))
                .allSatisfy(hours -> assertThat(hours).isCloseTo(shop.today().backlogHours(), withinPercentage(2)));
        shop.inquiries(seed).forEach(inquiry -> {
            assertThat(equipped.stream().map(other -> other.ask(inquiry).hours()))
                    .allSatisfy(hours ->
                            assertThat(hours).isCloseTo(shop.ask(inquiry).hours(), withinPercentage(1)));
            assertThat(equipped.stream()
                            .map(other -> other.ask(inquiry).promise(List.of()).earliestSafe())
                            .toList())
                    .isSorted();
            // Once the chance of winning is learned, other machines also change which risks pay. docs/promises.md
            // states that limit.
            if (!shop.today().learned().demand().showsPatience()) {
                assertThat(equipped.stream()
                                .map(other -> days(other.ask(inquiry)))
                                .toList())
                        .isSorted();
            }
        });
    }

    /** Changes the machines today, as the desk's settings do. */
    private static RandomShop withMills(RandomShop shop, int mills) {
        Shop before = shop.solution.scenario().shop().orElseThrow();
        Scenario resized = ScenarioVariations.withCapacity(shop.solution.scenario(), (1 + mills) / 3.0);
        List<WorkCentre> centres = before.workflow().workCentres().stream()
                .map(centre -> centre.name().equals("mill") ? WorkCentre.of("mill", mills, 8) : centre)
                .toList();
        Workflow workflow =
                before.workflow().withWorkCentres(centres, before.workflow().dispatch());
        Shop after = resized.shop().orElseThrow().withWorkflow(workflow);
        Solution solution =
                Engine.create().solve(resized.toBuilder().shop(after).build());
        CapacityHistory history = CapacityHistory.NONE.after(before, after, date(TODAY));
        OrderLedger ledger =
                OrderLedger.of(solution.scenario(), shop.log, history, order -> Optional.empty(), order -> false);
        return new RandomShop(shop.hasHours, solution, shop.log, ledger);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallChangeOfPriceMakesASmallChangeOfDate(int seed) {
        RandomShop shop = shop(seed);
        ShopState busy = shop.ledger.on(date(TODAY), Map.of("", 150.0));
        shop.inquiries(seed).forEach(inquiry -> {
            int[] days = DoubleStream.iterate(4000, price -> price > 20, price -> 0.9 * price)
                    .mapToInt(price -> days(shop.ask(busy, inquiry.withPrice(price))))
                    .toArray();
            assertThat(IntStream.range(1, days.length).map(at -> Math.abs(days[at] - days[at - 1])))
                    .allMatch(step -> step <= 2);
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void customersAreLeftTheirTimeToAnswerAndReasonsNameOnlyWhatIsKnown(int seed) {
        RandomShop shop = shop(seed);
        Workflow workflow = shop.solution.scenario().shop().orElseThrow().workflow();
        int usual = (int) Math.max(2, Math.ceil(workflow.daysToAnswer()));
        shop.inquiries(seed)
                .map(inquiry -> shop.ask(inquiry).promise(List.of()))
                .forEach(promise -> {
                    assertThat(promise.orderBy().orElseThrow())
                            .isBetween(date(TODAY + usual), promise.date().orElseThrow());
                    assertThat(promise.reason() + promise.notes())
                            .doesNotContain("earns", "pays", "price", "outsideExperience");
                });
        assertThat(shop.ask(shop.inquiry(7, 2000)).promise(List.of()).notes())
                .extracting(Note::code)
                .contains("outsideExperience");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7})
    void whileWinningIsAssumedEveryQuoteMeetsTheTargetAndNoneIsLongOrTurnedAway(int seed) {
        RandomShop shop = shop(seed);
        Random random = new Random(seed);
        ShopState swamped = shop.ledger.on(date(TODAY), Map.of("", 400.0));
        for (int tried = 0; tried < 4 * INQUIRIES; tried++) {
            Promise promise = shop.ask(
                            tried % 2 == 0 ? swamped : shop.today(),
                            shop.inquiry(random).withPrice(Math.exp(random.nextDouble(0, 9))))
                    .promise(List.of());
            assertThat(promise.offer().orElseThrow().terms().onTimeProbability())
                    .isGreaterThanOrEqualTo(shop.solution.scenario().onTimeTarget() - 1e-9)
                    .isGreaterThan(0.849);
            assertThat(promise.date().orElseThrow()).isBeforeOrEqualTo(promise.earliestSafe());
            assertThat(promise.turnAway()).isFalse();
            assertThat(promise.notes()).extracting(Note::code).contains("winChanceAssumed");
        }
    }
}
