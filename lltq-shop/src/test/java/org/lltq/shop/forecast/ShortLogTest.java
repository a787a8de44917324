package org.lltq.shop.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lltq.shop.SyntheticShop.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Note;
import org.lltq.api.Solution;
import org.lltq.api.Workflow;
import org.lltq.engine.Engine;
import org.lltq.shop.Planner;
import org.lltq.shop.Specs;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.orders.Promise;

/** Synthetic logs of six orders a day, each promised in 20 working days, whose times are known in closed form. */
class ShortLogTest {
    private static final Solution SOLVED = Engine.create()
            .solve(Specs.scenario(Workflow.PLAIN)
                    .learning(true)
                    .onTimeTarget(0.9)
                    .build());

    /** Returns the log as it stands on a day. An order for which {@code takes} is negative is never booked out. */
    private static Planner planner(int today, IntUnaryOperator takes) {
        List<Order> orders = new ArrayList<>();
        for (int at = 0; at < 6 * today; at++) {
            int days = takes.applyAsInt(at);
            LocalDate delivered = days < 0 || at / 6 + days >= today ? null : date(at / 6 + days);
            orders.add(Specs.order(at / 6, at / 6 + 20)
                    .item(Item.of("P", 10))
                    .delivered(delivered)
                    .build());
        }
        return Planner.of(SOLVED).withOrders(new OrderLog(orders, false, true));
    }

    private static Promise ask(Planner planner, int today) {
        return planner.promise(Inquiry.forItem(Item.of("P", 10)), date(today));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aYoungLogIsWidenedAsFarAsItCannotSeeAndSaysSo(int seed) {
        Random random = new Random(seed);
        Promise promise = ask(planner(25, at -> (int) (20 * random.nextExponential())), 25);
        assertThat(promise.offer().orElseThrow().workingDays())
                .as("nine in ten take at most 20 · ln 10 = 46 days")
                .isBetween(34, 60);
        assertThat(promise.offer().orElseThrow().terms().onTimeProbability()).isLessThanOrEqualTo(0.95);
        assertThat(promise.notes()).extracting(Note::code).contains("shortLog");
    }

    @Test
    void inAnOldLogOrdersThatNobodyBookedOutWidenNothing() {
        Promise promise = ask(planner(250, at -> at % 3 == 0 ? -1 : 8 + at % 5), 250);
        assertThat(promise.offer().orElseThrow().workingDays()).isBetween(11, 14);
        assertThat(promise.notes()).extracting(Note::code).doesNotContain("shortLog");
    }

    @Test
    void aBookWithoutDeliveriesGoesByItsPromisesAndNotByAssumedSizesOrCallOffs() {
        List<Order> book = IntStream.range(0, 120)
                .mapToObj(at -> Specs.order(at / 6, at / 6 + (at % 5 == 0 ? 170 : 28 + at % 7))
                        .build())
                .toList();
        Promise promise = ask(Planner.of(SOLVED).withOrders(new OrderLog(book, false, false)), 20);
        assertThat(promise.offer().orElseThrow().workingDays())
                .as("their assumed sizes would take 120 days")
                .isBetween(28, 38);
    }
}
