package org.lltq.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lltq.api.Note;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.backtest.Backtester;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;

/** Synthetic logs with parts, quantities and materials, and no hours. */
@Tag("slow")
class OrdinaryLogTest {
    private static final int TODAY = 300;
    private static final Shop ONE_SAW = Shop.of(1, 8)
            .withWorkflow(Workflow.PLAIN.withWorkCentres(
                    List.of(WorkCentre.of("saw", 1, 8), WorkCentre.outside("material", 2)),
                    Workflow.Dispatch.FIRST_COME));
    private static final OrderLog LOG = log();
    private static final Scenario FITTED = Shops.fit(LOG, ONE_SAW).scenario();
    private static final Solution SOLVED = Engine.create().solve(FITTED);
    private static final OrderLedger LEDGER = OrderLedger.of(SOLVED.scenario(), LOG);

    /** An order takes 5 to 8 days, 13 more as a casting, and 4 more if its part is the slow one. */
    private static OrderLog log() {
        Random random = new Random(1);
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < 2 * TODAY; i++) {
            int part = random.nextInt(12);
            int quantity = 100 * (1 + random.nextInt(20));
            boolean casting = random.nextInt(5) == 0;
            int delivered = i / 2 + 5 + random.nextInt(4) + (casting ? 13 : 0) + (part == 0 ? 4 : 0);
            orders.add(Specs.order(i / 2, i / 2 + 25)
                    .item(Item.of("P" + part, quantity)
                            .withAttribute("Material", casting ? "casting" : "bar")
                            .withAttribute("Clerk", "c" + random.nextInt(5)))
                    .price(quantity * (1 + part / 10.0))
                    .delivered(delivered < TODAY ? date(delivered) : null)
                    .build());
        }
        return new OrderLog(orders, false, true);
    }

    private static InquiryAppraisal ask(Inquiry inquiry) {
        return InquiryAppraisal.of(SOLVED, LEDGER.on(date(TODAY)), inquiry);
    }

    private static InquiryAppraisal ask(String part, String material) {
        return ask(Inquiry.forItem(
                Item.of(part, 1000).withAttribute("material", material).withAttribute("clerk", "c1")));
    }

    private static int days(InquiryAppraisal appraisal, double chance) {
        return ONE_SAW.workingDaysBetween(date(TODAY), appraisal.doneBy(chance));
    }

    private static List<String> codes(InquiryAppraisal appraisal) {
        return appraisal.promise(List.of()).notes().stream().map(Note::code).toList();
    }

    @Test
    void theAnswerSaysWhatMovedTheDate() {
        assertThat(days(ask("P3", "bar"), 0.5)).isBetween(6, 7);
        assertThat(days(ask("P0", "bar"), 0.5)).isBetween(9, 11);
        InquiryAppraisal casting = ask("P3", "Casting");
        assertThat(days(casting, 0.5)).isBetween(19, 20);
        assertThat(casting.drivers()).extracting(AttributeEffect::name).containsExactly("Material");
        assertThat(casting.promise(List.of()).reason())
                .contains("Material 'Casting' take about 13 working days longer");
    }

    @Test
    void anotherSpellingIsTheSamePartAndMaterial() {
        InquiryAppraisal respelled = ask("ｐ０", "ｃａｓｔｉｎｇ.");
        assertThat(respelled.hours()).isEqualTo(ask("P0", "casting").hours());
        assertThat(days(respelled, 0.5)).isEqualTo(days(ask("P0", "casting"), 0.5));
    }

    @Test
    void whatIsLeftOutOrNewWidensTheForecast() {
        InquiryAppraisal unsaid = ask("P3", "");
        assertThat(days(unsaid, 0.5)).isBetween(6, 8);
        assertThat(days(unsaid, 0.9)).as("one order in five is a casting").isBetween(18, 21);
        assertThat(codes(unsaid)).contains("attributeMissing");
        assertThat(days(ask("P99", "bar"), 0.98)).isGreaterThan(days(ask("P3", "bar"), 0.98));
        assertThat(codes(ask("P99", "bar"))).contains("newValue");
        assertThat(codes(ask(Inquiry.forItem(Item.of("P3", 10).withAttribute("colour", "red")))))
                .contains("attributeUnused");
    }

    @Test
    void workFollowsThePartAndTheQuantityAndFitsTheCapacity() {
        DoubleFunction<Double> hours =
                quantity -> ask(Inquiry.forItem(Item.of("P10", quantity))).hours();
        assertThat(hours.apply(2000) / hours.apply(1000)).isCloseTo(2, within(0.05));
        assertThat(hours.apply(1000) / ask("P0", "bar").hours()).isCloseTo(2, within(0.05));
        assertThat(2 * FITTED.orderSize().mean() * FITTED.shop().orElseThrow().hoursPerUnit())
                .as("two orders a day")
                .isBetween(3.0, 8.5);
    }

    @Test
    void typedHoursStayHours() {
        InquiryAppraisal huge = ask(Inquiry.of(new Operation("saw", 800)));
        assertThat(days(huge, 0.1)).isGreaterThanOrEqualTo(100);
        assertThat(huge.promise(List.of()).notes().get(0).code()).isEqualTo("outsideExperience");
        assertThat(huge.promise(List.of()).notes().get(0).text()).contains("own work comes to 100 working days");
        assertThat(codes(ask("P3", "casting"))).doesNotContain("outsideExperience");
    }

    @Test
    void materialAndOutsideStepsTakeTheirOwnTime() {
        Item bar = Item.of("P3", 1000).withAttribute("material", "bar");
        IntFunction<Integer> withWait = wait -> days(
                ask(Inquiry.of(Operation.outside("material", wait), new Operation("saw", 4))
                        .withItem(bar)),
                0.5);
        assertThat(withWait.apply(22) - withWait.apply(12)).isEqualTo(10);
        InquiryAppraisal dated =
                ask(Inquiry.forItem(bar.withAttribute("material", "casting").withMaterialDate(date(TODAY + 40))));
        assertThat(days(dated, 0.01)).isGreaterThanOrEqualTo(40);
        assertThat(days(dated, 0.5)).as("the casting's 13 days are in the date").isLessThan(49);
    }

    @Test
    void aWaitForMaterialIsCountedOnce() {
        Item casting = Item.of("P3", 1000).withAttribute("material", "casting").withAttribute("clerk", "c1");
        IntFunction<Integer> withWait = wait -> days(ask(Inquiry.forItem(casting.withMaterialDays(wait))), 0.9);
        int bar = days(ask("P3", "bar"), 0.9);
        assertThat(withWait.apply(10)).as("within the casting's 13 days").isEqualTo(withWait.apply(0));
        assertThat(withWait.apply(30)).isBetween(bar + 29, bar + 31);
        assertThat(days(ask(Inquiry.forItem(casting.withMaterialDate(date(TODAY + 31)))), 0.9))
                .isBetween(bar + 29, bar + 31);
    }

    @Test
    void theBacktestScoresWhatAQuoteWouldHaveSaid() {
        Backtest backtest = Backtester.run(LOG, Shop.of(1, 8));
        assertThat(backtest.level(0.9).coverage()).isBetween(0.87, 0.99);
        assertThat(backtest.level(0.9).meanLeadTimeDays())
                .as("without the attributes it takes 20")
                .isLessThan(12.5);
        List<Backtest.Trial> latest = backtest.trials()
                .subList(backtest.trials().size() - 40, backtest.trials().size());
        assertThat(latest).allSatisfy(trial -> {
            LocalDate day = trial.order().requested().orElseThrow();
            LocalDate told = InquiryAppraisal.of(
                            SOLVED,
                            LEDGER.on(day),
                            Inquiry.forItem(trial.order().item()))
                    .doneBy(0.5);
            assertThat(trial.leadDays()[Backtest.CHANCES.indexOf(0.5)])
                    .isCloseTo(ONE_SAW.workingDaysBetween(day, told), within(1.0));
        });
    }
}
