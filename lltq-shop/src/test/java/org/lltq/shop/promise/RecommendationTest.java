package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.SyntheticShop.date;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.api.Distribution;
import org.lltq.api.Note;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.api.WorkingHours;
import org.lltq.shop.Planner;
import org.lltq.shop.Specs;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Promise;

/** One machine whose orders slip by 0 days eight times in ten, by 1 day in 15 of 100, and otherwise by 6. */
class RecommendationTest {
    private static final Scenario SHOP = Specs.scenario(Workflow.PLAIN)
            .slip(Distribution.weights(Map.of(0, 80, 2, 15, 12, 5)))
            .serviceLevel(0.7)
            .build();
    private static final Planner PLANNER = Planner.of(SHOP);
    private static final Inquiry TWO_DAYS = Inquiry.of(Operation.of(16)).withPrice(5000);

    private static double winChance(Promise promise) {
        return promise.offer().orElseThrow().terms().winProbability();
    }

    @Test
    void aSafeWishIsRecommendedAndPutsNobodyOff() {
        Promise plain = PLANNER.promise(TWO_DAYS, date(0));
        Promise wished = PLANNER.promise(TWO_DAYS.withWish(date(64).plusDays(1)), date(0));
        assertThat(wished.date()).as("the Friday before a wished Saturday").contains(date(64));
        assertThat(winChance(wished)).isGreaterThanOrEqualTo(winChance(plain));
        assertThat(wished.notes()).extracting(Note::code).doesNotContain("longOnPurpose");
        assertThat(wished.orderBy())
                .as("2 days of work, and 1 to hold nine times in ten")
                .contains(date(61));
        assertThat(PLANNER.offer(TWO_DAYS.withWish(date(64)), date(0), date(69))
                        .terms()
                        .winProbability())
                .isCloseTo(winChance(wished) * Math.exp(-0.06 * 5), within(1e-9));
    }

    @Test
    void aWishThatCannotBeMetChangesNothing() {
        assertThat(PLANNER.promise(TWO_DAYS.withWish(date(1)), date(0)).offer())
                .isEqualTo(PLANNER.promise(TWO_DAYS, date(0)).offer());
    }

    @Test
    void closingTheShopRaisesNoChanceOfWinning() {
        Shop open = SHOP.shop().orElseThrow();
        double usual = PLANNER.offer(TWO_DAYS, date(0), date(30)).terms().winProbability();
        for (Shop closed : List.of(
                open.withHolidays(date(1).datesUntil(date(21)).toList()),
                open.withWorkingHours(new WorkingHours(
                        Map.of(), List.of(new WorkingHours.Change(date(1), date(2), Optional.empty(), 0)))))) {
            assertThat(Planner.of(SHOP.toBuilder().shop(closed).build())
                            .offer(TWO_DAYS, date(0), date(30))
                            .terms()
                            .winProbability())
                    .isEqualTo(usual);
        }
    }

    @Test
    void aDateThatIsLongOnPurposeSaysSoFirst() {
        Promise small = PLANNER.promise(Inquiry.of(Operation.of(0.5)).withPrice(30), date(0));
        assertThat(small.date()).contains(date(6));
        assertThat(small.earliestSafe()).isEqualTo(date(2));
        assertThat(small.notes().get(0).code()).isEqualTo("longOnPurpose");
        assertThat(small.reason()).startsWith("This date is long on purpose; the shop could safely do " + date(2));
        assertThat(PLANNER.promise(TWO_DAYS, date(0)).notes())
                .extracting(Note::code)
                .doesNotContain("longOnPurpose");
    }

    @Test
    void anOrderCanWaitForItsMaterialWithoutLosingItsDate() {
        Promise promise = PLANNER.promise(TWO_DAYS.withItem(Item.NONE.withMaterialDate(date(11))), date(0));
        assertThat(promise.date().orElseThrow()).isBetween(date(12), date(13));
        assertThat(promise.orderBy()).contains(date(10));
    }
}
