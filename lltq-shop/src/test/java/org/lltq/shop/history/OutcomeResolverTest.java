package org.lltq.shop.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

class OutcomeResolverTest {
    private final OutcomeResolver resolver = new OutcomeResolver();

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    private static OrderDraft asked(int day, Outcome stated) {
        return new OrderDraft(
                day,
                1,
                Order.builder()
                        .id("Q" + day)
                        .line(day)
                        .requested(march(day))
                        .outcome(stated)
                        .build());
    }

    private List<Order> resolve(Map<String, OrderDraft> byId, OrderDraft... drafts) {
        return resolver.resolve(new ArrayList<>(List.of(drafts)), byId, true);
    }

    @Test
    void aQuoteStandsThroughItsLastDayAndIsLostOnTheNext() {
        OrderDraft expired = asked(1, Outcome.OPEN);
        expired.expires = march(9);
        OrderDraft standing = asked(2, Outcome.OPEN);
        standing.expires = march(10);
        List<Order> orders = resolve(Map.of(), expired, standing, asked(10, Outcome.WON));
        assertThat(orders).map(Order::outcome).containsExactly(Outcome.LOST, Outcome.OPEN, Outcome.WON);
        assertThat(orders.get(0).decided()).contains(march(10));
        assertThat(resolver.lines()).isEqualTo(Map.of(OutcomeResolver.Kind.EXPIRED, List.of(1)));
    }

    @Test
    void aDeliveryWinsAQuoteEvenIfItIsOnlyAPart() {
        OrderDraft whole = asked(1, Outcome.LOST);
        OrderDraft part = asked(2, Outcome.OPEN);
        part.unfinished = true;
        List.of(whole, part).forEach(draft -> draft.change(order -> order.delivered(march(8))));
        List<Order> orders = resolve(Map.of(), whole, part);
        assertThat(orders).map(Order::outcome).containsExactly(Outcome.WON, Outcome.WON);
        assertThat(orders).map(Order::delivered).containsExactly(Optional.of(march(8)), Optional.empty());
    }

    @Test
    void aRevisionReplacesItsQuoteAndKeepsTheFirstDay() {
        OrderDraft first = asked(1, Outcome.LOST);
        OrderDraft revision = asked(5, Outcome.WON);
        revision.replaces = "Q1";
        List<Order> orders = resolve(Map.of("Q1", first), first, asked(3, Outcome.LOST), revision);
        assertThat(orders).map(Order::id).containsExactly("Q5", "Q3");
        assertThat(orders.get(0).requested()).contains(march(1));
    }
}
