package org.lltq.shop.promise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.orders.Order;

/** Messages that several explanations share. */
public final class Reasons {
    public static final Message NO_HOLIDAYS = Message.of("holidaysMissing", Setting.of("shop.holidays"));

    private static final int MOST_NAMED = 5;

    private Reasons() {}

    /** Says why this offer, and not the next shorter or longer one. */
    public static List<Message> against(Offer own, List<Offer> neighbours) {
        Message shorter = Message.of("noShorter");
        Optional<Message> longer = Optional.empty();
        for (Offer other : neighbours) {
            if (other.leadTime() < own.leadTime()) {
                shorter = Message.of("shorterPromise", verdict(own, other));
            } else if (other.leadTime() > own.leadTime() && longer.isEmpty()) {
                longer = Optional.of(Message.of("longerPromise", verdict(own, other)));
            }
        }
        List<Message> reasons = new ArrayList<>(List.of(shorter, longer.orElse(Message.of("noLonger"))));
        if (own.onTimeProbability() < 0.5) {
            reasons.add(Message.of("probablyBroken"));
        }
        return reasons;
    }

    /** Says why this price, and not a lower or a higher one; nothing if there is no other. */
    public static List<Message> againstPrices(double own, List<Double> allowed) {
        return allowed.size() == 1
                ? List.of()
                : List.of(
                        Message.of(own > allowed.get(0) ? "lowerPrice" : "noLowerPrice"),
                        Message.of(own < allowed.get(allowed.size() - 1) ? "higherPrice" : "noHigherPrice"));
    }

    private static Message verdict(Offer own, Offer other) {
        Offer change = difference(other, own);
        if (!other.allowed()) {
            return Message.of("breaksServiceLevel");
        }
        if (change.gain() >= 0) {
            return Message.of(change.gain() > 1e-9 * Math.abs(other.gain()) ? "passedOver" : "earnsTheSame");
        }
        double worst = Math.min(
                Math.min(change.revenue(), change.penalty()), Math.min(change.congestion(), change.reputation()));
        if (worst == change.revenue() || other.leadTime() > own.leadTime()) {
            return Message.of("losesOrders");
        }
        return Message.of(
                worst == change.penalty()
                        ? "costsPenalties"
                        : worst == change.congestion() ? "costsCrowding" : "costsReputation");
    }

    /** Returns an offer with its money figures relative to another's, instead of to declining. */
    public static Offer difference(Offer offer, Offer from) {
        return new Offer(
                offer.leadTime(),
                offer.allowed(),
                offer.winProbability(),
                offer.onTimeProbability(),
                offer.expectedLateness(),
                offer.revenue() - from.revenue(),
                offer.penalty() - from.penalty(),
                offer.congestion() - from.congestion(),
                offer.reputation() - from.reputation(),
                offer.priceFactor());
    }

    /** Says that a figure from the engine is not one for the shop's own centres, if it has any. */
    public static Optional<Message> pooled(Scenario scenario) {
        return scenario.shop()
                .filter(shop -> !shop.workflow().workCentres().isEmpty())
                .map(shop -> Message.of("pooledFigures"));
    }

    /** Names a few orders, as their owner would find them. */
    public static Message names(List<Order> orders) {
        return someOf(orders.stream().map(Reasons::name).toList());
    }

    /** Lists the first few of these, and counts the rest. */
    public static Message someOf(List<?> names) {
        return names.size() > MOST_NAMED
                ? Message.of("andMore", names.subList(0, MOST_NAMED), names.size() - MOST_NAMED)
                : Message.of("verbatim", names);
    }

    private static Message name(Order order) {
        Message place = order.line() > 0
                ? Message.of("onLine", order.line())
                : order.requested().map(date -> Message.of("askedForOn", date)).orElse(Message.of("undated"));
        return order.id().isEmpty() ? Message.of("orderWithoutId", place) : Message.of("orderById", order.id(), place);
    }
}
